import { setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { exitOf } from '../../src/tokens/effects/describe-effect.ts';
import {
  DRAFT_ATTRIBUTE,
  effects,
  emptyModel,
  readTokens,
  writeJson,
  writeTransitions,
} from '../../src/tokens/index.ts';
import {
  $,
  addHost,
  addStyles,
  boxOf,
  frames,
  LONG,
  mount,
  onCleanUp,
  opacityOf,
  styleOf,
  timingOf,
} from './support/page.ts';
import {
  addTransitions,
  finishTransition,
  holdTransition,
  like,
  lookOf,
  transitionsOf,
} from './support/transitions.ts';

const BOX = '#box { position: absolute; left: 300px; top: 200px; width: 200px; height: 100px }';

/** Mounts a box that `state.isOpen` shows, by a preset named `test`. */
function mountBox(preset, { css = '', directive = 'v-if', options } = {}) {
  addTransitions({ test: { duration: LONG, easing: 'linear', ...preset } }, options);
  return mount(
    `<Transition name="motion-test"><div ${directive}="isOpen" id="box">Text</div></Transition>`,
    { state: { isOpen: false }, css: BOX + css },
  ).state;
}

describe("in Vue's Transition", () => {
  test("it enters by the preset's effect and leaves by its exit, and leaves no trace", async () => {
    const state = mountBox({ effect: 'glideInUp', exit: 'scaleOut', distance: 40 });
    state.isOpen = true;
    await holdTransition('#box', 0.5);
    expect(lookOf('#box')).toEqual(like({ x: 300, y: 220, width: 200, height: 100, opacity: 50 }));
    await finishTransition('#box');
    expect([styleOf('#box').translate, opacityOf('#box')]).toEqual(['none', 1]);

    state.isOpen = false;
    await holdTransition('#box', 0.5, 'leave');
    expect(lookOf('#box')).toEqual(like({ x: 304, y: 202, width: 192, height: 96, opacity: 50 }));
    await finishTransition('#box');
    expect($('#box')).toBeNull();
  });

  test("it ends on the author's opacity and transform, whatever transition they have", async () => {
    const css = '#box { opacity: 0.6; transform: translateX(-50%); transition: color 1s }';
    mountBox({ distance: 40 }, { css }).isOpen = true;
    await holdTransition('#box', 0.5);
    expect(lookOf('#box')).toMatchObject(like({ x: 200, y: 220, opacity: 30 }));
  });

  test('Start follows the direction of the page', async () => {
    const state = mountBox({ effect: 'glideInStart', distance: 40 });
    document.body.dir = 'rtl';
    onCleanUp(() => document.body.removeAttribute('dir'));
    state.isOpen = true;
    await holdTransition('#box', 0.5);
    expect(boxOf('#box').x).toBeCloseTo(320, 0);
  });

  test.each([
    ['glideInUp', 'glideOutUp'],
    ['scaleIn', 'glideOutEnd'],
    ['fadeInLeft', 'zoomOut'],
    ['rotateInDownLeft', 'rotateOutUpRight'],
    ['bounceIn', 'hinge'],
  ])('%s and %s turn round half way with no jump', async (effect, exit) => {
    const state = mountBox({ effect, exit }, { directive: 'v-show' });
    for (const phase of ['enter', 'leave']) {
      state.isOpen = phase === 'enter';
      await holdTransition('#box', 0.5, phase);
      const before = lookOf('#box');
      state.isOpen = !state.isOpen;
      await nextTick();
      expect(lookOf('#box')).toEqual(like(before));
      expect(transitionsOf('#box')).not.toEqual([]);
    }
  });

  test('a wipe that is interrupted by another exit keeps its edge', async () => {
    const state = mountBox({ effect: 'wipeIn', exit: 'scaleOut' });
    state.isOpen = true;
    await holdTransition('#box', 0.5);
    const before = styleOf('#box').clipPath;
    expect(before).toContain('50%');
    state.isOpen = false;
    await nextTick();
    expect(styleOf('#box').clipPath).toBe(before);
  });

  test('around RouterView, one page leaves and the next enters, with no scrollbar', async () => {
    addTransitions({ page: { effect: 'glideInEnd', exit: 'glideOutDown', duration: LONG } });
    const routes = ['a', 'b'].map((id) => ({
      path: id === 'a' ? '/' : '/b',
      component: { template: `<QPage id="${id}">Text</QPage>` },
    }));
    const router = createRouter({ history: createMemoryHistory(), routes });
    await router.push('/');
    mount(
      `<QLayout><QPageContainer><RouterView v-slot="{ Component }">
        <Transition name="motion-page" mode="out-in"><component :is="Component" /></Transition>
      </RouterView></QPageContainer></QLayout>`,
      { use: [router] },
    );
    const { documentElement: html } = document;
    const size = () => [html.scrollWidth, html.scrollHeight, html.clientWidth, html.clientHeight];
    await frames(3);
    const before = size();

    await router.push('/b');
    await holdTransition('#a', 0.9, 'leave');
    expect([$('#b'), size()]).toEqual([null, before]);
    await finishTransition('#a');
    await holdTransition('#b', 0.1);
    expect([$('#a'), size()]).toEqual([null, before]);
  });

  test.each(['reduce', 'off'])('with the motion mode %s, nothing moves', async (mode) => {
    const state = mountBox({});
    setMotion(mode);
    state.isOpen = true;
    await nextTick();
    expect(lookOf('#box')).toMatchObject({ y: 200, opacity: 100 });
    state.isOpen = false;
    await expect.poll(() => $('#box')).toBeNull();
  });

  test('a change of motion mode ends an entrance that is under way', async () => {
    mountBox({}).isOpen = true;
    await holdTransition('#box', 0.5);
    setMotion('reduce');
    expect(lookOf('#box')).toMatchObject({ y: 200, opacity: 100 });
  });
});

describe('effects', () => {
  const paired = effects.filter(({ kind }) => kind !== 'attention');

  function lookWith(classes, prepare) {
    const box = addHost(`<div id="box" class="${classes}"></div>`).firstChild;
    prepare?.(box);
    const { filter, clipPath } = styleOf(box);
    const look = { box: lookOf(box), filter, clipPath };
    box.remove();
    return look;
  }

  test('every entrance starts, and every exit ends, where its keyframes do', () => {
    addStyles(BOX);
    addTransitions(
      Object.fromEntries(paired.map(({ name }) => [name, { effect: name, exit: name }])),
    );
    // A collapse has tests of its own, since only some browsers can play it as a transition.
    for (const { name, kind } of paired.filter(({ name }) => !name.startsWith('collapse'))) {
      const expected = lookWith(`animated ${name}`, (box) => {
        const [animation] = box.getAnimations();
        animation.pause();
        animation.currentTime = kind === 'exit' ? timingOf(box).duration : 0;
        // As written, since `zoomOut` grows back unseen, and WebKit drops a % between matrices.
        const moves = animation.effect.getKeyframes().filter(({ transform }) => transform);
        const far =
          name === 'zoomOut'
            ? moves.find(({ offset }) => offset === 0.5)
            : moves.at(kind === 'exit' ? -1 : 0);
        if (far) box.style.setProperty('transform', far.transform, 'important');
      });
      // These never fade right out, and would be seen to pop.
      if (name.startsWith('back')) expected.box.opacity = 0;
      const phases = kind === 'exit' ? ['leave-active'] : ['enter-active', 'enter-from'];
      for (const prefix of ['motion', 'q-transition--motion']) {
        const classes = phases.map((phase) => `${prefix}-${name}-${phase}`).join(' ');
        expect(lookWith(classes), classes).toEqual({ ...expected, box: like(expected.box) });
      }
    }
  });

  test('with no exit, a preset leaves as AnimateTransition would', () => {
    addStyles(BOX);
    const presets = effects.flatMap(({ name }) => [
      [`${name}-bare`, { effect: name }],
      [`${name}-named`, { exit: exitOf(name) }],
    ]);
    addTransitions(Object.fromEntries(presets));
    for (const { name } of effects) {
      expect(lookWith(`motion-${name}-bare-leave-active`), name).toEqual(
        lookWith(`motion-${name}-named-leave-active`),
      );
    }
  });

  test.each([
    ['tada', 'tada'],
    ['beat', 'motion-beat'],
    ['3d-turn', '3d-turn'],
    ['noKeyframes', undefined],
  ])('%s fades in while any keyframes of its name play', async (effect, keyframes) => {
    const css = '@keyframes \\33 d-turn { from { rotate: 90deg } }';
    mountBox({ effect }, { css }).isOpen = true;
    await holdTransition('#box', 0.5);
    expect(opacityOf('#box')).toBeCloseTo(0.5);
    expect(transitionsOf('#box').find((each) => each.animationName)?.animationName).toBe(keyframes);
  });
});

describe('timing', () => {
  test.each([
    [
      { duration: 'slow', delay: '.4s' },
      { duration: 2000, delay: 400 },
    ],
    [
      { duration: '1500ms', easing: 'steps(4)' },
      { duration: 1500, easing: 'steps(4)' },
    ],
    [
      { duration: 'from-sass', easing: 'ease-in' },
      { duration: 7000, easing: 'ease-in' },
    ],
    [
      { duration: undefined, easing: 'springy' },
      { duration: 5000, easing: 'ease-out' },
    ],
    [{ duration: undefined, effect: 'landing' }, { duration: 2000 }],
  ])('%o gives %o', async (preset, timing) => {
    const css = `:root { --motion-duration-from-sass: 7s; --motion-easing-springy: ease-out;
      --motion-settle-springy: 5s }`;
    mountBox(preset, { css }).isOpen = true;
    await holdTransition('#box', 0);
    expect(timingOf('#box')).toMatchObject(timing);
  });

  test.each([
    ['<Transition name="motion-test">', '</Transition>'],
    ['<AnimateTransition preset="test">', '</AnimateTransition>'],
  ])(
    "a token file's exitDuration and exitEasing time the exit alone, in %s",
    async (open, close) => {
      const options = {
        duration: '60s',
        easing: 'linear',
        exitDuration: 'long',
        exitEasing: 'ease-in',
      };
      const written = {
        ...emptyModel(),
        presets: { test: { options } },
      };
      written.tokens.duration.long = { value: 40_000 };
      const content = writeJson(written);
      const { model } = await readTokens([{ name: 'a.motion.tokens.json', content }]);
      addStyles(writeTransitions(model) + ':root { --motion-duration-long: 40s }');
      const { state } = mount(`${open}<p v-if="isOpen" id="box">Text</p>${close}`, {
        state: { isOpen: false },
        plugin: { presets: { test: model.presets.test.options } },
      });
      for (const expected of [
        [60_000, 'linear'],
        [40_000, 'ease-in'],
      ]) {
        state.isOpen = !state.isOpen;
        await expect.poll(() => transitionsOf('#box').length).toBeGreaterThan(0);
        const [{ effect, animationName }] = transitionsOf('#box');
        const { duration, easing } = effect.getTiming();
        expect([duration, animationName ? effect.getKeyframes()[0].easing : easing]).toEqual(
          expected,
        );
        await expect.poll(() => $('#box').className).not.toContain('-from');
        await finishTransition('#box');
        await expect.poll(() => $('#box')?.className ?? '').toBe('');
      }
    },
  );

  test("the app's defaults lie under the preset", async () => {
    mountBox({}, { options: { defaults: { delay: 70, duration: 1 } } }).isOpen = true;
    await holdTransition('#box', 0);
    expect(timingOf('#box')).toMatchObject({ delay: 70, duration: LONG });
  });

  test('a draft replaces the whole of a preset', async () => {
    const state = mountBox({ effect: 'glideInUp' });
    addTransitions({ test: { effect: 'blurIn', duration: 9000 } }, { isDraft: true });
    document.documentElement.setAttribute(DRAFT_ATTRIBUTE, '');
    onCleanUp(() => document.documentElement.removeAttribute(DRAFT_ATTRIBUTE));
    state.isOpen = true;
    await holdTransition('#box', 0);
    const properties = transitionsOf('#box').map((each) => each.transitionProperty);
    expect([properties.sort(), timingOf('#box').duration]).toEqual([['filter', 'opacity'], 9000]);
  });
});

test.each([
  { duration: NaN, delay: -5 },
  { duration: 'no-such-token', easing: 'no-such-easing', distance: 'no-such-distance' },
  { easing: 'cubic-bezier((1)', distance: 'calc(/* 1px)' },
  { duration: '1s} body { display: none } a {', effect: 'a} body { display: none } a {' },
])('a preset of %o ends shown, and harms no other rule', async (bad) => {
  addTransitions({
    'x, body { display: none } a': bad,
    bad,
    after: { duration: LONG },
  });
  const { state } = mount(
    `<Transition name="motion-bad"><p v-if="isOpen" id="bad">Text</p></Transition>
     <Transition name="motion-after"><p v-if="isOpen" id="after">Text</p></Transition>`,
    { state: { isOpen: false } },
  );
  state.isOpen = true;
  await holdTransition('#after', 0.5);
  await expect.poll(() => [$('#bad').className, opacityOf('#bad')]).toEqual(['', 1]);
  expect(styleOf(document.body).display).toBe('block');
});
