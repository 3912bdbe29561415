import type { Meta, StoryObj } from '@storybook/vue3-vite';
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { expectAllEnter, stateOf } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { describeOption } from '../shared/describe-option.ts';
import { boardMeta, delaysOf } from './board-meta.ts';

export default { ...boardMeta, title: 'Stagger/Options' } satisfies Meta<AnimateGroupOptions>;

type Story = StoryObj<AnimateGroupOptions>;

function listWaits(delays: number[]): Story['play'] {
  return playTest(async ({ all }) => {
    await expect(await delaysOf(all('.member-list > *'))).toEqual(delays);
    await expectAllEnter(all('.member'));
  });
}

export const Stagger: Story = {
  name: 'stagger',
  args: { stagger: 'tight' },
  parameters: describeOption('stagger'),
  play: listWaits([0, 40, 80, 120, 160, 200, 240]),
};

export const From: Story = {
  name: 'from',
  args: { from: 'center' },
  parameters: describeOption('from'),
  play: listWaits([300, 200, 100, 0, 100, 200, 300]),
};

export const MaxDelay: Story = {
  name: 'maxDelay',
  args: { stagger: 'slow', maxDelay: '600ms' },
  parameters: describeOption('maxDelay'),
  play: listWaits([0, 100, 200, 300, 400, 500, 600]),
};

export const Children: Story = {
  name: 'children',
  args: { children: '.odd' },
  parameters: describeOption('children'),
  play: playTest(async ({ all }) => {
    await expect(await delaysOf(all('.member-list > .odd'))).toEqual([0, 100, 200, 300]);
    await expect(all('.member-list > :not(.odd)').map(stateOf)).toEqual([null, null, null]);
    await expectAllEnter(all('.odd'));
  }),
};
