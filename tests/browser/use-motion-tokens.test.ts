import { setMotion, useMotionTokens } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { createSSRApp, effectScope, h, nextTick, ref } from 'vue';
import { $, addHost, addStyles, mount, onCleanUp, warnings } from './support/page.ts';

function use(element?) {
  const scope = effectScope();
  onCleanUp(() => scope.stop());
  return scope.run(() => useMotionTokens(element));
}

test('it gives times in ms, distances in px and easings as CSS', () => {
  const { duration, stagger, distance, easing } = use();
  expect([
    duration('fast'),
    duration('1s'),
    duration('spring-bouncy'),
    stagger('tight'),
    distance('large'),
    easing('standard'),
  ]).toEqual([500, 1000, 360, 40, 64, 'cubic-bezier(0.4, 0, 0.2, 1)']);
});

test('a time is the same however a minifier has written it', () => {
  addStyles(':root:root { --motion-duration-fast: .4s; --motion-stagger-tight: 1.1s }');
  const { duration, stagger } = use();
  expect([duration('fast'), stagger('tight')]).toEqual([400, 1100]);
});

test('it takes the plain values that options take', () => {
  const { duration, distance, easing } = use();
  expect([
    duration(250),
    duration('.3s'),
    distance(-12),
    distance('2rem'),
    easing('ease-in'),
  ]).toEqual([250, 300, -12, 32, 'ease-in']);
});

test.each([
  ['1.5em', 30],
  ['50%', 40],
  ['calc(1em + 10%)', 28],
])('a distance of %s is measured at the element, and leaves no trace', (length, px) => {
  const html = `<p style="font-size: 20px; height: 80px; --motion-distance-small: ${length}"></p>`;
  const host = addHost(html);
  expect(use(host.firstChild).distance('small')).toBe(px);
  expect([host.innerHTML, document.getAnimations()]).toEqual([html, []]);
});

test('it reads what holds at the element now, and at the page until there is one', () => {
  const element = ref();
  const { duration } = use(element);
  const host = addHost('<section data-motion-scheme="productive"><p></p></section>');
  expect(duration('fast')).toBe(500);
  element.value = $('section p');
  expect(duration('fast')).toBe(240);
  host.firstChild.dataset.motionScheme = 'expressive';
  expect(duration('fast')).toBe(700);
});

test('it takes a component, also one with several roots', () => {
  const { vm } = mount('<div data-motion-scheme="productive"><Pair ref="pair" /></div>', {
    components: { Pair: { template: '<p /><p />' } },
  });
  expect(use(() => vm.$refs.pair).duration('fast')).toBe(240);
});

test.each([
  'standard',
  'overshoot',
  'emphasized',
  'spring-bouncy',
  'ease-out',
  'linear',
  'steps(3)',
  'linear(0, 0.8 30%, 1)',
])("ease('%s') gives the progress that the browser plays", (name) => {
  const { ease, easing } = use();
  const effect = new KeyframeEffect(null, null, {
    duration: 1000,
    easing: easing(name),
    fill: 'both',
  });
  const animation = new Animation(effect);
  const times = [0, 0.05, 0.2, 0.45, 0.7, 0.95, 1];
  const played = times.map((time) => {
    animation.currentTime = time * 1000;
    return expect.closeTo(effect.getComputedTiming().progress, 2);
  });
  expect(times.map(ease(name))).toEqual(played);
  expect([-1, 2].map(ease(name))).toEqual([0, 1]);
});

test('an unknown name is told in a warning, and gives a value that does no harm', () => {
  const { duration, stagger, distance, easing, ease } = use();
  expect([
    duration('brisk'),
    stagger('loose'),
    distance('far'),
    easing('wobbly'),
    ease('wobbly')(1),
  ]).toEqual([0, 0, 0, 'ease', 1]);
  expect(warnings.splice(0)).toEqual(
    ['brisk', 'loose', 'far', 'wobbly'].map((name) => expect.stringContaining(name)),
  );
});

test('isReduced is right from the start, and follows setMotion', () => {
  setMotion('reduce');
  const { isReduced } = use();
  const seen = [isReduced.value];
  for (const mode of ['user', 'off']) {
    setMotion(mode);
    seen.push(isReduced.value);
  }
  expect(seen).toEqual([true, false, true]);
});

test("a component hydrates with the server's values, and then takes the page's", async () => {
  const create = () =>
    createSSRApp({
      setup() {
        const { isReduced, duration } = useMotionTokens();
        return () => h('p', `${isReduced.value} ${duration('fast')}`);
      },
    });
  const host = addHost('<p>false 500</p>');
  addStyles(':root:root { --motion-duration-fast: 90ms }');
  setMotion('reduce');
  const app = create();
  app.mount(host);
  onCleanUp(() => app.unmount());
  expect([host.textContent, warnings]).toEqual(['false 500', []]);
  await nextTick();
  expect(host.textContent).toBe('true 90');
});
