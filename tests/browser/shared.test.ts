import {
  setMotion,
  setReducedMotion,
  vAnimateList,
  vAnimateShared,
} from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { compile, createSSRApp, nextTick } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { listAnimated, replay } from '../../src/core/inspect.ts';
import { playingOf } from '../../src/core/playing.ts';
import {
  $,
  $$,
  addHost,
  boxOf,
  frames,
  gap,
  LONG,
  onCleanUp,
  opacityOf,
  stateOf,
  styleOf,
  warnings,
} from './support/page.ts';
import {
  copyOf,
  expectBox,
  expectFlight,
  expectNoFlight,
  framesInFlight,
  holdFlight,
  isHidden,
  land,
  layers,
  mountShared,
  mountSwap,
  picture,
  place,
  press,
  real,
} from './support/shared.ts';

const FROM = { x: 20, y: 40, width: 100, height: 60 };
const TO = { x: 300, y: 200, width: 400, height: 300 };
const HALFWAY = { x: 160, y: 120, width: 250, height: 180 };
const timing = () => framesInFlight()[0].getAnimations()[0].effect.getTiming();
const faceOpacities = () => $$('animate-faces > animate-face').map(opacityOf);

describe('a v-if swap', () => {
  test('flies from one box to the other, and then only the real element shows', async () => {
    const { state } = await mountSwap();
    state.open = true;
    await expectFlight(FROM, TO);
    await holdFlight(0.5);
    expectBox('animate-frame', HALFWAY);
    expect(isHidden('#to')).toBe(true);
    await land();
    expect(isHidden('#to')).toBe(false);
    expect($('#to').getAnimations()).toEqual([]);
  });

  test('cross-fades the contents, which are scaled evenly', async () => {
    const { state } = await mountSwap();
    state.open = true;
    await holdFlight(0);
    expect(faceOpacities()).toEqual([1, 0]);
    await holdFlight(0.2);
    const [old, next] = faceOpacities();
    expect(old).toBeGreaterThan(0.1);
    expect(old + next).toBeCloseTo(1);
    await holdFlight(0.5);
    expect(faceOpacities()).toEqual([0, 1]);
    expectBox(copyOf('#from'), { ...HALFWAY, height: 150 });
    expectBox(copyOf('#to'), { ...HALFWAY, height: 187.5 });
  });

  test('scales the same words by their letters, and not by their boxes', async () => {
    const css = '#from { font-size: 10px } #to { font-size: 20px }';
    const { state } = await mountSwap({ from: 'Cove', to: 'Cove', css });
    state.open = true;
    await holdFlight(1);
    expect(boxOf(copyOf('#from')).width).toBeCloseTo(200, 0);
  });

  test('waits for the other end under a transition that is out-in', async () => {
    const { state } = await mountShared(
      `<Transition mode="out-in" :css="false" @leave="(el, done) => (finish = done)">
        <p v-if="!open" id="from" v-animate-shared="'a'" style="${place(20, 40, 100, 60)} margin: 0">One</p>
        <p v-else id="to" v-animate-shared="'a'" style="${place(300, 200, 400, 300)} margin: 0">Two</p>
      </Transition>`,
      { state: { finish: null } },
    );
    state.open = true;
    await frames(8);
    expectBox('animate-frame', FROM);
    state.finish();
    await expectFlight(FROM, TO);
  });

  test('flies inside a slot that another component renders', async () => {
    const Toggle = {
      data: () => ({ on: false }),
      template: '<div @click="on = !on"><slot :on /></div>',
    };
    await mountShared(
      `<Toggle id="toggle" v-slot="{ on }">
        <div v-if="!on" style="height: 80px" />
        <div v-if="!on" id="from" v-animate-shared="1" style="width: 50px; height: 50px" />
        <div v-if="on" v-animate-shared="'1'" style="${place(300, 200, 400, 300)}" />
      </Toggle>`,
      { components: { Toggle } },
    );
    const from = boxOf('#from');
    $('#toggle').click();
    await expectFlight(from, TO);
  });
});

describe('timing', () => {
  test('is that of the preset shared, and options of either end win', async () => {
    const { state } = await mountSwap({ value: `open ? { id: 'a', duration: 50000 } : 'a'` });
    state.open = true;
    await holdFlight(0);
    expect(timing()).toMatchObject({ duration: 50_000, easing: 'linear' });
    await land();
    state.open = false;
    await holdFlight(0);
    expect(timing().duration).toBe(50_000);
  });

  test('a spring overshoots', async () => {
    const { state } = await mountSwap({ value: "{ id: 'a', easing: 'spring-bouncy' }" });
    state.open = true;
    const widths = [];
    for (let step = 1; step < 20; step++) {
      await holdFlight(step / 20);
      widths.push(boxOf('animate-frame').width);
    }
    expect(Math.max(...widths)).toBeGreaterThan(TO.width + 15);
  });

  test('follows a built-in scheme at its place', async () => {
    const { state } = await mountSwap({ around: 'data-motion-scheme="productive"' });
    const token = styleOf('#from').getPropertyValue('--motion-duration-traverse-large-area-open');
    const animate = vi.spyOn(Element.prototype, 'animate');
    state.open = true;
    const frameCall = () => animate.mock.contexts.findIndex((el) => el.matches('animate-frame'));
    await expect.poll(frameCall).toBeGreaterThan(-1);
    expect(`${animate.mock.calls[frameCall()][1].duration}ms`).toBe(token);
    expect(token).not.toBe(`${LONG}ms`);
  });

  test.each([
    ['around it', '[data-motion-scheme=calm]'],
    ['on it', '#to'],
  ])('follows the tokens that a scheme sets %s', async (_, selector) => {
    const { state } = await mountSwap({
      around: 'data-motion-scheme="calm"',
      css: `${selector} { --motion-duration-traverse-large-area-open: 40s; --motion-easing-standard: ease-in }`,
    });
    state.open = true;
    await holdFlight(0);
    expect(timing()).toMatchObject({ duration: 40_000, easing: 'ease-in' });
  });
});

describe('where it starts and lands', () => {
  test('starts where it was seen, though the same change shifts the layout', async () => {
    const { state } = await mountShared(`
      <div v-if="!open" style="height: 150px" />
      <div v-if="!open" id="from" v-animate-shared="'a'" style="width: 100px; height: 60px" />
      <div v-if="open" v-animate-shared="'a'" style="${place(300, 200, 400, 300)}" />`);
    const from = boxOf('#from');
    state.open = true;
    await expectFlight(from, TO);
  });

  test('starts as a transformed ancestor showed it', async () => {
    const { state } = await mountShared(`
      <div v-if="!open" style="${place(100, 100, 100, 60)} scale: 1.5; rotate: 10deg">
        <div id="from" v-animate-shared="'a'" style="height: 60px">One</div>
      </div>
      <div v-else v-animate-shared="'a'" style="${place(300, 200, 400, 300)}">Two</div>`);
    const from = boxOf('#from');
    state.open = true;
    await expectFlight(from, TO);
    await holdFlight(0);
    expect(styleOf('animate-frame').width).toMatch(/^(150|149\.9|150\.0)/);
    expectBox(copyOf('#from'), from);
  });

  test('lands on the box at rest of an ancestor that is entering, which goes on entering', async () => {
    const { state } = await mountShared(
      `<div v-if="!open" v-animate-shared="'a'" style="${place(20, 40, 100, 60)}" />
      <Transition name="grow"><div v-if="open" id="around" style="${place(300, 200, 400, 300)}">
        <div v-animate-shared="'a'" style="height: 300px" />
      </div></Transition>`,
      {
        css: `.grow-enter-from { scale: 0 } .grow-enter-active { transition: scale ${LONG}ms linear }`,
      },
    );
    state.open = true;
    await expectFlight(FROM, TO);
    const [entrance] = real('#around').getAnimations();
    expect(entrance.playState).toBe('running');
    expect(entrance.currentTime).toBeLessThan(LONG / 2);
    entrance.finish();
  });

  test('follows a page that scrolls on the way', async () => {
    const { state } = await mountSwap({ around: 'style="height: 2000px"' });
    state.open = true;
    await holdFlight(0.5);
    scrollTo(0, 120);
    await frames(2);
    await holdFlight(1);
    expectBox('animate-frame', { ...TO, y: 80 });
  });

  test('carries on from where it is when the other end moves', async () => {
    const { state } = await mountSwap();
    state.open = true;
    await holdFlight(0.5);
    real('#to').style.left = '100px';
    await frames(2);
    expectBox('animate-frame', HALFWAY);
    await holdFlight(1);
    expectBox('animate-frame', { ...TO, x: 100 });
  });
});

describe('shapes', () => {
  test.each(['cover', 'contain', 'fill'])(
    'a picture that is cropped is not stretched on its way to one that is %s',
    async (fit) => {
      const { state } = await mountShared(`
        <img v-if="!open" id="from" v-animate-shared="'a'" src="${picture(400, 300)}" style="${place(20, 40, 100, 60)} object-fit: cover">
        <img v-else id="to" v-animate-shared="'a'" src="${picture(400, 300)}" style="${place(300, 200, 400, 300)} object-fit: ${fit}">`);
      state.open = true;
      await holdFlight(0.5);
      for (const copy of $$('animate-flight img')) {
        expectBox(copy, HALFWAY);
        expect(styleOf(copy).objectFit).not.toBe('fill');
        expect(styleOf(copy.closest('animate-face')).transform).toMatch(/none|\(1, 0, 0, 1, 0, 0/);
      }
    },
  );

  test('the picture in a QImg fills the frame', async () => {
    const { state } = await mountShared(`
      <q-img v-if="!open" v-animate-shared="'a'" src="${picture(400, 300)}" no-transition style="${place(20, 40, 100, 60)}" />
      <div v-else v-animate-shared="'a'" style="${place(300, 200, 400, 300)}" />`);
    await expect.poll(() => $('.q-img__image--loaded')).toBeTruthy();
    await frames(2);
    state.open = true;
    await holdFlight(0.5);
    expectBox(copyOf('img'), HALFWAY);
  });

  test('corners, colour and shadow change by degrees, also those of a pill', async () => {
    const { state } = await mountSwap({
      css: `#from { border-radius: 999px; background: rgb(0, 0, 200) }
        #to { border-radius: 10px; background: rgb(200, 0, 0); box-shadow: 0 8px 0 black }`,
    });
    state.open = true;
    await holdFlight(0.5);
    const { borderTopLeftRadius, backgroundColor, boxShadow } = styleOf('animate-frame');
    expect([borderTopLeftRadius, backgroundColor]).toEqual(['20px', 'rgb(100, 0, 100)']);
    expect(boxShadow).toContain('4px');
  });

  test('a link takes the corners and the shadow of the picture that fills it', async () => {
    const image = `<img src="${picture(4, 3)}" style="display: block; width: 100%; height: 100%; border-radius: 8px; box-shadow: 0 2px black">`;
    const { state } = await mountSwap({ from: image });
    state.open = true;
    await holdFlight(0);
    expect(styleOf('animate-frame').borderRadius).toBe('8px');
    expect(styleOf('animate-frame').boxShadow).toContain('2px');
  });

  test('the corners of what fills an element are left to the frame', async () => {
    const { state } = await mountSwap({
      to: '<p style="height: 100%; border-radius: 50%">Two</p>',
    });
    state.open = true;
    await holdFlight(1);
    expect(styleOf('animate-frame').borderRadius).toBe('200px / 150px');
    expect(styleOf(copyOf('p')).borderRadius).toBe('0px');
  });

  test('starts with the corners of the card that clipped it', async () => {
    const { state } = await mountShared(`
      <div v-if="!open" style="${place(20, 40, 100, 120)} border-radius: 16px; overflow: hidden">
        <div v-animate-shared="'a'" style="height: 60px" />
      </div>
      <div v-else v-animate-shared="'a'" style="${place(300, 200, 400, 300)}" />`);
    state.open = true;
    await holdFlight(0);
    expect(styleOf('animate-frame').borderRadius).toBe('16px 16px 0px 0px');
  });
});

describe('what is partly hidden', () => {
  const clipTop = () => parseFloat(styleOf('animate-flight').clipPath.slice('inset('.length));

  test('comes out from under a fixed header by degrees', async () => {
    const { state } = await mountShared(`
      <header style="position: fixed; inset: 0 0 auto; height: 70px; z-index: 1" />
      <div v-if="!open" v-animate-shared="'a'" style="${place(20, 40, 100, 60)}" />
      <div v-else v-animate-shared="'a'" style="${place(300, 200, 400, 300)}" />`);
    state.open = true;
    await holdFlight(0);
    expect(clipTop()).toBe(70);
    await holdFlight(0.5);
    expect(clipTop()).toBe(35);
  });

  test('comes out of a scroller by degrees', async () => {
    const { state } = await mountShared(`
      <div id="scroller" style="${place(20, 80, 200, 200)} overflow: auto">
        <div v-if="!open" v-animate-shared="'a'" style="height: 60px" />${gap()}
      </div>
      <div v-if="open" v-animate-shared="'a'" style="${place(300, 200, 400, 300)}" />`);
    $('#scroller').scrollTop = 40;
    await frames(2);
    state.open = true;
    await holdFlight(0);
    expect([boxOf('animate-frame').y, clipTop()]).toEqual([40, 80]);
    await holdFlight(0.5);
    expect(clipTop()).toBe(40);
  });

  test.each([
    ['the first end is off screen', '#from { top: 2000px !important }'],
    ['the second end is off screen', '#to { top: 2000px !important }'],
    ['the first end is transparent', '#from { opacity: 0 }'],
    ['the second end is not displayed', '#to { display: none }'],
    [
      'a header covers the first end',
      'header { position: fixed; inset: 0 0 auto; height: 120px; z-index: 1 }',
    ],
  ])('nothing flies if %s', async (_, css) => {
    addHost('<header></header>');
    const { state } = await mountSwap({ css });
    await expectNoFlight(() => (state.open = true));
    expect(isHidden('#to')).toBe(false);
  });
});

describe('its own entrance', () => {
  test('by a Vue transition is skipped, but for the room that it makes', async () => {
    const { state } = await mountShared(
      `<div v-if="!open" v-animate-shared="'a'" style="${place(20, 40, 100, 60)}" />
      <Transition name="row"><div v-if="open" id="to" v-animate-shared="'a'" style="height: 60px" /></Transition>`,
      {
        css: `.row-enter-from { opacity: 0; margin-bottom: -60px } .row-enter-active { transition: all ${LONG}ms }`,
      },
    );
    state.open = true;
    await holdFlight(0.5);
    const playing = real('#to')
      .getAnimations()
      .filter((each) => each.playState === 'running');
    expect(playing.map((each) => each.transitionProperty)).toEqual(['margin-bottom']);
    playing[0].finish();
  });

  test.each([
    ['v-animate', `v-animate="{ duration: ${LONG} }"`],
    ['v-animate on mount', `v-animate="{ trigger: 'mount', duration: ${LONG} }"`],
  ])('by %s does not play as well, nor that of what it holds', async (_, entrance) => {
    const { state } = await mountShared(`
      <div v-if="!open" v-animate-shared="'a'" style="${place(20, 40, 100, 60)}" />
      <div v-else id="to" v-animate-shared="'a'" ${entrance} style="${place(300, 200, 400, 300)}"><p id="text" ${entrance}>Two</p></div>`);
    state.open = true;
    await expectFlight(FROM, TO);
    expect([opacityOf('animate-frame'), opacityOf(copyOf('#text'))]).toEqual([1, 1]);
    await land();
    expect([stateOf('#to'), stateOf('#text'), opacityOf('#to')]).toEqual(['done', 'done', 1]);
  });
});

describe('a picture that has not loaded', () => {
  test('is stood in for by the old one, which stays opaque', async () => {
    const { state } = await mountShared(`
      <img v-if="!open" v-animate-shared="'a'" src="${picture(4, 3)}" style="${place(20, 40, 100, 60)}">
      <img v-else id="to" v-animate-shared="'a'" style="${place(300, 200, 400, 300)}">`);
    // No server here is slow enough.
    const complete = vi.spyOn(HTMLImageElement.prototype, 'complete', 'get').mockReturnValue(false);
    state.open = true;
    await holdFlight(1);
    expect(faceOpacities()[0]).toBe(1);
    // It never loads, and still the copy goes.
    await land();
    complete.mockRestore();
    expect(isHidden('#to')).toBe(false);
  });
});

describe('in mid-flight', () => {
  test('a click reaches the real element', async () => {
    const { state } = await mountSwap();
    state.open = true;
    await holdFlight(0.9);
    expect(document.elementFromPoint(400, 300)).toBe(real('#to'));
  });

  test('it turns round where it is, as it looks', async () => {
    const { state } = await mountSwap();
    state.open = true;
    await holdFlight(0.2);
    const [box, opacities] = [boxOf('animate-frame'), faceOpacities()];
    state.open = false;
    await nextTick();
    await expectFlight(box, FROM);
    await holdFlight(0);
    expect($$('animate-face animate-face').map(opacityOf)).toEqual(
      opacities.map((each) => expect.closeTo(each)),
    );
    expect(layers()).toHaveLength(1);
    await land();
    expect(isHidden('#from')).toBe(false);
  });

  test('another flight starts beside it', async () => {
    const pair = (id, flag, y) => `
      <div v-if="!${flag}" v-animate-shared="'${id}'" style="${place(0, y, 50, 50)}" />
      <div v-else v-animate-shared="'${id}'" style="${place(400, y, 50, 50)}" />`;
    const { state } = await mountShared(pair('a', 'open', 0) + pair('b', 'other', 100), {
      state: { other: false },
    });
    state.open = true;
    await holdFlight(0.5);
    state.other = true;
    await expect.poll(() => framesInFlight().length).toBe(2);
    expect(boxOf(framesInFlight()[0]).x).toBe(200);
  });

  test('unmounting the app leaves nothing behind', async () => {
    const { state, unmount } = await mountSwap();
    state.open = true;
    await holdFlight(0.5);
    unmount();
    await expect.poll(layers).toEqual([]);
  });
});

describe('a dialog', () => {
  const DIALOG = `
    <button id="card" v-animate-shared="'a'" style="${place(20, 40, 100, 60)}" @click="open = true">Card</button>
    <q-dialog v-model="open" :transition-duration="30">
      <q-card id="sheet" v-animate-shared="'a'" style="width: 400px; height: 300px">Details</q-card>
    </q-dialog>`;
  const centre = () => ({
    x: (document.documentElement.clientWidth - 400) / 2,
    y: (innerHeight - 300) / 2,
    width: 400,
    height: 300,
  });

  test('takes the card and gives it back, every time, and the focus with it', async () => {
    const { state } = await mountShared(DIALOG);
    for (let round = 0; round < 2; round++) {
      $('#card').focus();
      press('#card');
      await expectFlight(FROM, centre());
      await land();
      expect([isHidden('#card'), isHidden('#sheet')]).toEqual([true, false]);
      await expect.poll(() => document.activeElement.closest('.q-dialog')).toBeTruthy();
      state.open = false;
      await expectFlight(centre(), FROM);
      expect(isHidden('#card')).toBe(true);
      await land();
      expect(isHidden('#card')).toBe(false);
      await expect.poll(() => !$('.q-dialog') && document.activeElement.id).toBe('card');
    }
  });

  test('that is closed in mid-flight sends the card back from there', async () => {
    const { state } = await mountShared(DIALOG);
    state.open = true;
    await holdFlight(0.5);
    const box = boxOf('animate-frame');
    state.open = false;
    await nextTick();
    await expectFlight(box, FROM);
    await land();
    expect(isHidden('#card')).toBe(false);
  });

  test.each([
    ['print', () => dispatchEvent(new Event('beforeprint'))],
    ['a dialog that is hidden and stays mounted', () => ($('.q-dialog').style.display = 'none')],
  ])('shows the card again for %s', async (_, act) => {
    const { state } = await mountShared(DIALOG);
    state.open = true;
    await land();
    act();
    await expect.poll(() => isHidden('#card')).toBe(false);
  });

  test('that moves on to another id goes back to that card', async () => {
    const { state } = await mountShared(
      `<div v-for="n in 2" :id="'card' + n" v-animate-shared="n" style="width: 100px; height: 60px" />
      <div v-if="open" role="dialog" v-animate-shared="shown" style="${place(300, 200, 400, 300)}" />`,
      { state: { shown: 1 } },
    );
    state.open = true;
    await land();
    await expectNoFlight(() => (state.shown = 2));
    expect([isHidden('#card1'), isHidden('#card2')]).toEqual([false, true]);
    state.open = false;
    await expectFlight(TO, boxOf('#card2'));
  });
});

test('a row flies between two lists, and neither enters nor leaves as well', async () => {
  const list = (name) => `
    <div v-animate-list="{ duration: ${LONG} }" style="width: 200px">
      <div v-for="id in ${name}" :key="id" v-animate-shared="id" :class="['${name}', id]" style="height: 40px">{{ id }}</div>
    </div>`;
  const { state } = await mountShared(
    `<div style="display: flex">${list('todo')}${list('done')}</div>`,
    {
      state: { todo: ['a', 'b', 'c'], done: ['d'] },
      use: [(app) => app.directive('animate-list', vAnimateList)],
    },
  );
  const from = boxOf('.b');
  state.done.push(...state.todo.splice(1, 1));
  await expectFlight(from, { ...from, x: 200 });
  await land();
  expect([isHidden('.todo.b'), isHidden('.done.b'), opacityOf('.done.b')]).toEqual([
    true,
    false,
    1,
  ]);
  for (const each of document.getAnimations()) each.finish();
  await expect.poll(() => $('.todo.b')).toBe(null);
});

test('between the children of a KeepAlive it flies both ways, every time', async () => {
  const end = (id, style) => ({
    template: `<div><div id="${id}" v-animate-shared="'a'" style="${style}" /></div>`,
  });
  const { state } = await mountShared('<KeepAlive><Two v-if="open" /><One v-else /></KeepAlive>', {
    components: {
      One: end('from', place(20, 40, 100, 60)),
      Two: end('to', place(300, 200, 400, 300)),
    },
  });
  for (const open of [true, false, true, false]) {
    state.open = open;
    await (open ? expectFlight(FROM, TO) : expectFlight(TO, FROM));
    await land();
    expect(isHidden(open ? '#to' : '#from')).toBe(false);
  }
});

describe('ids', () => {
  const TWINS = `
    <template v-if="!open">
      <div v-for="n in 2" :id="'twin' + n" v-animate-shared="'a'" style="width: 100px; height: 60px" @click="open = true" />
    </template>
    <div v-else v-animate-shared="'a'" style="${place(300, 200, 400, 300)}" />`;

  test('of two with one id, the one that was pressed flies, and is flown back to', async () => {
    const { state } = await mountShared(TWINS);
    const from = boxOf('#twin2');
    press('#twin2');
    await expectFlight(from, TO);
    await land();
    state.open = false;
    await expectFlight(TO, from);
    expect([isHidden('#twin1'), isHidden('#twin2')]).toEqual([false, true]);
  });

  test('a second element with an id takes nothing from the first', async () => {
    const { state } = await mountShared(
      `<div v-for="n in open ? 2 : 1" :id="'twin' + n" v-animate-shared="'a'" style="height: 60px" />`,
    );
    await expectNoFlight(() => (state.open = true));
    expect([isHidden('#twin1'), isHidden('#twin2')]).toEqual([false, false]);
  });

  test('a pressed element that stays beside its partner stays in sight', async () => {
    await mountShared(`
      <div id="from" v-animate-shared="'a'" style="${place(20, 40, 100, 60)}" @click="open = true" />
      <div v-if="open" v-animate-shared="'a'" style="${place(300, 200, 400, 300)}" />`);
    press('#from');
    await expectFlight(FROM, TO);
    expect(isHidden('#from')).toBe(false);
  });

  test('a child flies above the card that holds it, also into a dialog', async () => {
    const child = `<div class="child" v-animate-shared="'child'" style="height: 20px" />`;
    const { state } = await mountShared(`
      <div v-animate-shared="'a'" style="${place(20, 40, 100, 60)}">${child}<p>One</p></div>
      <div v-if="open" role="dialog" v-animate-shared="'a'" style="${place(300, 200, 400, 300)}">${child}<p>Two</p></div>`);
    // The top layer is inert, so its order shows only in the order of these calls.
    const show = vi.spyOn(HTMLElement.prototype, 'showPopover');
    state.open = true;
    await holdFlight(0.5, 2);
    expect(show.mock.contexts.at(-1).querySelector('p')).toBe(null);
  });

  test('a child with a partner flies once, and one with none is carried', async () => {
    const child = (id) =>
      `<div class="${id}" v-animate-shared="'${id}'" style="height: 20px">${id}</div>`;
    const { state } = await mountSwap({ from: child('both') + child('alone'), to: child('both') });
    state.open = true;
    await holdFlight(0.2, 2);
    const isDrawn = (el) => styleOf(el).maskImage === 'none';
    const drawn = (layer, selector) => [...layer.querySelectorAll(selector)].filter(isDrawn).length;
    const [parent, ofChild] = layers().sort((a) => (a.querySelector('.alone') ? -1 : 1));
    expect([drawn(parent, '.both'), drawn(ofChild, '.both')]).toEqual([0, 2]);
    expect([drawn(parent, '.alone'), drawn(ofChild, '.alone')]).toEqual([1, 0]);
  });
});

describe('the copy', () => {
  test('has the styles that ancestors, siblings and containers gave', async () => {
    const sibling = document.body.appendChild(document.createElement('aside'));
    onCleanUp(() => sibling.remove());
    const { state } = await mountSwap({
      around: 'class="shop"',
      from: '<b>One</b><i>Two</i>',
      css: `.shop { --accent: rgb(1, 2, 3); letter-spacing: 3px; container-type: inline-size; position: static }
        .shop > div b::after { content: '!'; color: var(--accent) }
        @container (width > 300px) { i { word-spacing: 7px } }
        #from:last-child b { color: rgb(4, 5, 6) }
        aside + div #from i { color: rgb(7, 8, 9) }`,
    });
    expect(styleOf('i').wordSpacing).toBe('7px');
    state.open = true;
    await holdFlight(0);
    expect(styleOf(copyOf('b'))).toMatchObject({ letterSpacing: '3px', color: 'rgb(4, 5, 6)' });
    const { wordSpacing, color } = styleOf(copyOf('i'));
    expect([wordSpacing, color]).toEqual(['7px', 'rgb(7, 8, 9)']);
    expect(getComputedStyle(copyOf('b'), '::after').color).toBe('rgb(1, 2, 3)');
  });

  test('has the pixels of a canvas, and the scroll of a scroller', async () => {
    const { state } = await mountSwap({
      from: `<canvas width="4" height="4" /><div class="scroller" style="height: 30px; overflow: auto">${gap()}</div>`,
    });
    Object.assign($('canvas').getContext('2d'), { fillStyle: 'red' }).fillRect(0, 0, 4, 4);
    $('.scroller').scrollTop = 50;
    state.open = true;
    await holdFlight(0);
    expect([...copyOf('canvas').getContext('2d').getImageData(1, 1, 1, 1).data]).toEqual([
      255, 0, 0, 255,
    ]);
    expect(copyOf('.scroller').scrollTop).toBe(50);
  });

  test('of a video has its size and loads nothing, and the real one stays as it is', async () => {
    const video = `<video poster="${picture(4, 3)}" muted style="width: 80px; height: 45px" />`;
    const { state } = await mountSwap({ from: video, to: `Two ${video}` });
    state.open = true;
    await holdFlight(0);
    expect($$('video')).toEqual([real('video')]);
    expect(boxOf(copyOf('img'))).toMatchObject({ width: 80, height: 45 });
  });

  test('of a checked radio is checked, and so is the real one', async () => {
    const fields =
      '<input type="radio" name="size" checked><select><option>S</option><option>M</option></select>';
    const { state } = await mountSwap({ from: fields, to: fields });
    $('select').value = 'M';
    state.open = true;
    await holdFlight(0.5);
    expect($$('input').map(({ checked }) => checked)).toEqual([true, true, true]);
    expect(copyOf('#from select').value).toBe('M');
    expect(document.getElementsByName('size')).toHaveLength(1);
  });

  test('is inert, and hidden from assistive technology', async () => {
    const { state } = await mountSwap();
    state.open = true;
    await holdFlight(0);
    expect([layers()[0].inert, layers()[0].getAttribute('aria-hidden')]).toEqual([true, 'true']);
  });

  test.each([
    ['an iframe at the first end', { from: '<iframe />' }],
    ['an iframe at the second end', { to: '<iframe />' }],
    ['a canvas that gives no pixels', { from: '<canvas />' }],
  ])('is not made of %s, and nothing flies', async (_, ends) => {
    const { state } = await mountSwap(ends);
    await expectNoFlight(() => (state.open = true));
    expect(isHidden('#to')).toBe(false);
  });
});

describe('nothing flies', () => {
  test.each([
    ['with reduced motion', () => setMotion('reduce')],
    [
      'with reduced motion that fades',
      () => {
        setMotion('reduce');
        setReducedMotion('fade');
        onCleanUp(() => setReducedMotion('still'));
      },
    ],
    ['with motion off', () => setMotion('off')],
    ['in a hidden tab', () => vi.spyOn(document, 'hidden', 'get').mockReturnValue(true)],
    [
      'after a swipe',
      () => dispatchEvent(Object.assign(new Event('popstate'), { hasUAVisualTransition: true })),
    ],
  ])('%s', async (_, arrange) => {
    const { state } = await mountSwap();
    arrange();
    state.open = true;
    await nextTick();
    await Promise.resolve();
    expect([layers(), isHidden('#to')]).toEqual([[], false]);
    await expectNoFlight(() => {});
  });

  test.each([
    ['print', () => dispatchEvent(new Event('beforeprint'))],
    ['reduced motion', () => setMotion('reduce')],
    ['a change of tab', () => document.dispatchEvent(new Event('visibilitychange'))],
  ])('on after %s', async (_, act) => {
    const { state } = await mountSwap();
    state.open = true;
    await holdFlight(0.5);
    act();
    expect([layers(), isHidden('#to')]).toEqual([[], false]);
  });

  test('with `disabled` among the app’s defaults', async () => {
    const { state } = await mountSwap({ plugin: { defaults: { disabled: true } } });
    await expectNoFlight(() => (state.open = true));
    expect(isHidden('#to')).toBe(false);
  });

  test('on a server or in hydration, and a later change does', async () => {
    const create = () =>
      createSSRApp({
        data: () => ({ open: false }),
        directives: { animateShared: vAnimateShared },
        render: compile(
          `<p v-if="open" v-animate-shared="{ id: 'a', duration: ${LONG} }">Two</p><p v-else v-animate-shared="'a'">One</p>`,
        ),
      });
    const html = await renderToString(create());
    expect(html).toBe('<p>One</p>');
    const app = create();
    let vm;
    await expectNoFlight(() => (vm = app.mount(addHost(html))));
    onCleanUp(() => app.unmount());
    vm.open = true;
    await holdFlight(0);
  });
});

describe('for the Studio', () => {
  test('a flight says whose it is, and is made again from where it began', async () => {
    const { state } = await mountSwap();
    state.open = true;
    await land();
    expect(listAnimated()).toMatchObject([{ el: $('#to'), preset: 'shared' }]);
    replay([$('#to')]);
    replay([$('#to')]);
    const records = framesInFlight().map((frame) => playingOf(frame.getAnimations()[0]));
    expect(records).toMatchObject([{ player: 'shared', preset: 'shared', el: real('#to') }]);
    await expectFlight(FROM, TO);
    await land();
    expect(isHidden('#to')).toBe(false);
  });

  test('an element that has never flown grows into its place', async () => {
    await mountSwap();
    replay([$('#from')]);
    await expectFlight({ x: 40, y: 52, width: 60, height: 36 }, FROM);
  });
});

describe('bad input', () => {
  test.each([
    ['{ duration: 200 }', 'needs an id'],
    ['{ id: {} }', 'as the id'],
    ['true', "Can't use true as the id"],
    ['NaN', "Can't use NaN as the id"],
    ["{ id: 'a', speed: 2 }", 'no option "speed"'],
    ["{ id: 'a', preset: 'shard' }", 'Unknown preset "shard"'],
    ["{ id: 'a', duration: -5 }", "Can't use -5 as duration"],
    ["{ id: 'a', easing: 'wobble' }", '"wobble" as easing'],
  ])('%s warns, and the content shows', async (value, warning) => {
    const { state } = await mountSwap({ value });
    state.open = true;
    await expect.poll(() => warnings.join()).toContain(warning);
    warnings.length = 0;
    await frames(2);
    if (framesInFlight().length) await land();
    expect(isHidden('#to')).toBe(false);
  });

  test.each(['null', 'undefined', 'false', '{ id: null }'])(
    '%s takes no part, in silence',
    async (value) => {
      const { state } = await mountSwap({ value });
      await expectNoFlight(() => (state.open = true));
    },
  );
});
