import type { StoryObj } from '@storybook/vue3-vite';
import { effects, type EffectKind } from '../../tokens/effects/effects.ts';
import { describedStory } from '../shared/page.ts';

const kindDescriptions: Record<EffectKind, string> = {
  entrance: 'An entrance: the element is hidden until it plays.',
  exit: 'An exit: the element ends hidden, and keeps its space.',
  attention: 'An attention effect: the element moves, and returns.',
};

export function effectStory(effect: string): StoryObj {
  const { kind, source } = effects.find(({ name }) => name === effect)!;
  const stylesheet = source === 'own' ? '`./css`' : '`./css/catalog`, with Quasar’s other effects';
  return describedStory({ effect }, `${kindDescriptions[kind]} It is in ${stylesheet}.`);
}
