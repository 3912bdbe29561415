import { asText, isObject, own } from '../../model/json.ts';
import { tokenKinds, type Json, type TokenKind } from '../../model/model.ts';
import { labelsOf, type RawToken } from '../raw-token.ts';
import {
  holdsColour,
  mentionsMotion,
  mentionsOnlyOther,
  mentionsOther,
  wordsOf,
} from '../words.ts';
import { toHandles } from './curve.ts';
import { isEasing } from './easing.ts';
import { figmaSpring } from './figma-easing.ts';
import { isLength, isTime, toQuantity } from './quantity.ts';
import { isBounceSpring, isPhysicalSpring } from './spring.ts';
import { toTransition } from './transition.ts';

/** The DTCG types that hold motion. */
export type MotionType = 'duration' | 'cubicBezier' | 'dimension' | 'transition';

/** A token, with the token at the end of its aliases and that token's value. */
export interface Followed {
  token: RawToken;
  source: RawToken;
  value: Json;
}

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

const FACTOR_WORD = /^(scale|factor|multiplier|ratio|rate|count|iterations)$/;

const plainType = (type = ''): string => type.toLowerCase().replace(/[^a-z]/g, '');

export const declaredType = ({ type }: RawToken): MotionType | undefined =>
  own(TYPES, plainType(type));

/** Whether a token's declared type leaves room for motion; a colour's doesn't. */
export const mayBeMotion = (token: RawToken): boolean =>
  !!declaredType(token) || VAGUE_TYPES.includes(plainType(token.type));

/** As `mayBeMotion`, but a type of a tool's own, such as `motionDuration` or `raw`, counts too. */
export const mayBeGuessed = (token: RawToken): boolean =>
  mayBeMotion(token) || !mentionsOnlyOther(token.type ?? '');

/** The Design Tokens plugin for Figma writes this type, and its times in seconds. */
export const isFigmaTransition = ({ type }: RawToken): boolean =>
  plainType(type) === 'customtransition';

/** The kind that a token's path suggests. */
export function kindInPath({ path }: RawToken): TokenKind | undefined {
  const ownGroup = tokenKinds.find((kind) => kind === path[0]);
  if (ownGroup && path.length === 2) return ownGroup;
  const kinds = wordsOf(...path).flatMap((word) => own(KIND_WORDS, word) ?? []);
  return kinds.includes('stagger') ? 'stagger' : kinds[0];
}

/**
 * Whether a plain number among the times is a factor, as `duration.scale: 1.5` is. Its name says
 * so, or it is small and its file declares its real times as such.
 */
export function isFactor({ token, value }: Followed, fileDeclaresTimes: boolean): boolean {
  const quantity = toQuantity(value);
  if (plainType(token.type) !== 'number' || quantity?.unit !== '') return false;
  const amount = Number(quantity.value);
  const isNamedSo = FACTOR_WORD.test(wordsOf(...token.path).at(-1) ?? '');
  return isNamedSo ? amount <= 30 : fileDeclaresTimes && amount >= 1 && amount < 10;
}

/** With no value to go by, as at a broken alias, whether a token's names make it surely motion. */
export function isMotionByName({ token, value }: Followed): boolean {
  if (declaredType(token)) return true;
  const texts = [...labelsOf(token), asText(value)];
  const hasKind = mayBeMotion(token) && !!kindInPath(token);
  if (mentionsOther(...texts)) return hasKind && mentionsMotion(asText(value));
  return hasKind || (!token.type && mentionsMotion(...texts));
}

/** The type that a value has whatever its file declares. */
function evidentType(value: Json): MotionType | undefined {
  if (isTime(value)) return 'duration';
  if (isObject(value) && 'duration' in value) return 'transition';
  if (isPhysicalSpring(value)) return 'cubicBezier';
  const isCurveText =
    typeof value === 'string' && /^\s*(cubic-?bezier\s*\(|ease[\s_-]?(in|out))/i.test(value);
  return isCurveText && toHandles(value) ? 'cubicBezier' : undefined;
}

/** Whether text is a whole CSS shorthand, such as `opacity 200ms ease-in`. */
function isShorthand(value: Json): boolean {
  const fields = typeof value === 'string' && /\S\s+\S/.test(value) && toTransition(value);
  if (!fields || fields.duration === undefined) return false;
  const isAlias = (field: Json): boolean => String(field).startsWith('{');
  const { duration, timingFunction = 'ease' } = fields;
  const isDuration = isTime(duration) || /^(\{|calc\()/.test(String(duration));
  return isDuration && (isEasing(timingFunction) || isAlias(timingFunction));
}

/** The type of motion that a token surely holds: by its value, its declared type or its path. */
export function motionTypeOf({ token, source, value }: Followed): MotionType | undefined {
  const evident = evidentType(value);
  if (evident) return evident;

  const declared = declaredType(token) ?? (mayBeMotion(token) ? declaredType(source) : undefined);
  const kind = kindInPath(token) ?? kindInPath(source);
  const isCurve = toHandles(value)?.length === 4;
  if (isCurve && (declared || kind === 'easing')) return 'cubicBezier';
  if (kind === 'distance' && mayBeMotion(token) && mayBeMotion(source)) {
    if (!declared || isLength(value)) return 'dimension';
  }
  if (declared) return isShorthand(value) ? 'transition' : declared;
  if (!kind || !mayBeMotion(token) || !mayBeMotion(source)) return undefined;
  const isRadius = kind === 'easing' && mentionsOnlyOther(...token.path);
  if (isRadius || isLength(value) || holdsColour(asText(value))) return undefined;

  // Its path says motion, so a value that can't be read is a mistake, and not something to skip.
  if (isShorthand(value)) return 'transition';
  return kind === 'easing' || isEasing(value) ? 'cubicBezier' : 'duration';
}

/** The type that a token seems to hold, where only a looser hint says that it is motion. */
export function guessMotionType({ token, source, value }: Followed): MotionType | undefined {
  if (!mayBeGuessed(token) || !mayBeGuessed(source)) return undefined;
  const labels = [token, source].flatMap(labelsOf);
  const says = (pattern: RegExp): boolean => wordsOf(...labels).some((word) => pattern.test(word));
  const isNearMotion = mentionsMotion(...labels);

  if (isEasing(value) && (isNearMotion || String(value).includes('('))) return 'cubicBezier';
  if (says(/^(timing|spring|easing|curve)s?$/)) {
    const isNamedSpring = says(/^springs?$/) && !!figmaSpring(value);
    if (toHandles(value)?.length === 4 || isBounceSpring(value) || isNamedSpring) {
      return 'cubicBezier';
    }
  }
  if (isShorthand(value) && (isNearMotion || mentionsMotion(String(value)))) return 'transition';
  if (isObject(value) && isNearMotion && toTransition(value)) return 'transition';
  const isBare = toQuantity(value)?.unit === '';
  return isBare && says(/^(timing|duration|delay)s?$/) ? 'duration' : undefined;
}
