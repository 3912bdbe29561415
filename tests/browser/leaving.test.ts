import 'quasar-app-extension-animate/css/transitions';
import { AnimateText, setMotion, useAnimate } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { nextTick } from 'vue';
import {
  $,
  $$,
  addHost,
  boxOf,
  component,
  expectShown,
  expectState,
  frames,
  gap,
  holdAt,
  layers,
  LONG,
  mount,
  observed,
  onCleanUp,
  opacityOf,
  stateOf,
} from './support/page.ts';
import { pendingTimers } from './support/resources.ts';

const css = `.slow-leave-active { transition: color 60s } .slow-leave-to { color: red }
  .quick-leave-active { transition: color 50ms } .quick-leave-to { color: red }`;

/** Puts a removed child back, as libraries that animate lists do. */
function putBackOnRemoval(parent) {
  const changes = new MutationObserver((records) => {
    changes.disconnect();
    parent.append(...records.flatMap(({ removedNodes }) => [...removedNodes]));
  });
  changes.observe(parent, { childList: true });
  onCleanUp(() => changes.disconnect());
}

const PAGE = '<Page v-if="isHere" />';
const ways = {
  'a Transition': `<Transition name="slow">${PAGE}</Transition>`,
  'a TransitionGroup': `<TransitionGroup name="slow"><Page v-if="isHere" key="1" /></TransitionGroup>`,
  AnimateTransition: `<AnimateTransition exit="fadeOut" :duration="${LONG}">${PAGE}</AnimateTransition>`,
  'a QDialog': `<QDialog :model-value="isHere" maximized transition-show="none" transition-hide="fade" :transition-duration="${LONG}"><Page /></QDialog>`,
  'a library for lists': `<div id="parent">${PAGE}</div>`,
};

/** Mounts a page, and gives the function that takes it away. */
function mountPage(content, way = ways['a Transition'], data = {}) {
  const Page = component(`<div id="page">${content}</div>`, data, { AnimateText });
  const { state } = mount(way, { css, components: { Page }, state: { isHere: true } });
  return async () => {
    if ($('#parent')) putBackOnRemoval($('#parent'));
    const page = $('#page');
    onCleanUp(() => page.remove());
    state.isHere = false;
    await nextTick();
    return state;
  };
}

const lookOf = (target) => ({
  opacity: opacityOf(target).toFixed(2),
  y: Math.round(boxOf(target).top - boxOf('#page').top),
});

describe.each(layers)('through $name', ({ on }) => {
  const cards = `<p id="running" ${on({ duration: LONG, easing: 'linear' })}>Text</p>
    <p id="delayed" ${on({ effect: 'slideInUp', delay: LONG })}>Text</p>
    ${gap()}<p id="waiting" ${on()}>Text</p>`;
  const looks = () => ['#running', '#delayed', '#waiting'].map(lookOf);

  test.each(Object.keys(ways))('all keeps its look while %s takes it away', async (way) => {
    const leave = mountPage(cards, ways[way]);
    await holdAt('#running', 0.25);
    await expectState('#delayed', 'running');
    const before = looks();
    expect(before.map(({ opacity }) => opacity)).toEqual(['0.25', '0.00', '0.00']);
    await leave();
    for (let frame = 0; frame < 3; frame++) {
      await frames(1);
      expect(looks()).toEqual(before);
    }

    const page = $('#page');
    page.remove();
    await frames(1);
    expect(pendingTimers()).toEqual([]);
    addHost().append(page);
    for (const card of $$('#page p')) await expectShown(card);
  });

  test('what KeepAlive takes away keeps its look, and is shown on return', async () => {
    const leave = mountPage(
      cards,
      `<Transition name="slow"><KeepAlive>${PAGE}</KeepAlive></Transition>`,
    );
    await holdAt('#running', 0.25);
    const before = looks();
    const state = await leave();
    await frames(2);
    expect(looks()).toEqual(before);
    state.isHere = true;
    await expectShown('#running');
    await expectShown('#delayed');
  });

  test('what stays on the page is shown for print, and when motion is turned off', async () => {
    for (const reveal of [() => dispatchEvent(new Event('beforeprint')), () => setMotion('off')]) {
      const leave = mountPage(cards);
      await holdAt('#running', 0.25);
      await leave();
      reveal();
      for (const card of $$('#page p')) await expectShown(card);
      $('#page').remove();
    }
  });

  test('what never goes is shown after ten seconds', async () => {
    const leave = mountPage(cards);
    await holdAt('#running', 0.25);
    const timers = vi.spyOn(window, 'setTimeout');
    await leave();
    for (const [callback, delay] of timers.mock.calls) if (delay === 10_000) callback();
    for (const card of $$('#page p')) await expectShown(card);
  });

  test('an element that itself leaves is no brighter than it was, and goes on time', async () => {
    const Page = component(`<p id="page" ${on({ duration: LONG, easing: 'linear' })}>Text</p>`);
    const { state } = mount(`<Transition name="quick">${PAGE}</Transition>`, {
      css,
      components: { Page },
      state: { isHere: true },
    });
    await holdAt('#page', 0.25);
    state.isHere = false;
    await nextTick();
    expect(getComputedStyle($('#page')).filter).toBe('opacity(0.25)');
    await expect.poll(() => $('#page')).toBeNull();
  });
});

test('a hero group that is left in mid-stagger stays as it is under motion-page', async () => {
  const leave = mountPage(
    `<div v-animate-group="{ preset: 'hero', stagger: ${LONG} }"><p id="a">A</p><p id="b">B</p></div>`,
    `<Transition name="motion-page" :duration="${LONG}">${PAGE}</Transition>`,
  );
  await expectState('#b', 'running');
  await leave();
  await observed();
  expect(opacityOf('#b')).toBe(0);
});

test('the turns of a stagger that have yet to come stay hidden, and never play', async () => {
  const leave = mountPage(
    `<div v-intersection.once="whenPastStart(stagger(animateIn('fadeIn'), { stagger: 100 }))">
      <p v-for="n in 11" data-animate :id="'p' + n">Text</p></div>`,
  );
  await expect.poll(() => stateOf('#p1'), { interval: 0 }).not.toBe('waiting');
  const timers = $('#p1').parentElement.getAnimations();
  await leave();
  expect(timers.length).toBeGreaterThan(0);
  expect(timers.filter(({ playState }) => playState === 'running')).toEqual([]);
  await observed();
  expect([stateOf('#p11'), opacityOf('#p11')]).toEqual(['waiting', 0]);
});

test('the words of a text that have yet to come stay hidden', async () => {
  const leave = mountPage(`<AnimateText id="a" text="One two" :stagger="${LONG}" />`);
  await expectState('#a', 'running');
  const lastWord = $('#a').getAnimations({ subtree: true }).at(-1).effect.target;
  await leave();
  await observed();
  expect([lastWord.isConnected, opacityOf(lastWord)]).toEqual([true, 0]);
});

test('no callback fires for what has been unmounted', async () => {
  const onEnd = vi.fn();
  const leave = mountPage(`<p id="a" v-animate="{ duration: ${LONG}, onEnd }">A</p>`, undefined, {
    onEnd,
  });
  await holdAt('#a', 0.5);
  await leave();
  setMotion('off');
  await expectShown('#a');
  expect(onEnd).not.toHaveBeenCalled();
});

test("a host that outlives its component is shown at once, since it isn't leaving", async () => {
  const host = addHost('<p id="a" data-animate>Text</p>');
  const Page = { setup: () => void useAnimate(host), template: '<i />' };
  const { state } = mount(PAGE, { components: { Page }, state: { isHere: true } });
  expect(opacityOf('#a')).toBe(0);
  state.isHere = false;
  await nextTick();
  expect(opacityOf('#a')).toBe(1);
});
