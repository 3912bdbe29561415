import { expect, test } from 'vitest';
import {
  $,
  $$,
  boxOf,
  LONG,
  expectShown,
  expectWaiting,
  frames,
  gap,
  mount,
  observed,
  scrollToCenter,
  scrollToShow,
  stateOf,
} from './support/page.ts';

// Past a few hundred waiting elements, far ones are observed coarsely. None may be missed for it.
const crowd = (options = '') =>
  `<div v-for="n in 600" :id="'n' + n" class="row" style="height: 50px" v-animate="{ duration: 20, ${options} }" />`;

test('a jump into a crowd shows what is in view, and only that', async () => {
  mount(crowd());
  await expectWaiting('#n500');
  scrollToShow('#n500', 20);
  await expectShown('#n500');
  await expectShown('#n490');
  await expectWaiting('#n501');
  expect(stateOf('#n480')).toBe('waiting');
});

test('a fast scroll through a crowd shows all that it passes', async () => {
  mount(crowd());
  $('#n300').scrollIntoView();
  await expectShown('#n300');
  for (let frame = 0; frame < 40; frame++) {
    scrollBy(0, 80);
    await frames(1);
  }
  await expect
    .poll(() => new Set($$('.row').slice(300, 374).map(stateOf)))
    .toEqual(new Set(['done']));
});

test('a run that a fast scroll has carried out of view is ended, and one in view is not', async () => {
  mount(
    `<div v-for="n in 400" :id="'n' + n" style="height: 50px" v-animate="{ duration: ${LONG} }" />`,
  );
  const passed = () => $$('[data-animate-state=done]');
  // On a busy machine, a slow frame can end the beat; it starts again with the next.
  while (!passed().length && scrollY < 18_000) {
    scrollBy(0, 70);
    await frames(1);
  }
  expect(passed()).not.toEqual([]);
  for (const el of passed()) expect(boxOf(el).bottom).toBeLessThanOrEqual(0);
});

test('thresholds and offsets hold deep in a crowd', async () => {
  mount(crowd("threshold: 'half', offset: 100"));
  scrollToShow('#n500', 120);
  await expectShown('#n499');
  await expectWaiting('#n500');
  scrollToShow('#n500', 130);
  await expectShown('#n500');
});

test('a far element that layout alone brings into view plays', async () => {
  mount(`<div style="display: flex; flex-direction: column">${crowd()}</div>`);
  await expectWaiting('#n550');
  $('#n550').style.order = '-1';
  await expectShown('#n550');
});

test("a crowd in a scroller of its own waits for that scroller's edge", async () => {
  mount(`<div style="height: 200px; overflow: auto">${crowd()}</div>${gap()}`);
  await observed();
  scrollToCenter('#n400');
  await expectShown('#n400');
  await expectWaiting('#n404');
});
