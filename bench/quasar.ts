// Usage: npx node bench/quasar.ts [--runs 5] [--cycles 5]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Page } from 'playwright';
import { launchChromium } from '../scripts/chromium.ts';
import { readQuasarOption } from '../src/extension/quasar-motion/index.ts';
import { quasarPlugins } from '../src/extension/quasar-motion/vite-plugins.ts';
import { interleave } from './interleave.ts';
import { openMetrics, withPage } from './measure.ts';
import { servePages } from './pages.ts';
import type { PopupName, QuasarJob } from './quasar-job.ts';
import { quantile, table } from './report.ts';

declare const quasarJob: QuasarJob;

const POPUPS: PopupName[] = ['QMenu', 'QDialog'];
const PAGES = { ours: 'with `quasar`', plain: 'plain Quasar' };
type PageId = keyof typeof PAGES;
type Costs = Record<PopupName, number>;

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '5' }, cycles: { type: 'string', default: '5' } },
});

/** The main thread's CPU time for opening and closing each popup once, in ms. */
async function measure(page: Page, id: PageId): Promise<Costs> {
  const { cpuOf } = await openMetrics(page);
  const cycles = Number(values.cycles);
  const costs = {} as Costs;
  for (const name of POPUPS) {
    const cycle = async (times: number): Promise<void> => {
      const played = await page.evaluate(([name, times]) => quasarJob.cycle(name, times), [
        name,
        times,
      ] as const);
      if (played[id] < 2 * times) {
        throw new Error(`${name}, ${PAGES[id]}: only ${played[id]} fades in ${times} cycles.`);
      }
    };
    await cycle(1);
    costs[name] = (await cpuOf(() => cycle(cycles))) / cycles;
  }
  return costs;
}

const ids = Object.keys(PAGES) as PageId[];
const motion = readQuasarOption(true, import.meta.dirname, 'quasar')!;
const site = await servePages(import.meta.dirname, {
  ours: { input: 'quasar-ours.ts', plugins: quasarPlugins(() => motion, true) },
  plain: { input: 'quasar-plain.ts' },
});
const browser = await launchChromium();
try {
  const runs = await interleave(Number(values.runs), ids, (id) =>
    withPage(browser, `${site.url}/${id}/`, (page) => measure(page, id)),
  );
  const costsOf = (id: PageId, name: PopupName): number[] =>
    runs.get(id)!.map((costs) => costs[name]);
  const ratios = POPUPS.map((name) =>
    costsOf('ours', name).map((ours, run) => ours / costsOf('plain', name)[run]!),
  );

  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}, ${values.runs} runs.\n`,
  );
  console.log(
    table(
      ['Open and close, ms', ...POPUPS],
      [
        ...ids.map((id) => [
          PAGES[id],
          ...POPUPS.map((name) => quantile(costsOf(id, name), 0.5).toFixed(1)),
        ]),
        ['ours ÷ plain', ...ratios.map((each) => quantile(each, 0.5).toFixed(2))],
        [
          'range of that',
          ...ratios.map(
            (each) => `${Math.min(...each).toFixed(2)}–${Math.max(...each).toFixed(2)}`,
          ),
        ],
      ],
    ),
  );
} finally {
  await browser.close();
  await site.close();
}
