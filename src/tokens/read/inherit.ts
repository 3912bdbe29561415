import { quote, refuse } from '../problems.ts';
import { toId, type Heir, type RawToken } from './collect.ts';
import { parseReference } from './references.ts';

/** Groups that extend one another can double the tokens at every step. */
const MOST_TOKENS = 200_000;

const isWithin = (id: string, group: string): boolean => id === group || id.startsWith(`${group}.`);

/** Adds the tokens that groups inherit through `$extends`. A group's own tokens win. */
export function inherit(declared: RawToken[], heirs: Heir[]): RawToken[] {
  const tokens = [...declared];
  const started = new Set<Heir>();
  const finished = new Set<Heir>();

  function expand(heir: Heir): void {
    if (finished.has(heir)) return;
    const place = { file: heir.file, token: toId(heir.path) };
    const base = parseReference(heir.base)?.id ?? '';
    if (started.has(heir)) refuse({ ...place, cause: `Circular $extends, through {${base}}.` });
    started.add(heir);

    for (const other of heirs) {
      const id = toId(other.path);
      if (isWithin(id, base) || isWithin(base, id)) expand(other);
    }
    const inherited = tokens.filter(({ id }) => isWithin(id, base));
    if (inherited.length === 0) {
      refuse({ ...place, cause: `$extends names ${quote(heir.base)}, which no file defines.` });
    }
    if (tokens.length + inherited.length > MOST_TOKENS) {
      refuse({ ...place, cause: `$extends makes more than ${MOST_TOKENS} tokens.` });
    }

    const taken = new Set(tokens.filter(({ file }) => file === heir.file).map(({ id }) => id));
    for (const token of inherited) {
      const path = [...heir.path, ...token.path.slice(base.split('.').length)];
      const id = toId(path);
      if (!taken.has(id)) tokens.push({ ...token, file: heir.file, path, id });
    }
    finished.add(heir);
  }

  heirs.forEach(expand);
  return tokens;
}
