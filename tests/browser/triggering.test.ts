import { describe, expect, test } from 'vitest';
import { defineAsyncComponent } from 'vue';
import {
  $,
  $$,
  component,
  countRuns,
  expectShown,
  expectState,
  expectWaiting,
  frames,
  gap,
  holdAt,
  layers,
  LONG,
  mount,
  observed,
  opacityOf,
  runOut,
  scrollToCenter,
  scrollToEnd,
  scrollToShow,
  stateOf,
  styleOf,
} from './support/page.ts';

describe.each(layers)('through $name', ({ on }) => {
  test('content is hidden before its trigger, part-way during the run and shown after it', async () => {
    mount(`${gap()}<p id="a" ${on({ duration: LONG, easing: 'linear' })}>Text</p>${gap()}`);
    await expectWaiting('#a');
    scrollToCenter('#a');
    await holdAt('#a', 0.5);
    expect(opacityOf('#a')).toBeCloseTo(0.5);
    expect(styleOf('#a').translate).toBe('0px 12px');
    runOut('#a');
    await expectShown('#a');
  });

  test.each([
    ['start', 0],
    ['quarter', 50],
    ['half', 100],
    [0.8, 160],
    ['end', 200],
  ])('a threshold of %s is met at %i of 200px', async (threshold, px) => {
    mount(`${gap()}<div id="a" style="height: 200px" ${on({ threshold })} />${gap()}`);
    scrollToShow('#a', px - 4);
    await expectWaiting('#a');
    scrollToShow('#a', px + 2);
    await expectShown('#a');
  });

  test('an element taller than the view plays when it fills the view', async () => {
    mount(`${gap()}<div id="a" style="height: 3000px" ${on({ threshold: 'end' })} />${gap()}`);
    scrollToShow('#a', 500);
    await expectWaiting('#a');
    scrollToShow('#a', 610);
    await expectShown('#a');
  });

  test('an element nearly as tall as the view plays when a scroll jumps over its best place', async () => {
    mount(`${gap()}<div id="a" style="height: 590px" ${on({ threshold: 'end' })} />${gap()}`);
    scrollToShow('#a', 540);
    await expectWaiting('#a');
    scrollToShow('#a', 660);
    await expectShown('#a');
  });

  test('an element wider than the view, or clipped, plays when as much shows as can', async () => {
    mount(`
      <div id="wide" style="margin-left: 90px; width: 3000px; height: 50px" ${on({ threshold: 'end' })} />
      ${gap()}
      <div style="height: 60px; overflow: hidden"><div id="clipped" style="height: 400px" ${on({ threshold: 'half' })} /></div>
      ${gap()}`);
    await expectShown('#wide');
    scrollToShow('#clipped', 30);
    await expectWaiting('#clipped');
    scrollToShow('#clipped', 70);
    await expectShown('#clipped');
  });

  test('a tall element under a header plays without scrolling', async () => {
    mount(`${gap(64)}<div id="a" style="height: 3000px" ${on({ threshold: 'end' })} />`);
    await expectShown('#a');
  });

  test('an absolute element that escapes its scroller plays', async () => {
    mount(
      `<div style="height: 100px; overflow: auto">${gap()}<div id="a" style="position: absolute; top: 300px; height: 50px; width: 50px" ${on({ threshold: 'end' })} /></div>`,
    );
    await expectShown('#a');
  });

  test('a fixed element that hangs over the edge plays', async () => {
    mount(
      `<div id="a" style="position: fixed; bottom: -50px; height: 80px; width: 80px" ${on({ threshold: 'end' })} />${gap()}`,
    );
    await expectShown('#a');
  });

  test('after a jump to the end, all that comes into view on the way back is shown', async () => {
    mount(
      `<div v-for="n in 12" class="item" style="height: 250px" ${on({ threshold: 'half' })} />`,
    );
    scrollToEnd();
    for (const item of $$('.item').reverse()) {
      scrollToCenter(item);
      await expectShown(item);
    }
  });

  test('a page that opens part-way down shows what is there, and hides what is above', async () => {
    mount(`<p id="top" ${on()}>Top</p>${gap()}<p id="a" ${on()}>Middle</p>${gap()}`);
    scrollToCenter('#a');
    await expectShown('#a');
    await expectWaiting('#top');
    scrollTo(0, 0);
    await expectShown('#top');
  });

  test('the trigger follows a change of the layout above', async () => {
    const { state } = mount(
      `<div :style="{ height: above + 'px' }" /><div id="a" style="height: 200px" ${on({ threshold: 'half' })} />${gap()}`,
      { state: { above: 1500 } },
    );
    await expectWaiting('#a');
    state.above = 560;
    await expectWaiting('#a');
    state.above = 480;
    await expectShown('#a');
  });

  test('an element that grows into view plays', async () => {
    const { state } = mount(
      `<div id="a" style="position: absolute; top: -200px; width: 50px" :style="{ height: height + 'px' }" ${on()} />`,
      { state: { height: 100 } },
    );
    await expectWaiting('#a');
    state.height = 400;
    await expectShown('#a');
  });

  test('content in a hidden tab plays when the tab opens', async () => {
    const { state } = mount(
      `<div v-show="isOpen"><p id="a" ${on({ threshold: 'end' })}>Text</p></div>`,
      { state: { isOpen: false } },
    );
    await expectWaiting('#a');
    state.isOpen = true;
    await expectShown('#a');
  });

  const item = `<div id="a" style="height: 100px" ${on({ threshold: 'half' })} />`;
  test.each([
    [
      'a QScrollArea',
      `<q-scroll-area style="height: 300px">${gap(500)}${item}${gap()}</q-scroll-area>`,
    ],
    [
      'a QDialog',
      `<q-dialog :model-value="true"  ><q-card style="width: 300px">${gap()}${item}${gap()}</q-card></q-dialog>`,
    ],
    [
      'a container QLayout',
      `<q-layout container style="height: 300px"><q-page-container><q-page>${gap(500)}${item}${gap()}</q-page></q-page-container></q-layout>`,
    ],
    [
      'a QDialog, at any threshold',
      `<q-dialog :model-value="true"><q-card style="width: 300px">${gap()}<p id="a" ${on()}>Text</p></q-card></q-dialog>`,
    ],
  ])('it works inside %s with no set-up', async (_, template) => {
    mount(template);
    await expect.poll(() => $('#a')).toBeTruthy();
    await expectWaiting('#a');
    scrollToCenter('#a');
    await expectShown('#a');
  });

  test.each([
    ['ltr', 1],
    ['rtl', -1],
  ])('it works in a horizontal strip, %s', async (dir, sign) => {
    mount(`<div id="strip" dir="${dir}" style="display: flex; width: 450px; overflow-x: auto">
      <div v-for="n in 6" :id="'n' + n" style="flex: 0 0 200px; height: 80px" ${on({ threshold: 'half' })} /></div>`);
    await expectShown('#n2');
    await expectWaiting('#n3');
    $('#strip').scrollLeft = 60 * sign;
    await expectShown('#n3');
    expect(stateOf('#n4')).toBe('waiting');
  });

  test('it works inside a QVirtualScroll', async () => {
    mount(
      `<q-virtual-scroll id="list" style="height: 300px" :items="items" :virtual-scroll-item-size="50" v-slot="{ item }">
      <div :key="item" :id="'n' + item" style="height: 50px" ${on()} /></q-virtual-scroll>`,
      { state: { items: [...Array(500).keys()] } },
    );
    await expectState('#n0', 'done');
    $('#list').scrollTop = 10_000;
    await expectState('#n202', 'done');
    await expectShown('#n202');
  });

  test.each(['slideInLeft', 'fadeInLeftBig', 'zoomIn', 'wipeIn'])(
    '%s triggers, as only opacity hides what waits',
    async (effect) => {
      mount(`${gap()}<p id="a" ${on({ effect, threshold: 'end' })}>Text</p>${gap()}`);
      await expectWaiting('#a');
      expect(styleOf('#a')).toMatchObject({
        transform: 'none',
        clipPath: 'none',
        visibility: 'visible',
      });
      scrollToCenter('#a');
      await expectShown('#a');
    },
  );

  test.each(['transform: scale(0)', 'clip-path: inset(0 100% 0 0)'])(
    'an element that its author starts at %s triggers',
    async (start) => {
      mount(
        `${gap()}<p id="a" class="shut" ${on({ effect: 'open', threshold: 'half' })}>Text</p>${gap()}`,
        {
          css: `.shut { ${start} } .open { transform: scale(1); clip-path: inset(0); transition-property: transform, clip-path }`,
        },
      );
      await expectWaiting('#a');
      scrollToCenter('#a');
      await expectShown('#a');
      expect(styleOf('#a').transform).toBe('matrix(1, 0, 0, 1, 0, 0)');
    },
  );

  test('SVG, table rows, zero-height elements, teleported and async content all play', async () => {
    const Late = defineAsyncComponent(async () => {
      await frames(2);
      return component(`<p id="async" ${on()}>Late</p>`);
    });
    const { state } = mount(
      `<div>
      <svg id="svg" width="40" height="40" ${on({ threshold: 'half' })}><circle id="circle" r="9" cx="20" cy="20" ${on()} /></svg>
      <table><tbody><tr id="row" ${on({ threshold: 'end' })}><td>Cell</td></tr></tbody></table>
      <div id="empty" ${on({ threshold: 'end' })} />
      <Teleport to="body"><p id="teleported" ${on()}>Away</p><p v-if="isLater" id="later" ${on()}>Later</p></Teleport>
      <Late /></div>`,
      { components: { Late }, state: { isLater: false } },
    );
    expect(['#svg', '#circle', '#row', '#empty', '#teleported'].map(opacityOf)).toEqual([
      0, 0, 0, 0, 0,
    ]);
    state.isLater = true;
    for (const id of ['#svg', '#circle', '#row', '#empty', '#teleported', '#later', '#async']) {
      await expectState(id, 'done');
      await expectShown(id);
    }
  });
});

describe('offsets', () => {
  test('they apply to the frame that the page is in', async () => {
    expect(window.top).not.toBe(window);
    mount(
      `${gap()}<div id="a" style="height: 100px" v-animate="{ offset: 200, duration: 60 }" />${gap()}`,
    );
    scrollToShow('#a', 190);
    await expectWaiting('#a');
    scrollToShow('#a', 205);
    await expectShown('#a');
  });

  test('each side can have its own, on a root of its own', async () => {
    mount(`<div id="root" style="height: 300px; overflow: auto">${gap(500)}
      <div id="a" style="height: 50px" v-animate="{ root: '#root', offset: { bottom: 100 }, duration: 60 }" />${gap()}</div>`);
    $('#root').scrollTop = 290;
    await expectWaiting('#a');
    $('#root').scrollTop = 310;
    await expectShown('#a');
  });

  test('with no root, they also hold for a scroller that fills the viewport', async () => {
    mount(`<div id="root" style="height: 100vh; overflow: auto">${gap(1000)}
      <div id="a" style="height: 20px" v-animate="{ offset: 200, duration: 60 }" />${gap()}</div>`);
    $('#root').scrollTop = 550;
    await expectWaiting('#a');
    $('#root').scrollTop = 610;
    await expectShown('#a');
  });

  test('a negative one plays before the element is in view', async () => {
    mount(
      `${gap()}<div id="a" style="height: 100px" v-animate="{ offset: -200, duration: 60 }" />${gap()}`,
    );
    scrollToShow('#a', -210);
    await expectWaiting('#a');
    scrollToShow('#a', -190);
    await expectShown('#a');
  });

  test('it plays when the page ends before the offset is reached', async () => {
    mount(
      `${gap()}<div id="a" style="height: 60px" v-animate="{ offset: 250, duration: 60 }" />${gap(50)}`,
    );
    scrollToShow('#a', 80);
    await expectWaiting('#a');
    scrollToEnd();
    await expectShown('#a');
  });

  test('the newest item of a reversed list plays, although it is within the offset', async () => {
    mount(`<div id="root" style="height: 300px; overflow: auto; display: flex; flex-direction: column-reverse">
      <div id="a" style="flex: 0 0 40px" v-animate="{ root: '#root', offset: 100 }" /><div style="flex: 0 0 900px" /></div>`);
    await expectShown('#a');
  });

  test('it plays when the page cannot scroll, or stops being able to', async () => {
    const { state } = mount(
      `<p id="top" v-animate="{ offset: 250 }">Top</p>${gap(450)}
      <p id="a" v-animate="{ offset: 250 }">Low</p><div v-if="isLong" style="height: 900px" />`,
      { state: { isLong: true } },
    );
    await expectShown('#top');
    await expectWaiting('#a');
    state.isLong = false;
    await expectShown('#a');
  });
});

describe('repeating, with the page parked on the trigger line', () => {
  test.each([
    [{ effect: 'glideInUp', distance: 200 }, 3],
    [{ effect: 'fadeInUpBig', exit: 'fadeOutDownBig' }, 3],
    [{ effect: 'zoomIn', exit: 'zoomOut', threshold: 'half' }, 51],
    [{ effect: 'drop', exit: 'fadeOut' }, 3],
  ])('%o plays once, and does not loop', async (options, px) => {
    mount(`${gap()}<div id="a" style="height: 100px" v-animate="options" />${gap()}`, {
      state: { options: { ...options, once: false, duration: 40 } },
      css: '.drop { transform: translateY(300px); transition-property: transform }',
    });
    const runs = countRuns('#a');
    scrollToShow('#a', px);
    await expectShown('#a');
    await observed();
    await observed();
    expect([runs(), stateOf('#a')]).toEqual([1, 'done']);
  });

  test('a helper under a repeating v-intersection plays its effect once', async () => {
    mount(
      `${gap()}<div id="a" style="height: 100px" data-animate v-intersection="whenPastStart(animateIn('fadeInUpBig'))" />${gap(3000)}`,
    );
    const runs = countRuns('#a');
    scrollToShow('#a', 3);
    await expectShown('#a');
    await observed();
    await observed();
    expect([runs(), stateOf('#a')]).toEqual([1, 'done']);
  });
});
