import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import { defaultModel, emptyModel, writeCss, writeSchemes } from '../../src/tokens/index.ts';
import {
  $,
  $$,
  addHost,
  addStyles,
  expectShown,
  expectState,
  holdAt,
  LONG,
  mount,
  onCleanUp,
  opacityOf,
  runOut,
  styleOf,
  timingOf,
} from './support/page.ts';
import { addTransitions, holdTransition, transitionsOf } from './support/transitions.ts';

const valueOf = (target, name) => styleOf(target).getPropertyValue(`--motion-${name}`).trim();

function addSchemes(schemes, tokens = {}) {
  const model = emptyModel();
  Object.assign(model.tokens, tokens);
  addStyles(writeCss(model) + writeSchemes({ ...model, schemes }));
}

function setOnRoot(name) {
  document.documentElement.dataset.motionScheme = name;
  onCleanUp(() => delete document.documentElement.dataset.motionScheme);
}

/** Puts each scheme inside the one before. The first may be on the root. */
function nest(isOnRoot, [first, ...inner]) {
  if (isOnRoot) setOnRoot(first);
  const names = isOnRoot ? inner : [first, ...inner];
  addHost(`${names.map((name) => `<div data-motion-scheme="${name}">`).join('')}<p id="inside">`);
  return (name) => valueOf('#inside', name);
}

describe.for([
  ['on the root', true],
  ['on a section', false],
])('a scheme %s', ([, isOnRoot]) => {
  test('gives its values, and a name means that token outside any scheme', () => {
    addSchemes({ swap: { duration: { fast: 'slow', slow: 'fast', normal: 7 } } });
    const read = nest(isOnRoot, ['swap']);
    expect(['fast', 'slow', 'normal', 'slower'].map((name) => read(`duration-${name}`))).toEqual([
      '2000ms',
      '500ms',
      '7ms',
      '3000ms',
    ]);
  });

  test.for([
    ['default', '500ms', '150ms'],
    ['expressive', '700ms', '150ms'],
    ['unknown', '240ms', '110ms'],
  ])('has no say inside %s, unless that is unknown', ([inner, fast, fade]) => {
    const read = nest(isOnRoot, ['productive', inner]);
    expect([read('duration-fast'), read('duration-simple-fade-in')]).toEqual([fast, fade]);
  });

  test('goes back to the values of the token files', () => {
    addSchemes(
      { quiet: { duration: { hero: 10 } } },
      { duration: { hero: { value: 900 }, fast: { value: 450 } } },
    );
    const read = nest(isOnRoot, ['productive', 'quiet', 'default']);
    expect([read('duration-hero'), read('duration-fast')]).toEqual(['900ms', '450ms']);
  });

  test("keeps the app's own CSS for a token that it doesn't set", () => {
    addStyles(':root { --motion-duration-simple-fade-in: 123ms }');
    expect(nest(isOnRoot, ['expressive', 'default'])('duration-simple-fade-in')).toBe('123ms');
  });

  test('gives a spring its settling time, and a curve none', () => {
    addSchemes({
      quiet: {
        easing: {
          standard: { dampingRatio: 0.8, stiffness: 200 },
          emphasized: 'spring-bouncy',
          'spring-bouncy': 'standard',
          'spring-gentle': 'ease',
        },
      },
    });
    const read = nest(isOnRoot, ['quiet']);
    const names = ['standard', 'emphasized', 'spring-bouncy', 'spring-gentle'];
    expect(names.map((name) => read(`settle-${name}`))).toEqual(['600ms', '360ms', '', '']);
    expect(names.map((name) => read(`easing-${name}`).split('(')[0])).toEqual([
      'linear',
      'linear',
      'cubic-bezier',
      'ease',
    ]);
  });
});

test('a directive, a utility class and a transition all follow the scheme of their place', async () => {
  addSchemes({ slow: { duration: { fast: LONG }, distance: { medium: 200 } } });
  addTransitions();
  const { state } = mount(
    `<div data-motion-scheme="slow">
      <p id="directive" v-animate="{ preset: 'card', easing: 'linear' }">Text</p>
      <p id="utility" class="animated glideInUp duration-fast">Text</p>
      <Transition name="motion-card"><p id="transition" v-if="isOpen">Text</p></Transition>
    </div>`,
    { state: { isOpen: false } },
  );
  state.isOpen = true;
  await holdTransition('#transition', 0.5);
  await holdAt('#directive', 0.5);
  const times = [
    timingOf('#directive'),
    timingOf('#utility'),
    transitionsOf('#transition')[0].effect.getTiming(),
  ];
  expect(times.map(({ duration }) => Math.round(duration))).toEqual([LONG, LONG, LONG]);
  expect(styleOf('#directive').translate).toBe('0px 100px');
});

test('a switch in the middle of a run loses no content', async () => {
  addSchemes({ slow: { duration: { fast: LONG } } });
  addTransitions();
  const { state } = mount(
    `<div :data-motion-scheme="scheme">
      <p id="directive" v-animate="'card'">Text</p>
      <Transition name="motion-card"><p id="transition" v-if="isOpen">Text</p></Transition>
    </div>`,
    { state: { isOpen: false, scheme: 'slow' } },
  );
  state.isOpen = true;
  await expectState('#directive', 'running');
  await holdTransition('#transition', 0.5);
  state.scheme = 'productive';
  await nextTick();
  await expectShown('#directive');
  runOut('#transition');
  await expect.poll(() => [$('#transition').className, opacityOf('#transition')]).toEqual(['', 1]);
});

describe.for(Object.keys(defaultModel.schemes))('in %s', (scheme) => {
  const STEPS = Array.from({ length: 100 }, (_, step) => step / 100);
  const isRising = (values) => values.every((value, at) => at === 0 || value >= values[at - 1]);

  test("no preset's opacity turns back", async () => {
    const presets = Object.keys(defaultModel.presets).filter(
      (name) => defaultModel.presets[name].options.effect,
    );
    const rows = presets.map(
      (preset) =>
        `<p v-animate="{ preset: '${preset}', duration: ${LONG}, trigger: 'mount' }">${preset}</p>`,
    );
    mount(`<div id="all" data-motion-scheme="${scheme}">${rows.join('')}</div>`);
    for (const row of $$('#all p')) {
      await holdAt(row, 0);
      const opacities = STEPS.map((step) => {
        row.getAnimations()[0].currentTime = step * LONG;
        return opacityOf(row);
      });
      expect([row.textContent, isRising(opacities)]).toEqual([row.textContent, true]);
    }
  });

  test('the curves that colours follow never pass their end', () => {
    addHost(`<p id="inside" data-motion-scheme="${scheme}"></p>`);
    for (const name of ['standard', 'decelerate', 'accelerate']) {
      const easing = valueOf('#inside', `easing-${name}`);
      const animation = $('#inside').animate({}, { duration: 1, easing, fill: 'both' });
      const progress = STEPS.map((step) => {
        animation.currentTime = step;
        return animation.effect.getComputedTiming().progress;
      });
      animation.cancel();
      expect([name, isRising([0, ...progress, 1])]).toEqual([name, true]);
    }
  });
});
