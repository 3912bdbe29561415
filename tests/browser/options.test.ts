import { setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { nextTick } from 'vue';
import { presets } from '../../src/tokens/generated/presets.ts';
import {
  $,
  addStyles,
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
  onCleanUp,
  opacityOf,
  runOut,
  scrollToCenter,
  scrollToEnd,
  scrollToShow,
  stateOf,
  styleOf,
  timingOf,
} from './support/page.ts';

/** Mounts one element, in view or far below it, and gives its options to change. */
function mountWith(options, { below = false, plugin } = {}) {
  const { state } = mount(
    `${below ? gap() : ''}<div id="a" style="height: 100px" v-animate="options" />${gap()}`,
    { state: { options }, plugin },
  );
  return state.options;
}

/** What an element plays, read before any frame can end it. */
async function playedWith(options, plugin) {
  mount('<p id="a" v-animate="options">Text</p>', {
    state: { options },
    plugin: { ...plugin, defaults: { ...plugin?.defaults, trigger: 'mount' } },
  });
  await nextTick();
  return [$('#a').classList[1], Math.round(timingOf('#a').duration)];
}

describe('values', () => {
  test('no value is the default preset', async () => {
    expect(await playedWith(undefined)).toEqual(['glideInUp', 400]);
  });

  test.each(Object.keys(presets))('the %s preset plays its effect', async (name) => {
    expect((await playedWith(name))[0]).toBe(presets[name].effect);
  });

  test.each([
    ['fadeIn', 1000],
    ['flip', 1000],
    ['heartBeat', 1000],
    ['flipOutX', 1000],
    ['pulse', 500],
    ['bounceIn', 750],
    ['bounceOut', 750],
    ['hinge', 2000],
    ['beat', 500],
    ['bumpIn', 500],
    ['landing', 2000],
    ['wipeIn', 400],
    ['scaleOut', 250],
  ])('%s takes its natural %i ms', async (effect, ms) => {
    expect(await playedWith(effect)).toEqual([effect, ms]);
  });

  test("a user's class keeps its own duration, even if its name is like a built-in one", async () => {
    addStyles('.fadeInMine { animation: fadeIn 7s }');
    expect(await playedWith('fadeInMine')).toEqual(['fadeInMine', 7000]);
  });

  test('an .infinite effect keeps its natural duration after its first round', async () => {
    mount(`<p id="a" class="infinite" v-animate="'pulse'">Text</p>`);
    await expectState('#a', 'done');
    expect(timingOf('#a')).toMatchObject({ duration: 500, iterations: Infinity });
  });

  const plugin = {
    presets: { mine: { effect: 'zoomIn', duration: 700 } },
    defaults: { effect: 'blurIn', duration: 900 },
  };
  test.each([
    [undefined, 'blurIn', 900],
    ['fadeIn', 'fadeIn', 900],
    ['mine', 'zoomIn', 700],
    [{ preset: 'mine', duration: 500, effect: undefined }, 'zoomIn', 500],
  ])('own options win over a preset, and that over the defaults: %o', async (value, ...played) => {
    expect(await playedWith(value, plugin)).toEqual(played);
  });

  test.each([
    ['large', '64px'],
    [10, '10px'],
    ['2em', '28px'],
  ])('a distance of %o is %s, and is not handed down', async (distance, px) => {
    mount(
      `<div id="a" v-animate="{ distance, duration: ${LONG} }"><p id="inner" v-animate="{ duration: ${LONG} }">Text</p></div>`,
      { state: { distance } },
    );
    await holdAt('#inner', 0);
    await holdAt('#a', 0);
    expect([styleOf('#a').translate, styleOf('#inner').translate]).toEqual([
      `0px ${px}`,
      '0px 24px',
    ]);
  });

  test.each([
    ['ltr', '-24px'],
    ['rtl', '24px'],
  ])('glideInStart comes from the start, %s', async (dir, translate) => {
    mount(
      `<p id="a" dir="${dir}" v-animate="{ effect: 'glideInStart', duration: ${LONG} }">Text</p>`,
    );
    await holdAt('#a', 0);
    expect(styleOf('#a').translate).toBe(translate);
  });

  test.each([
    ['pulse', 'done', 1],
    ['fadeOut', 'exited', 0],
  ])('%s does not hide its element beforehand', async (effect, end, opacity) => {
    mountWith({ effect, duration: 30 }, { below: true });
    await observed();
    expect([stateOf('#a'), opacityOf('#a')]).toEqual(['waiting', 1]);
    scrollToCenter('#a');
    await expectState('#a', end);
    expect(opacityOf('#a')).toBe(opacity);
  });
});

describe('triggers', () => {
  test('callbacks come in order, and onStart after the delay', async () => {
    const calls = [];
    const log = (name) => (el) => calls.push(`${name} ${el.id}`);
    mountWith({
      delay: LONG,
      duration: LONG,
      onVisible: log('visible'),
      onStart: log('start'),
      onEnd: log('end'),
    });
    await holdAt('#a', -0.5);
    expect(calls).toEqual(['visible a']);
    runOut('#a');
    await expectShown('#a');
    expect(calls).toEqual(['visible a', 'start a', 'end a']);
  });

  test('`mount` plays out of view', async () => {
    mountWith({ trigger: 'mount', duration: LONG }, { below: true });
    await holdAt('#a', 0.5);
    runOut('#a');
    await expectShown('#a');
  });

  test('`manual` waits for `replay`, and each change to a truthy value plays', async () => {
    const options = mountWith({ trigger: 'manual', replay: 0, duration: 20 });
    const runs = countRuns('#a');
    await expectWaiting('#a');
    for (const [replay, count] of [
      [1, 1],
      [2, 2],
      [0, 2],
      [true, 3],
    ]) {
      options.replay = replay;
      await observed();
      await expectShown('#a');
      expect(runs()).toBe(count);
    }
  });

  test('`manual` with a `replay` that starts truthy plays at once', async () => {
    mountWith({ trigger: 'manual', replay: true, duration: LONG });
    await nextTick();
    expect(stateOf('#a')).toBe('running');
    runOut('#a');
    await expectShown('#a');
  });

  test('`paused` holds the trigger', async () => {
    const options = mountWith({ paused: true });
    await expectWaiting('#a');
    options.paused = false;
    await expectShown('#a');
  });

  test('`disabled` shows with no motion, whenever it is set', async () => {
    const options = mountWith({ disabled: true, duration: LONG }, { below: true });
    expect([stateOf('#a'), opacityOf('#a')]).toEqual(['done', 1]);
    options.disabled = false;
    await expectWaiting('#a');
    scrollToCenter('#a');
    await holdAt('#a', 0.1);
    options.disabled = true;
    await expectShown('#a');
  });

  test('`disabled` brings back what an exit hid', async () => {
    const options = mountWith({ effect: 'fadeOut', duration: 10 });
    await expectState('#a', 'exited');
    options.disabled = true;
    await expectShown('#a');
  });

  test('outside `media` the element is shown, and inside it waits', async () => {
    onCleanUp(() => page.viewport(800, 600));
    mountWith({ media: '(min-width: 700px)' }, { below: true });
    await expectWaiting('#a');
    await page.viewport(500, 600);
    await expectShown('#a');
  });

  test("`anchor` triggers by another element's visibility", async () => {
    mount(
      `<p id="a" style="position: fixed" v-animate="{ anchor: '#anchor', threshold: 'half' }">Text</p>${gap()}<div id="anchor" style="height: 100px" />${gap()}`,
    );
    scrollToShow('#anchor', 40);
    await expectWaiting('#a');
    scrollToShow('#anchor', 60);
    await expectShown('#a');
  });

  test('an anchor that is not rendered does not keep the element hidden', async () => {
    mount(`<p id="a" v-animate="{ anchor: '#anchor' }">Text</p><div id="anchor" hidden />`);
    await expectShown('#a');
  });

  test("`direction: 'down'` shows what is reached by scrolling up without motion", async () => {
    const item = (id) =>
      `${gap()}<p id="${id}" v-animate="{ direction: 'down', duration: ${LONG} }">Text</p>`;
    mount(`${item('a')}${item('b')}`);
    await observed();
    scrollToEnd();
    await holdAt('#b', 0.1);
    scrollToCenter('#a');
    await expectShown('#a');
  });
});

describe('once: false', () => {
  test('re-arms only when the element is wholly out of view', async () => {
    mountWith({ once: false, threshold: 'half', duration: 20 }, { below: true });
    for (let visit = 0; visit < 2; visit++) {
      scrollToShow('#a', 80);
      await expectShown('#a');
      scrollToShow('#a', 10);
      await observed();
      expect(opacityOf('#a')).toBe(1);
      scrollToShow('#a', -10);
      await expectWaiting('#a');
    }
  });

  test('plays the exit as the element leaves, and the entrance when it returns', async () => {
    mountWith(
      { effect: 'zoomIn', exit: 'zoomOut', once: false, threshold: 'half', duration: LONG },
      { below: true },
    );
    for (const [px, effect, end, opacity] of [
      [80, 'zoomIn', 'done', 1],
      [30, 'zoomOut', 'exited', 0],
      [80, 'zoomIn', 'done', 1],
    ]) {
      scrollToShow('#a', px);
      await holdAt('#a', 0.5);
      expect(styleOf('#a').animationName).toBe(effect);
      runOut('#a');
      await expectState('#a', end);
      expect([opacityOf('#a'), styleOf('#a').visibility]).toEqual([opacity, 'visible']);
    }
  });

  test('an element that returns during its exit ends shown', async () => {
    mountWith({ exit: 'fadeOut', once: false, threshold: 'half', duration: LONG }, { below: true });
    for (const px of [80, 30]) {
      scrollToShow('#a', px);
      await holdAt('#a', 0.5);
      scrollToShow('#a', 80);
      runOut('#a');
      await frames(1);
    }
    await holdAt('#a', 0.5);
    runOut('#a');
    await expectShown('#a');
  });

  test('an element that has left is shown if `once` is turned on and it returns', async () => {
    const options = mountWith({ exit: 'fadeOut', once: false, duration: 20 });
    await expectShown('#a');
    scrollToEnd();
    await expectState('#a', 'exited');
    options.once = true;
    scrollTo(0, 0);
    await expectShown('#a');
  });
});

describe('scrub', () => {
  const hasTimelines = CSS.supports('animation-timeline', 'view()');

  test.runIf(hasTimelines)('progress follows the scroll, both ways', async () => {
    mountWith({ effect: 'fadeIn', scrub: true }, { below: true });
    await expectWaiting('#a');
    for (const px of [25, 75, 150, 50]) {
      scrollToShow('#a', px);
      await expect.poll(() => opacityOf('#a')).toBeCloseTo(Math.min(1, px / 100), 1);
    }
  });

  test('`disabled` ends it, also once it has been all the way', async () => {
    const options = mountWith({ effect: 'fadeIn', scrub: true }, { below: true });
    scrollToCenter('#a');
    await expectShown('#a');
    options.disabled = true;
    scrollToShow('#a', 25);
    await observed();
    expect(opacityOf('#a')).toBe(1);
  });

  test.skipIf(hasTimelines)('is a timed entrance where there are no view timelines', async () => {
    mountWith({ scrub: true }, { below: true });
    scrollToShow('#a', 25);
    await expectShown('#a');
  });

  test.each([
    ['at the end of a page', gap(), ''],
    ['on a page that cannot scroll', '', ''],
    ['in a box that hides its overflow', `${gap()}<div style="overflow: hidden">`, '</div>'],
  ])('gets all the way %s', async (_, before, after) => {
    mount(`${before}<div id="a" style="height: 100px" v-animate="{ scrub: true }" />${after}`);
    scrollToEnd();
    await expect.poll(() => opacityOf('#a')).toBeCloseTo(1);
  });
});

describe.each(layers)('setMotion, through $name', ({ on }) => {
  const template = `<p id="a" ${on({ duration: LONG })}>One</p>${gap()}<p id="b" ${on({ duration: LONG })}>Two</p>`;

  test.each(['reduce', 'off'])('%s shows all at once, from the start', async (motion) => {
    mount(template, { plugin: { motion } });
    expect([opacityOf('#a'), opacityOf('#b')]).toEqual([1, 1]);
    await expectShown('#a');
  });

  test.each(['reduce', 'off'])('%s ends what runs, and shows what waits', async (motion) => {
    mount(template);
    await holdAt('#a', 0.1);
    setMotion(motion);
    expect([stateOf('#a'), opacityOf('#a'), opacityOf('#b')]).toEqual(['done', 1, 1]);
  });
});

test('with motion off, callbacks fire for what is out of view too', () => {
  const onEnd = vi.fn();
  mountWith({ onEnd }, { below: true, plugin: { motion: 'off' } });
  expect(onEnd.mock.calls).toEqual([[$('#a')]]);
});

test('an entrance that the view triggers is under way in its first frame', async () => {
  const opacities = [];
  mountWith({ duration: 5000, onStart: (el) => opacities.push(opacityOf(el)) });
  await expect.poll(() => opacities).toHaveLength(1);
  expect(opacities[0]).toBeGreaterThan(0);
  expect(opacities[0]).toBeLessThan(0.5);
});

test('an effect plays inside content that the browser skips for being far away', async () => {
  const { state } = mount(
    `${gap(5000)}<div style="content-visibility: auto"><p id="a" v-animate="{ trigger: 'manual', replay, duration: ${LONG} }">Text</p></div>`,
    { state: { replay: 0 } },
  );
  await observed();
  state.replay++;
  await observed();
  expect(stateOf('#a')).toBe('running');
});
