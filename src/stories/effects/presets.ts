import type { Meta } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { h } from 'vue';
import { listAnimated } from '../../core/inspect.ts';
import { runOf, seekShare, skipToEnd } from '../play/clock.ts';
import { eventually, stateOf } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { stillOf } from '../play/pose.ts';
import { controlsOf } from '../shared/controls.ts';
import { isSameEasing } from '../shared/easing-curve.ts';
import { toCurve, toMs } from '../shared/page-tokens.ts';
import { withPreset } from '../shared/presets.ts';
import { codeFrom, elementSnippet, groupSnippet } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import PresetDemo from './PresetDemo.vue';
import PresetFooter from './PresetFooter.vue';

export { presetStory as storyOf } from './preset-story.ts';

const snippet = (options: AnimateGroupOptions): string =>
  `${elementSnippet(options)}\n\n${groupSnippet(options)}`;

/** What the token files ask for, unless `AnimatePlugin` has a preset of that name, which wins. */
function expectedOptions(member: Element, args: AnimateGroupOptions): AnimateGroupOptions {
  const animated = listAnimated().find(({ el }) => el === member);
  return animated?.isPresetInCode ? animated.options : withPreset(args);
}

async function expectPlays(member: Element, options: AnimateGroupOptions): Promise<void> {
  const { effect, duration, easing } = options;
  await expect(stateOf(member), `${effect} plays, so its CSS is loaded`).toBe('running');
  if (effect) await expect(member).toHaveClass(effect);

  const run = runOf(member);
  if (duration) await expect(run.duration, 'the duration').toBeCloseTo(toMs(duration));
  if (easing && run.easing) {
    await expect(isSameEasing(run.easing, toCurve(easing)), `the curve is ${easing}`).toBe(true);
  }

  const looks = [0, 0.37, 1].map((share) => {
    seekShare(member, share);
    return JSON.stringify(stillOf(member));
  });
  await expect(new Set(looks).size, 'it moves').toBeGreaterThan(1);
}

export default {
  argTypes: controlsOf('AnimateGroupOptions', [
    'preset',
    'duration',
    'delay',
    'easing',
    'distance',
    'stagger',
    'from',
  ]),
  parameters: {
    stage: 'center',
    stageFooter: (options: AnimateGroupOptions) => h(PresetFooter, { options: { ...options } }),
    docs: codeFrom(snippet),
  },
  render: withOptions(PresetDemo),
  play: playTest(async ({ args, one, all }) => {
    const first = one('.members > *');
    await eventually(() => expect(stateOf(first)).toMatch(/running|done|exited/));
    const options = expectedOptions(first, args);
    const isInstant = options.duration !== undefined && toMs(options.duration) === 0;
    if (!isInstant) await expectPlays(first, options);

    const members = all('.members > *');
    await eventually(() => {
      members.forEach(skipToEnd);
      return expect(members.map(stateOf).join()).not.toMatch(/waiting|running/);
    });
  }),
} satisfies Meta<AnimateGroupOptions>;
