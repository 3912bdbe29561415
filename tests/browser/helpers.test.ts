import { Intersection } from 'quasar';
import {
  animate,
  animateIn,
  AnimateMixin,
  animateOut,
  sequence,
  setMotion,
  stagger,
  useAnimate,
} from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { createApp, effectScope, h, nextTick, ref } from 'vue';
import { effects } from '../../src/tokens/effects/effects.ts';
import {
  $,
  $$,
  addHost,
  addStyles,
  boxOf,
  expectShown,
  expectState,
  expectWaiting,
  frames,
  gap,
  holdAt,
  LONG,
  mount,
  observed,
  onCleanUp,
  opacityOf,
  runOut,
  scrollToCenter,
  scrollToShow,
  stateOf,
  styleOf,
  timingOf,
} from './support/page.ts';

function start(handler, html = '<p id="a">Text</p>') {
  const playback = handler(addHost(html).firstElementChild);
  onCleanUp(playback.cancel);
  return playback;
}

describe('useAnimate', () => {
  test('hides its root, several roots and later arrivals, but not its neighbours', async () => {
    const One = { setup: () => void useAnimate(), template: '<p id="root" data-animate />' };
    const Many = {
      setup: () => void useAnimate(),
      props: ['more'],
      template:
        '<p id="first" data-animate /><div><p id="deep" data-animate /></div><p v-if="more" id="late" data-animate />',
    };
    const host = addHost();
    const more = ref(false);
    const app = createApp({
      components: { One, Many },
      setup: () => ({ more }),
      template: '<One /><p id="neighbour" data-animate /><Many :more="more" />',
    });
    app.mount(host);
    onCleanUp(() => app.unmount());
    more.value = true;
    await frames(1);
    expect(['#root', '#first', '#deep', '#late', '#neighbour'].map(opacityOf)).toEqual([
      0, 0, 0, 0, 1,
    ]);
  });

  test('with a host, keeps to that element, even if it comes late', async () => {
    const Part = {
      props: ['isOpen'],
      setup() {
        const host = ref();
        useAnimate(host);
        return { host };
      },
      template:
        '<div><p id="outside" data-animate /><div v-if="isOpen" ref="host"><p id="inside" data-animate /></div></div>',
    };
    const isOpen = ref(false);
    const app = createApp(() => h(Part, { isOpen: isOpen.value }));
    app.mount(addHost());
    onCleanUp(() => app.unmount());
    isOpen.value = true;
    await nextTick();
    expect(['#inside', '#outside'].map(opacityOf)).toEqual([0, 1]);
  });

  test('shows what it hid when its scope ends', () => {
    const host = addHost('<p id="a" data-animate>Text</p>');
    const scope = effectScope();
    scope.run(() => useAnimate(host));
    expect(opacityOf('#a')).toBe(0);
    scope.stop();
    expect(opacityOf('#a')).toBe(1);
  });

  test('plays data-animate="name" in v-html, with the presets of the app', async () => {
    const { state } = mount('<div v-html="html" />', {
      state: { html: '' },
      plugin: { presets: { mine: { effect: 'zoomIn', duration: LONG } } },
    });
    state.html = `${gap()}<p id="a" data-animate="mine">One</p><p id="b" data-animate="fadeIn">Two</p>${gap()}`;
    await expectWaiting('#a');
    scrollToCenter('#a');
    await holdAt('#a', 0.5);
    expect(styleOf('#a').animationName).toBe('zoomIn');
    await expectShown('#b');
  });

  test('AnimateMixin does the same, with the helpers as methods', async () => {
    const Part = {
      mixins: [AnimateMixin],
      template: `<p id="a" data-animate v-intersection.once="whenPastEnd(animateIn('fadeInDown', { duration: '800ms' }))">Text</p>`,
    };
    const host = addHost(gap());
    const app = createApp(Part).directive('intersection', Intersection);
    app.mount(host.appendChild(document.createElement('div')));
    onCleanUp(() => app.unmount());
    await expectWaiting('#a');
    scrollToCenter('#a');
    await expectShown('#a');
  });
});

describe('timing', () => {
  test.each([
    [animate, 'cubic-bezier(0.4, 0, 0.2, 1)'],
    [animateIn, 'cubic-bezier(0, 0, 0.2, 1)'],
    [animateOut, 'cubic-bezier(0.4, 0, 1, 1)'],
  ])('%o takes shape-change and its own curve', (helper, curve) => {
    start(helper('fadeIn'));
    expect([timingOf('#a').duration, styleOf('#a').animationTimingFunction]).toEqual([200, curve]);
  });

  test.each([
    ['slow', 2000],
    ['800ms', 800],
    ['730ms', 730],
    ['.4s', 400],
    [123, 123],
    ['123', 123],
  ])('%o is %i ms, as a duration and as a delay', (time, ms) => {
    start(animate('fadeIn', { duration: time, delay: time }));
    expect(timingOf('#a').duration).toBeCloseTo(ms);
    expect(timingOf('#a').delay).toBeCloseTo(ms);
  });

  test('a token is read from its CSS variable', () => {
    addStyles('#a { --motion-duration-slow: 4321ms }');
    start(animate('fadeIn', { duration: 'slow' }));
    expect(timingOf('#a').duration).toBeCloseTo(4321);
  });

  test('a spring brings its curve and the time that it takes to settle', () => {
    start(animate('scaleIn', { easing: 'spring-gentle' }));
    expect(styleOf('#a').animationTimingFunction).toMatch(/^linear\(0/);
    expect(timingOf('#a').duration).toBeCloseTo(
      parseFloat(styleOf('#a').getPropertyValue('--motion-settle-spring-gentle')),
    );
  });

  test("the user's own .duration-x and .easing-x work by name", () => {
    addStyles(
      '.duration-x { animation-duration: 7s } .easing-x { animation-timing-function: steps(3) }',
    );
    start(animate('glideInUp', { duration: 'x', easing: 'x' }));
    expect([timingOf('#a').duration, styleOf('#a').animationTimingFunction]).toEqual([
      7000,
      'steps(3)',
    ]);
  });

  test.each([
    ['duration-600ms', 600, 1],
    ['slow', 600, 1],
    ['repeat-2', 200, 2],
  ])('the class .%s on the element keeps its meaning', (name, duration, iterations) => {
    start(animate('fadeIn'), `<p id="a" class="${name}">Text</p>`);
    expect(timingOf('#a')).toMatchObject({ duration, iterations });
  });

  test('an .infinite effect counts as finished after a round, and plays on until cancelled', async () => {
    const playback = start(
      animate('pulse', { duration: 30 }),
      '<p id="a" class="infinite">Text</p>',
    );
    await playback.finished;
    expect(
      $('#a')
        .getAnimations()
        .map((each) => each.playState),
    ).toEqual(['running']);
    playback.cancel();
    expect($('#a').getAnimations()).toEqual([]);
  });

  test.each([
    ['slideInUp', 0],
    ['backInUp', 0],
    ['glideInUp', 0],
    ['beat', 1],
    ['fadeOut', 1],
  ])('during its delay, %s leaves the opacity at %i', (effect, opacity) => {
    start(animate(effect, { delay: LONG }));
    expect([opacityOf('#a'), styleOf('#a').scale]).toEqual([opacity, 'none']);
  });
});

test.each(effects)('$name runs, and ends as an $kind should', async ({ name, kind }) => {
  const playback = start(animate(name, { duration: LONG }));
  expect($('#a').getAnimations()).toHaveLength(1);
  playback.finish();
  await playback.finished;
  expect([stateOf('#a'), opacityOf('#a'), $('#a').className]).toEqual(
    kind === 'exit' ? ['exited', 0, ''] : ['done', 1, ''],
  );
});

test.each(['user', 'reduce'])(
  "an element that the author's CSS hides stays shown after Quasar's entrance, with motion %s",
  async (motion) => {
    setMotion(motion);
    mount('<p id="a" style="opacity: 0">Text</p>');
    await animateIn('fadeInUp', { duration: 10 })($('#a')).finished;
    await expectShown('#a');
  },
);

describe('a playback', () => {
  test('can be paused and resumed, in its delay too', async () => {
    const playback = start(animateIn('slideInUp', { delay: 40, duration: 40 }));
    playback.pause();
    await observed();
    expect([stateOf('#a'), opacityOf('#a')]).toEqual(['running', 0]);
    playback.resume();
    await playback.finished;
    expect(opacityOf('#a')).toBe(1);
  });

  test.each(['fadeIn', 'fadeOut'])(
    'of %s leaves the element shown when cancelled',
    async (effect) => {
      const playback = start(animate(effect, { duration: LONG }));
      playback.cancel();
      await playback.finished;
      await expectShown('#a');
    },
  );

  test('settles when another takes its place, or its element is removed', async () => {
    const first = start(animate('fadeOut', { duration: LONG }));
    const second = animate('fadeIn', { duration: LONG })($('#a'));
    await first.finished;
    expect(styleOf('#a').animationName).toBe('fadeIn');
    $('#a').remove();
    await second.finished;
  });

  test('of the same effect starts over', async () => {
    start(animate('fadeIn', { duration: LONG }));
    await holdAt('#a', 0.9);
    onCleanUp(animate('fadeIn', { duration: LONG })($('#a')).cancel);
    expect(opacityOf('#a')).toBeLessThan(0.1);
  });

  test('of an entrance brings back what an exit hid', async () => {
    await start(animateOut('fadeOut', { duration: 10 })).finished;
    await animateIn('fadeIn', { duration: 10 })($('#a')).finished;
    await expectShown('#a');
  });
});

describe("a user's class", () => {
  const css = `
    .bar { height: 100px; transform: scaleY(0) }
    .scale-normal { transform: scale(1); transition-property: transform }
    .grow { animation-name: grow } @keyframes grow { from { transform: scaleY(0) } to { transform: scaleY(1) } }
    .vanish { animation-name: vanish } @keyframes vanish { to { opacity: 0 } }`;
  const bar = `<div id="a" class="bar" :class="{ other }" />`;

  test.each(['scale-normal', 'grow'])(
    '.%s grows over the duration and stays grown, through :class changes',
    async (effect) => {
      const { state } = mount(bar, { css, state: { other: false } });
      const playback = animateIn(effect, { duration: LONG, easing: 'linear' })($('#a'));
      await holdAt('#a', 0.5);
      expect(boxOf('#a').height).toBeCloseTo(50);
      runOut('#a');
      await playback.finished;
      state.other = true;
      await frames(2);
      expect([boxOf('#a').height, styleOf('#a').transitionDuration]).toEqual([100, '0s']);
    },
  );

  test('keeps its end state when cancelled, and through a later effect', async () => {
    mount(bar, { css, state: { other: false } });
    animateIn('scale-normal', { duration: LONG })($('#a')).cancel();
    expect(boxOf('#a').height).toBe(100);
    await animate('flash', { duration: 10 })($('#a')).finished;
    expect(boxOf('#a').height).toBe(100);
  });

  test('that ends invisible is an exit', async () => {
    mount('<p id="a">Text</p>', { css });
    await animateOut('vanish', { duration: 10 })($('#a')).finished;
    expect([stateOf('#a'), styleOf('#a').visibility]).toEqual(['exited', 'hidden']);
  });

  test('may animate descendants', async () => {
    mount('<div id="a"><p id="child">Text</p></div>', {
      css: 'p { opacity: 0.2 } .lit p { opacity: 1; transition: opacity 60s }',
    });
    const playback = animateIn('lit')($('#a'));
    await frames(2);
    expect(stateOf('#a')).toBe('running');
    runOut('#child');
    await playback.finished;
    expect(opacityOf('#child')).toBe(1);
  });
});

test('under a repeating v-intersection, a handler is called on each visit', async () => {
  const handler = vi.fn();
  mount(
    `${gap()}<div id="a" style="height: 100px" v-intersection="whenPastHalf(handler)" />${gap()}`,
    { state: { handler } },
  );
  for (const visit of [1, 2]) {
    scrollToShow('#a', 60);
    await expect.poll(() => handler.mock.calls.length).toBe(visit);
    scrollTo(0, 0);
    await observed();
  }
  expect(handler.mock.calls).toEqual([[$('#a')], [$('#a')]]);
});

test('under v-intersection.once, an element that only peeped in plays on its next visit', async () => {
  mount(
    `${gap()}<div id="a" style="height: 100px" data-animate v-intersection.once="whenPastEnd(animateIn('fadeIn'))" />${gap()}`,
  );
  scrollToShow('#a', 30);
  await expectWaiting('#a');
  scrollTo(0, 0);
  await expectWaiting('#a');
  scrollToCenter('#a');
  await expectShown('#a');
});

describe('stagger and sequence', () => {
  const list = '<div id="list"><h2>Title</h2><p>One</p><p>Two</p></div>';
  const states = () => $$('#list > *').map(stateOf);
  const slowly = animateIn('fadeIn', { duration: LONG });
  const clocks = () => $('#list').getAnimations();

  test('stagger runs on the children in turn, and hides each until then', async () => {
    start(stagger(slowly, { stagger: LONG, from: 'last' }), list);
    expect(states()).toEqual(['waiting', 'waiting', 'running']);
    expect(clocks().map((clock) => clock.effect.getTiming().duration)).toEqual([LONG, 2 * LONG]);
    clocks()[0].finish();
    await expect.poll(states).toEqual(['waiting', 'running', 'running']);
  });

  test('steps run after one another, together, or at an offset', async () => {
    const playback = start(
      sequence([
        { target: 'h2', run: slowly },
        { target: 'p:nth-of-type(1)', run: slowly, at: 'with' },
        { target: 'p:nth-of-type(2)', run: slowly, at: LONG / 2 },
        { target: 'b', run: slowly },
      ]),
      list.replace('</div>', '<b>End</b></div>'),
    );
    expect(states()).toEqual(['running', 'running', 'waiting', 'waiting']);
    runOut('#list');
    await expectState('p:nth-of-type(2)', 'running');
    $$('h2, p').forEach(runOut);
    await expect.poll(states).toEqual(['done', 'done', 'done', 'running']);
    runOut('b');
    await playback.finished;
  });

  const nested = sequence([
    { target: 'h2', run: slowly },
    { run: stagger(slowly, { children: 'p' }) },
  ]);

  test.each(['finish', 'cancel'])('%s() shows all, at once', async (method) => {
    const playback = start(nested, list);
    expect(states()).toEqual(['running', 'waiting', 'waiting']);
    playback[method]();
    expect(states()).toEqual(['done', 'done', 'done']);
    await playback.finished;
  });

  test('pause() holds the turns too', async () => {
    const playback = start(stagger(animateIn('fadeIn', { duration: 10 }), { stagger: 20 }), list);
    playback.pause();
    await observed();
    expect(states()).toEqual(['running', 'waiting', 'waiting']);
    playback.resume();
    await playback.finished;
    expect(states()).toEqual(['done', 'done', 'done']);
  });

  test('unmounting cancels the turns to come', async () => {
    const handler = vi.fn();
    const { unmount } = mount(list);
    const playback = stagger(handler, { stagger: LONG })($('#list'));
    unmount();
    await playback.finished;
    expect(handler).toHaveBeenCalledTimes(1);
  });
});
