// Usage: npm run bench -- [--runs 5] [--cards 100,1000,10000] [--only v-animate,aos] [--no-lag]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/chromium.ts';
import { CONTENDERS, serveContenders, type ContenderId } from './contenders.ts';
import { measureCost, measureLags } from './measure.ts';
import { costTable, lagTable } from './report.ts';

const { values } = parseArgs({
  allowNegative: true,
  options: {
    runs: { type: 'string', default: '5' },
    cards: { type: 'string', default: '100,1000,10000' },
    only: { type: 'string', default: Object.keys(CONTENDERS).join() },
    lag: { type: 'boolean', default: true },
  },
});
const ids = values.only.split(',') as ContenderId[];
const unknown = ids.find((id) => !Object.hasOwn(CONTENDERS, id));
if (unknown)
  throw new Error(`Unknown contender "${unknown}". Use: ${Object.keys(CONTENDERS).join(', ')}.`);

/** Takes turns, starting each round with another contender, so that drift hits all alike. */
async function interleave<Result>(
  among: ContenderId[],
  measure: (id: ContenderId) => Promise<Result>,
): Promise<Map<ContenderId, Result[]>> {
  const results = new Map(among.map((id) => [id, [] as Result[]]));
  for (let run = 0; run < Number(values.runs); run++) {
    for (const turn of among.keys()) {
      const id = among[(turn + run) % among.length]!;
      results.get(id)!.push(await measure(id));
    }
  }
  return results;
}

const site = await serveContenders(ids);
const browser = await launchChromium();
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}, ${values.runs} runs.`,
  );
  for (const count of values.cards.split(',').filter(Boolean).map(Number)) {
    const costs = await interleave(ids, (id) =>
      measureCost(browser, `${site.url}/${id}/`, count, id !== 'none'),
    );
    console.log(`\n${costTable(count, costs)}`);
  }
  if (values.lag) {
    const moving = ids.filter((id) => id !== 'none');
    console.log(
      `\n${lagTable(await interleave(moving, (id) => measureLags(browser, `${site.url}/${id}/`)))}`,
    );
  }
} finally {
  await browser.close();
  await site.close();
}
