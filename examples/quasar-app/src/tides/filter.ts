import type { Cove } from './coves';

export const orders = ['High water', 'Name', 'Warmest'] as const;

export interface Filter {
  name: string;
  order: (typeof orders)[number];
  leastCelsius: number;
  isGentleOnly: boolean;
}

/** A tide with a range of fewer metres than this brings little current. */
const GENTLE_RANGE = 3.5;

const comparers: Record<Filter['order'], (a: Cove, b: Cove) => number> = {
  'High water': (a, b) => a.highWater - b.highWater,
  Name: (a, b) => a.name.localeCompare(b.name),
  Warmest: (a, b) => b.celsius - a.celsius,
};

export function filterCoves(coves: Cove[], filter: Filter): Cove[] {
  return coves
    .filter(({ name }) => name.toLowerCase().includes(filter.name.toLowerCase()))
    .filter(({ celsius }) => celsius >= filter.leastCelsius)
    .filter(({ range }) => !filter.isGentleOnly || range < GENTLE_RANGE)
    .sort(comparers[filter.order]);
}
