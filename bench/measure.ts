import type { Browser, CDPSession, Page } from 'playwright';
import type { Job } from './job.ts';

declare const job: Job;

const VIEWPORT = { width: 1280, height: 800 };

/** Main-thread CPU in ms, a count of tasks over 50 ms, and the heap that unmounting left in kB. */
export type Cost = Record<'mount' | 'scroll' | 'total' | 'longTasks' | 'heap', number>;
/** For each row that came in, the ms until it first moved. */
export type Lags = Record<'rest' | 'inner' | 'slow' | 'fast', number[]>;

export async function withPage<Result>(
  browser: Browser,
  url: string,
  work: (page: Page) => Promise<Result>,
): Promise<Result> {
  const page = await browser.newPage({ viewport: VIEWPORT });
  try {
    await page.goto(url);
    return await work(page);
  } finally {
    await page.close();
  }
}

interface Metrics {
  session: CDPSession;
  read(name: string): Promise<number>;
  /** The main thread's CPU time during some work, in ms. */
  cpuOf(work: () => Promise<void>): Promise<number>;
}

export async function openMetrics(page: Page): Promise<Metrics> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const read = async (name: string): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find((metric) => metric.name === name)!
      .value;
  const cpuOf = async (work: () => Promise<void>): Promise<number> => {
    const before = await read('TaskDuration');
    await work();
    return ((await read('TaskDuration')) - before) * 1000;
  };
  return { session, read, cpuOf };
}

async function check(
  page: Page,
  range: [number, number],
  expected: 'hidden' | 'shown',
): Promise<void> {
  const opacities = await page.evaluate(([from, to]) => job.opacities(from, to), range);
  const wrong = opacities.filter((opacity) => opacity !== (expected === 'shown' ? 1 : 0));
  if (!opacities.length || wrong.length) {
    throw new Error(
      `${page.url()}: ${wrong.length} of ${opacities.length} cards are not ${expected}.`,
    );
  }
}

export function measureCost(
  browser: Browser,
  url: string,
  count: number,
  animates: boolean,
): Promise<Cost> {
  return withPage(browser, url, async (page) => {
    const { session, read, cpuOf } = await openMetrics(page);
    const heap = async (): Promise<number> => {
      await session.send('HeapProfiler.collectGarbage');
      await session.send('HeapProfiler.collectGarbage');
      return (await read('JSHeapUsedSize')) / 1000;
    };

    const heapBefore = await heap();
    const mount = await cpuOf(() => page.evaluate((count) => job.mount(count), count));
    if (animates) await check(page, [VIEWPORT.height + 100, Infinity], 'hidden');
    const scroll = await cpuOf(() => page.evaluate(() => job.scroll()));
    const longTasks = await page.evaluate(() => job.longTasks());
    await check(page, [0, 8000 + VIEWPORT.height - 150], 'shown');
    await page.evaluate(() => job.unmount());
    return { mount, scroll, total: mount + scroll, longTasks, heap: (await heap()) - heapBefore };
  });
}

/** A run of its own, since watching for motion costs CPU. */
export async function measureLags(browser: Browser, url: string): Promise<Lags> {
  const inner = await withPage(browser, url, (page) =>
    page.evaluate(async () => {
      document.querySelector('#app')!.className = 'scrolls';
      await job.mount(1000);
      return job.lags(400, 1);
    }),
  );
  const onPage = await withPage(browser, url, (page) =>
    page.evaluate(async () => {
      await job.mount(1000);
      return {
        rest: await job.lags(400, 1),
        slow: await job.lags(5, 90),
        fast: await job.lags(80, 60),
      };
    }),
  );
  return { ...onPage, inner };
}
