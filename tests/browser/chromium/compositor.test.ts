import { animate } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { effects } from '../../../src/tokens/effects/effects.ts';
import { addEffects } from '../support/effects.ts';
import { addHost, addStyles, frames, LONG, mount } from '../support/page.ts';

const traceCompositing = (effect) =>
  trace(() =>
    animate(effect, { duration: LONG })(addHost('<p id="traced">Text</p>').firstElementChild),
  );

/** Starts motion on `#traced` under a trace, and gives Chromium's reasons for not compositing it. */
async function trace(start) {
  await commands.startTrace('blink.animations');
  const playback = start();
  await frames(4);
  playback?.cancel();
  const events = await commands.stopTrace();

  // A trace covers the whole browser, where other test files are running in pages of their own.
  const { pid } = events.find(({ args }) => args?.data?.nodeName?.includes('traced'));
  const reports = events
    .filter((event) => event.name === 'Animation' && event.pid === pid)
    .map(({ args }) => args.data ?? {});
  expect(reports.some((report) => report.state === 'running')).toBe(true);
  return reports.map((report) => report.compositeFailed).filter(Boolean);
}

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
