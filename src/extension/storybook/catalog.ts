import { families } from '../../quasar/index.ts';
import type { EffectKind } from '../../tokens/effects/effects.ts';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import { staggerPatterns } from '../../tokens/model/preset-rules.ts';
import { listEffects, type ListedEffect } from './list-effects.ts';
import { defaultPages, type Pages } from './options.ts';

/** One title in the sidebar, and its stories. */
export interface Section {
  title: string;
  /** Under `src/stories`. Its default export is the meta, and `storyOf(name)` gives each story. */
  module: string;
  /** It is there if all of these pages are. Of a list among them, any one will do. */
  needs: (keyof Pages | (keyof Pages)[])[];
  /** Whether it plays Quasar's components, and so is there only with the option `quasar`. */
  playsQuasar?: boolean;
  names: readonly string[];
  tags?: string[];
}

/** `src/stories/quasar/filmstrips.ts` has a scene for each. */
const quasarStrips = ['dialog', 'sheet', 'menu', 'tooltip', 'drawer', 'expansion'].flatMap(
  (scene) => [`${scene}-open`, `${scene}-close`],
);

const ANY_EFFECTS: (keyof Pages)[] = ['effects', 'projectEffects'];

/** The effects that have a story. */
export const effectsWithStories = (model: MotionModel, pages: Pages): ListedEffect[] =>
  listEffects(model).filter(
    ({ source }) => pages[source === 'project' ? 'projectEffects' : 'effects'],
  );

/** All that the addon can show, in the sidebar's order, for the project's own token files. */
export function catalog(model: MotionModel, pages: Pages = defaultPages): Section[] {
  const effects = effectsWithStories(model, pages);
  const effectsOf = (kind: EffectKind): string[] =>
    effects.filter((effect) => effect.kind === kind).map(({ name }) => name);
  const presets = [
    ...new Set([model, defaultModel].flatMap(({ presets }) => Object.keys(presets))),
  ];
  return [
    {
      title: 'Foundations',
      module: 'foundations/foundations',
      needs: ['foundations'],
      names: ['Durations', 'Easings', 'Distances', 'Stagger steps', 'Schemes'],
      tags: ['page'],
    },
    {
      title: 'Quasar/What follows what',
      module: 'quasar/overview',
      needs: ['quasar'],
      names: ['What follows what'],
      tags: ['page'],
    },
    {
      title: 'Quasar/Components',
      module: 'quasar/families',
      needs: ['quasar'],
      playsQuasar: true,
      names: families,
    },
    {
      title: 'Effects/Gallery',
      module: 'effects/gallery',
      needs: ['gallery'],
      names: ['Gallery'],
      tags: ['page'],
    },
    { title: 'Effects/Presets', module: 'effects/presets', needs: ['presets'], names: presets },
    {
      title: 'Effects/Entrances',
      module: 'effects/entrances',
      needs: [ANY_EFFECTS],
      names: effectsOf('entrance'),
    },
    {
      title: 'Effects/Exits',
      module: 'effects/exits',
      needs: [ANY_EFFECTS],
      names: effectsOf('exit'),
    },
    {
      title: 'Effects/Attention',
      module: 'effects/attention',
      needs: ['effects'],
      names: effectsOf('attention'),
    },
    {
      title: 'Stagger/Patterns',
      module: 'stagger/patterns',
      needs: ['patterns'],
      names: staggerPatterns,
    },
    {
      title: 'Preset Studio',
      module: 'addon/studio',
      needs: ['studio'],
      names: ['Preset Studio'],
      tags: ['page', 'studio'],
    },
    {
      title: 'Filmstrips/Presets',
      module: 'filmstrips/presets',
      needs: ['filmstrips', 'presets'],
      names: presets,
      tags: ['filmstrip'],
    },
    {
      title: 'Filmstrips/Effects',
      module: 'filmstrips/effects',
      needs: ['filmstrips', ANY_EFFECTS],
      names: effects.map(({ name }) => name),
      tags: ['filmstrip'],
    },
    {
      title: 'Filmstrips/Patterns',
      module: 'filmstrips/patterns',
      needs: ['filmstrips', 'patterns'],
      names: staggerPatterns,
      tags: ['filmstrip'],
    },
    {
      title: 'Filmstrips/Quasar',
      module: 'quasar/filmstrips',
      needs: ['filmstrips', 'quasar'],
      playsQuasar: true,
      names: quasarStrips,
      tags: ['filmstrip'],
    },
  ];
}
