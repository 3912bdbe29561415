import { animate } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { effects } from '../../../src/tokens/effects/effects.ts';
import { compositingFailures } from '../support/compositing.ts';
import { addEffects } from '../support/effects.ts';
import { addHost, addStyles, frames, LONG, mount } from '../support/page.ts';

const traceCompositing = (effect) =>
  trace(() =>
    animate(effect, { duration: LONG })(addHost('<p id="traced">Text</p>').firstElementChild),
  );

/** Starts motion on `#traced`, and gives Chromium's reasons for not compositing it. */
const trace = (start) =>
  compositingFailures('traced', async () => {
    const playback = start();
    await frames(4);
    playback?.cancel();
  });

const ours = effects.filter(
  ({ name, source }) => source === 'own' && !/^(blur|wipe|collapse)/.test(name),
);

test.each(ours)('$name runs on the compositor', async ({ name }) => {
  expect(await traceCompositing(name)).toEqual([]);
});

test('the trace does show an effect that is not composited', async () => {
  addStyles('.widen { animation-name: widen } @keyframes widen { from { margin-left: 90px } }');
  expect(await traceCompositing('widen')).not.toEqual([]);
});

const shaped = {
  lift: { y: 12, scale: 0.9, rotate: 5, origin: 'top', fade: [0.1, 0.4], fadeEasing: 'standard' },
};

test.each(['liftIn', 'liftOut'])("a project's %s runs on the compositor", async (name) => {
  addEffects(shaped);
  expect(await traceCompositing(name)).toEqual([]);
});

test.each([
  ['motion', 'scaleIn'],
  ['motion', 'liftIn'],
  ['q-transition--motion', 'glideInDown'],
  ['q-transition--motion', 'liftIn'],
])('the exit of a transition named %s-… with %s runs on the compositor', async (prefix, effect) => {
  addEffects(shaped, { test: { effect, duration: LONG } });
  const { state } = mount(
    `<Transition name="${prefix}-test">
      <p v-if="isOpen" id="traced" style="--q-transition-duration: ${LONG}ms">Text</p>
    </Transition>`,
    { state: { isOpen: true } },
  );
  await frames(2);
  expect(await trace(() => void (state.isOpen = false))).toEqual([]);
});
