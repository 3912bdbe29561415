import { describe, expect, test, vi } from 'vitest';
import { nextTick } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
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
  stateOf,
  styleOf,
  timingOf,
} from './support/page.ts';
import { leftRunning } from './support/resources.ts';

describe.each(layers)('through $name', ({ on, bound }) => {
  test.each([
    [':class', `:class="'n' + n"`],
    [':style as an object', `:style="{ order: n }"`],
    [':style as text', `:style="'order: ' + n"`],
  ])('%s may change before, during and after: it plays once and ends shown', async (_, binding) => {
    const { state } = mount(
      `${gap()}<p id="a" ${binding} ${on({ duration: LONG, easing: 'linear' })}>Text</p>${gap()}`,
      { state: { n: 0 } },
    );
    const runs = countRuns('#a');
    state.n++;
    await expectWaiting('#a');
    scrollToCenter('#a');
    await holdAt('#a', 0.5);
    const [animation] = $('#a').getAnimations();
    state.n++;
    await frames(2);
    expect($('#a').getAnimations()).toEqual([animation]);
    expect(opacityOf('#a')).toBeCloseTo(0.5);
    runOut('#a');
    await expectShown('#a');
    state.n++;
    await observed();
    await expectShown('#a');
    expect(runs()).toBe(1);
    expect(`${$('#a').className}${styleOf('#a').order}`).toMatch(/^(n30|3)$/);
  });

  test('a run goes on from where it was if styles are read while its class is wiped', async () => {
    mount(`<p id="a" ${on({ duration: LONG })}>Text</p>`);
    await expectState('#a', 'running');
    await expect.poll(() => timingOf('#a').localTime).toBeGreaterThan(400);
    $('#a').className = 'other';
    expect($('#a').getAnimations()).toEqual([]);
    await frames(1);
    expect(stateOf('#a')).toBe('running');
    expect(timingOf('#a').localTime).toBeGreaterThan(300);
    runOut('#a');
    await expectShown('#a');
  });

  test('options that change while waiting are the ones that play, and children keep their state', async () => {
    const { state } = mount(`${gap()}<div id="a" ${bound('options')}><input /></div>${gap()}`, {
      state: { options: { effect: 'fadeIn', duration: 100 } },
    });
    const input = $('#a input');
    input.value = 'typed';
    await expectWaiting('#a');
    state.options.effect = 'zoomIn';
    state.options.duration = LONG;
    await expectWaiting('#a');
    scrollToCenter('#a');
    await holdAt('#a', 0.5);
    expect([styleOf('#a').animationName, timingOf('#a').duration]).toEqual(['zoomIn', LONG]);
    expect([$('#a input'), input.value]).toEqual([input, 'typed']);
  });

  test('a child keeps its focus when options change', async () => {
    const { state } = mount(`${gap()}<div id="a" ${bound('options')}><input /></div>`, {
      state: { options: { effect: 'fadeIn' } },
    });
    $('#a input').focus({ preventScroll: true });
    state.options = { effect: 'zoomIn', threshold: 'half' };
    await observed();
    expect(document.activeElement).toBe($('#a input'));
  });

  const phases = {
    waiting: [{}, () => expectWaiting('#a')],
    delayed: [{ delay: LONG }, () => (scrollToCenter('#a'), expectState('#a', 'running'))],
    running: [{ duration: LONG }, () => (scrollToCenter('#a'), holdAt('#a', 0.3))],
    done: [{}, () => (scrollToCenter('#a'), expectShown('#a'))],
  };

  test.each(Object.keys(phases))(
    'cached by KeepAlive while %s, it is shown on return',
    async (phase) => {
      const [options, reach] = phases[phase];
      const Page = component(`<div>${gap()}<p id="a" ${on(options)}>Text</p>${gap()}</div>`);
      const { state } = mount('<KeepAlive><Page v-if="isHere" /></KeepAlive>', {
        components: { Page },
        state: { isHere: true },
      });
      await reach();
      const runs = countRuns('#a');
      const before = runs();
      state.isHere = false;
      await observed();
      expect(runs()).toBe(before);
      state.isHere = true;
      await nextTick();
      scrollToCenter('#a');
      await expectShown('#a');
    },
  );

  test('cached while short of its threshold, it plays on return', async () => {
    const Page = component(
      `<div>${gap(560)}<div id="a" style="height: 200px" ${on({ threshold: 'end' })} />${gap()}</div>`,
    );
    const { state } = mount('<KeepAlive><Page v-if="isHere" /></KeepAlive>', {
      components: { Page },
      state: { isHere: true },
    });
    await expectWaiting('#a');
    state.isHere = false;
    await observed();
    state.isHere = true;
    await expectWaiting('#a');
    scrollToCenter('#a');
    await expectShown('#a');
  });

  test('a route that is left mid-run plays again on the way back', async () => {
    const routes = [
      { path: '/', component: component(`<p id="a" ${on({ duration: LONG })}>Text</p>`) },
      { path: '/other', component: { template: '<p>Other</p>' } },
    ];
    const router = createRouter({ history: createMemoryHistory(), routes });
    mount('<RouterView />', { use: [router] });
    await holdAt('#a', 0.3);
    await router.push('/other');
    await expect.poll(() => $('#a')).toBeNull();
    router.back();
    await holdAt('#a', 0.3);
    runOut('#a');
    await expectShown('#a');
  });

  test.each(Object.keys(phases))('unmounted while %s, it leaves nothing running', async (phase) => {
    const [options, reach] = phases[phase];
    const { unmount } = mount(`${gap()}<p id="a" ${on(options)}>Text</p>${gap()}`);
    await reach();
    const el = $('#a');
    expect(leftRunning()).not.toEqual([]);
    unmount();
    await frames(2);
    expect([leftRunning(), el.getAnimations()]).toEqual([[], []]);
  });

  test("a descendant's animation and transition ending don't end the parent's run", async () => {
    mount(`<div id="a" ${on({ duration: LONG })}><p id="child">Text</p></div>`, {
      css: '.go { animation: fadeIn 20ms; transition: color 20ms; color: red }',
    });
    await expectState('#a', 'running');
    const ends = ['animationend', 'transitionend'].map(
      (type) => new Promise((resolve) => $('#a').addEventListener(type, resolve)),
    );
    $('#child').className = 'go';
    await Promise.all(ends);
    await frames(2);
    expect([stateOf('#a'), timingOf('#a').duration]).toEqual(['running', LONG]);
  });
});

test('no callback fires while KeepAlive has the element cached', async () => {
  const [onStart, onEnd] = [vi.fn(), vi.fn()];
  const Page = component('<p id="a" v-animate="{ delay: 60000, onStart, onEnd }">Text</p>', {
    onStart,
    onEnd,
  });
  const { state } = mount('<KeepAlive><Page v-if="isHere" /></KeepAlive>', {
    components: { Page },
    state: { isHere: true },
  });
  await expectState('#a', 'running');
  const animations = $('#a').getAnimations();
  state.isHere = false;
  await observed();
  expect(animations.map((each) => each.playState)).toEqual(['idle', 'idle']);
  expect([onStart.mock.calls, onEnd.mock.calls]).toEqual([[], []]);
});

describe('200 staggered cards', () => {
  const cards = (attributes = '') =>
    `<div v-for="n in count" :key="n" class="card" style="height: 50px" ${attributes} />`;
  const running = () => $$('.card[data-animate-state=running]');

  test('a group staggers only what enters together, the first at once, the last within the cap', async () => {
    const { state } = mount(
      `<div v-animate-group="{ stagger: 100, maxDelay: 500, duration: ${LONG} }">${cards()}</div>`,
      { state: { count: 200 } },
    );
    const expectWave = async () => {
      await expect.poll(() => running().length).toBeGreaterThan(10);
      const delays = running().map((card) => Math.round(timingOf(card).delay));
      expect(delays.length).toBeLessThan(15);
      expect([delays[0], delays.at(-1)]).toEqual([0, 500]);
      expect(delays).toEqual(delays.toSorted((a, b) => a - b));
      running().forEach(runOut);
      await expect.poll(running).toEqual([]);
    };
    await expectWave();
    scrollToEnd();
    await expectWave();
    state.count += 100;
    await expectWaiting('.card:nth-child(290)');
    scrollToEnd();
    await expectWave();
    expect(stateOf('.card:nth-child(100)')).toBe('waiting');
  });

  test('the helper starts with the first card in view, and caps the wait', async () => {
    const { vm } = mount(`<div id="list">${cards('data-animate')}</div>`, {
      state: { count: 200 },
    });
    scrollToEnd();
    const playback = vm.stagger(vm.animateIn('fadeIn', { duration: 30 }), {
      stagger: 100,
      maxDelay: 500,
    })($('#list'));
    expect(['.card:nth-child(189)', '.card:nth-child(191)'].map(stateOf)).toEqual([
      'running',
      'waiting',
    ]);
    const waits = $('#list')
      .getAnimations()
      .map((clock) => clock.effect.getTiming().duration);
    expect(Math.max(...waits)).toBeCloseTo(500);
    await playback.finished;
    expect(new Set($$('.card').map(opacityOf))).toEqual(new Set([1]));
  });
});
