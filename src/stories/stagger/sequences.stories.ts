import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import {
  expectAllEnter,
  expectEntrance,
  expectState,
  expectWaiting,
  stateOf,
} from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { controlsOf } from '../shared/controls.ts';
import { example } from '../shared/example.ts';
import { expression } from '../../ui/expression.ts';
import { codeFrom } from '../shared/snippet.ts';
import RouteSummary from './RouteSummary.vue';
import code from './RouteSummary.vue?raw';

const withDefault = ({ at }: { at: unknown }): string =>
  code.replace("at = 'after'", `at = ${expression(at)}`);

/** `sequence()` runs steps on an element's descendants. Each step's `at` says when it starts. */
const meta: Meta = {
  title: 'Stagger/Sequences',
  tags: ['autodocs'],
  argTypes: controlsOf('SequenceStep', ['at']),
  parameters: { stage: 'center', docs: codeFrom(withDefault) },
  render: example(RouteSummary, code).render,
};
export default meta;

/** With `at: 'with'`, all start together. */
export const Parallel: StoryObj = {
  args: { at: 'with' },
  play: playTest(async ({ one, all }) => {
    const parts = all('[data-animate]');
    const statesAtFirstStart = new Promise((resolve) => {
      one('.q-card').addEventListener('animationstart', () => resolve(parts.map(stateOf)));
    });
    await expect(await statesAtFirstStart).toEqual(['running', 'running', 'running']);
    await expectAllEnter(parts);
  }),
};

/** With `at: 'after'`, each starts when the one before has ended. */
export const Chained: StoryObj = {
  args: { at: 'after' },
  play: playTest(async ({ all }) => {
    const parts = all('[data-animate]');
    for (const [index, part] of parts.entries()) {
      await expectState(part, 'running');
      for (const later of parts.slice(index + 1)) await expectWaiting(later);
      await expectEntrance(part);
    }
  }),
};

/** With a time, each starts that long after the one before, which is still playing. */
export const Overlapping: StoryObj = {
  args: { at: 'shape-change' },
  play: playTest(async ({ one, all }) => {
    const parts = all('[data-animate]');
    // The card's own empty animations keep the time between the steps.
    const offsets = new Promise((resolve) => {
      const card = one('.q-card');
      const read = (): void =>
        resolve(card.getAnimations().map(({ effect }) => effect?.getTiming().duration));
      new MutationObserver(read).observe(one('.badge'), { attributeFilter: ['class'] });
    });
    await expect(await offsets).toEqual([200, 400]);

    await expectState(one('.facts'), 'running');
    await expect(parts.map(stateOf)).toEqual(['running', 'running', 'running']);
    await expectAllEnter(parts);
  }),
};
