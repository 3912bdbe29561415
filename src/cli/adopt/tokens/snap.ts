import { isBezier, type Easing, type TokenKind } from '../../../tokens/index.ts';
import { amountOf, type Literal, type Value } from './literal.ts';

/** A value, and the literals that will have it. */
export interface Cluster {
  value: Value;
  literals: Literal[];
  /** The token of the project's own that has this value. Such a value never gives way. */
  token?: string;
}

/** Times and distances are near within this ratio, and curves within this much on each handle. */
const NEAR_RATIO = 1.25;
const NEAR_HANDLE = 0.1;
const SCALE_LENGTH = 7;
/** To make the scale that short, a time may change by as much as this, in units of `gapBetween`. */
const WIDEST_GAP = Math.log(1.5) / Math.log(NEAR_RATIO);
const ROUNDING = 1e-9;

/** How far apart two values are, where 1 is the most that counts as near. */
function gapBetween(kind: TokenKind, a: Value, b: Value): number {
  if (kind === 'easing') {
    const [one, other] = [a, b] as [Easing, Easing];
    if (!isBezier(one) || !isBezier(other)) return Infinity;
    return Math.max(...one.map((handle, index) => Math.abs(handle - other[index]!))) / NEAR_HANDLE;
  }
  if ((a as { unit?: string }).unit !== (b as { unit?: string }).unit) return Infinity;
  return Math.abs(Math.log(amountOf(a) / amountOf(b)) / Math.log(NEAR_RATIO));
}

/** Merges the values of one kind, each time the two that change the fewest places the least. */
export function snap(kind: TokenKind, given: Cluster[]): Cluster[] {
  const clusters = given.map((cluster) => ({ ...cluster, literals: [...cluster.literals] }));
  /** The values that each cluster has taken in. None may end up far from where it began. */
  const members = new Map(clusters.map((cluster) => [cluster, [cluster.value]]));

  function mergeCheapest(widest: number): boolean {
    let best: { from: Cluster; to: Cluster; cost: number } | undefined;
    for (const [from, values] of members) {
      if (from.token) continue;
      for (const to of members.keys()) {
        if (to === from) continue;
        const gap = Math.max(...values.map((value) => gapBetween(kind, value, to.value)));
        const cost = gap * from.literals.length;
        if (gap <= widest + ROUNDING && (!best || cost <= best.cost)) best = { from, to, cost };
      }
    }
    if (!best) return false;
    best.to.literals = best.to.literals.concat(best.from.literals);
    members.get(best.to)!.push(...members.get(best.from)!);
    return members.delete(best.from);
  }

  const inUse = (): Cluster[] => [...members.keys()].filter(({ literals }) => literals.length > 0);
  while (mergeCheapest(1));
  while (kind === 'duration' && inUse().length > SCALE_LENGTH && mergeCheapest(WIDEST_GAP));
  return inUse();
}
