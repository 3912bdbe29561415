import { isObject, own } from '../json.ts';
import { tokenKinds, type Json, type TokenKind } from '../model.ts';
import { toName } from '../names.ts';
import type { RawToken } from './collect.ts';
import { toHandles, toQuantity, toSpring } from './spellings.ts';

/** The DTCG types that hold motion. */
export type MotionType = 'duration' | 'cubicBezier' | 'dimension' | 'transition';

const TYPES: Record<string, MotionType> = {
  duration: 'duration',
  time: 'duration',
  delay: 'duration',
  cubicbezier: 'cubicBezier',
  easing: 'cubicBezier',
  timingfunction: 'cubicBezier',
  spring: 'cubicBezier',
  transition: 'transition',
  customtransition: 'transition',
};

/** Types that tools give to a value when they have no better one. */
const VAGUE_TYPES = [
  '',
  'number',
  'float',
  'string',
  'text',
  'other',
  'dimension',
  'spacing',
  'sizing',
];

/** Words in a path that tell a token's kind. */
const KIND_WORDS: Record<string, TokenKind> = {
  duration: 'duration',
  durations: 'duration',
  delay: 'duration',
  delays: 'duration',
  easing: 'easing',
  easings: 'easing',
  ease: 'easing',
  curve: 'easing',
  curves: 'easing',
  bezier: 'easing',
  distance: 'distance',
  distances: 'distance',
  stagger: 'stagger',
  staggers: 'stagger',
};

const plainType = (type = ''): string => type.toLowerCase().replace(/[^a-z]/g, '');

export const declaredType = ({ type }: RawToken): MotionType | undefined =>
  own(TYPES, plainType(type));

/** Whether a token's declared type leaves room for motion; a colour's doesn't. */
export const mayBeMotion = (token: RawToken): boolean =>
  !!declaredType(token) || VAGUE_TYPES.includes(plainType(token.type));

/** The Design Tokens plugin for Figma writes this type, and its times in seconds. */
export const isFigmaTransition = ({ type }: RawToken): boolean =>
  plainType(type) === 'customtransition';

/** The kind that a token's path suggests. */
export function kindInPath({ path }: RawToken): TokenKind | undefined {
  const ownGroup = tokenKinds.find((kind) => kind === path[0]);
  if (ownGroup && path.length === 2) return ownGroup;
  const kinds = path
    .flatMap((key) => toName(key).split(/[-_]/))
    .flatMap((word) => own(KIND_WORDS, word) ?? []);
  return kinds.includes('stagger') ? 'stagger' : kinds[0];
}

/** The type that a value has whatever its file declares. */
function evidentType(value: Json): MotionType | undefined {
  const unit = toQuantity(value)?.unit;
  if (unit === 'ms' || unit === 's') return 'duration';
  if (toSpring(value)) return 'cubicBezier';
  if (isObject(value) && 'duration' in value) return 'transition';
  const isCurveText =
    typeof value === 'string' && /^\s*(cubic-?bezier\s*\(|ease[\s_-]?(in|out))/i.test(value);
  return isCurveText && toHandles(value) ? 'cubicBezier' : undefined;
}

/**
 * The type of motion that a token holds, if any. `source` is the token at the end of its aliases,
 * and `value` is that token's value.
 */
export function motionTypeOf(
  token: RawToken,
  source: RawToken,
  value: Json,
): MotionType | undefined {
  const evident = evidentType(value);
  if (evident) return evident;

  const declared = declaredType(token) ?? (mayBeMotion(token) ? declaredType(source) : undefined);
  const kind = kindInPath(token) ?? kindInPath(source);
  const isCurve = toHandles(value)?.length === 4;
  if (isCurve && (declared || kind === 'easing')) return 'cubicBezier';
  if (kind === 'distance' && mayBeMotion(token) && mayBeMotion(source)) {
    const unit = toQuantity(value)?.unit;
    if (!declared || unit === 'px' || unit === 'rem') return 'dimension';
  }
  if (declared) return declared;
  if (!kind || !mayBeMotion(token) || !mayBeMotion(source)) return undefined;

  // Its path says motion, so a value that can't be read is a mistake, and not something to skip.
  return kind === 'easing' ? 'cubicBezier' : 'duration';
}
