import type { JsonObject } from '../../model/model.ts';
import { toName } from '../../model/names.ts';
import { parseReference } from '../aliases/references.ts';
import { toId, type RawToken } from '../raw-token.ts';
import { handleKeys } from '../values/curve.ts';
import { toQuantity } from '../values/quantity.ts';
import { springKeys } from '../values/spring.ts';

const PART =
  /^(.+?)[-_](p?[012][xy]|[xy][012]|stiffness|damping(?:[-_]ratio)?|tension|friction|bounce|duration|mass|(?:initial[-_])?velocity)$/;

interface Whole {
  path: string[];
  parts: Map<string, RawToken>;
}

const flatName = (path: string[]): string => path.map(toName).join('-');

/** `['easing', 'glideX0']` without the two characters of `x0` is `['easing', 'glide']`. */
function withoutEnd(path: string[], length: number): string[] {
  const last = toName(path.at(-1)!);
  if (last.length > length) return [...path.slice(0, -1), last.slice(0, -length - 1)];
  const rest = length - last.length - 1;
  return rest > 0 ? withoutEnd(path.slice(0, -1), rest) : path.slice(0, -1);
}

function findWholes(tokens: RawToken[]): Map<string, Whole> {
  const wholes = new Map<string, Whole>();
  for (const token of tokens) {
    if (token.isHidden || !(toQuantity(token.value) ?? parseReference(token.value))) continue;
    const [, stem, part] = PART.exec(flatName(token.path)) ?? [];
    if (!stem || !part) continue;
    const whole = wholes.get(stem) ?? {
      path: withoutEnd(token.path, part.length),
      parts: new Map(),
    };
    const key = part.replace(/[-_](.)/, (_, letter: string) => letter.toUpperCase());
    whole.parts.set(key, token);
    wholes.set(stem, whole);
  }
  return wholes;
}

/**
 * Where names are flat, a curve or a spring may be a token for each of its numbers, such as
 * `--ease-glide-x0`. This adds the whole, and hides the parts.
 */
export function joinParts(tokens: RawToken[]): RawToken[] {
  const hidden = new Set<RawToken | undefined>();
  const joined: RawToken[] = [];
  let names: Set<string> | undefined;

  for (const [stem, { path, parts }] of findWholes(tokens)) {
    const value: JsonObject = Object.fromEntries(
      [...parts].map(([key, part]) => [key, part.value]),
    );
    const keys = handleKeys(value) ?? springKeys(value);
    if (!keys) continue;
    for (const key of keys) hidden.add(parts.get(key));

    // The file may put the whole together itself.
    names ??= new Set(tokens.map(({ path }) => flatName(path)));
    if (names.has(stem)) continue;
    const first = parts.get(keys[0]!)!;
    const { file, entryFile, isVariable } = first;
    const id = isVariable ? first.id.slice(0, -toName(keys[0]!).length - 1) : toId(path);
    joined.push({ file, entryFile, path, id, value, isJoined: true });
  }
  if (hidden.size === 0) return tokens;
  return [
    ...tokens.map((token) => (hidden.has(token) ? { ...token, isHidden: true } : token)),
    ...joined,
  ];
}
