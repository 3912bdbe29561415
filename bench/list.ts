// Usage: npx node bench/list.ts [--runs 5] [--rows 300,3000]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Page } from 'playwright';
import { launchChromium } from '../scripts/chromium.ts';
import { serveContenders } from './contenders.ts';
import { interleave } from './interleave.ts';
import type { ChangeName, ListJob } from './list-job.ts';
import { openMetrics, withPage } from './measure.ts';
import { quantile, table } from './report.ts';

declare const listJob: ListJob;

/** Each contender's file under peers/contenders, and its name in the report. */
const CONTENDERS: Record<string, string> = {
  'list-ours': '`v-animate-list`',
  'list-auto': 'AutoAnimate',
  'list-none': 'no animation',
};
const CHANGES: ChangeName[] = ['add', 'filter', 'sort'];

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    rows: { type: 'string', default: '300,3000' },
  },
});

/** The main thread's CPU time for the three changes, in ms. */
async function measure(page: Page, id: string, count: number): Promise<number> {
  const { cpuOf } = await openMetrics(page);
  await page.evaluate((count) => listJob.mount(count), count);
  let total = 0;
  for (const name of CHANGES) {
    total += await cpuOf(async () => {
      const started = await page.evaluate((name) => listJob.change(name), name);
      if (id !== 'list-none' && !started) throw new Error(`${id} didn't animate "${name}".`);
    });
    await page.waitForFunction(() => listJob.isInOrder());
  }
  return total;
}

const ids = Object.keys(CONTENDERS);
const counts = values.rows.split(',').map(Number);
const site = await serveContenders(ids);
const browser = await launchChromium();
try {
  const columns: Map<string, number[]>[] = [];
  for (const count of counts) {
    const visit = (id: string): Promise<number> =>
      withPage(browser, `${site.url}/${id}/`, (page) => measure(page, id, count));
    columns.push(await interleave(Number(values.runs), ids, visit));
  }
  const medians = (id: string): number[] => columns.map((runs) => quantile(runs.get(id)!, 0.5));
  const ratios = medians('list-ours').map((ours, at) => ours / medians('list-auto')[at]!);

  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}, ${values.runs} runs.\n`,
  );
  console.log(
    table(
      ['Three changes, ms', ...counts.map((count) => `${count} rows`)],
      [
        ...ids.map((id) => [CONTENDERS[id]!, ...medians(id).map((ms) => ms.toFixed(0))]),
        ['ours ÷ AutoAnimate', ...ratios.map((ratio) => ratio.toFixed(2))],
      ],
    ),
  );
} finally {
  await browser.close();
  await site.close();
}
