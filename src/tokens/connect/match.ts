/** Why a system's token was chosen: it has our token's name, its purpose, or a value near it. */
export type Reason = 'name' | 'purpose' | 'value';

export interface Match {
  name: string;
  reason: Reason;
}

/** The match with the lowest cost. Of equals, the first wins. */
export function cheapest(matches: (Match & { cost: number })[]): Match | undefined {
  const [best] = matches.toSorted((a, b) => a.cost - b.cost);
  return best && { name: best.name, reason: best.reason };
}

/** How many times one amount must be doubled to reach the other. */
export const doublings = (a: number, b: number): number => Math.abs(Math.log2(a / b));
