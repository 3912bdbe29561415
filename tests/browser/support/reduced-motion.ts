import {
  animate,
  AnimateRouterView,
  AnimateText,
  sequence,
  setReducedMotion,
  stagger,
  vAnimateList,
  vAnimateShared,
} from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';

import { createMemoryHistory, createRouter } from 'vue-router';
import { addEffects } from './effects.ts';
import {
  $,
  addStyles,
  boxOf,
  expectShown,
  expectWaiting,
  frames,
  gap,
  LONG,
  mount,
  observed,
  opacityOf,
  scrollToCenter,
  stateOf,
  styleOf,
} from './page.ts';

const [FADE_IN, FADE_OUT] = [LONG, LONG / 2];
const OWN_OPACITY = 0.8;

const effects = { swing: { x: 90, y: 60, scale: 0.3, rotate: 20, blur: 6 } };
const timing = { duration: LONG * 3, delay: LONG * 3, easing: 'overshoot' };
const presets = {
  test: { effect: 'swingIn', exit: 'swingOut', stagger: LONG * 3, ...timing },
};

const STYLES = `
  :root:root {
    --motion-duration-simple-fade-in: ${FADE_IN}ms; --motion-easing-decelerate: linear;
    --motion-duration-simple-fade-out: ${FADE_OUT}ms; --motion-easing-accelerate: linear;
  }
  body { padding: 100px }
  #box { display: block; width: 200px; height: 100px; opacity: ${OWN_OPACITY} }
  .arrive { animation: arrive 9s }
  .depart { animation-name: depart }
  @keyframes arrive { from { opacity: 0; translate: 90px } }
  @keyframes depart { to { opacity: 0; translate: 90px } }
  .own-enter-active { transition: all ${LONG * 3}ms }
  #box.own-enter-from { opacity: 0; translate: 90px }`;

const components = { AnimateRouterView, AnimateText };
const directives = (app) =>
  app.directive('animate-list', vAnimateList).directive('animate-shared', vAnimateShared);
const BOX = '<div id="box" v-if="isOpen">Text</div>';
const POPUP = `transition-show="motion-test" transition-hide="motion-test" :transition-duration="${LONG * 2}"`;

const toggled = (template, rest = {}) =>
  function open() {
    const { state } = mount(template, {
      state: { isOpen: false },
      plugin: { presets },
      components,
      use: [directives],
    });
    state.isOpen = true;
    return { close: () => (state.isOpen = false), ...rest };
  };
const onlyIn = (template, rest = {}) => toggled(template, { close: undefined, ...rest });

const byHelpers = (entrance, exit) => () => {
  mount('<div id="box">Text</div>');
  animate(entrance, timing)($('#box'));
  return { close: () => animate(exit, timing)($('#box')) };
};
const inTurn = (handler) => () => {
  mount('<div id="list"><p>First</p><div id="box">Text</div></div>');
  handler(animate('swingIn', timing))($('#list'));
  return {};
};

/** Each opens an element, and tells how to close it, if that plays too. */
const places = {
  'v-animate': onlyIn(`<div id="box" v-if="isOpen" v-animate="'test'">Text</div>`),
  async 'v-animate, on each visit'() {
    const options = "{ preset: 'test', once: false, threshold: 'half' }";
    mount(`<div id="box" v-animate="${options}">Text</div>${gap()}`, { plugin: { presets } });
    return { close: () => scrollTo(0, 190) };
  },
  'v-animate with a Vue transition': onlyIn(
    `<div id="box" v-if="isOpen" v-animate="{ transition: 'own' }">Text</div>`,
  ),
  scrub: onlyIn(
    `<div id="box" v-if="isOpen" v-animate="{ preset: 'test', scrub: true }">Text</div>${gap()}`,
  ),
  'a group': onlyIn(
    `<div v-if="isOpen" v-animate-group="'test'"><p>First</p><div id="box">Text</div></div>`,
  ),
  'the helpers': byHelpers('swingIn', 'swingOut'),
  "the helpers, with Quasar's effects": byHelpers('slideInLeft', 'zoomOut'),
  "the helpers, with the user's keyframes": byHelpers('arrive', 'depart'),
  stagger: inTurn((run) => stagger(run, { stagger: LONG })),
  sequence: inTurn((run) =>
    sequence([
      { target: 'p', run },
      { target: '#box', run },
    ]),
  ),
  AnimateText: onlyIn('<AnimateText v-if="isOpen" id="box" text="Two words" preset="test" />'),
  'AnimateText that an ancestor fills': onlyIn(
    `<h1 v-if="isOpen" id="box" style="background: linear-gradient(red, blue); background-clip: text">
      <AnimateText text="Two words" preset="test" />
    </h1>`,
  ),
  AnimateTransition: toggled(`<AnimateTransition preset="test">${BOX}</AnimateTransition>`),
  'AnimateTransition with a group': toggled(
    '<AnimateTransition preset="test" group><div id="box" key="box" v-if="isOpen">Text</div></AnimateTransition>',
  ),
  'a list': toggled(`<div v-animate-list="'test'">${BOX}</div>`),
  async 'a page'() {
    const routes = ['<div />', '<div id="box">Text</div>', '<div />'].map((template, index) => ({
      path: `/${index}`,
      component: { template },
    }));
    const router = createRouter({ history: createMemoryHistory(), routes });
    await router.push('/0');
    mount('<AnimateRouterView preset="test" />', { use: [router], components });
    await frames(2);
    await router.push('/1');
    await expect.poll(() => $('#box') ?? finishAll()).toBeTruthy();
    return { close: () => router.push('/2') };
  },
  async 'a shared element'() {
    const { state } = mount(
      `<p v-if="!isOpen" v-animate-shared="'a'" style="position: fixed; top: 0; left: 0">Text</p>
      <Transition name="motion-test"><div id="box" v-if="isOpen" v-animate-shared="'a'">Text</div></Transition>`,
      { state: { isOpen: false }, use: [directives] },
    );
    await frames(2);
    state.isOpen = true;
    return { close: () => (state.isOpen = false) };
  },
  Transition: toggled(`<Transition name="motion-test">${BOX}</Transition>`),
  "an effect's classes": toggled(
    `<Transition enter-active-class="animated swingIn duration-slow" leave-active-class="animated fadeOutUp">${BOX}</Transition>`,
    { leavesFrom: 1 },
  ),
  QDialog: toggled(`<QDialog :model-value="isOpen" ${POPUP}><div /></QDialog>`, {
    selector: '.q-dialog__inner',
    opacity: 1,
  }),
};

/** Waits for a fade, and gives what is animated and how the element looks a quarter of the way in. */
async function shoot(selector) {
  const running = () =>
    $(selector)
      ?.getAnimations()
      .filter((each) => each.playState === 'running') ?? [];
  await expect
    .poll(() => !/enter-from/.test($(selector)?.className) && running().length > 0)
    .toBe(true);
  const animations = running();
  const timings = animations.map(({ effect }) => effect.getComputedTiming());
  animations.forEach((each, index) => {
    each.pause();
    each.currentTime = timings[index].duration / 4;
  });
  const { translate, scale, rotate, transform, filter } = styleOf(selector);
  const look = {
    times: timings.map(({ delay, duration }) => [delay, duration]),
    opacity: opacityOf(selector),
    pose: [...new Set([translate.replace(/^0px$/, 'none'), scale, rotate, transform, filter])],
    box: boxOf(selector),
  };
  return look;
}

function finishAll() {
  for (const each of document.getAnimations()) each.finish();
}

const isGone = (selector) => !$(selector) || opacityOf(selector) === 0;

/** Crosses `reducedMotion: 'fade'` with every place where something moves. */
export function testFading(reduce: () => unknown) {
  async function prepare(style = 'fade') {
    addEffects(effects, presets);
    addStyles(STYLES);
    setReducedMotion(style);
    await reduce();
  }

  describe.each(Object.keys(places))('%s', (place) => {
    test('fades in and out, with no travel, scale, delay or stagger', async () => {
      await prepare();
      const opened = await places[place]();
      const { selector = '#box', opacity = OWN_OPACITY, leavesFrom = opacity, close } = opened;
      const entrance = await shoot(selector);
      finishAll();
      await expect.poll(() => $(selector).getAnimations()).toEqual([]);
      await frames(2);
      const box = boxOf(selector);
      expect(entrance).toEqual({
        times: [[0, FADE_IN]],
        opacity: expect.closeTo(opacity / 4),
        pose: ['none'],
        box,
      });
      expect(opacityOf(selector)).toBe(opacity);
      if (!close) return;

      await close();
      expect(await shoot(selector)).toEqual({
        times: [[0, FADE_OUT]],
        opacity: expect.closeTo(leavesFrom * 0.75),
        pose: ['none'],
        box: {
          ...box,
          y: expect.closeTo(box.y - scrollY),
          top: expect.closeTo(box.top - scrollY),
          bottom: expect.closeTo(box.bottom - scrollY),
        },
      });
      finishAll();
      await expect.poll(() => isGone(selector)).toBe(true);
    });
  });

  const BELOW = `${gap()}<p id="box" v-animate="{ preset: 'test', onStart, onEnd }"><a href="#">Link</a></p>${gap()}`;
  function mountBelow() {
    const callbacks = { onStart: vi.fn(), onEnd: vi.fn() };
    mount(BELOW, { state: callbacks, plugin: { presets } });
    return callbacks;
  }

  test('what waits is hidden until it comes into view, and its callbacks fire around the fade', async () => {
    await prepare();
    const { onStart, onEnd } = mountBelow();
    await expectWaiting('#box');
    scrollToCenter('#box');
    await shoot('#box');
    expect([onStart.mock.calls.length, onEnd.mock.calls.length]).toEqual([1, 0]);
    finishAll();
    await expectShown('#box', OWN_OPACITY);
    expect([onStart.mock.calls.length, onEnd.mock.calls.length]).toEqual([1, 1]);
  });

  test.each([
    ['focus', () => $('a').focus()],
    ['printing', () => dispatchEvent(new Event('beforeprint'))],
    ["a change to 'still'", () => setReducedMotion('still')],
  ])('%s shows what waits at once', async (_name, act) => {
    await prepare();
    mountBelow();
    await expectWaiting('#box');
    act();
    expect(opacityOf('#box')).toBe(OWN_OPACITY);
  });

  test('focus ends a fade in at once', async () => {
    await prepare();
    mountBelow();
    scrollToCenter('#box');
    await shoot('#box');
    $('a').focus();
    expect([stateOf('#box'), opacityOf('#box')]).toEqual(['done', OWN_OPACITY]);
  });

  test('what an exit has faded takes no focus', async () => {
    await prepare();
    mount('<p id="box"><a href="#">Link</a></p>');
    const { finished } = animate('swingOut')($('#box'));
    finishAll();
    await finished;
    $('a').focus();
    expect([stateOf('#box'), document.activeElement]).toEqual(['exited', document.body]);
  });

  test('a switch in mid-run ends what moves, and the next run fades', async () => {
    addEffects(effects, presets);
    addStyles(STYLES);
    setReducedMotion('fade');
    mount('<div id="box">Text</div><p id="other">Text</p>');
    const runs = [animate('swingIn', timing)($('#box')), animate('swingOut', timing)($('#other'))];
    await frames(2);
    await reduce();
    await Promise.all(runs.map(({ finished }) => finished));
    expect(['#box', '#other'].map(opacityOf)).toEqual([OWN_OPACITY, 0]);
    animate('swingIn', timing)($('#other'));
    expect((await shoot('#other')).times).toEqual([[0, FADE_IN]]);
  });

  test.each([
    ['pulse', 'fade'],
    ['wiggle', 'fade'],
    ['wiggle', 'still'],
  ])('%s, which neither shows nor hides, plays nothing with %s', async (effect, style) => {
    await prepare(style);
    addStyles(
      '.wiggle { animation: wiggle 9s infinite } @keyframes wiggle { 50% { rotate: 9deg } }',
    );
    mount('<div id="box">Text</div>');
    await animate(effect, timing)($('#box')).finished;
    expect([$('#box').getAnimations(), opacityOf('#box')]).toEqual([[], OWN_OPACITY]);
  });

  test("a class of the user's gives its end state at once, and that stays", async () => {
    await prepare();
    mount(`<div id="box" class="bar" v-animate="'grown'" />`, {
      css: '.bar { scale: 1 0 } .grown { scale: 1; transition: scale 99s }',
    });
    expect((await shoot('#box')).box.height).toBe(100);
    finishAll();
    await expect.poll(() => stateOf('#box')).toBe('done');
    expect(boxOf('#box').height).toBe(100);
  });

  test.each(['fade', 'still'])(
    'with %s, an exit that would follow the scroll leaves its element shown',
    async (style) => {
      await prepare(style);
      mount(`<div id="box" v-animate="{ effect: 'fadeOut', scrub: true }">Text</div>${gap()}`);
      await observed();
      finishAll();
      await frames(2);
      expect(opacityOf('#box')).toBe(OWN_OPACITY);
    },
  );

  test("an effect's classes that have played don't play again at a switch, either way", async () => {
    mount('<p id="own" class="animated fadeInUp">Text</p>');
    finishAll();
    const playing = () =>
      document.getAnimations().filter(({ playState }) => playState === 'running');
    await prepare();
    await frames(2);
    expect([playing(), opacityOf('#own')]).toEqual([[], 1]);
    setReducedMotion('still');
    expect([playing(), opacityOf('#own')]).toEqual([[], 1]);
  });

  test("a loop by an effect's classes stands still", async () => {
    await prepare();
    mount('<p id="own" class="animated pulse infinite">Text</p>');
    await frames(2);
    expect(document.getAnimations().filter(({ playState }) => playState === 'running')).toEqual([]);
  });
}
