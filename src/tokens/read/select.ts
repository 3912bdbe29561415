import type { Json, TokenKind } from '../model.ts';
import { quote, refuse } from '../problems.ts';
import {
  declaredType,
  kindInPath,
  mayBeMotion,
  motionTypeOf,
  type MotionType,
} from './classify.ts';
import type { RawToken } from './collect.ts';
import { valueInside, type Entry, type Normaliser } from './normalise.ts';
import { MAX_DEPTH } from './parse-json.ts';
import { parseReference, type FindToken } from './references.ts';
import { toTransition } from './spellings.ts';
import { tokenName } from './token-name.ts';

/** A token of ours that a file's token gives. A transition gives up to three. */
export interface Selected {
  kind: TokenKind;
  name: string;
  token: RawToken;
  entry: Entry;
  /** The field, if it comes from a transition. */
  field?: string;
}

const FIELDS = [
  { field: 'duration', kind: 'duration', type: 'duration', suffix: '' },
  { field: 'timingFunction', kind: 'easing', type: 'cubicBezier', suffix: '' },
  { field: 'delay', kind: 'duration', type: 'duration', suffix: '-delay' },
] as const;

/** Looks down a token's aliases to learn its type. It stops at one that is missing or circular. */
function peek(token: RawToken, find: FindToken): { source: RawToken; value: Json } {
  const seen = new Set([token]);
  let end = { source: token, value: token.value };
  for (let reference; (reference = parseReference(end.value));) {
    const source = find(reference.id, end.source);
    if (!source || seen.has(source)) break;
    if (seen.add(source).size > MAX_DEPTH) {
      refuse({
        file: token.file,
        token: token.id,
        cause: `Its aliases are more than ${MAX_DEPTH} deep.`,
      });
    }
    end = { source, value: valueInside(source.value, reference.inside) ?? null };
  }
  return end;
}

function kindOf(token: RawToken, type: MotionType): TokenKind {
  if (type === 'cubicBezier') return 'easing';
  if (type === 'dimension') return 'distance';
  return kindInPath(token) === 'stagger' ? 'stagger' : 'duration';
}

/** The tokens of ours that a file's token gives: none if it isn't motion. */
export function select(token: RawToken, find: FindToken, normaliser: Normaliser): Selected[] {
  const { source, value } = mayBeMotion(token)
    ? peek(token, find)
    : { source: token, value: token.value };
  const isBroken = !!parseReference(value);
  // A broken alias with no type may well be motion: send it on, to be reported.
  const type =
    motionTypeOf(token, source, value) ?? (isBroken && !token.type ? 'duration' : undefined);
  if (!type) return [];

  if (type !== 'transition' || isBroken) {
    const entry = normaliser.entry(token, [], type === 'transition' ? 'duration' : type);
    return [{ kind: kindOf(token, type), name: tokenName(token), token, entry }];
  }

  const transition = toTransition(value);
  if (!transition) {
    const cause = `${quote(value)} is not a ${declaredType(token)}: it has no duration or timingFunction.`;
    refuse({ file: token.file, token: token.id, cause });
  }
  return FIELDS.filter(({ field }) => field in transition).map(({ field, kind, type, suffix }) => ({
    kind,
    name: tokenName(token, suffix),
    token,
    entry: normaliser.entry(source, [field], type),
    field,
  }));
}
