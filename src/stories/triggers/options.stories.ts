import type { Meta, StoryObj } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import {
  eventually,
  expectEntrance,
  expectShown,
  expectState,
  expectUnderWay,
  expectWaiting,
  finish,
  observersSettled,
} from '../play/expectations.ts';
import { playTest, type PlayContext } from '../play/play-test.ts';
import { poseOf } from '../play/pose.ts';
import { scrollToCenter, scrollToShow } from '../play/scroll.ts';
import { describeOption } from '../shared/describe-option.ts';
import { codeFrom } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import { optionMeta } from './option-meta.ts';
import OptionDemo from './OptionDemo.vue';

export default {
  ...optionMeta,
  title: 'Triggers/Options',
  args: { effect: 'glideInUp', duration: '600ms' },
  render: withOptions(OptionDemo, { scrolls: true }),
} satisfies Meta<AnimateOptions>;

type Story = StoryObj<AnimateOptions>;

/** `place` is where the card rests, and stays put while the card moves. */
const partsOf = ({
  one,
}: PlayContext<AnimateOptions>): Record<'scroller' | 'place' | 'card', HTMLElement> => ({
  scroller: one('.scroller'),
  place: one('.resting-place'),
  card: one('.sample-card'),
});

/** Checks that the card waits just short of a line, and enters just past it. */
function entersAt(share: number, pixels: number): Story['play'] {
  return playTest(async (context) => {
    const { scroller, place, card } = partsOf(context);
    scrollToShow(scroller, place, share, pixels - 4);
    await expectWaiting(card);
    scrollToShow(scroller, place, share, pixels + 4);
    await expectEntrance(card);
  });
}

const playAgain = { label: 'Play', options: (presses: number) => ({ replay: presses }) };
const withButton = (options: string): object =>
  codeFrom(() => `<q-btn label="Play" @click="count++" />\n<div v-animate="${options}">…</div>`);

export const Trigger: Story = {
  name: 'trigger',
  args: { trigger: 'manual' },
  parameters: describeOption('trigger', withButton("{ trigger: 'manual', replay: count }")),
  render: withOptions(OptionDemo, { action: playAgain }),
  play: playTest(async ({ one, canvas, userEvent }) => {
    await expectWaiting(one('.sample-card'));
    await userEvent.click(canvas.getByRole('button', { name: 'Play' }));
    await expectEntrance(one('.sample-card'));
  }),
};

export const Threshold: Story = {
  name: 'threshold',
  args: { threshold: 'half' },
  parameters: describeOption('threshold'),
  play: entersAt(0.5, 0),
};

export const Offset: Story = {
  name: 'offset',
  args: { offset: 120 },
  parameters: describeOption('offset'),
  play: entersAt(0, 120),
};

export const Root: Story = {
  name: 'root',
  args: { root: '.scroller', offset: 80 },
  parameters: describeOption('root'),
  play: entersAt(0, 80),
};

export const Anchor: Story = {
  name: 'anchor',
  args: { anchor: '.anchor' },
  parameters: describeOption('anchor'),
  play: playTest(async (context) => {
    const { scroller, place, card } = partsOf(context);
    scrollToShow(scroller, place, 1, 10);
    await expectWaiting(card);
    scrollToShow(scroller, context.one('.anchor'), 0.5);
    await expectEntrance(card);
  }),
};

export const Once: Story = {
  name: 'once',
  args: { once: false },
  parameters: describeOption('once'),
  play: playTest(async (context) => {
    const { scroller, place, card } = partsOf(context);
    scrollToCenter(scroller, place);
    await expectEntrance(card);
    scroller.scrollTop = 0;
    await expectState(card, 'waiting');
    scrollToCenter(scroller, place);
    await expectEntrance(card);
  }),
};

export const Exit: Story = {
  name: 'exit',
  args: { exit: 'scaleOut', once: false, threshold: 'half' },
  parameters: describeOption('exit'),
  play: playTest(async (context) => {
    const { scroller, place, card } = partsOf(context);
    scrollToCenter(scroller, place);
    await expectEntrance(card);

    scrollToShow(scroller, place, 0.25);
    await eventually(() => expect(card).toHaveClass('scaleOut'));
    await expectUnderWay(card);
    await finish(card, 'exited');
    await expect(card).not.toBeVisible();
  }),
};

/** Brings the card in, starts its exit, and gives the styles that it leaves with. */
async function startExit(context: PlayContext<AnimateOptions>): Promise<CSSStyleDeclaration> {
  const { scroller, place, card } = partsOf(context);
  scrollToCenter(scroller, place);
  await expectEntrance(card);
  scrollToShow(scroller, place, 0.25);
  await eventually(() => expect(card).toHaveClass('scaleOut'));
  return getComputedStyle(card);
}

export const ExitDuration: Story = {
  name: 'exitDuration',
  args: { ...Exit.args, exitDuration: '200ms' },
  parameters: describeOption('exitDuration'),
  play: playTest(async (context) => {
    await expect((await startExit(context)).animationDuration).toBe('0.2s');
    await finish(partsOf(context).card, 'exited');
  }),
};

export const ExitEasing: Story = {
  name: 'exitEasing',
  args: { ...Exit.args, easing: 'decelerate', exitEasing: 'ease-in' },
  parameters: describeOption('exitEasing'),
  play: playTest(async (context) => {
    await expect((await startExit(context)).animationTimingFunction).toBe('ease-in');
    await finish(partsOf(context).card, 'exited');
  }),
};

export const Direction: Story = {
  name: 'direction',
  args: { direction: 'down', once: false },
  parameters: describeOption('direction'),
  play: playTest(async (context) => {
    const { scroller, place, card } = partsOf(context);
    scrollToCenter(scroller, place);
    await expectEntrance(card);
    scroller.scrollTop = scroller.scrollHeight;
    await expectWaiting(card);

    // An effect would be held at its first frame, so only a card with no motion gets to `done`.
    scrollToCenter(scroller, place);
    await expectState(card, 'done');
    await expectShown(card);
  }),
};

export const Replay: Story = {
  name: 'replay',
  args: { effect: 'tada', duration: undefined },
  parameters: describeOption('replay', withButton("{ effect: 'tada', replay: count }")),
  render: withOptions(OptionDemo, { action: playAgain }),
  play: playTest(async ({ one, canvas, userEvent }) => {
    await expectEntrance(one('.sample-card'));
    await userEvent.click(canvas.getByRole('button', { name: 'Play' }));
    await expectEntrance(one('.sample-card'));
  }),
};

export const Paused: Story = {
  name: 'paused',
  args: { paused: true },
  parameters: describeOption(
    'paused',
    codeFrom(() => '<div v-animate="{ paused: isLoading }">…</div>'),
  ),
  render: withOptions(OptionDemo, {
    action: { label: 'Release', options: () => ({ paused: false }) },
  }),
  play: playTest(async ({ one, canvas, userEvent }) => {
    await expectWaiting(one('.sample-card'));
    await userEvent.click(canvas.getByRole('button', { name: 'Release' }));
    await expectEntrance(one('.sample-card'));
  }),
};

export const Disabled: Story = {
  name: 'disabled',
  args: { disabled: true },
  parameters: describeOption('disabled'),
  render: withOptions(OptionDemo),
  play: playTest(async ({ one }) => {
    await observersSettled(one('.sample-card'));
    await expectState(one('.sample-card'), 'done');
    await expectShown(one('.sample-card'));
  }),
};

export const Media: Story = {
  name: 'media',
  args: { media: '(min-width: 600px)' },
  parameters: describeOption('media'),
  play: playTest(async (context) => {
    const { scroller, place, card } = partsOf(context);
    if (!matchMedia(context.args.media ?? 'all').matches) return expectShown(card);

    await expectWaiting(card);
    scrollToCenter(scroller, place);
    await expectEntrance(card);
  }),
};

export const Scrub: Story = {
  name: 'scrub',
  args: { effect: 'scaleIn', duration: undefined, scrub: true },
  parameters: describeOption('scrub'),
  play: playTest(async (context) => {
    const { scroller, place, card } = partsOf(context);
    if (!CSS.supports('animation-timeline', 'view()')) {
      scrollToCenter(scroller, place);
      return expectEntrance(card);
    }

    for (const share of [0.3, 0.8, 0.5]) {
      scrollToShow(scroller, place, share);
      await eventually(() => expect(Number(poseOf(card).opacity)).toBeCloseTo(share, 1));
    }
    scrollToCenter(scroller, place);
    await expectShown(card);
  }),
};
