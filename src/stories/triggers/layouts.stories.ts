import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { runOf } from '../play/clock.ts';
import {
  eventually,
  expectAllEnter,
  expectEntrance,
  expectState,
  finish,
} from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import AddedContent from './AddedContent.vue';
import addedContentCode from './AddedContent.vue?raw';
import FixedHeader from './FixedHeader.vue';
import fixedHeaderCode from './FixedHeader.vue?raw';

/** Triggers follow the page as it changes. There is no refresh to call. */
const meta: Meta = { title: 'Triggers/Layouts', tags: ['autodocs'], parameters: { stage: 'fill' } };
export default meta;

/** `AnimateArea` takes the header's height off the view, so cards leave as they pass under it. */
export const UnderAHeader: StoryObj<{ headerHeight: number }> = {
  ...example(FixedHeader, fixedHeaderCode),
  name: 'Fixed header',
  args: { headerHeight: 72 },
  argTypes: { headerHeight: { control: { type: 'range', min: 40, max: 160 } } },
  play: playTest(async ({ args, one, all }) => {
    const [area, card] = [one('.area'), one('.q-card')];
    await expectEntrance(card);

    // Wholly inside the scroller still, but mostly behind the header.
    area.scrollTop = card.offsetTop - args.headerHeight + card.offsetHeight * 0.75;
    await eventually(() => expect(card).toHaveClass('scaleOut'));
    await finish(card, 'exited');
    await expectAllEnter(all('.q-card').slice(1, 3));

    area.scrollTop = 0;
    await expectEntrance(card);
  }),
};

/** Children that arrive later join their group. Quasar's `v-mutation` can watch the same list. */
export const AddedAtRunTime: StoryObj = {
  ...example(AddedContent, addedContentCode),
  name: 'Content added at run time',
  args: { preset: 'list' },
  argTypes: controlsOf('AnimateOptions', ['preset']),
  play: playTest(async ({ all, canvas, userEvent }) => {
    await expectAllEnter(all('.q-card'));
    await userEvent.click(canvas.getByRole('button', { name: 'Add stops' }));

    const [first, , third, fourth] = all('.q-card');
    await expectState(fourth!, 'running');
    await expect(runOf(third!).delay).toBe(0);
    await expect(runOf(fourth!).delay).toBeGreaterThan(0);
    await expect(first!.getAnimations()).toHaveLength(0);
    await expectAllEnter(all('.q-card'));
    await expect(canvas.getByRole('status')).toHaveTextContent('saw 2 arrive');
  }),
};
