import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { Screen } from 'quasar';
import { expect } from 'storybook/test';
import { nextTick } from 'vue';
import { runOf } from '../play/clock.ts';
import {
  expectAllEnter,
  expectEntrance,
  expectShown,
  expectState,
  expectWaiting,
} from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { scrollToCenter } from '../play/scroll.ts';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import ByBreakpoint from './ByBreakpoint.vue';
import byBreakpointCode from './ByBreakpoint.vue?raw';
import { columnMeta } from './column-meta.ts';
import OncePerVisit from './OncePerVisit.vue';
import oncePerVisitCode from './OncePerVisit.vue?raw';
import SplashScreen from './SplashScreen.vue';
import splashScreenCode from './SplashScreen.vue?raw';

/** When to play, and which way. */
const meta: Meta = { title: 'App motion/Recipes', parameters: { actions: { disable: true } } };
export default meta;

const { preset, effect } = controlsOf('AnimateOptions', ['preset', 'effect']);

/** Nothing starts under a splash screen. If it is never lifted, the hold lets go after 10 seconds. */
export const Hold: StoryObj = {
  ...example(SplashScreen, splashScreenCode, { stage: 'center' }),
  name: 'holdAnimations',
  args: { preset: 'hero' },
  argTypes: { preset },
  play: playTest(async ({ one, canvas, userEvent }) => {
    await expectWaiting(one('h2'));
    await userEvent.click(canvas.getByRole('button'));
    await expectEntrance(one('h2'));
    await expectAllEnter([one('p')]);
  }),
};

/** Scroll down and the cards rise. Scroll back up and they come from above. */
export const Follow: StoryObj = {
  render: columnMeta.render,
  argTypes: columnMeta.argTypes,
  parameters: columnMeta.parameters,
  name: "direction: 'follow'",
  args: { ...columnMeta.args, direction: 'follow', once: false },
  play: playTest(async ({ scene, all }) => {
    const [first, last] = [all('.sample-card')[0]!, all('.sample-card').at(-1)!];
    await expectEntrance(first);
    for (const [card, other, keyframes] of [
      [last, first, 'motion-in-below'],
      [first, last, 'motion-in-above'],
    ] as const) {
      scrollToCenter(scene, card);
      await expectState(card, 'running');
      await expect(runOf(card).keyframes).toBe(keyframes);
      await expectEntrance(card);
      await expectWaiting(other);
    }
  }),
};

const forgetVisit = (): void => sessionStorage.removeItem('intro-played');

/** `disabled` and a note in session storage. Replay mounts it again, and it no longer moves. */
export const Once: StoryObj = {
  ...example(OncePerVisit, oncePerVisitCode, { stage: 'center' }),
  name: 'Once per visit',
  args: { preset: 'hero' },
  argTypes: { preset },
  beforeEach: forgetVisit,
  play: playTest(async ({ scene }) => {
    const stage = scene.parentElement!;
    const mountAgain = async (): Promise<Element> => {
      stage.querySelector<HTMLElement>('[data-testid="replay"]')!.click();
      await nextTick();
      return stage.querySelector('h2')!;
    };
    forgetVisit();
    await expectEntrance(await mountAgain());

    // An effect would be held at its first frame, so only a heading with no motion gets to `done`.
    const heading = await mountAgain();
    await expectState(heading, 'done');
    await expectShown(heading);
    forgetVisit();
  }),
};

/** The effect follows `$q.screen`. Change the viewport, and replay. */
export const Breakpoints: StoryObj<{ narrow: string; wide: string }> = {
  ...example(ByBreakpoint, byBreakpointCode, { stage: 'center' }),
  name: 'An effect for each breakpoint',
  args: { narrow: 'glideInUp', wide: 'glideInStart' },
  argTypes: { narrow: effect, wide: effect },
  play: playTest(async ({ args, all }) => {
    const columns = all('.col-12');
    await expectState(columns[0]!, 'running');
    await expect(columns[0]).toHaveClass(Screen.lt.sm ? args.narrow : args.wide);
    await expectAllEnter(columns);
  }),
};
