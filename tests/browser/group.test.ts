import { expect, test } from 'vitest';
import {
  $,
  $$,
  expectShown,
  expectState,
  expectWaiting,
  gap,
  LONG,
  mount,
  scrollToShow,
  stateOf,
  styleOf,
  timingOf,
} from './support/page.ts';

/** Mounts a grid, and gives the number of steps that each cell waits. */
async function turnsOf(from, { columns = 3, count = 9, dir = 'ltr' } = {}) {
  const { unmount } =
    mount(`<div dir="${dir}" style="display: grid; grid-template-columns: repeat(${columns}, 1fr)"
    v-animate-group="{ from: '${from}', stagger: 100, duration: ${LONG} }"><div v-for="n in ${count}" class="cell" style="height: 50px" /></div>`);
  await expectState('.cell', 'running');
  const turns = $$('.cell')
    .map((cell) => Math.round(timingOf(cell).delay / 100))
    .join('');
  unmount();
  return turns;
}

test.each([
  ['first', '012345678'],
  ['last', '876543210'],
  ['center', '432101234'],
  ['edges', '012343210'],
  ['row', '000111222'],
  ['column', '012012012'],
  ['diagonal', '012123234'],
  ['ripple', '212101212'],
])('from %s, a grid of three by three starts in the order %s', async (from, turns) => {
  expect(await turnsOf(from)).toBe(turns);
});

test('with an even count, the middle two start at once', async () => {
  expect(await turnsOf('center', { count: 4 })).toBe('1001');
});

test('random is a shuffle, and the same one each time', async () => {
  const turns = await turnsOf('random');
  expect([...turns].sort().join('')).toBe('012345678');
  expect(['012345678', '876543210']).not.toContain(turns);
  expect(await turnsOf('random')).toBe(turns);
});

test('grid patterns follow the column count, and start at the right in RTL', async () => {
  expect(await turnsOf('diagonal', { columns: 2, count: 6 })).toBe('011223');
  expect(await turnsOf('column', { dir: 'rtl' })).toBe('012012012');
});

test('a member that enters alone waits for nothing but the delay', async () => {
  mount(
    `${gap()}<div v-animate-group="{ delay: 70, stagger: 'slow', duration: ${LONG} }"><div v-for="n in 3" :id="'n' + n" style="height: 100px" /></div>${gap()}`,
  );
  for (const id of ['#n1', '#n2', '#n3']) {
    expect(stateOf(id)).toBe('waiting');
    scrollToShow(id, 20);
    await expectState(id, 'running');
    expect(timingOf(id).delay).toBeCloseTo(70);
  }
});

test('children that come later join in, also from another component', async () => {
  const Rows = { props: ['count'], template: `<p v-for="n in count" :id="'n' + n">Row</p>` };
  const { state } = mount(
    `<div v-animate-group="{ children: 'p', stagger: 100, duration: ${LONG} }"><section><Rows :count="count" /></section></div>`,
    { components: { Rows }, state: { count: 1 } },
  );
  await expectState('#n1', 'running');
  state.count = 3;
  await expectState('#n3', 'running');
  expect([timingOf('#n2').delay, timingOf('#n3').delay, stateOf('section')]).toEqual([
    0,
    100,
    null,
  ]);
});

test('a member with a directive of its own keeps to that', async () => {
  mount(
    `<div v-animate-group><p id="a">One</p><p id="own" v-animate="{ effect: 'zoomIn', duration: ${LONG} }">Two</p></div>`,
  );
  await expectShown('#a');
  expect(styleOf('#own').animationName).toBe('zoomIn');
});

test('a member that stops matching is shown', async () => {
  const { state } = mount(`${gap()}<div v-animate-group="{ children }"><p id="a">Text</p></div>`, {
    state: { children: 'p' },
  });
  await expectWaiting('#a');
  state.children = 'li';
  await expectShown('#a');
});

test('on mount, and on each replay, all members are staggered', async () => {
  const { state } = mount(
    `${gap()}<div v-animate-group="{ trigger: 'mount', replay, stagger: 100, duration: ${LONG} }"><p v-for="n in 3">Text</p></div>`,
    { state: { replay: 0 } },
  );
  for (let round = 0; round < 2; round++) {
    await expectState('p', 'running');
    expect($$('p').map((el) => timingOf(el).delay)).toEqual([0, 100, 200]);
    $$('p').forEach((el) => el.getAnimations()[0].finish());
    await expectShown($('p:last-child'));
    state.replay++;
  }
});
