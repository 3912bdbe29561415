// Usage: npm run bench -- [--runs 5] [--cards 100,1000,10000] [--only v-animate,aos] [--no-lag]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../scripts/chromium.ts';
import { CONTENDERS, serveContenders, type ContenderId } from './contenders.ts';
import { interleave } from './interleave.ts';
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

const site = await serveContenders(ids);
const browser = await launchChromium();
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0]?.model}, ${values.runs} runs.`,
  );
  for (const count of values.cards.split(',').filter(Boolean).map(Number)) {
    const costs = await interleave(Number(values.runs), ids, (id) =>
      measureCost(browser, `${site.url}/${id}/`, count, id !== 'none'),
    );
    console.log(`\n${costTable(count, costs)}`);
  }
  if (values.lag) {
    const moving = ids.filter((id) => id !== 'none');
    console.log(
      `\n${lagTable(await interleave(Number(values.runs), moving, (id) => measureLags(browser, `${site.url}/${id}/`)))}`,
    );
  }
} finally {
  await browser.close();
  await site.close();
}
