import { AnimatePlugin, setMotion, useAnimate } from 'quasar-app-extension-animate';
import css from '../../src/scss/css.scss?inline';
import animateWhenVisible from 'quasar-app-extension-animate/when-visible';
import { Intersection } from 'quasar';
import { describe, expect, test, vi } from 'vitest';
import { defineCustomElement } from 'vue';
import {
  $,
  addHost,
  expectShown,
  expectState,
  expectWaiting,
  gap,
  holdAt,
  layers,
  LONG,
  mount,
  observed,
  onCleanUp,
  opacityOf,
  scrollToCenter,
  stateOf,
  timingOf,
  warnings,
} from './support/page.ts';

/** `./when-visible`, in the shape of a layer. It mirrors its class into the state that tests read. */
const whenVisible = {
  name: './when-visible',
  on: ({ threshold = 0 } = {}) =>
    `class="awv-animate" data-animate-state="waiting" data-threshold="${{ half: 0.5, end: 1 }[threshold] ?? threshold}"`,
  mount(template) {
    addHost(`<style>.awv-animate:not(.awv-visible) { opacity: 0 }</style>${template}`);
    const { destroy } = animateWhenVisible({
      threshold: Number($('#a').dataset.threshold),
      onVisible: (el) => (el.dataset.animateState = 'done'),
    });
    onCleanUp(destroy);
  },
};

customElements.define(
  'test-scroller',
  class extends HTMLElement {
    connectedCallback() {
      this.attachShadow({ mode: 'open' }).innerHTML =
        `<div style="height: 300px; overflow: auto">${gap(500)}<slot></slot>${gap()}</div>`;
    }
  },
);

describe.each([...layers.map((layer) => ({ ...layer, mount })), whenVisible])(
  'through $name',
  ({ on, mount }) => {
    const item = (options, height = 100) =>
      `<div id="a" style="height: ${height}px" ${on(options)}></div>`;

    test.each([0, 'half'])(
      'after a full-height hero, with a threshold of %s, it waits until it can be seen',
      async (threshold) => {
        mount(`<div style="height: 100vh"></div>${item({ threshold })}${gap()}`);
        await expectWaiting('#a');
        scrollBy(0, threshold ? 50 : 1);
        await expectShown('#a');
      },
    );

    test('less than a pixel is not in view', async () => {
      mount(`<div style="height: calc(100vh - 0.4px)"></div>${item({}, 40)}${gap()}`);
      await expectWaiting('#a');
      scrollBy(0, 1);
      await expectShown('#a');
    });

    test('the next scroll-snap section waits', async () => {
      mount(`<div id="box" style="height: 300px; overflow: auto; scroll-snap-type: y mandatory">
        <section style="height: 300px; scroll-snap-align: start"></section>
        <section style="height: 300px; scroll-snap-align: start">${item()}</section></div>`);
      await expectWaiting('#a');
      $('#box').scrollTop = 300;
      await expectShown('#a');
    });

    test.each([0, 'end'])(
      'in a collapsed ancestor, with a threshold of %s, it waits for that to open',
      async (threshold) => {
        mount(`<div id="box" style="max-height: 0; overflow: hidden">${item({ threshold })}</div>`);
        await expectWaiting('#a');
        $('#box').style.maxHeight = '30px';
        await expectShown('#a');
      },
    );

    test('an element of no height plays at the edge', async () => {
      mount(`<div style="height: 100vh"></div>${item({}, 0)}`);
      await expectShown('#a');
    });

    test("slotted into a shadow root's scroller, its threshold holds", async () => {
      mount(
        `<component is="test-scroller">${item({ threshold: 'half' })}</component>`.replaceAll(
          /component is="test-scroller"|component/g,
          (tag) => (on === whenVisible.on ? 'test-scroller' : tag),
        ),
      );
      const scroller = $('test-scroller').shadowRoot.firstChild;
      scroller.scrollTop = 248;
      await expectWaiting('#a');
      scroller.scrollTop = 251;
      await expectShown('#a');
    });

    const frames = {
      'a fixed frame': (content) =>
        `<div style="position: fixed; inset: 0; overflow: hidden"><div id="page" style="transform: translateY(0)">${content}</div></div>${gap(4000)}`,
      'a frame on a page that cannot scroll': (content) =>
        `<div style="height: 100vh; overflow: hidden"><div id="page" style="will-change: transform">${content}</div></div>`,
      'no frame': (content) =>
        `<div id="page" style="position: fixed; inset: 0 0 auto; transform: translateY(0)">${content}</div>`,
    };
    const moveToShow = (px) =>
      ($('#page').style.transform = `translateY(${innerHeight - 1500 - px}px)`);

    describe.each(Object.keys(frames))('on a page that a transform moves, in %s', (frame) => {
      test.each([
        ['the threshold holds', 'half', 100, gap(), 10, 52],
        ['what is too tall plays when it fills the view', 'end', 20_000, '', 300, 600],
        [
          'what the end of the page cuts off plays there',
          'end',
          100,
          '<div style="margin-top: -57px; height: 0"></div>',
          41,
          43,
        ],
      ])('%s', async (_, threshold, height, after, short, enough) => {
        mount(
          frames[frame](
            `<div style="display: flow-root">${gap()}${item({ threshold }, height)}${after}</div>`,
          ),
        );
        moveToShow(short);
        await expectWaiting('#a');
        moveToShow(enough);
        await expectShown('#a');
      });
    });

    test('what a still transform keeps partly clipped plays', async () => {
      mount(
        `<div style="height: 100vh; overflow: hidden"><div style="height: 150vh; transform: translateZ(0)">${gap(580)}${item({ threshold: 'half' })}</div></div>${gap()}`,
      );
      await expectShown('#a');
    });

    test('an element with no box ends done', async () => {
      mount(`${gap()}<div id="a" style="display: contents" ${on()}>Text</div>`);
      await expectState('#a', 'done');
      // The warning is given once for each page.
      const expected = on === layers[0].on ? [expect.stringContaining('v-animate-group')] : [];
      expect(warnings.splice(0)).toEqual(expected);
    });
  },
);

test.each(['glideInUp', 'pulse'])('with no box, %s still calls back', async (effect) => {
  const calls = [];
  const options = Object.fromEntries(
    ['onVisible', 'onStart', 'onEnd'].map((name) => [name, () => calls.push(name)]),
  );
  mount('<div id="a" style="display: contents" v-animate="options">Text</div>', {
    state: { options: { effect, ...options } },
  });
  await expectState('#a', 'done');
  expect(calls.toSorted()).toEqual(['onEnd', 'onStart', 'onVisible']);
});

test('./when-visible shows a copy of what waits', async () => {
  const onVisible = vi.fn();
  addHost(`${gap()}<div id="a" class="awv-animate">Text</div>`);
  onCleanUp(animateWhenVisible({ onVisible }).destroy);
  const copy = $('#a').parentNode.appendChild($('#a').cloneNode(true));
  await observed();
  expect([$('#a').className, copy.className]).toEqual(['awv-animate', 'awv-animate awv-visible']);
});

function disablePageStyles() {
  const sheets = [...document.styleSheets].filter((sheet) => sheet.ownerNode);
  for (const sheet of sheets) sheet.disabled = true;
  onCleanUp(() => sheets.forEach((sheet) => (sheet.disabled = false)));
}

let elementCount = 0;

function mountCustomElement(template) {
  const name = `test-app-${elementCount++}`;
  const definition = defineCustomElement(
    { template, setup: () => useAnimate(), styles: [css] },
    { configureApp: (app) => app.use(AnimatePlugin).directive('intersection', Intersection) },
  );
  customElements.define(name, definition);
  return addHost(`<${name}></${name}>`).firstChild.shadowRoot;
}

describe.each(layers)('in a custom element, through $name', ({ on }) => {
  const template = (options) =>
    `<div>${gap()}<p ${on(options)}><a href="#">Text</a></p>${gap()}</div>`;

  test('it hides, plays and ends shown, on a page that has none of our styles', async () => {
    disablePageStyles();
    const el = mountCustomElement(template({ duration: 'slower', delay: LONG })).querySelector('p');
    await expectWaiting(el);
    scrollToCenter(el);
    await holdAt(el, 0);
    expect([timingOf(el).duration, getComputedStyle(el).translate]).toEqual([3000, '0px 24px']);
    el.getAnimations()[0].finish();
    await expectShown(el);
  });

  test('a sideways effect brings no scrollbar to such a page', async () => {
    disablePageStyles();
    const el = mountCustomElement(
      `<p ${on({ effect: 'glideInEnd', duration: LONG })}>Text</p>`,
    ).querySelector('p');
    await holdAt(el, 0);
    expect(innerHeight - document.documentElement.clientHeight).toBe(0);
  });

  test('setMotion reaches it', async () => {
    const el = mountCustomElement(template()).querySelector('p');
    setMotion('reduce');
    expect(opacityOf(el)).toBe(1);
    setMotion('user');
    expect(opacityOf(el)).toBe(0);
  });

  test('focus cuts its delay short', async () => {
    const el = mountCustomElement(template({ delay: LONG })).querySelector('p');
    scrollToCenter(el);
    await expectState(el, 'running');
    el.firstChild.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    expect([stateOf(el), opacityOf(el)]).toEqual(['done', 1]);
  });

  test('a copy is shown', async () => {
    const el = mountCustomElement(template()).querySelector('p');
    await expectShown(el.parentNode.appendChild(el.cloneNode(true)));
  });
});

test('an anchor is found at the top of a shadow root', async () => {
  const root = mountCustomElement(`<p v-animate="{ anchor: 'b' }">Text</p>${gap()}<b>Anchor</b>`);
  await expectWaiting(root.querySelector('p'));
  scrollToCenter(root.querySelector('b'));
  await expectShown(root.querySelector('p'));
});
