import { isObject } from '../../model/json.ts';
import { quote, refuse } from '../../model/problems.ts';
import { MAX_TOKENS } from '../limits.ts';
import { toId, type Declared, type Heir, type RawToken } from '../raw-token.ts';
import { parseReference } from './references.ts';

/** Far beyond any real file, and well within the call stack. */
const LONGEST_CHAIN = 500;

/** A heir, or a lone `$ref`, which is a heir only if it turns out to point at a group. */
interface Pending extends Heir {
  token?: RawToken;
  state?: 'started' | 'done';
}

/** One place in the tree of ids, so that finding a group's tokens takes no search. */
class Place {
  readonly children = new Map<string, Place>();
  readonly heirs: Pending[] = [];
  tokens: RawToken[] = [];

  at(keys: string[]): Place {
    return keys.reduce<Place>((place, key) => {
      if (!place.children.has(key)) place.children.set(key, new Place());
      return place.children.get(key)!;
    }, this);
  }
}

const keysOf = (id: string): string[] => (id ? id.split('.') : []);

function loneReferences(tokens: RawToken[]): Pending[] {
  return tokens
    .filter(({ value }) => isObject(value) && parseReference(value)?.inside.length === 0)
    .map((token) => ({ ...token, base: token.value, token }));
}

/** Adds the tokens that groups inherit through `$extends` or `$ref`. A group's own tokens win. */
export function inherit({ tokens: declared, heirs: groups }: Declared): RawToken[] {
  const heirs: Pending[] = [...groups, ...loneReferences(declared)];
  if (heirs.length === 0) return declared;

  const root = new Place();
  const tokens = new Set<RawToken>();
  let budget = MAX_TOKENS;
  let depth = 0;

  function add(token: RawToken): void {
    tokens.add(token);
    root.at(keysOf(token.id)).tokens.push(token);
  }

  /** A broken heir becomes a token with a fault, and its own tokens tell whether it is motion. */
  function addFault({ file, entryFile, path, type, base, token }: Pending, cause: string): void {
    if (token) return;
    const id = toId(path);
    const members = [...root.at(keysOf(id)).children.values()].flatMap((place) => place.tokens);
    const value = [base, ...members.flatMap((member) => [member.type ?? '', member.value])];
    add({ file, entryFile, path, id, type, value, fault: { cause, isBrokenAlias: true } });
  }

  /** Whether the heirs at a place are all expanded, which they aren't in a circle. */
  const settle = (place: Place): boolean => place.heirs.every(expand);

  /** The tokens in and under a place, or `undefined` if they depend on the heir that asks. */
  function tokensUnder(start: Place, heir: Pending): RawToken[] | undefined {
    const places = [start];
    for (const place of places) {
      if (!settle(place)) return undefined;
      for (const child of place.children.values()) places.push(child);
      budget -= place.tokens.length || Number(place.children.size === 0);
      if (budget < 0) {
        const cause = `$extends makes more than ${MAX_TOKENS} tokens.`;
        refuse({ file: heir.file, token: toId(heir.path), cause });
      }
    }
    return places.flatMap((place) => place.tokens);
  }

  function copyBase(heir: Pending): void {
    const baseId = parseReference(heir.base)?.id ?? '';
    const baseKeys = keysOf(baseId);
    let base: Place | undefined = baseId ? root : undefined;
    let isCircular = false;
    for (const key of baseKeys) {
      base = base?.children.get(key);
      if (base && !settle(base)) isCircular = true;
    }
    if (heir.token && base?.tokens.length !== 0) return;

    const inherited = base && !isCircular ? tokensUnder(base, heir) : [];
    if (isCircular || !inherited) return addFault(heir, `Circular $extends, through {${baseId}}.`);
    if (inherited.length === 0) {
      return addFault(heir, `$extends names ${quote(heir.base)}, which no file defines.`);
    }
    if (heir.token) {
      const place = root.at(keysOf(heir.token.id));
      place.tokens = place.tokens.filter((token) => token !== heir.token);
      tokens.delete(heir.token);
    }

    const { file, entryFile } = heir;
    const copies = inherited.map((token) => {
      const path = [...heir.path, ...token.path.slice(baseKeys.length)];
      return { ...token, file, entryFile, path, id: toId(path) };
    });
    const isTaken = ({ id }: RawToken): boolean =>
      root.at(keysOf(id)).tokens.some((token) => token.entryFile === entryFile);
    copies.filter((copy) => !isTaken(copy)).forEach(add);
  }

  function expand(heir: Pending): boolean {
    if (heir.state) return heir.state === 'done';
    heir.state = 'started';
    if (++depth > LONGEST_CHAIN) addFault(heir, `$extends is more than ${LONGEST_CHAIN} deep.`);
    else copyBase(heir);
    depth--;
    heir.state = 'done';
    return true;
  }

  declared.forEach(add);
  for (const heir of heirs) root.at(keysOf(toId(heir.path))).heirs.push(heir);
  heirs.forEach(expand);
  return [...tokens];
}
