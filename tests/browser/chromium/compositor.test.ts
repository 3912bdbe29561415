import { animate } from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { effects } from '../../../src/tokens/effects/effects.ts';
import { addHost, addStyles, frames, LONG } from '../support/page.ts';

/** Plays an effect under a trace, and gives Chromium's reasons for not compositing it. */
async function traceCompositing(effect) {
  await commands.startTrace('blink.animations');
  const playback = animate(effect, { duration: LONG })(
    addHost('<p id="traced">Text</p>').firstElementChild,
  );
  await frames(4);
  playback.cancel();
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
