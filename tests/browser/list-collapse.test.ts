import { describe, expect, test } from 'vitest';
import { addEffects } from './support/effects.ts';
import { boxesOf, expectBoxes, mountList, movingRows, ROWS, seek, settle } from './support/list.ts';
import { $, $$, boxOf, frames, LONG, opacityOf, styleOf } from './support/page.ts';

const options = { effect: 'collapseIn' };
const BELOW = '<div id="below">Below</div>';
const TRANSITION = `AnimateTransition effect="collapseIn" :duration="${LONG}" easing="linear"`;
const SHOWN_ROWS = ROWS.replace(':id', 'v-show="id !== hidden" :id');
const near = (px) => expect.closeTo(px, 0);

const players = {
  'v-animate-list': (rows) => `<div LIST>${rows}</div>${BELOW}`,
  'AnimateTransition group': (rows) =>
    `<div id="list"><${TRANSITION} group>${rows}</AnimateTransition></div>${BELOW}`,
};

describe.each(Object.keys(players))('in %s', (player) => {
  const mountRows = (css = '', rows = ROWS) =>
    mountList(players[player](rows), { options, css, state: { hidden: '' } });

  describe.each([
    ['padding', '.item { padding: 8px }'],
    ['margins that overlap', '.item { margin: 10px 0 }'],
    ['a flex gap', '#list { display: flex; flex-direction: column; gap: 12px }'],
  ])('rows with %s', (_, css) => {
    test.each([
      ['one closes', 'acd', 'b'],
      ['two close side by side', 'ad', 'bc'],
      ['one opens', 'abxcd', 'x'],
      ['two open as another closes', 'axybd', 'xyc'],
    ])('move their neighbours by layout alone, with no jump, when %s', async (_, next, moving) => {
      const { change } = mountRows(css);
      const before = boxesOf('.item, #below');
      await change([...next]);
      expectBoxes(before, '.item, #below');
      expect(movingRows().map(({ id }) => id)).toEqual([...moving]);
      expect($$('.item').filter((row) => styleOf(row).position !== 'static')).toEqual([]);
      seek(0.99999);
      const last = boxesOf([...next, 'below'].map((id) => `#${id}`).join());
      await settle();
      expectBoxes(last, '.item, #below');
    });
  });

  test('a row that is removed as it opens closes from the size that it has', async () => {
    const { change } = mountRows();
    await change([...'axbcd']);
    seek(0.25);
    await change([...'abcd']);
    expect([boxOf('#x').height, opacityOf('#x')]).toEqual([near(10), expect.closeTo(0.25, 1)]);
    expect(boxOf('#b').top - boxOf('#a').bottom).toEqual(near(10));
  });

  test('a row that is shown again as it closes opens from the size that it has', async () => {
    const { change } = mountRows('', SHOWN_ROWS);
    await change({ hidden: 'b' });
    seek(0.25);
    await change({ hidden: '' });
    expect([boxOf('#b').height, boxOf('#c').top - boxOf('#a').bottom]).toEqual([
      near(30),
      near(30),
    ]);
    await settle();
    expect([boxOf('#b').height, opacityOf('#b')]).toEqual([40, 1]);
  });

  test('in a grid, a row closes out of the flow, so that nothing jumps when it has gone', async () => {
    const { change } = mountRows('#list { display: grid; grid: auto / 1fr 1fr; gap: 10px }');
    const before = boxesOf();
    await change([...'acd']);
    expectBoxes({ b: before.b });
    seek(0.5);
    expect([boxOf('#b').height, styleOf('#b').position]).toEqual([near(20), 'absolute']);
    await settle();
    expectBoxes({ c: before.b, d: before.c });
  });
});

test('chips that close by their width pull their neighbours along', async () => {
  addEffects({ narrow: { collapse: 'width' } });
  const { change } = mountList(undefined, {
    options: { effect: 'narrowIn' },
    css: '#list { display: flex; gap: 10px } .item { width: 60px }',
  });
  const before = boxesOf();
  await change([...'acd']);
  seek(0.5);
  expect([boxOf('#c').x, movingRows().length]).toEqual([near(before.c.x - 35), 1]);
});

test('rows that collapse in and fade out change in mid-move with no jump', async () => {
  const { change } = mountList(players['v-animate-list'](ROWS), {
    options: { ...options, exit: 'fadeOut' },
  });
  await change([...'axbcd']);
  seek(0.5);
  const before = boxesOf('.item, #below');
  await change([...'axbd']);
  expectBoxes(before, '.item, #below');
  seek(0.99999);
  const last = boxesOf('#d, #below');
  await settle();
  expectBoxes(last, '#d, #below');
});

test('a chat that scrolls to its end stays there while its new rows open in turn', async () => {
  const { change } = mountList(`<div id="chat"><div LIST>${ROWS}</div></div>`, {
    ids: [...'abcdefgh'],
    options: { ...options, stagger: LONG / 2, maxDelay: LONG },
    css: '#chat { height: 200px; overflow: auto }',
  });
  const toEnd = () => ($('#chat').scrollTop = $('#chat').scrollHeight);
  toEnd();
  await frames(2);
  await change((state) => state.ids.push('x', 'y'), toEnd);
  for (const progress of [0, 0.5, 0.9]) {
    seek(progress);
    await frames(2);
  }
  await settle();
  expect(boxOf('#y').bottom).toEqual(near(boxOf('#chat').bottom));
});

describe('a `v-if` in AnimateTransition', () => {
  const mountBox = () =>
    mountList(
      `<div id="list"><${TRANSITION}><div v-if="isOpen" id="a" class="item" /></AnimateTransition></div>`,
      { state: { isOpen: true } },
    );

  test('turns round from the size that it has, both ways', async () => {
    const { change } = mountBox();
    await change({ isOpen: false });
    seek(0.25);
    await change({ isOpen: true });
    expect($$('.item').map((el) => boxOf(el).height)).toEqual([near(30)]);
    seek(0.9);
    await change({ isOpen: false });
    expect(boxOf('#a').height).toEqual(near(36));
  });

  test('opens from nothing once it has closed', async () => {
    const { change } = mountBox();
    await change({ isOpen: false });
    await settle();
    await change({ isOpen: true });
    expect(boxOf('#a').height).toEqual(near(0));
  });
});
