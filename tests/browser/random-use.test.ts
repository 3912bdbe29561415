import fc from 'fast-check';
import { animate, stagger } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { nextTick } from 'vue';
import { $, $$, cleanUp, frames, mount, opacityOf, stateOf, styleOf } from './support/page.ts';
import { leftRunning } from './support/resources.ts';

const COUNT = 6;
const index = fc.nat(COUNT - 1);
const entrance = fc.constantFrom(
  'glideInUp',
  'fadeInLeftBig',
  'zoomIn',
  'slideInUp',
  'wipeIn',
  'own',
);

const options = fc.record(
  {
    effect: entrance,
    exit: fc.constantFrom('fadeOut', 'glideOutDown'),
    delay: fc.constantFrom(0, 30),
    threshold: fc.constantFrom('start', 'half', 'end'),
    offset: fc.constantFrom(0, 120),
    once: fc.boolean(),
    direction: fc.constantFrom('both', 'down'),
    trigger: fc.constantFrom('view', 'mount'),
    disabled: fc.constantFrom(false, false, false, true),
  },
  { requiredKeys: [] },
);

const action = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(fc.constant('scroll'), fc.nat(1800)) },
  fc.tuple(fc.constant('change'), index, options),
  fc.tuple(fc.constantFrom('replay', 'pause', 'hide', 'unmount', 'restyle'), index),
  fc.tuple(fc.constant('play'), index, entrance, fc.boolean()),
  fc.tuple(
    fc.constant('control'),
    fc.nat(),
    fc.constantFrom('pause', 'resume', 'cancel', 'finish'),
  ),
  { weight: 3, arbitrary: fc.tuple(fc.constant('wait'), fc.integer({ min: 1, max: 3 })) },
);

// Directives, groups and helpers take turns down the page.
const template = `<template v-for="(item, n) in items" :key="n"><section v-if="item.isMounted" v-show="item.isShown" :id="'n' + n">
  <div v-if="n % 3 === 0" class="entrance" :class="item.look" v-animate="{ ...item.options, duration: 40, paused: item.paused, replay: item.replay }" />
  <div v-else-if="n % 3 === 1" style="display: flex" v-animate-group="{ ...item.options, duration: 40, stagger: 10, paused: item.paused, replay: item.replay }">
    <div v-for="cell in 3" class="entrance" :class="item.look" /></div>
  <div v-else class="entrance" :class="item.look" data-animate
    v-intersection.once="whenPast(item.options.threshold ?? 0, animateIn(item.options.effect ?? 'fadeIn', { duration: 40, delay: item.options.delay }))" />
</section></template>`;
const css = `section { padding: 50px 0 } .entrance { flex: 1; height: 200px } .own { animation-name: fadeInUp }`;

async function run(initial, actions) {
  const items = initial.map((options) => ({
    options,
    isMounted: true,
    isShown: true,
    paused: false,
    replay: 0,
    look: '',
  }));
  const { state, unmount } = mount(template, { state: { items }, css });
  const playbacks = [];
  const steps = {
    scroll: (y) => scrollTo(0, y),
    change: (n, options) => (state.items[n].options = options),
    replay: (n) => state.items[n].replay++,
    pause: (n) => (state.items[n].paused = !state.items[n].paused),
    hide: (n) => (state.items[n].isShown = !state.items[n].isShown),
    unmount: (n) => (state.items[n].isMounted = !state.items[n].isMounted),
    restyle: (n) => (state.items[n].look += 'x'),
    play(n, effect, inTurn) {
      const el = $(`#n${n} .entrance`);
      const handler = animate(effect, { duration: 40, delay: 10 });
      if (el)
        playbacks.push(inTurn ? stagger(handler, { stagger: 10 })(el.parentElement) : handler(el));
    },
    control: (n, method) => playbacks[n % playbacks.length]?.[method](),
    wait: frames,
  };
  for (const [name, ...args] of actions) {
    await steps[name](...args);
    await nextTick();
  }

  for (const item of state.items) Object.assign(item, { paused: false, isShown: true });
  for (const playback of playbacks) playback.resume();
  await Promise.all(playbacks.map((playback) => playback.finished));
  await nextTick();

  // Wholly in view, and clear of any offset.
  const isInView = (el) => {
    const { top, bottom } = el.closest('section').getBoundingClientRect();
    return top + 50 >= 120 && bottom - 50 <= innerHeight - 120;
  };
  const nearest = $$('section').find((section) => section.getBoundingClientRect().top >= 0);
  nearest?.scrollIntoView({ block: 'center' });
  await frames(2);
  const unfinished = () =>
    $$('.entrance')
      .filter(
        (el) =>
          stateOf(el) === 'running' ||
          (isInView(el) && (opacityOf(el) < 1 || styleOf(el).visibility !== 'visible')),
      )
      .map((el) => `${el.closest('section').id} ${stateOf(el)}`);
  await expect.poll(unfinished, { timeout: 4000 }).toEqual([]);

  unmount();
  await expect.poll(leftRunning).toEqual([]);
  expect(document.getAnimations()).toEqual([]);
}

test(
  'after any use, what is in view is shown, all has settled and nothing is left running',
  { timeout: 300_000 },
  async () => {
    const initial = fc.array(options, { minLength: COUNT, maxLength: COUNT });
    const actions = fc.array(action, { minLength: 5, maxLength: 25, size: 'max' });
    await fc.assert(fc.asyncProperty(initial, actions, run).afterEach(cleanUp), {
      seed: 20261220,
      numRuns: 40,
      endOnFailure: true,
    });
  },
);
