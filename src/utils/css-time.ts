const TIME = /^([+-]?\d*\.?\d+(?:e[+-]?\d+)?)(m?s)$/i;

/** A CSS time, such as `.3s`, in ms. It gives nothing for any other text. */
export function parseTime(css: string): number | undefined {
  const [, amount, unit] = TIME.exec(css.trim()) ?? [];
  if (!unit) return undefined;
  // Or `1.1s` would come to 1100.0000000000002.
  return Number((Number(amount) * (unit.length === 1 ? 1000 : 1)).toPrecision(12));
}

/** A computed list of times, such as `0.3s, auto`, in ms. What is no time counts as 0. */
export const parseTimes = (list: string): number[] =>
  list.split(',').map((item) => parseTime(item) ?? 0);
