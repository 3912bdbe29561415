import { animate } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import { addEffects } from './support/effects.ts';
import { $, boxOf, holdAt, LONG, mount, opacityOf, runOut, stateOf } from './support/page.ts';
import { holdTransition } from './support/transitions.ts';

const TIMING = { duration: LONG, easing: 'linear' };
const near = (px) => expect.closeTo(px, 0);
const PARAGRAPHS = '#host p { margin: 16px 0; height: 20px }';
const COLUMN = '#host { display: flex; flex-direction: column; gap: 12px } #host p { margin: 0 }';

function mountBox({ css, inside = '<div style="height: 50px"></div>', effect = 'collapseIn' }) {
  return mount(
    `<div id="host"><p>Before</p>
      <AnimateTransition effect="${effect}" :duration="${LONG}" easing="linear">
        <div id="box" v-show="isOpen">${inside}</div>
      </AnimateTransition>
    <p id="after">After</p></div>`,
    { state: { isOpen: false }, css },
  ).state;
}

async function finish() {
  runOut('#box');
  await expect.poll(() => stateOf('#box')).not.toBe('running');
}

describe.each([
  [
    'padding, a border and margins',
    { css: `${PARAGRAPHS} #box { padding: 20px; border: 4px solid; margin: 30px 0 }` },
  ],
  ['content-box sizing', { css: `${PARAGRAPHS} #box { box-sizing: content-box; padding: 20px }` }],
  [
    'margins that reach out from its children',
    { css: `${PARAGRAPHS} #box p { margin: 24px 0 }`, inside: '<p>One</p><p>Two</p>' },
  ],
  ['a minimum height', { css: `${PARAGRAPHS} #box { min-height: 120px }` }],
  ['a scrollbar of its own', { css: `${PARAGRAPHS} #box { max-height: 30px; overflow: auto }` }],
  ['a flex gap around it', { css: `${COLUMN} #box { padding: 8px }` }],
])('an element with %s', (_, setUp) => {
  test('opens to its natural size and closes again, and what follows never jumps', async () => {
    const state = mountBox(setUp);
    const placeAt = async (progress) => {
      await holdAt('#box', progress);
      return boxOf('#after').top;
    };
    const closed = boxOf('#after').top;

    state.isOpen = true;
    const opening = [await placeAt(0), await placeAt(0.5), await placeAt(0.9999)];
    await finish();
    const open = boxOf('#after').top;
    expect([opening[0], opening[2]]).toEqual([near(closed), expect.closeTo(open, -0.7)]);
    expect(opening[1]).toBeGreaterThan(closed + (open - closed) / 3);
    expect(opening[1]).toBeLessThan(open - (open - closed) / 3);
    expect($('#box').getAttribute('style') ?? '').toBe('');

    state.isOpen = false;
    expect(await placeAt(0)).toEqual(near(open));
    // A browser draws each of two thinning borders 1px wide until it is gone.
    expect(await placeAt(0.9999)).toBeCloseTo(closed, -0.7);
    await finish();
    expect(boxOf('#after').top).toBe(closed);
  });
});

test('it turns round half way, in both directions, whatever the curve', async () => {
  const state = mountBox({ css: '#box { padding: 20px }' });
  for (const progress of [0.3, 0.9]) {
    state.isOpen = !state.isOpen;
    await holdAt('#box', progress);
    const { height } = boxOf('#box');
    state.isOpen = !state.isOpen;
    await nextTick();
    await expect.poll(() => $('#box').getAnimations()[0]?.playState).toBe('running');
    expect(boxOf('#box').height).toBeCloseTo(height, -0.5);
    state.isOpen = !state.isOpen;
    await nextTick();
    await finish();
  }
});

test('a width closes without the text making the element taller', async () => {
  addEffects({ narrow: { collapse: 'width' } });
  const state = mountBox({
    effect: 'narrowIn',
    inside: 'Several words that wrap',
    css: '#host { display: flex; align-items: start; gap: 10px } #box { padding: 0 20px }',
  });
  const closed = boxOf('#after').left;
  state.isOpen = true;
  await holdAt('#box', 0);
  expect(boxOf('#after').left).toEqual(near(closed));
  await holdAt('#box', 0.5);
  const halfWay = boxOf('#box');
  await finish();
  expect([halfWay.width * 2, halfWay.height]).toEqual([
    expect.closeTo(boxOf('#box').width, -0.5),
    near(boxOf('#box').height),
  ]);
});

test('what a helper has closed stays closed, and opens to its size again', async () => {
  mount('<div id="box" style="padding: 20px; height: 90px"></div><div id="after">After</div>');
  const { top } = boxOf('#box');
  await animate('collapseOut', { duration: 1 })($('#box')).finished;
  expect(boxOf('#after').top).toBe(top);
  const opening = animate('collapseIn', TIMING)($('#box'));
  await holdAt('#box', 0.5);
  expect(boxOf('#after').top).toEqual(near(top + 45));
  opening.finish();
  expect([boxOf('#after').top, $('#box').style.height]).toEqual([top + 90, '90px']);
});

test('a plain Transition collapses where the browser can reach a natural size, and else fades', async () => {
  addEffects(
    { fold: { collapse: 'height', opacity: 1 } },
    { test: { effect: 'foldIn', ...TIMING } },
  );
  const { state } = mount(
    `<Transition name="motion-test">
      <div id="box" v-if="isOpen" style="padding: 20px"><div style="height: 60px"></div></div>
    </Transition>`,
    { state: { isOpen: false } },
  );
  state.isOpen = true;
  await holdTransition('#box', 0.5);
  expect([boxOf('#box').height, opacityOf('#box')]).toEqual(
    CSS.supports('interpolate-size', 'allow-keywords')
      ? [expect.closeTo(45, -1.1), 1]
      : [100, expect.closeTo(0.5)],
  );
});
