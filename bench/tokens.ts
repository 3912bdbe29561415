import { readTokens, writeScss } from '../src/tokens/index.ts';

const RUNS = 5;

const group = (count: number, make: (index: number) => object): object =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, make(index)]));

/** A quarter each of durations, curves, aliases, and transitions made of aliases. */
function mixed(tokens: number): string {
  const count = tokens / 4;
  return JSON.stringify({
    duration: group(count, (index) => ({ $type: 'duration', $value: `${index}ms` })),
    easing: group(count, (index) => ({ $type: 'cubicBezier', $value: [index / count, 0, 0.2, 1] })),
    alias: group(count, (index) => ({ $value: `{duration.t${index}}` })),
    move: group(count, (index) => ({
      $type: 'transition',
      $value: { duration: `{alias.t${index}}`, timingFunction: `{easing.t${index}}` },
    })),
  });
}

const base = { open: { $type: 'duration', $value: '200ms' } };

const aliases = (count: number): string =>
  JSON.stringify({ base, ...group(count, () => ({ open: { $value: '{base.open}' } })) });

const heirs = (count: number): string =>
  JSON.stringify({ base, ...group(count, () => ({ $extends: '{base}' })) });

async function timeConversion(content: string): Promise<number> {
  const start = performance.now();
  writeScss((await readTokens([{ name: 'bench.json', content }])).model);
  return performance.now() - start;
}

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1]!;

const cases = Object.entries({
  'Mixed tokens': mixed,
  'Groups of one alias': aliases,
  'Groups that $extends one base': heirs,
}).map(([name, write]) => ({
  name,
  sizes: [1000, 10_000].map((count) => ({ content: write(count), times: [] as number[] })),
}));

// Once to warm up, and then in turn, so that a busy machine slows all alike.
await timeConversion(mixed(10_000));
for (let run = 0; run < RUNS; run++) {
  for (const { content, times } of cases.flatMap(({ sizes }) => sizes)) {
    times.push(await timeConversion(content));
  }
}

const rows = cases.map(({ name, sizes }) => {
  const [small, large] = sizes.map(({ times }) => median(times)) as [number, number];
  const row = {
    '1,000 (ms)': Math.round(small),
    '10,000 (ms)': Math.round(large),
    Ratio: Number((large / small).toFixed(1)),
  };
  return [name, row];
});
console.table(Object.fromEntries(rows));
