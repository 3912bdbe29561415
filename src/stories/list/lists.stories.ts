import type { Meta, StoryObj } from '@storybook/vue3-vite';
import { expect } from 'storybook/test';
import { runOf, skipToEnd } from '../play/clock.ts';
import { eventually, expectShown, expectUnderWay } from '../play/expectations.ts';
import { playTest } from '../play/play-test.ts';
import { controlsOf } from '../shared/controls.ts';
import { codeFrom } from '../shared/snippet.ts';
import { withOptions } from '../shared/with-options.ts';
import { changeStarted } from './change-started.ts';
import { listAttribute, listSnippet } from './list-snippet.ts';
import TrailChat from './TrailChat.vue';
import TrailList from './TrailList.vue';
import TrailTable from './TrailTable.vue';

/** One attribute on a parent: rows that are added enter, those removed leave, and the rest glide. */
const meta: Meta = {
  title: 'App motion/Lists',
  tags: ['autodocs'],
  argTypes: controlsOf('AnimateListOptions'),
  args: { preset: 'list' },
  parameters: { stage: 'scroll', actions: { disable: true } },
};
export default meta;

const tableCode = (more: string): object =>
  codeFrom((args: object) => `<q-table ${listAttribute(args)}${more} :rows row-key="name" />`);

/** Makes a change, and checks in its first frame that each row still stands where it stood. */
async function expectNoJump(rows: Element[], change: () => void): Promise<void> {
  const places = (): number[] =>
    rows
      .map((row) => (row.matches('tr') ? row.firstElementChild! : row).getBoundingClientRect())
      .flatMap(({ x, y }) => [x, y]);
  const before = places();
  change();
  await changeStarted();
  const jumps = places().map((place, at) => Math.abs(place - before[at]!));
  await expect(Math.max(...jumps)).toBeLessThan(1);
}

async function settle(scene: Element): Promise<void> {
  await eventually(() => {
    scene.querySelectorAll('*').forEach(skipToEnd);
    return expect(scene.querySelector('[inert], .animated')).toBeNull();
  });
}

/** Add, remove and sort, as fast as you like: each change carries on from where the rows are. */
export const List: StoryObj = {
  name: 'v-animate-list',
  parameters: { docs: codeFrom(listSnippet) },
  render: withOptions(TrailList),
  play: playTest(async ({ scene, canvas, one, all }) => {
    const press = (name: string) => (): void => canvas.getByRole('button', { name }).click();
    await expectNoJump(all('.q-item'), press('Add two'));
    const [first, second] = all('.q-item');
    await expect(runOf(second!).delay).toBeGreaterThan(runOf(first!).delay);
    await expectUnderWay(second!);
    await settle(scene);
    await expectShown(second!);

    await expectNoJump(all('.q-item'), press('Remove Seal point'));
    await expect(one('[inert]')).toHaveTextContent('Seal point');
    await settle(scene);
    await expectNoJump(all('.q-item'), press('Sort by length'));
    await expect(one('.q-item')).toHaveTextContent('Heron creek');
  }),
};

/** Filters a table down to its two sandy trails. */
const filtersRows = (selector: string): StoryObj['play'] =>
  playTest(async ({ scene, one, all }) => {
    const input = one('input') as HTMLInputElement;
    // On a narrow screen some rows are out of view, and those don't move.
    const bottom = Math.min(innerHeight, scene.getBoundingClientRect().bottom);
    const inView = all(selector).filter((row) => row.getBoundingClientRect().top < bottom);
    const leaving = inView.filter((row) => !/sand/i.test(row.textContent));
    await expect(leaving.length).toBeGreaterThan(0);
    await expectNoJump(inView, () => {
      input.value = 'sand';
      input.dispatchEvent(new Event('input'));
    });
    await expect(all('[inert]')).toHaveLength(leaving.length);
    await settle(scene);
    await expect(all(selector)).toHaveLength(2);
  });

/** On a QTable it finds the rows by itself. Sort a column, filter, or turn the page. */
export const Table: StoryObj = {
  name: 'QTable',
  parameters: { docs: tableCode('') },
  render: withOptions(TrailTable),
  play: filtersRows('tbody tr'),
};

/** In grid mode the cards glide to their new cells. */
export const Grid: StoryObj = {
  name: 'QTable as a grid',
  args: { preset: 'card' },
  parameters: { docs: tableCode(' grid') },
  render: withOptions(TrailTable, { grid: true }),
  play: filtersRows('.q-table__grid-item'),
};

const chatCode = (args: object): string =>
  `<div ref="scroller" class="scroll">
  <ul ${listAttribute(args)}>
    <li v-for="message in messages" :key="message.id">…</li>
  </ul>
</div>`;

/** Scroll after `nextTick`, as you would with no directive. What is being read stays in its place. */
export const Chat: StoryObj = {
  name: 'A chat',
  args: { effect: 'glideInUp' },
  parameters: { docs: codeFrom(chatCode) },
  render: withOptions(TrailChat),
  play: playTest(async ({ scene, canvas, one, all }) => {
    const press = (name: string) => (): void => canvas.getByRole('button', { name }).click();
    const log = one('[role=log]');
    log.scrollIntoView({ block: 'nearest' });
    await expectNoJump(all('li').slice(-2), press('Send'));
    const sent = all('li').at(-1)!;
    await expectUnderWay(sent);
    await settle(scene);
    await expectShown(sent);
    await expect(log.scrollHeight - log.clientHeight - log.scrollTop).toBeLessThan(1);

    log.scrollTop = 0;
    const read = one('li');
    await expectNoJump([read], press('Load earlier'));
    await expect(read.getAnimations()).toHaveLength(0);
    await expect(all('li').indexOf(read)).toBe(3);
  }),
};
