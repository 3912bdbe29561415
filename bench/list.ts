// Usage: npx node bench/list.ts [--runs 5] [--jobs column,long,grid,keystroke]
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
const CONTENDERS = {
  'list-ours': '`v-animate-list`',
  'list-auto': 'AutoAnimate',
  'list-none': 'no directive',
};
type Contender = keyof typeof CONTENDERS;

interface Job {
  title: string;
  rows: number;
  columns?: number;
  /** Gives the main thread's CPU time, in ms. */
  measure(page: Page, id: Contender): Promise<number>;
  /** Whose time ours is divided by, and the most that this should come to. */
  against: Contender;
  target: number;
}

const CHANGES: ChangeName[] = ['add', 'filter', 'sort'];
const KEYSTROKES = 60;

async function measureChanges(page: Page, id: Contender): Promise<number> {
  const { cpuOf } = await openMetrics(page);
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

async function measureKeystroke(page: Page): Promise<number> {
  const { cpuOf } = await openMetrics(page);
  const type = (letters: number): Promise<void> =>
    page.evaluate((letters) => listJob.type(letters), letters);
  // The first renders run before the engine has compiled them.
  await type(10);
  return (await cpuOf(() => type(KEYSTROKES))) / KEYSTROKES;
}

const changes = { measure: measureChanges, against: 'list-auto' } as const;
const JOBS: Record<string, Job> = {
  column: { title: 'Three changes to 300 rows', rows: 300, ...changes, target: 0.8 },
  long: { title: 'Three changes to 3,000 rows', rows: 3000, ...changes, target: 0.8 },
  grid: { title: 'Three changes to a grid of 300', rows: 300, columns: 10, ...changes, target: 1 },
  keystroke: {
    title: 'A keystroke beside 3,000 rows',
    rows: 3000,
    measure: measureKeystroke,
    against: 'list-none',
    target: 1.2,
  },
};

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '5' },
    jobs: { type: 'string', default: Object.keys(JOBS).join() },
  },
});
const jobs = values.jobs.split(',').map((name) => {
  if (!JOBS[name]) throw new Error(`Unknown job "${name}". Use: ${Object.keys(JOBS).join(', ')}.`);
  return JOBS[name];
});

const site = await serveContenders(Object.keys(CONTENDERS));
const browser = await launchChromium();

/** Runs a job, and gives its line of the report. */
async function runJob({ title, rows, columns = 1, measure, against, target }: Job) {
  const visit = (id: Contender): Promise<number> =>
    withPage(browser, `${site.url}/${id}/`, async (page) => {
      await page.evaluate(([rows, columns]) => listJob.mount(rows!, columns!), [rows, columns]);
      return measure(page, id);
    });
  const runs = await interleave<Contender, number>(+values.runs, ['list-ours', against], visit);
  const ours = quantile(runs.get('list-ours')!, 0.5);
  const theirs = quantile(runs.get(against)!, 0.5);
  const ms = (time: number): string => time.toFixed(time < 10 ? 2 : 0);
  const verdict = ours / theirs <= target ? `${target}` : `${target}, missed`;
  return [title, ms(ours), CONTENDERS[against], ms(theirs), (ours / theirs).toFixed(2), verdict];
}

try {
  const lines: string[][] = [];
  for (const job of jobs) lines.push(await runJob(job));
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}, ${values.runs} runs.\n`,
  );
  console.log(table(['Job', 'Ours, ms', 'Against', 'Theirs, ms', 'Ratio', 'Target'], lines));
} finally {
  await browser.close();
  await site.close();
}
