/** The key under `$extensions` that holds what DTCG has no type for: presets, effects, schemes and some easings. */
export const EXTENSION_KEY = 'quasar-app-extension-animate';

/** The first version of what lies under that key. */
export const FORMAT_VERSION = 1;

/** Each later version only adds to the one before: see `formatVersionOf`. */
export const LATEST_FORMAT_VERSION = 4;

export const tokenKinds = ['duration', 'easing', 'distance', 'stagger'] as const;
export type TokenKind = (typeof tokenKinds)[number];

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type JsonObject = Record<string, Json>;

/** The handles of a cubic Bézier curve: x1, y1, x2, y2. */
export type Bezier = [number, number, number, number];

/** A spring with a mass of 1. */
export interface Spring {
  /** Below 1 it overshoots; at 1 and above it doesn't. */
  dampingRatio: number;
  /** The stiffer, the quicker. */
  stiffness: number;
}

/** A `steps()` or `linear()` function, as `toCssEasing` spells it. */
export type CssEasing = `steps(${string})` | `linear(${string})`;

export type Easing = Bezier | Spring | CssEasing;

export interface Length {
  value: number;
  unit: 'px' | 'rem';
}

/** The value of each kind of token. Times are in milliseconds. */
export interface TokenValues {
  duration: number;
  easing: Easing;
  distance: Length;
  stagger: number;
}

export interface Token<Value> {
  value: Value;
  description?: string;
  /** Other tools' `$extensions`, kept as they came. */
  extensions?: JsonObject;
}

/** The options of `v-animate-group` that JSON can hold. */
export interface PresetValues {
  effect?: string;
  exit?: string;
  duration?: string | number;
  delay?: string | number;
  easing?: string;
  exitDuration?: string | number;
  exitEasing?: string;
  distance?: string | number;
  trigger?: 'view' | 'mount' | 'manual';
  threshold?: 'start' | 'quarter' | 'half' | 'end' | number;
  root?: string;
  offset?: number | { top?: number; right?: number; bottom?: number; left?: number };
  anchor?: string;
  once?: boolean;
  initial?: boolean;
  direction?: 'both' | 'down' | 'follow';
  paused?: boolean;
  disabled?: boolean;
  media?: string;
  scrub?: boolean;
  stagger?: string | number;
  exitStagger?: string | number;
  from?:
    'first' | 'last' | 'center' | 'edges' | 'random' | 'row' | 'column' | 'diagonal' | 'ripple';
  maxDelay?: string | number;
  children?: string;
}

export interface PresetEntry {
  options: PresetValues;
  description?: string;
}

/** How an element looks when it is away: where an entrance starts, or an exit ends. */
export interface Pose {
  /** From 0 to 1. At 1 the effect doesn't fade. */
  opacity?: number;
  /** A number of px, a CSS length or a distance token, which may be negated. It is mirrored in RTL. */
  x?: number | string;
  y?: number | string;
  /** One factor, or one for each axis. */
  scale?: number | [x: number, y: number];
  /** In degrees, clockwise. */
  rotate?: number;
  /** In px. */
  blur?: number;
  /** A `transform-origin`. */
  origin?: string;
  /** The size that goes to 0, with its padding and margin. */
  collapse?: 'height' | 'width' | 'none';
  /** The part of the run's time in which opacity changes, from 0 to 1. */
  fade?: [start: number, end: number];
  /** Opacity's own curve: a token or a CSS easing. */
  fadeEasing?: string;
}

/** An effect as a token file has it. One named `lift` plays as `liftIn` and `liftOut`. */
export interface EffectEntry extends Pose {
  /** The keys that differ on the way out. */
  out?: Pose;
  $description?: string;
}

/** A number of ms or px, a CSS value, a curve or a spring, or the name of another token of its kind. */
export type SchemeValue = number | string | Bezier | Spring;

/** Other values for some tokens, by kind and name. They hold inside `data-motion-scheme="name"`. */
export interface SchemeEntry extends Partial<Record<TokenKind, Record<string, SchemeValue>>> {
  $description?: string;
}

export type TokensByKind = { [Kind in TokenKind]: Record<string, Token<TokenValues[Kind]>> };

/** What a file or a group says about itself. */
export interface Annotations {
  description?: string;
  /** Other tools' `$extensions`, kept as they came. */
  extensions?: JsonObject;
}

/** A set of tokens, presets, effects and schemes. It is plain JSON, so it can be cloned, stored and compared. */
export interface MotionModel extends Annotations {
  tokens: TokensByKind;
  presets: Record<string, PresetEntry>;
  /** Left out where there are none. */
  effects?: Record<string, EffectEntry>;
  /** Left out where there are none. */
  schemes?: Record<string, SchemeEntry>;
  /** The annotations of the group that holds each kind. */
  groups?: Partial<Record<TokenKind, Annotations>>;
}

export function emptyModel(): MotionModel {
  return { tokens: { duration: {}, easing: {}, distance: {}, stagger: {} }, presets: {} };
}

export function isBezier(easing: Easing): easing is Bezier {
  return Array.isArray(easing);
}

export function isCssEasing(easing: Easing): easing is CssEasing {
  return typeof easing === 'string';
}

export function isSpring(easing: Easing): easing is Spring {
  return !isBezier(easing) && !isCssEasing(easing);
}

/**
 * The lowest version that holds the model, so that earlier releases open all that they can, and ask
 * for an update otherwise. Version 2 adds `steps()` and `linear()` easings, 3 an exit's timing,
 * and 4 effects, schemes and `exitStagger`.
 */
export function formatVersionOf({ tokens, presets, effects, schemes }: MotionModel): number {
  const hasExitStagger = Object.values(presets).some(({ options }) => 'exitStagger' in options);
  if (hasExitStagger || Object.keys({ ...effects, ...schemes }).length > 0) return 4;
  const hasExitTiming = Object.values(presets).some(
    ({ options }) => (options.exitDuration ?? options.exitEasing) !== undefined,
  );
  if (hasExitTiming) return 3;
  const hasCssEasing = Object.values(tokens.easing).some(({ value }) => isCssEasing(value));
  return hasCssEasing ? 2 : FORMAT_VERSION;
}
