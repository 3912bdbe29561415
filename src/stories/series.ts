import { effects, type EffectInfo, type EffectKind } from '../tokens/effects.ts';
import { defaultModel } from '../tokens/generated/default-model.ts';
import { patterns } from '../ui/patterns.ts';

export interface SeriesEntry {
  name: string;
  description: string;
  args: Record<string, string>;
}

const kindDescriptions: Record<EffectKind, string> = {
  entrance: 'An entrance: the element is hidden until it plays.',
  exit: 'An exit: the element ends hidden, and keeps its space.',
  attention: 'An attention effect: the element moves, and returns.',
};

function effectEntry({ name, kind, source }: EffectInfo): SeriesEntry {
  const stylesheet = source === 'own' ? '`./css`' : '`./css/catalog`, with Quasar’s other effects';
  return {
    name,
    description: `${kindDescriptions[kind]} It is in ${stylesheet}.`,
    args: { effect: name },
  };
}

const effectsOf = (kind: EffectKind): SeriesEntry[] =>
  effects.filter((effect) => effect.kind === kind).map(effectEntry);

const presetEntries = Object.entries(defaultModel.presets).map(([name, { description = '' }]) => ({
  name,
  description,
  args: { preset: name },
}));

const patternEntries = Object.entries(patterns).map(([name, description]) => ({
  name,
  description,
  args: { from: name },
}));

/** Story files that hold only a meta, and the stories that .storybook/series.ts gives each. */
export const series: Record<string, SeriesEntry[]> = {
  'effects/entrances.stories.ts': effectsOf('entrance'),
  'effects/exits.stories.ts': effectsOf('exit'),
  'effects/attention.stories.ts': effectsOf('attention'),
  'effects/presets.stories.ts': presetEntries,
  'stagger/patterns.stories.ts': patternEntries,
  'filmstrips/effects.stories.ts': effects.map(effectEntry),
  'filmstrips/presets.stories.ts': presetEntries,
  'filmstrips/patterns.stories.ts': patternEntries,
};
