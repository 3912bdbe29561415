import { CONTENDERS, type ContenderId } from './contenders.ts';
import type { Cost, Lags } from './measure.ts';

export function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.round((sorted.length - 1) * share)] ?? NaN;
}

const whole = (value: number): string => Math.round(value).toLocaleString('en');

export function table(head: string[], rows: string[][]): string {
  return [head, head.map((_, column) => (column ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function costTable(count: number, costs: Map<ContenderId, Cost[]>): string {
  const of = (id: ContenderId, key: keyof Cost, share = 0.5): number =>
    quantile(
      costs.get(id)!.map((cost) => cost[key]),
      share,
    );
  const ids = [...costs.keys()];
  const fastest = Math.min(
    ...ids.filter((id) => CONTENDERS[id][1] === 'peer').map((id) => of(id, 'total')),
  );
  return table(
    [
      `${whole(count)} cards`,
      'mount',
      'scroll',
      'total',
      'range',
      'to fastest peer',
      'long tasks',
      'heap, kB',
    ],
    ids.map((id) => [
      CONTENDERS[id][0],
      ...(['mount', 'scroll', 'total'] as const).map((key) => whole(of(id, key))),
      `${whole(of(id, 'total', 0))}–${whole(of(id, 'total', 1))}`,
      (of(id, 'total') / fastest).toFixed(2),
      whole(of(id, 'longTasks')),
      whole(of(id, 'heap')),
    ]),
  );
}

export function lagTable(lags: Map<ContenderId, Lags[]>): string {
  return table(
    [
      'Lag in ms: median (95th percentile)',
      'from rest',
      'the same, in a scroller',
      'slow scroll',
      'fast scroll',
    ],
    [...lags].map(([id, runs]) => [
      CONTENDERS[id][0],
      ...(['rest', 'inner', 'slow', 'fast'] as const).map((kind) => {
        const all = runs.flatMap((run) => run[kind]);
        if (!all.length) return 'never starts';
        return `${whole(quantile(all, 0.5))} (${whole(quantile(all, 0.95))})`;
      }),
    ]),
  );
}
