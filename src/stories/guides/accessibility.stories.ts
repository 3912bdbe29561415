import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { setMotion } from 'quasar-app-extension-animate';
import { expect, waitFor } from 'storybook/test';
import { nextTick } from 'vue';
import { expectEntrance, expectShown, expectState } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { poseOf } from '../play/pose.ts';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import { page } from '../shared/page.ts';
import CountUp from './CountUp.vue';
import countUpCode from './CountUp.vue?raw';
import MotionSetting from './MotionSetting.vue';
import motionSettingCode from './MotionSetting.vue?raw';
import PrinciplesPage from './PrinciplesPage.vue';
import WaitingButton from './WaitingButton.vue';
import waitingButtonCode from './WaitingButton.vue?raw';

export default { title: 'Accessibility' } satisfies Meta;

export const Principles: StoryObj = { ...page(PrinciplesPage), tags: ['page'] };

/** The second button has a long delay. Focus doesn't wait for it. */
export const Keyboard: StoryObj = {
  ...example(WaitingButton, waitingButtonCode, { stage: 'center' }),
  args: { delay: 'slower' },
  argTypes: controlsOf('AnimateOptions', ['delay']),
  play: playTest(async ({ canvas, userEvent }) => {
    const [first, delayed] = canvas.getAllByRole('button');
    await expectState(delayed, 'running');
    await expect(poseOf(delayed).opacity).toBe('0');

    first.focus();
    await userEvent.tab();
    await expect(delayed).toHaveFocus();
    await expectShown(delayed);
  }),
};

/** `setMotion()` is for a setting in your app. In every mode, the card ends up shown. */
export const SetMotion: StoryObj = {
  ...example(MotionSetting, motionSettingCode, { stage: 'center' }),
  name: 'setMotion',
  args: { effect: 'bounceInUp' },
  argTypes: controlsOf('AnimateOptions', ['effect']),
  play: playTest(async ({ one, canvas, userEvent }) => {
    await expectEntrance(one('.q-card'));
    for (const name of ['reduce', 'off']) {
      await userEvent.click(canvas.getByRole('button', { name }));
      // An effect would be held at its first frame, and never get to `done`.
      await expectState(one('.q-card'), 'done');
      await expectShown(one('.q-card'));
    }
  }),
};

/** Script counts by the tokens' time and curve. With reduced motion, the number stands still. */
export const UseMotionTokens: StoryObj = {
  ...example(CountUp, countUpCode, { stage: 'center' }),
  name: 'useMotionTokens',
  args: { to: 12_480, duration: 'slow', easing: 'emphasized-decelerate' },
  argTypes: controlsOf('AnimateOptions', ['duration', 'easing']),
  play: playTest(async ({ args, one }) => {
    const shown = (): number => Number(one('.number').textContent.replaceAll(',', ''));
    const { to } = args as { to: number };
    await nextTick();
    await expect(shown()).toBeLessThan(to);
    try {
      setMotion('reduce');
      await nextTick();
      await nextTick();
      await expect(shown()).toBe(to);
    } finally {
      setMotion('user');
    }
    await nextTick();
    await nextTick();
    await expect(shown()).toBeLessThan(to);
    await waitFor(() => expect(shown()).toBe(to), { timeout: 10_000 });
  }),
};
