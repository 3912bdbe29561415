import type { Meta, StoryObj } from '@storybook/vue3-vite';
import type { AnimateGroupOptions, StaggerPattern } from 'quasar-app-extension-animate';
import { expect } from 'storybook/test';
import { patterns } from '../../ui/patterns.ts';
import { expectAllEnter } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { describedStory } from '../shared/page.ts';
import { tokenValue } from '../shared/page-tokens.ts';
import { boardMeta, delaysOf } from './board-meta.ts';

interface Cell {
  index: number;
  row: number;
  column: number;
}

/** How late each pattern puts a cell. Only the order of these numbers matters. */
const lateness: Record<Exclude<StaggerPattern, 'random'>, (cell: Cell, last: Cell) => number> = {
  first: ({ index }) => index,
  last: ({ index }) => -index,
  center: ({ index }, last) => Math.abs(index - last.index / 2),
  edges: ({ index }, last) => Math.min(index, last.index - index),
  row: ({ row }) => row,
  column: ({ column }) => column,
  diagonal: ({ row, column }) => row + column,
  ripple: ({ row, column }, last) => (row - last.row / 2) ** 2 + (column - last.column / 2) ** 2,
};

const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);
const turnsOf = (values: number[]): number[] =>
  values.map((value) => ascending(values).indexOf(value));

async function expectOrder(group: Element, delays: number[], from: StaggerPattern): Promise<void> {
  const columns = getComputedStyle(group).gridTemplateColumns.split(' ').length;
  const cells = delays.map((_, index) => ({
    index,
    row: Math.floor(index / columns),
    column: index % columns,
  }));
  const turnsBy = (pattern: keyof typeof lateness): number[] =>
    turnsOf(cells.map((cell) => lateness[pattern](cell, cells.at(-1)!)));

  if (from !== 'random') return expect(turnsOf(delays)).toEqual(turnsBy(from));
  await expect(ascending(delays)).toHaveLength(delays.length);
  await expect([turnsBy('first'), turnsBy('last')]).not.toContainEqual(turnsOf(delays));
}

/** Turns are a step apart, or closer if the last would wait more than ten steps. */
async function expectGaps(delays: number[], step: number): Promise<void> {
  const times = ascending(delays);
  const gap = Math.min(step, (step * 10) / (times.length - 1));
  await expect(times.filter((time, turn) => Math.abs(time - turn * gap) > 1)).toEqual([]);
}

export const storyOf = (from: StaggerPattern): StoryObj => describedStory({ from }, patterns[from]);

export default {
  ...boardMeta,
  args: { ...boardMeta.args, stagger: 'normal' },
  play: playTest(async ({ args, all }) => {
    const step = parseFloat(tokenValue('stagger', String(args.stagger))!);
    for (const group of all('.member-list, .member-grid')) {
      const delays = await delaysOf([...group.children]);
      await expectOrder(group, delays, args.from!);
      await expectGaps(delays, step);
    }
    await expectAllEnter(all('.member'));
  }),
} satisfies Meta<AnimateGroupOptions>;
