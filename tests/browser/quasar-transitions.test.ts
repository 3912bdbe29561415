import { setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import { $, boxOf, frames, LONG, mount, opacityOf, timingOf } from './support/page.ts';
import {
  addTransitions,
  holdTransition,
  like,
  lookOf,
  transitionsOf,
} from './support/transitions.ts';

const PROPS = ':transition-show="name" :transition-hide="name" :transition-duration="duration"';
const EVENTS = `ref="popup" ${PROPS} @show="onShow" @hide="onHide"`;
const FIELD = '<QCard><button>First</button><input id="field" autofocus /></QCard>';

/** Each popup, with the element that moves and the built-in preset that suits it. */
const popups = [
  ['QDialog', '.q-dialog__inner', 'dialog', `<QDialog ${EVENTS}>${FIELD}</QDialog>`],
  [
    'QMenu',
    '.q-menu',
    'menu',
    `<QMenu ${EVENTS} anchor="center middle" self="center middle">${FIELD}</QMenu>`,
  ],
  ['QTooltip', '.q-tooltip', 'tooltip', `<QTooltip ${EVENTS} no-parent-event>Text</QTooltip>`],
  [
    'QSelect',
    '.q-menu',
    'menu',
    `<QSelect ref="popup" ${PROPS} behavior="menu" :model-value="null" :options="['a', 'b']" />`,
  ],
];

const exitTimes = { dialog: 250, menu: 200, tooltip: 75 };

function mountPopup(template, name, duration) {
  const events = [];
  const { vm, unmount } = mount(
    `<div style="margin: 200px; width: 200px"><button id="opener">Open</button>${template}</div>`,
    {
      state: {
        name,
        duration,
        onShow: () => events.push('show'),
        onHide: () => events.push('hide'),
      },
    },
  );
  const { popup } = vm.$refs;
  $('#opener').focus();
  return {
    events,
    unmount,
    show: () => (popup.showPopup ?? popup.show)(),
    hide: () => (popup.hidePopup ?? popup.hide)(),
  };
}

async function expectAtRest(selector) {
  await expect.poll(() => $(selector)?.className ?? '-active').not.toMatch(/-active|--animating/);
  await expect.poll(() => transitionsOf(selector)).toEqual([]);
}

describe.each(popups)('%s', (name, selector, preset, template) => {
  async function hide(popup) {
    popup.hide();
    await expect.poll(() => $(selector)?.className, { interval: 0 }).toContain('leave-active');
  }

  test("an exit of any length is over before Quasar's timer removes the popup", async () => {
    addTransitions({ long: { effect: 'scaleIn', duration: LONG } });
    const popup = mountPopup(template, 'motion-long', 1050);
    popup.show();
    await holdTransition(selector, 0.5);
    transitionsOf(selector).forEach((each) => each.finish());
    await expectAtRest(selector);

    await hide(popup);
    expect(timingOf(selector)).toMatchObject({ delay: 0, duration: expect.closeTo(1000, 0) });
    expect(popup.events).not.toContain('hide');
    await expect.poll(() => $(selector)).toBeNull();
    if (name !== 'QSelect') await expect.poll(() => popup.events.at(-1)).toBe('hide');
  });

  test(`motion-${preset} starts to leave at once, and fits the default timer`, async () => {
    addTransitions();
    const popup = mountPopup(template, `motion-${preset}`);
    popup.show();
    await expectAtRest(selector);
    popup.hide();
    await nextTick();
    await nextTick();
    expect($(selector).className).toContain('leave-from');
    expect(timingOf(selector)).toMatchObject({
      delay: 0,
      duration: expect.closeTo(exitTimes[preset], 0),
    });
  });

  test('it glides from its own place, and turns round with no jump', async () => {
    addTransitions({ long: { distance: 40, duration: LONG, easing: 'linear' } });
    const popup = mountPopup(template, 'motion-long', LONG * 2);
    popup.show();
    await holdTransition(selector, 0.9999);
    await frames(3);
    const { x, y } = lookOf(selector);
    await holdTransition(selector, 0.5);
    const halfWay = lookOf(selector);
    expect(halfWay).toMatchObject(like({ x, y: y + 20, opacity: 50 }));
    await hide(popup);
    expect(lookOf(selector)).toEqual(like(halfWay));
  });

  test("its place and the focus are as with Quasar's own transition", async () => {
    addTransitions();
    const focused = () => document.activeElement.id.replace(/^f_.*/, 'select');
    const outcomes = [];
    for (const transition of ['fade', `motion-${preset}`]) {
      const popup = mountPopup(template, transition);
      popup.show();
      await expectAtRest(selector);
      if (name !== 'QSelect') await expect.poll(() => popup.events).toEqual(['show']);
      const opened = { box: boxOf(selector), focus: focused() };
      popup.hide();
      await expect.poll(() => $(selector)).toBeNull();
      outcomes.push({ ...opened, focusAfter: focused() });
      popup.unmount();
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
    if (template.includes('autofocus')) {
      expect(outcomes[1]).toMatchObject({ focus: 'field', focusAfter: 'opener' });
    }
  });

  test('with reduced motion, it opens and closes without moving', async () => {
    addTransitions({ long: { duration: LONG } });
    setMotion('reduce');
    const popup = mountPopup(template, 'motion-long');
    popup.show();
    await expectAtRest(selector);
    expect([opacityOf(selector), transitionsOf(selector)]).toEqual([1, []]);
    popup.hide();
    await nextTick();
    await nextTick();
    expect([opacityOf(selector), transitionsOf(selector)]).toEqual([0, []]);
    await expect.poll(() => $(selector)).toBeNull();
  });
});

test('QTabPanels: the two panels share one place while they change over', async () => {
  addTransitions({ long: { effect: 'fadeIn', duration: LONG, easing: 'linear' } });
  const { state } = mount(
    `<QTabPanels id="panels" :model-value="tab" animated :transition-duration="${LONG * 2}"
       transition-next="motion-long" transition-prev="motion-long">
      <QTabPanel name="a">One</QTabPanel><QTabPanel name="b">Two</QTabPanel>
    </QTabPanels>`,
    { state: { tab: 'a' } },
  );
  const { height, y } = boxOf('#panels');
  state.tab = 'b';
  const [leaving, entering] = ['.q-panel:first-child', '.q-panel:last-child'];
  await holdTransition(leaving, 0.25, 'leave');
  await holdTransition(entering, 0.25);
  expect(lookOf(leaving)).toMatchObject(like({ y, opacity: 75 }));
  expect(lookOf(entering)).toMatchObject(like({ y, opacity: 25 }));
  expect(boxOf('#panels').height).toBe(height);

  $('#panels')
    .getAnimations({ subtree: true })
    .forEach((each) => each.finish());
  await expect.poll(() => $('#panels').textContent).toBe('Two');
});
