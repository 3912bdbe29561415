const NAMED = new Map<unknown, number>([
  ['start', 0],
  ['quarter', 0.25],
  ['half', 0.5],
  ['end', 1],
]);

export const ALLOWED_AMOUNTS = "a number from 0 to 1, or 'start', 'quarter', 'half' or 'end'";

/** The share that an amount stands for, if it is one. */
export function toShare(amount: unknown): number | undefined {
  return typeof amount === 'number' && amount >= 0 && amount <= 1 ? amount : NAMED.get(amount);
}
