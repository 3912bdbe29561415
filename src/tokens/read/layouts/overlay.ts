import { toId, type Declared, type Heir, type RawToken } from '../raw-token.ts';

/** Joins sets in order: a later set's token replaces an earlier one, whose type it may rely on. */
export function overlay(sets: Declared[]): Declared {
  const tokens = new Map<string, RawToken[]>();
  const heirs = new Map<string, Heir>();
  for (const set of sets) {
    const seen = new Set<string>();
    for (const token of set.tokens) {
      const earlier = tokens.get(token.id);
      // Two tokens of one set with one id are a fault, which is reported later.
      if (seen.has(token.id)) earlier!.push(token);
      else tokens.set(token.id, [{ ...token, type: token.type ?? earlier?.[0]?.type }]);
      seen.add(token.id);
    }
    for (const heir of set.heirs) heirs.set(toId(heir.path), heir);
  }
  return { tokens: [...tokens.values()].flat(), heirs: [...heirs.values()] };
}
