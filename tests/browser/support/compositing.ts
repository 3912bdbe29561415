import { expect } from 'vitest';
import { commands } from 'vitest/browser';

/** Traces `play`, which animates an element called `name`. Gives Chromium's reasons for not compositing. */
export async function compositingFailures(name: string, play: () => Promise<unknown>) {
  await commands.startTrace('blink.animations');
  await play();
  const events = await commands.stopTrace();

  // A trace covers the whole browser, where other test files are running in pages of their own.
  const { pid } = events.find(({ args }) => args?.data?.nodeName?.includes(name));
  const reports = events
    .filter((event) => event.name === 'Animation' && event.pid === pid)
    .map(({ args }) => args.data ?? {});
  expect(reports.some((report) => report.state === 'running')).toBe(true);
  return reports.map((report) => report.compositeFailed).filter(Boolean);
}
