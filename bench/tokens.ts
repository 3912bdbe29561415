import { readTokens, writeScss } from '../src/tokens/index.ts';

const RUNS = 5;

const group = (count: number, make: (index: number) => object): object =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`t${index}`, make(index)]));

/** A quarter each of durations, curves, aliases, and transitions made of aliases. */
function tokenFile(tokens: number): string {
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

async function timeConversion(content: string): Promise<number> {
  const start = performance.now();
  writeScss((await readTokens([{ name: 'bench.json', content }])).model);
  return performance.now() - start;
}

const median = (times: number[]): number => times.toSorted((a, b) => a - b)[times.length >> 1]!;

const [small, large] = [tokenFile(1000), tokenFile(10_000)];
const times = { small: [] as number[], large: [] as number[] };

// Once to warm up, and then in turn, so that a busy machine slows both alike.
await timeConversion(large);
for (let run = 0; run < RUNS; run++) {
  times.small.push(await timeConversion(small));
  times.large.push(await timeConversion(large));
}

console.log(`1,000 tokens:  ${median(times.small).toFixed(0)} ms`);
console.log(`10,000 tokens: ${median(times.large).toFixed(0)} ms`);
console.log(`Ratio:         ${(median(times.large) / median(times.small)).toFixed(1)}`);
