import { describe, expect, test } from 'vitest';
import {
  $,
  $$,
  boxOf,
  LONG,
  expectShown,
  expectState,
  expectWaiting,
  frames,
  gap,
  mount,
  observed,
  opacityOf,
  scrollToCenter,
  scrollToShow,
  stateOf,
} from './support/page.ts';

const crowd = (options = '', duration = 20) =>
  `<div v-for="n in 600" :id="'n' + n" class="row" style="height: 50px" v-animate="{ duration: ${duration}, ${options} }" />`;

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

/** Scrolls fast until something is so. A slow frame can end the throttling; it starts again with the next. */
async function scrollFastUntil(isSo) {
  while (!isSo() && scrollY < 18_000) {
    scrollBy(0, 90);
    await frames(1);
  }
}

test('a run that a fast scroll has carried out of view is ended, and one in view is not', async () => {
  mount(`<div v-for="n in 190" style="height: 100px" v-animate="{ duration: ${LONG} }" />`);
  const passed = () => $$('[data-animate-state=done]');
  await scrollFastUntil(() => passed().length);
  expect(passed()).not.toEqual([]);
  for (const el of passed()) expect(boxOf(el).bottom).toBeLessThanOrEqual(0);
});

test('the last run of a list is ended too, when a fast scroll goes on past it', async () => {
  mount(
    `<div v-for="n in 150" :id="'n' + n" style="height: 100px" v-animate="{ duration: ${LONG} }" />${gap(5000)}`,
  );
  await scrollFastUntil(() => stateOf('#n150') === 'done');
  await expectShown('#n150');
});

describe('what a fast scroll has passed', () => {
  const rows = (count, content = '') =>
    `<div><div v-for="n in ${count}" class="row" style="height: 100px" v-animate="{ duration: ${LONG} }">${content}</div></div>`;
  const isolated = () => $$('.row').filter((el) => getComputedStyle(el).isolation === 'isolate');

  /** All the rows that were ever isolated, in a scroll that ends the runs of some. */
  async function isolatedOnTheWay() {
    const seen = new Set();
    await scrollFastUntil(() => {
      for (const el of isolated()) seen.add(el);
      return $$('[data-animate-state=done]').length > 20;
    });
    expect($$('[data-animate-state=done]')).not.toEqual([]);
    return [...seen];
  }

  test('in a crowd keeps its layer out of view, and loses it when the scroll stops', async () => {
    mount(rows(250));
    await scrollFastUntil(() => isolated().length);
    const kept = isolated();
    expect(kept).not.toEqual([]);
    for (const el of kept) {
      expect([stateOf(el), opacityOf(el), getComputedStyle(el).translate]).toEqual([
        'done',
        1,
        'none',
      ]);
      expect(boxOf(el).bottom).toBeLessThanOrEqual(0);
    }
    await expect.poll(isolated).toEqual([]);
    expect(kept[0].getAttributeNames().sort()).toEqual(['class', 'data-animate-state', 'style']);
  });

  test('is copied without that layer', async () => {
    mount(rows(250));
    await scrollFastUntil(() => isolated().length);
    const [original] = isolated();
    const copy = original.parentElement.appendChild(original.cloneNode(true));
    await expect.poll(() => getComputedStyle(copy).isolation).toBe('auto');
  });

  test('keeps no layer among a few siblings', async () => {
    mount(rows(150));
    expect(await isolatedOnTheWay()).toEqual([]);
  });

  test('keeps no layer that would stack a fixed descendant', async () => {
    mount(rows(250, '<p><i style="position: fixed; top: 0" /></p>'));
    expect(await isolatedOnTheWay()).toEqual([]);
  });

  test.each(['.row', '.row p'])('keeps no layer if `%s` has a shadow root', async (host) => {
    mount(rows(250, '<p />'));
    for (const el of $$(host)) el.attachShadow({ mode: 'open' });
    expect(await isolatedOnTheWay()).toEqual([]);
  });
});

test('a fast scroll hides what waits by opacity alone', async () => {
  mount(
    `<div v-for="n in 600" class="row" style="height: 50px" v-animate><i style="position: fixed; top: 0" /></div>`,
  );
  const fixedTops = new Set();
  await scrollFastUntil(() => {
    const next = $$('[data-animate-state=waiting]').find((el) => boxOf(el).top > innerHeight);
    fixedTops.add(boxOf(next.firstChild).top);
    return scrollY > 3000;
  });
  expect(fixedTops).toEqual(new Set([0]));
});

test.each(['onEnd', 'once: false'])(
  'with `%s`, a run stops on time during a fast scroll',
  async (option) => {
    const ended = [];
    mount(crowd(option, LONG), { state: { onEnd: (el) => ended.push(el) } });
    const inView = () => $$('[data-animate-state=running]').find((el) => boxOf(el).top > 0);
    await scrollFastUntil(() => scrollY > 1500 && inView());
    const el = inView();
    const [animation] = el.getAnimations();
    animation.finish();
    await animation.finished;
    for (let turn = 0; turn < 5; turn++) await null;
    expect([stateOf(el), ended.includes(el)]).toEqual(['done', option === 'onEnd']);
  },
);

test.each([
  ['on the page', ''],
  ['in a scroller', 'height: 400px; overflow: auto'],
])('from rest, one of hundreds starts within two frames, %s', async (_, style) => {
  mount(`<div style="${style}">${crowd('', LONG)}</div>`);
  await observed();
  for (const id of ['#n300', '#n320', '#n590', '#n100']) {
    await frames(1);
    scrollToCenter(id);
    await frames(2);
    // Frame callbacks run in the order that they were asked for, and this one came first.
    await new Promise((resolve) => setTimeout(resolve));
    expect(opacityOf(id)).toBeGreaterThan(0);
    await frames(2);
  }
});

test('a negative offset of more than a screen holds deep in a crowd', async () => {
  mount(crowd('offset: -3000'));
  await expectWaiting('#n500');
  scrollToShow('#n500', -2980);
  await expectState('#n500', 'done');
  await expectWaiting('#n502');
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
