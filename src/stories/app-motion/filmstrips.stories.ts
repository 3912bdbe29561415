import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { AnimateText, type AnimateGroupOptions, type TextUnit } from 'quasar-app-extension-animate';
import { h, type VNode } from 'vue';
import { filmstripMeta } from '../filmstrips/filmstrip-meta.ts';
import FilmStrip from '../filmstrips/FilmStrip.vue';
import { controlsOf } from '../shared/controls.ts';
import { optionsOfWay } from '../shared/presets.ts';
import { attributes, codeFrom } from '../shared/snippet.ts';
import FollowScene from './FollowScene.vue';
import TransitionScene from './TransitionScene.vue';

type Story = StoryObj<AnimateGroupOptions>;

const { globals, parameters, play } = filmstripMeta({ columns: 1, rows: 1 });

export default {
  title: 'Filmstrips/App',
  tags: ['filmstrip'],
  globals,
  parameters,
  play,
} satisfies Meta<AnimateGroupOptions>;

/** Shoots what matches `subject` in a scene. `describe` gives the options for the heading. */
function shooting(
  subject: string,
  scene: (args: AnimateGroupOptions) => VNode,
  describe = (args: AnimateGroupOptions): AnimateGroupOptions => ({ ...args }),
): Story['render'] {
  return (args, { name }) => ({
    render: () =>
      h(FilmStrip, { key: JSON.stringify(args), name, subject, options: describe(args) }, () =>
        scene(args),
      ),
  });
}

function textStrip(by: TextUnit): Story {
  // Each letter of this font is a whole 12px wide, on any machine.
  const font = "'Geist Mono Variable'";
  const style = { margin: 0, font: `20px / 28px ${font}` };
  const text = 'Go at low tide, back by two';
  const snippet = (args: object): string => `<AnimateText${attributes({ text, by, ...args })} />`;
  return {
    args: { effect: 'glideInUp', distance: 'small', stagger: 'normal' },
    argTypes: controlsOf('AnimateGroupOptions', [
      'effect',
      'duration',
      'distance',
      'stagger',
      'from',
    ]),
    parameters: { docs: codeFrom(snippet) },
    // The pieces are measured once, which must not be in a fallback font.
    loaders: [async () => ({ faces: await document.fonts.load(`20px ${font}`, text) })],
    render: shooting('.motion-pieces > *', (args) =>
      h(AnimateText, { ...args, text, by, style, tag: 'p', trigger: 'mount' }),
    ),
  };
}

function transitionStrip(preset: string, way: 'enter' | 'leave'): Story {
  const snippet = (args: AnimateGroupOptions): string =>
    `<Transition name="motion-${args.preset}">…</Transition>`;
  return {
    args: { preset },
    argTypes: controlsOf('AnimateGroupOptions', ['preset']),
    parameters: { docs: codeFrom(snippet) },
    render: shooting(
      '.subject',
      (args) => h(TransitionScene, { preset: args.preset!, way }),
      (args) => optionsOfWay(args, way),
    ),
  };
}

export const Words: Story = { ...textStrip('word'), name: 'text-by-word' };
export const Letters: Story = { ...textStrip('letter'), name: 'text-by-letter' };
export const Lines: Story = { ...textStrip('line'), name: 'text-by-line' };

export const DialogEnter: Story = { ...transitionStrip('dialog', 'enter'), name: 'dialog-enter' };
export const DialogLeave: Story = { ...transitionStrip('dialog', 'leave'), name: 'dialog-leave' };
export const MenuEnter: Story = { ...transitionStrip('menu', 'enter'), name: 'menu-enter' };
export const MenuLeave: Story = { ...transitionStrip('menu', 'leave'), name: 'menu-leave' };
export const PageEnter: Story = { ...transitionStrip('page', 'enter'), name: 'page-enter' };
export const PageLeave: Story = { ...transitionStrip('page', 'leave'), name: 'page-leave' };

export const Follow: Story = {
  name: 'follow-scrolling-up',
  args: { effect: 'glideInUp', direction: 'follow' },
  argTypes: controlsOf('AnimateGroupOptions', ['effect', 'distance', 'direction']),
  render: shooting('.subject', (args) => h(FollowScene, { options: { ...args } })),
};
