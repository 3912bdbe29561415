import type { Meta, StoryObj } from '@storybook/vue3-vite';
import type { AnimateOptions } from 'quasar-app-extension-animate';
import { expect, fn } from 'storybook/test';
import { runOf, seek, seekShare } from '../play/clock.ts';
import { eventually, expectEntrance, expectState, observersSettled } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { poseOf } from '../play/pose.ts';
import { describeOption } from '../shared/describe-option.ts';
import { optionMeta } from '../triggers/option-meta.ts';

export default { ...optionMeta, title: 'API/Options' } satisfies Meta<AnimateOptions>;

type Story = StoryObj<AnimateOptions>;

/** Runs a check on the card while it is held at its first frame, and then sees it to its end. */
function whileRunning(
  check: (card: HTMLElement, args: AnimateOptions) => Promise<void>,
): Story['play'] {
  return playTest(async ({ one, args }) => {
    const card = one('.sample-card');
    await expectState(card, 'running');
    await check(card, args);
    await expectEntrance(card);
  });
}

export const Preset: Story = {
  name: 'preset',
  args: { preset: 'media', duration: '1s' },
  parameters: describeOption('preset'),
  play: whileRunning(async (card) => {
    await expect(card).toHaveClass('scaleIn');
    await expect(runOf(card).duration).toBe(1000);
  }),
};

export const Effect: Story = {
  name: 'effect',
  args: { effect: 'flipInX' },
  parameters: describeOption('effect'),
  play: whileRunning((card) => expect(runOf(card).keyframes).toBe('flipInX')),
};

export const Duration: Story = {
  name: 'duration',
  args: { duration: 'slow' },
  parameters: describeOption('duration'),
  play: whileRunning((card) => expect(runOf(card).duration).toBe(2000)),
};

export const Delay: Story = {
  name: 'delay',
  args: { delay: '800ms' },
  parameters: describeOption('delay'),
  play: whileRunning(async (card) => {
    await expect(runOf(card).delay).toBe(800);
    seek(card, 790);
    await expect(poseOf(card).opacity).toBe('0');
  }),
};

export const Easing: Story = {
  name: 'easing',
  args: { easing: 'spring-bouncy', distance: 'large' },
  parameters: describeOption('easing'),
  play: whileRunning(async (card) => {
    const rest = card.parentElement!.getBoundingClientRect().top;
    const heights = [0.2, 0.3, 0.4, 0.5].map((share) => {
      seekShare(card, share);
      return rest - card.getBoundingClientRect().top;
    });
    await expect(Math.max(...heights), 'the spring passes its target').toBeGreaterThan(2);
  }),
};

export const Distance: Story = {
  name: 'distance',
  args: { distance: 'large', duration: '600ms' },
  parameters: describeOption('distance'),
  play: whileRunning(async (card) => {
    seek(card, 0);
    await expect(poseOf(card).translate).toBe('0px 64px');
  }),
};

export const OnVisible: Story = {
  name: 'onVisible',
  args: { delay: 'fast', onVisible: fn() },
  parameters: describeOption('onVisible'),
  play: whileRunning((_, { onVisible }) => expect(onVisible).toHaveBeenLastCalledWith('div')),
};

export const OnStart: Story = {
  name: 'onStart',
  args: { delay: 'fast', onStart: fn() },
  parameters: describeOption('onStart'),
  play: playTest(async ({ one, args }) => {
    const card = one('.sample-card');
    await expectState(card, 'running');
    await observersSettled(card);
    await expect(args.onStart).not.toHaveBeenCalled();
    await expectEntrance(card);
    await expect(args.onStart).toHaveBeenCalledOnce();
  }),
};

export const OnEnd: Story = {
  name: 'onEnd',
  args: { onEnd: fn() },
  parameters: describeOption('onEnd'),
  play: playTest(async ({ one, args }) => {
    const card = one('.sample-card');
    await expectState(card, 'running');
    await expect(args.onEnd).not.toHaveBeenCalled();
    await expectEntrance(card);
    await eventually(() => expect(args.onEnd).toHaveBeenCalledOnce());
  }),
};
