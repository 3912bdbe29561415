import { expect, test } from 'vitest';
import { expectShown, mount, warnings } from './support/page.ts';

test.for([
  ['v-animate', 'backInUp', `<p v-if="isOn" id="a" v-animate="effect">Text</p>`],
  ['a group', 'backInDown', `<div v-if="isOn" v-animate-group="effect"><p id="a">Text</p></div>`],
  [
    'AnimateTransition',
    'backInLeft',
    `<AnimateTransition :effect><p v-if="isOn" id="a">Text</p></AnimateTransition>`,
  ],
  [
    'v-appear',
    'backInRight',
    `<AnimateTransition :effect><p id="a" v-appear="isOn">Text</p></AnimateTransition>`,
  ],
])(
  'through %s, a catalogue effect with no CSS shows its content and says where to list it',
  async ([, effect, template]) => {
    const { state } = mount(template, {
      state: { effect, isOn: false },
      css: `.${effect} { animation-name: none !important }`,
    });
    state.isOn = true;
    await expect.poll(() => warnings).toHaveLength(1);
    await expectShown('#a');
    expect(warnings.splice(0)).toEqual([
      expect.stringContaining(`onDemand: { include: ["${effect}"] }`),
    ]);
  },
);
