import {
  animate,
  AnimateRouterView,
  AnimateText,
  vAnimateList,
} from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { createMemoryHistory, createRouter } from 'vue-router';
import { addEffects } from './support/effects.ts';
import { $, addStyles, boxOf, frames, LONG, mount, onCleanUp, styleOf } from './support/page.ts';

const [WIDTH, HEIGHT] = [200, 100];
const MOMENTS = [0.1, 0.3, 0.6, 0.9];

const effects = {
  lift: { y: 12, scale: 0.92, fade: [0, 0.35], out: { y: 0, scale: 1.05 } },
  swing: { x: '-large', y: '1rem', rotate: -20, scale: [0.5, 0.8], origin: 'top left', blur: 6 },
  push: { x: 40, opacity: 1 },
  late: { opacity: 0.2, fade: [0.2, 0.8], fadeEasing: 'steps(2)', out: { fade: [0, 0.5] } },
};

/** The manual's recipe for keyframes of one's own. */
const OWN_KEYFRAMES = `
  .tiltIn { animation-name: tiltIn }
  .tiltOut { animation-name: tiltOut }
  @keyframes tiltIn { from { opacity: 0; rotate: -10deg } 50% { opacity: 0.9 } }
  @keyframes tiltOut { to { opacity: 0; scale: 0.5 } }`;

const within = (time, start, end) => Math.min(1, Math.max(0, (time - start) / (end - start)));
const inSteps = (progress) => Math.floor(progress * 2) / 2;

/** Each effect's look at a moment of a linear run, worked out here and not by the package. */
const expected = {
  liftIn: (t) => ({ y: 12 * (1 - t), scale: 0.92 + 0.08 * t, opacity: within(t, 0, 0.35) }),
  liftOut: (t) => ({ scale: 1 + 0.05 * t, opacity: 1 - within(t, 0.65, 1) }),
  swingIn: (t) => expected.swingOut(1 - t),
  swingOut: (t) => ({
    x: -64 * t,
    y: 16 * t,
    rotate: -20 * t,
    scale: [1 - 0.5 * t, 1 - 0.2 * t],
    origin: [0, 0],
    blur: 6 * t,
    opacity: 1 - t,
  }),
  pushIn: (t) => ({ x: 40 * (1 - t) }),
  pushOut: (t) => ({ x: 40 * t }),
  lateIn: (t) => ({ opacity: 0.2 + 0.8 * inSteps(within(t, 0.2, 0.8)) }),
  lateOut: (t) => ({ opacity: 1 - 0.8 * inSteps(within(t, 0, 0.5)) }),
  tiltIn: (t) => ({ rotate: -10 * (1 - t), opacity: t < 0.5 ? 1.8 * t : 0.8 + 0.2 * t }),
  tiltOut: (t) => ({ scale: 1 - 0.5 * t, opacity: 1 - t }),
};

/** The box on screen, from its place at rest, with opacity in percent and blur in px. */
function frameOf(pose, { width, height }) {
  const { x = 0, y = 0, rotate = 0, scale = 1, blur = 0, opacity = 1 } = pose;
  const [originX, originY] = pose.origin ?? [width / 2, height / 2];
  const matrix = new DOMMatrix()
    .translate(originX + x, originY + y)
    .rotate(rotate)
    .scale(...[scale].flat())
    .translate(-originX, -originY);
  const corners = [0, width].flatMap((x) =>
    [0, height].map((y) => matrix.transformPoint({ x, y })),
  );
  const [xs, ys] = ['x', 'y'].map((axis) => corners.map((corner) => corner[axis]));
  const [left, top, right, bottom] = [Math.min, Math.max].flatMap((end) => [
    end(...xs),
    end(...ys),
  ]);
  return { left, top, right, bottom, blur, opacity: opacity * 100 };
}

/** Waits for the run on an element, and gives its frames and its size. It leaves the run finished. */
async function shoot(selector) {
  const running = () => $(selector)?.getAnimations() ?? [];
  const isUnderWay = () =>
    !/enter-from/.test($(selector)?.className) &&
    running().some((each) => each.effect.getComputedTiming().endTime > LONG / 4);
  await expect.poll(isUnderWay).toBe(true);
  const el = $(selector);
  const animations = running();
  animations.forEach((each) => each.pause());
  const read = () => {
    const { filter, opacity } = styleOf(el);
    return { ...boxOf(el), blur: Number(/[\d.]+/.exec(filter) ?? 0), opacity: opacity * 100 };
  };
  const looks = MOMENTS.map((moment) => {
    for (const each of animations) each.currentTime = moment * LONG;
    return read();
  });
  return { looks, finish: () => animations.forEach((each) => each.finish()) };
}

const closeTo = (frame) =>
  Object.fromEntries(Object.entries(frame).map(([key, value]) => [key, expect.closeTo(value, 0)]));

function expectFrames(looks, rest, poseAt) {
  const seen = looks.map(({ left, top, right, bottom, blur, opacity }) => ({
    left: left - rest.left,
    top: top - rest.top,
    right: right - rest.left,
    bottom: bottom - rest.top,
    blur,
    opacity,
  }));
  expect(seen).toEqual(MOMENTS.map((moment) => closeTo(frameOf(poseAt(moment), rest))));
}

const BOX = '<div id="box" v-if="isOpen">Text</div>';
const toggled = (template, selector = '#box') =>
  function open() {
    const { state } = mount(template, { state: { isOpen: false }, plugin: { presets } });
    state.isOpen = true;
    return { selector, close: () => (state.isOpen = false) };
  };
const onlyIn = (template, selector) => () => ({
  ...toggled(template, selector)(),
  close: undefined,
});

let presets;

async function openPage() {
  const routes = [
    { path: '/', component: { template: '<div />' } },
    { path: '/box', component: { template: '<div id="box">Text</div>' } },
    { path: '/next', component: { template: '<div />' } },
  ];
  const router = createRouter({ history: createMemoryHistory(), routes });
  await router.push('/');
  mount('<AnimateRouterView preset="test" />', { use: [router], components });
  await frames(2);
  await router.push('/box');
  await expect
    .poll(() => {
      if (!$('#box')) document.getAnimations().forEach((each) => each.finish());
      return !!$('#box');
    })
    .toBe(true);
  return { selector: '#box', close: () => router.push('/next'), router };
}

const components = { AnimateRouterView, AnimateText };
const POPUP = `transition-show="motion-test" transition-hide="motion-test" :transition-duration="${LONG * 2}"`;

const places = {
  'v-animate': onlyIn(`<div id="box" v-if="isOpen" v-animate="'test'">Text</div>`),
  'a group': onlyIn(`<div v-if="isOpen" v-animate-group="'test'"><div id="box">Text</div></div>`),
  'the helpers'() {
    mount('<div id="box">Text</div>');
    const { effect, exit, ...timing } = presets.test;
    animate(effect, timing)($('#box'));
    return { selector: '#box', close: () => animate(exit, timing)($('#box')) };
  },
  AnimateText() {
    mount('<AnimateText text="Text" preset="test" />', { plugin: { presets }, components });
    return { selector: '.motion-pieces > *', isGoneAtRest: true };
  },
  AnimateTransition: toggled(`<AnimateTransition preset="test">${BOX}</AnimateTransition>`),
  'a list'() {
    const directive = { install: (app) => app.directive('animate-list', vAnimateList) };
    const { state } = mount(`<div v-animate-list="'test'">${BOX}</div>`, {
      state: { isOpen: false },
      plugin: { presets },
      use: [directive],
    });
    state.isOpen = true;
    return { selector: '#box', close: () => (state.isOpen = false) };
  },
  Transition: toggled(`<Transition name="motion-test">${BOX}</Transition>`),
  'a page': openPage,
  QDialog: toggled(`<QDialog :model-value="isOpen" ${POPUP}><div /></QDialog>`, '.q-dialog__inner'),
  QMenu: toggled(
    `<div style="width: 50px; height: 50px"><QMenu :model-value="isOpen" ${POPUP}><div id="box" /></QMenu></div>`,
    '.q-menu',
  ),
};

function addPreset(name) {
  const options = { effect: `${name}In`, exit: `${name}Out`, duration: LONG, easing: 'linear' };
  presets = { test: options };
  addEffects(effects, presets);
  addStyles(
    `${OWN_KEYFRAMES} body { padding: 100px } #box { width: ${WIDTH}px; height: ${HEIGHT}px }`,
  );
}

/** A text's piece goes when it comes to rest, so its place is read with the effect switched off. */
function restingBox(el) {
  const off = ['translate', 'rotate', 'scale'];
  off.forEach((property) => el.style.setProperty(property, 'none', 'important'));
  return boxOf(el);
}

async function comeToRest(selector, run) {
  run.finish();
  await expect.poll(() => $(selector).getAnimations().length).toBe(0);
  await frames(2);
  return boxOf(selector);
}

describe.each([...Object.keys(effects), 'tilt'])('%s', (name) => {
  test.each(Object.keys(places))('gives the same frames in %s', async (place) => {
    addPreset(name);
    const { selector, close, isGoneAtRest } = await places[place]();
    const entrance = await shoot(selector);
    const rest = isGoneAtRest ? restingBox($(selector)) : await comeToRest(selector, entrance);
    expectFrames(entrance.looks, rest, expected[`${name}In`]);
    if (!close) return;

    await close();
    const exit = await shoot(selector);
    expectFrames(exit.looks, rest, expected[`${name}Out`]);
    exit.finish();
  });

  test('plays backwards on the way back', async () => {
    addPreset(name);
    const { router } = await openPage();
    const rest = await comeToRest('#box', await shoot('#box'));
    router.back();
    const exit = await shoot('#box');
    const entranceBackwards = (t) => expected[`${name}In`](1 - t);
    // The fade's part of the run is mirrored, and its own curve still runs forwards.
    const lateBackwards = (t) => ({ opacity: 1 - 0.8 * inSteps(within(t, 0.2, 0.8)) });
    expectFrames(exit.looks, rest, name === 'late' ? lateBackwards : entranceBackwards);
    exit.finish();
  });
});

test.each(['v-animate', 'AnimateText', 'Transition', 'QMenu'])(
  'x is mirrored in RTL, in %s',
  async (place) => {
    addPreset('push');
    // Quasar's stylesheet sets the direction to ltr, and its RTL build to rtl.
    addStyles('body { direction: rtl }');
    document.body.dir = 'rtl';
    onCleanUp(() => document.body.removeAttribute('dir'));
    const { selector, isGoneAtRest } = await places[place]();
    const entrance = await shoot(selector);
    const rest = isGoneAtRest ? restingBox($(selector)) : await comeToRest(selector, entrance);
    expectFrames(entrance.looks, rest, (t) => ({ x: -40 * (1 - t) }));
  },
);

test.each(['v-animate', 'Transition', 'QMenu'])(
  'a distance sets the length of the travel and keeps its direction, in %s',
  async (place) => {
    presets = { test: { effect: 'slantIn', distance: 100, duration: LONG, easing: 'linear' } };
    addEffects({ slant: { x: 3, y: -4, opacity: 1 } }, presets);
    addStyles('body { padding: 100px }  #box { width: 50px; height: 50px }');
    const { selector } = await places[place]();
    const entrance = await shoot(selector);
    const rest = await comeToRest(selector, entrance);
    expectFrames(entrance.looks, rest, (t) => ({ x: 60 * (1 - t), y: -80 * (1 - t) }));
  },
);

test.each(['the helpers', 'Transition', 'a page'])(
  "a fade that takes part of the run goes by the author's opacity, in %s",
  async (place) => {
    addPreset('lift');
    addStyles('#box { opacity: 0.5 }');
    const { selector, close } = await places[place]();
    const halved = (poseAt) => (t) => ({ ...poseAt(t), opacity: poseAt(t).opacity / 2 });
    const entrance = await shoot(selector);
    const rest = await comeToRest(selector, entrance);
    expectFrames(entrance.looks, rest, halved(expected.liftIn));
    await close();
    expectFrames((await shoot(selector)).looks, rest, halved(expected.liftOut));
  },
);

test("a pose adds to the author's translate, rotate, scale and filter, and leaves no trace", async () => {
  addPreset('swing');
  addStyles('#box { translate: 10px 20px; rotate: 30deg; scale: 2; filter: sepia(1) }');
  places['v-animate']();
  const run = await shoot('#box');
  const { translate, rotate, scale, filter } = styleOf('#box');
  const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);
  expect([translate, rotate, scale, filter].flatMap(numbersIn)).toEqual(
    [3.6, 21.6, 28, 1.9, 1.96, 1, 0.6].map((each) => expect.closeTo(each, 2)),
  );
  await comeToRest('#box', run);
  expect([$('#box').getAttribute('style'), $('#box').getAttribute('class')]).toEqual([null, null]);
  expect(styleOf('#box').transformOrigin).toBe('100px 50px');
});

test("an exit whose keyframes have any other name fades from the element's own look", async () => {
  presets = { test: { exit: 'vanish', duration: LONG, easing: 'linear' } };
  addEffects({}, presets);
  addStyles('#box { opacity: 0.8 } @keyframes vanish { to { opacity: 0 } }');
  const { close } = places.Transition();
  await comeToRest('#box', await shoot('#box'));
  close();
  const opacities = (await shoot('#box')).looks.map(({ opacity }) => opacity);
  // WebKit plays the keyframes on top of the fade, so it gets there sooner.
  expect(opacities[0]).toBeGreaterThan(45);
  expect(opacities).toEqual(opacities.toSorted((a, b) => b - a));
  expect(opacities.at(-1)).toBeLessThan(10);
});

test.each([
  ['a rule with ids', '#host #box { opacity: 0.8; scale: 1 }', ''],
  ['an inline style', '', 'opacity: 0.8; scale: 1'],
])("a transition's exit plays over %s of the author's", async (_, css, style) => {
  addPreset('lift');
  addStyles(css);
  const { close } = toggled(
    `<div id="host"><Transition name="motion-test">
      <div id="box" v-if="isOpen" style="${style}">Text</div>
    </Transition></div>`,
  )();
  const rest = await comeToRest('#box', await shoot('#box'));
  close();
  const dimmed = (t) => ({ ...expected.liftOut(t), opacity: expected.liftOut(t).opacity * 0.8 });
  expectFrames((await shoot('#box')).looks, rest, dimmed);
});
