import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { expectEntrance, expectShown, expectState, expectWaiting } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { scrollToCenter } from '../play/scroll.ts';
import { describeOption } from '../shared/describe-option.ts';
import { columnMeta } from './column-meta.ts';

export default { ...columnMeta, title: 'App motion/Options' } satisfies Meta;

export const Initial: StoryObj = {
  name: 'initial',
  args: { initial: false },
  parameters: describeOption('initial'),
  play: playTest(async ({ scene, all }) => {
    const cards = all('.sample-card');
    // An effect would be held at its first frame, so only a card with no motion gets to `done`.
    await expectState(cards[0]!, 'done');
    await expectShown(cards[0]!);
    await expect(cards[0]!.getAnimations()).toEqual([]);

    const last = cards.at(-1)!;
    await expectWaiting(last);
    scrollToCenter(scene, last);
    await expectEntrance(last);
  }),
};
