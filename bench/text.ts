// Usage: npx node bench/text.ts [--runs 15] [--words 200]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Page } from 'playwright';
import { launchChromium } from '../scripts/chromium.ts';
import { serveContenders } from './contenders.ts';
import { interleave } from './interleave.ts';
import { openMetrics, withPage } from './measure.ts';
import { quantile, table } from './report.ts';
import type { TextJob } from './text-job.ts';

declare const textJob: TextJob;

/** Each contender's file under peers/contenders, its name in the report, and whether it animates. */
const CONTENDERS: Record<string, [name: string, animates: boolean]> = {
  'text-ours': ['`AnimateText`', true],
  'text-split': ['SplitText alone', false],
  'text-gsap': ['SplitText with `gsap.from`', true],
  'text-none': ['plain text', false],
};

const { values } = parseArgs({
  options: { runs: { type: 'string', default: '15' }, words: { type: 'string', default: '200' } },
});

/** Main-thread CPU in ms. */
type Cost = Record<'mount' | 'total', number>;

async function measure(page: Page, id: string, isInView: boolean): Promise<Cost> {
  const { cpuOf } = await openMetrics(page);
  const expectFaded = async (expected: boolean): Promise<void> => {
    const count = await page.evaluate(() => textJob.countFaded());
    if (count > 0 !== expected) throw new Error(`${id} has ${count} faded elements.`);
  };
  const job = [Number(values.words), isInView] as const;
  const mount = await cpuOf(() => page.evaluate((job) => textJob.mount(...job), job));
  if (!isInView) {
    await expectFaded(CONTENDERS[id]![1]);
    return { mount, total: mount };
  }
  const pieces = await page.evaluate(() => textJob.pieces);
  if (id !== 'text-none' && pieces < job[0]) throw new Error(`${id} made only ${pieces} pieces.`);

  const play = await cpuOf(() => page.evaluate(() => textJob.play()));
  await expectFaded(false);
  return { mount, total: mount + play };
}

const ids = Object.keys(CONTENDERS);
const site = await serveContenders(ids);
const browser = await launchChromium();
try {
  const costs = await interleave(Number(values.runs), ids, async (id) => {
    const visit = (isInView: boolean): Promise<Cost> =>
      withPage(browser, `${site.url}/${id}/`, (page) => measure(page, id, isInView));
    const [below, inView] = [await visit(false), await visit(true)];
    return [below.mount, inView.mount, inView.total];
  });
  const medians = (id: string): number[] =>
    [0, 1, 2].map((column) =>
      quantile(
        costs.get(id)!.map((run) => run[column]!),
        0.5,
      ),
    );
  const ratiosTo = (id: string): string[] => [
    `ours ÷ ${CONTENDERS[id]![0]}`,
    ...medians('text-ours').map((ours, column) => (ours / medians(id)[column]!).toFixed(2)),
  ];

  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}, ${values.runs} runs.\n`,
  );
  console.log(
    table(
      [`${values.words} words, ms`, 'mount below the fold', 'mount in view', 'mount and play'],
      [
        ...ids.map((id) => [CONTENDERS[id]![0], ...medians(id).map((ms) => ms.toFixed(1))]),
        ratiosTo('text-split'),
        ratiosTo('text-gsap'),
      ],
    ),
  );
} finally {
  await browser.close();
  await site.close();
}
