import { describe, expect, test } from 'vitest';
import page from '../../docs/lists.md?raw';
import { snippetsIn } from '../support/markdown.ts';
import { boxesOf, expectBoxes, mountList, movingRows, seek, settle } from './support/list.ts';
import { $, $$, addHost, boxOf, frames, opacityOf } from './support/page.ts';

const NAMES = ['Ash', 'Birch with a very long name indeed', 'Cedar', 'Dogwood', 'Elm', 'Fir'];
const trees = (names = NAMES) =>
  names.map((name) => ({ name, age: `${NAMES.indexOf(name)} years` }));
const without = (name) => ({ rows: trees(NAMES.filter((each) => each !== name)) });
const columns = ['name', 'age'].map((name) => ({ name, field: name, label: name, sortable: true }));

function mountTable(attributes = '', slots = '') {
  return mountList(
    `<q-table LIST ref="table" :rows :columns row-key="name" :pagination="{ rowsPerPage: 0 }" ${attributes}>${slots}</q-table>`,
    { state: { rows: trees(), columns } },
  );
}

const leavingTexts = () => $$('#list [inert]').map((el) => el.textContent);
const ITEMS = '<q-item v-for="id in ids" :key="id" :id class="item" clickable>{{ id }}</q-item>';

test('in a QList, the rows and the border glide', async () => {
  const { change } = mountList(`<q-list LIST bordered separator>${ITEMS}</q-list>`);
  const before = boxesOf('.item, #list');
  await change([...'dba']);
  expectBoxes(before, '.item, #list');
  seek(0.5);
  expect(boxOf('#list').height).toBe(before.list.height - 24);
});

test('in a QDialog, which centres the list, nothing jumps', async () => {
  const { change } = mountList(
    `<q-dialog :model-value="true" :transition-duration="0"><q-card id="card"><q-list LIST style="width: 200px">${ITEMS}</q-list></q-card></q-dialog>`,
  );
  await expect.poll(() => $('#list') && !$('.q-dialog [class*=-enter]')).toBe(true);
  const before = boxesOf('.item, .q-card');
  await change([...'ab']);
  expectBoxes(before, '.item, .q-card');
  seek(0.5);
  expect(boxOf('#list').width).toBe(200);
});

describe('in a table', () => {
  const rows =
    '<tr v-for="row in rows" :key="row.name"><td>{{ row.name }}</td><td>{{ row.age }}</td></tr>';

  test.each([
    ['a QTable', () => mountTable()],
    [
      'a QMarkupTable',
      () =>
        mountList(`<q-markup-table LIST><tbody>${rows}</tbody></q-markup-table>`, {
          state: { rows: trees() },
        }),
    ],
    [
      'a <table>',
      () => mountList(`<table LIST><tbody>${rows}</tbody></table>`, { state: { rows: trees() } }),
    ],
    [
      'a <tbody>',
      () =>
        mountList(`<table style="border-collapse: collapse"><tbody LIST>${rows}</tbody></table>`, {
          state: { rows: trees() },
        }),
    ],
  ])("on %s, a leaving row keeps its place and its columns' widths", async (_, mountIt) => {
    const { change } = mountIt();
    const below = addHost('<p>Below</p>');
    const cells = boxesOf('tbody tr:nth-child(2) td');
    const elm = $('tbody tr:nth-child(5)');
    const tops = [elm, below].map((el) => expect.closeTo(boxOf(el).top, 0));
    await change(without(NAMES[1]));
    expectBoxes(cells, '[inert] td');
    expect([boxOf(elm).top, boxOf(below).top]).toEqual(tops);
    await settle();
    expect($$('tbody tr')).toHaveLength(5);
  });

  test('sorting a QTable glides its rows', async () => {
    const { change, vm } = mountTable();
    vm.$refs.table.sort('name');
    const before = boxesOf('tbody tr');
    await change(() => vm.$refs.table.setPagination({ sortBy: 'name', descending: true }));
    expect($('tbody td').textContent).toBe('Fir');
    expectBoxes(before, 'tbody tr');
    seek(0.5);
    const tops = $$('tbody tr').map((row) => boxOf(row).top);
    expect(Math.max(...tops) - Math.min(...tops), 'half way, they all meet').toBeLessThan(1);
  });

  test('paging swaps its rows, with no scrollbar, and its footer glides', async () => {
    const { change, vm } = mountTable();
    await change(() => vm.$refs.table.setPagination({ rowsPerPage: 4 }));
    await settle();
    const before = boxesOf('tbody td, .q-table__middle');
    const footer = boxOf('.q-table__bottom').top;
    await change(() => vm.$refs.table.nextPage());
    expect(leavingTexts()).toHaveLength(4);
    expect(boxOf('[inert] td')).toEqual(before[$('[inert] td').textContent]);
    expect($$('tbody tr:not([inert])').map(opacityOf)).toEqual([0, 0]);
    seek(0.5);
    const { clientWidth, offsetWidth } = $('.q-table__middle');
    expect([clientWidth, footer - boxOf('.q-table__bottom').top]).toEqual([
      offsetWidth,
      expect.closeTo(48, -0.5),
    ]);
  });

  test.each(['v-if', 'v-show'])(
    'a row that is expanded by %s enters and leaves',
    async (toggle) => {
      const { change, vm } = mountTable(
        '',
        `<template #body="props">
      <q-tr :props :key="props.key" class="main"><q-td>{{ props.row.name }}</q-td><q-td /></q-tr>
      <q-tr ${toggle}="props.expand" :props :key="'more' + props.key" :id="'more' + props.key"><q-td colspan="2">More</q-td></q-tr>
    </template>`,
      );
      const closed = boxesOf('.main');
      await change(() => vm.$refs.table.setExpanded(['Ash']));
      expectBoxes(closed, '.main');
      expect(opacityOf('#moreAsh')).toBe(0);
      await settle();
      const open = boxesOf('.main, #moreAsh td');
      await change(() => vm.$refs.table.setExpanded([]));
      expectBoxes(open, '.main, [inert] td');
    },
  );

  test("in a QTable's grid, the card that leaves is that of the row, and sorting glides", async () => {
    const { change, vm } = mountTable('grid');
    const cards = '.q-table__grid-item';
    const before = boxesOf(cards);
    await change(without('Ash'));
    expect(leavingTexts()).toEqual([expect.stringContaining('Ash')]);
    expectBoxes(before, cards);
    await settle();
    const unsorted = boxesOf(cards);
    await change(() => vm.$refs.table.setPagination({ sortBy: 'name', descending: true }));
    expect($(cards).textContent).toContain('Fir');
    expectBoxes(unsorted, cards);
  });

  test('a QTable that turns into a grid and back goes on working', async () => {
    const { change } = mountList(
      '<q-table LIST :rows :columns :grid row-key="name" :pagination="{ rowsPerPage: 0 }" />',
      { state: { rows: trees(), columns, grid: false } },
    );
    for (const [grid, gone] of [
      [true, 'Ash'],
      [false, 'Elm'],
    ]) {
      await change({ grid, rows: trees() });
      await settle();
      await change(without(gone));
      expect(leavingTexts()).toEqual([expect.stringContaining(gone)]);
      await settle();
    }
  });
});

describe.each([
  [
    'QVirtualScroll',
    `<q-virtual-scroll LIST ref="scroller" :items="rows" style="height: 200px" v-slot="{ item }"><div :key="item.name" class="item">{{ item.name }}</div></q-virtual-scroll>`,
    '.item',
  ],
  [
    'a QTable with `virtual-scroll`',
    `<q-table LIST ref="scroller" virtual-scroll :rows row-key="name" :pagination="{ rowsPerPage: 0 }" style="height: 300px" />`,
    '.q-virtual-scroll__content tr',
  ],
])('in %s', (_, template, selector) => {
  test("recycling doesn't play, and a real change does", async () => {
    const rows = Array.from({ length: 500 }, (_, at) => ({ name: `r${at}` }));
    const { change, vm } = mountList(template, { state: { rows } });
    const has = (name) => $$(selector).some((el) => el.textContent === name);
    await expect.poll(() => has('r8')).toBe(true);
    await frames(3);
    await change((state) => state.rows.splice(1, 1));
    expect(leavingTexts()).toEqual(['r1']);
    await settle();
    vm.$refs.scroller.scrollTo(300);
    await expect.poll(() => has('r301')).toBe(true);
    await frames(3);
    expect([movingRows(selector), leavingTexts()]).toEqual([[], []]);
  });
});

test.each(snippetsIn({ 'lists.md': page }, 'vue'))(
  'the example at $place plays',
  async ({ code }) => {
    const items = NAMES.slice(0, 3).map((name, id) => ({ id, name }));
    const { change } = mountList(code, { state: { items } });
    await change({ items: items.slice(1) });
    expect($$('[inert]').map((el) => el.textContent)).toEqual([expect.stringContaining('Ash')]);
  },
);
