import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { h } from 'vue';
import { filmstripMeta } from '../filmstrips/filmstrip-meta.ts';
import QuasarStrip from './filmstrips/QuasarStrip.vue';
import { scenes, type SceneName } from './filmstrips/scenes.ts';
import NeedsQuasar from './NeedsQuasar.vue';
import type { Way } from './timings.ts';

type Args = { scene: SceneName; way: Way };

/** A name is a scene and a way, such as `drawer-close`. */
export function storyOf(name: string): StoryObj {
  const [scene, way] = name.split('-');
  return { args: { scene, way: way === 'open' ? 'enter' : 'leave' } };
}

const { globals, parameters, play } = filmstripMeta({ columns: 1, rows: 1 });

export default {
  globals,
  parameters: {
    ...parameters,
    quasar: true,
    controls: { disable: true },
    docs: { codePanel: false },
  },
  render: ({ scene, way }, { name }) => ({
    render: () => h(NeedsQuasar, () => h(QuasarStrip, { name, scene: scenes[scene], way })),
  }),
  async play(context) {
    if (!context.canvasElement.querySelector('.needs-quasar')) await play?.(context as never);
  },
} satisfies Meta<Args>;
