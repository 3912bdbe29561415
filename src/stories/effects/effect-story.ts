import type { StoryObj } from '@storybook/vue3-vite';
import type { EffectKind } from '../../tokens/effects/effects.ts';
import { describedStory } from '../shared/page.ts';
import { findEffect, type ListedEffect } from './all-effects.ts';

const kindDescriptions: Record<EffectKind, string> = {
  entrance: 'An entrance: the element is hidden until it plays.',
  exit: 'An exit: the element ends hidden, and keeps its space.',
  attention: 'An attention effect: the element moves, and returns.',
};

const sourceDescriptions: Record<ListedEffect['source'], string> = {
  project: 'It comes from your token files.',
  own: 'It is in `./css`.',
  quasar: 'It is in `./css/catalog`, with Quasar’s other effects.',
};

function describeKind({ kind, pose }: ListedEffect): string {
  const closes = kind === 'exit' && pose?.collapse && pose.collapse !== 'none';
  return closes
    ? 'An exit: the element ends hidden, and gives up its space.'
    : kindDescriptions[kind];
}

export function effectStory(name: string): StoryObj {
  const effect = findEffect(name)!;
  const sentences = [effect.description, describeKind(effect), sourceDescriptions[effect.source]];
  return describedStory({ effect: name }, sentences.filter(Boolean).join(' '));
}
