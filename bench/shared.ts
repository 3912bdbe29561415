// Usage: npx node bench/shared.ts [--runs 7]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/chromium.ts';
import { interleave } from './interleave.ts';
import { openMetrics, withPage } from './measure.ts';
import { servePages } from './pages.ts';
import { quantile, table } from './report.ts';
import type { Setting, SharedJob } from './shared-job.ts';

declare const sharedJob: SharedJob;

const KEYSTROKES = 20;
const STEPS = { open: 'Leaving the grid', back: 'Coming back', type: 'A keystroke above the grid' };

/** The main thread's CPU time for each step, in ms. */
type Costs = Record<keyof typeof STEPS, number>;

const { values } = parseArgs({ options: { runs: { type: 'string', default: '7' } } });
const site = await servePages(import.meta.dirname, { shared: { input: 'shared-job.ts' } });
const browser = await launchChromium();

function visit(setting: Setting): Promise<Costs> {
  return withPage(browser, `${site.url}/shared/`, async (page) => {
    await page.evaluate((setting) => sharedJob.mount(setting), setting);
    const { cpuOf } = await openMetrics(page);
    const fly = (way: 'open' | 'back'): Promise<number> =>
      cpuOf(async () => {
        const flown = await page.evaluate((way) => sharedJob[way](), way);
        if (flown !== 1) throw new Error(`${flown} elements flew in "${way}", and not one.`);
      });
    const [open, back] = [await fly('open'), await fly('back')];
    const typing = await cpuOf(() => page.evaluate((count) => sharedJob.type(count), KEYSTROKES));
    return { open, back, type: typing / KEYSTROKES };
  });
}

try {
  const lines: string[][] = [];
  for (const [view, hasPageMotion] of [
    ['RouterView', false],
    ['AnimateRouterView', true],
  ] as const) {
    const runs = await interleave(+values.runs, [true, false], (marksAll) =>
      visit({ marksAll, hasPageMotion }),
    );
    for (const [step, title] of Object.entries(STEPS)) {
      const [all, one] = [true, false].map((marksAll) =>
        quantile(
          runs.get(marksAll)!.map((costs) => costs[step as keyof Costs]),
          0.5,
        ),
      ) as [number, number];
      lines.push([title, view, all.toFixed(1), one.toFixed(1), (all / one).toFixed(2)]);
    }
  }
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}, ${values.runs} runs.\n`,
  );
  console.log(table(['Job', 'Under', '1,000 marked, ms', 'One marked, ms', 'Ratio'], lines));
} finally {
  await browser.close();
  await site.close();
}
