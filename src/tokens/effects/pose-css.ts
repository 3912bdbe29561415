// A pose's values as CSS. Keyframes and transitions are both made of these, so they show the same.

import { defaultModel } from '../generated/default-model.ts';
import { own } from '../model/json.ts';
import type { MotionModel, Pose } from '../model/model.ts';
import { easingToCss } from '../write/css-values.ts';
import { readEasing, readLength, readOrigin, type Length, type Position } from './pose-values.ts';

export type Declarations = Record<string, string>;

/** 1 where the text runs from the right, and otherwise 0. */
export const RTL = 'var(--motion-rtl, 0)';

export const rounded = (value: number): number => Number(value.toFixed(6));

/** The offset on one axis is `distance` times `share`. A `distance` option replaces the first. */
export interface Offset {
  distance: string;
  share: string;
}

export interface Fade {
  opacity: number;
  /** The part of the run's time that it takes. */
  start: number;
  end: number;
  /** With none, it has the run's. */
  easing?: string;
}

export interface PoseCss {
  x?: Offset;
  y?: Offset;
  scale?: [x: number, y: number];
  rotate?: string;
  filter?: string;
  origin?: [x: Position, y: Position];
  fade?: Fade;
  collapse?: 'height' | 'width';
}

const PX_PER_EM = 16;
const toPx = (amount: number, unit: string): number => amount * (/em$/.test(unit) ? PX_PER_EM : 1);

/** Only to weigh one axis against the other, for when a `distance` option stretches both. */
function estimate(length: Length | undefined, model: MotionModel): number {
  if (!length) return 0;
  if ('unit' in length) return toPx(length.amount, length.unit);
  const { distance } = defaultModel.tokens;
  const token = own({ ...distance, ...model.tokens.distance }, length.token) ?? distance.medium!;
  return length.amount * (Math.abs(toPx(token.value.value, token.value.unit)) || 1);
}

function lengthToCss(length: Length, factor: number): string {
  const amount = rounded(length.amount * factor);
  if ('unit' in length) return `${amount}${length.unit}`;
  // A built-in token is always there, so it needs nothing to fall back on.
  const fallback = own(defaultModel.tokens.distance, length.token) ? '' : ', 0px';
  const token = `var(--motion-distance-${length.token}${fallback})`;
  return amount === 1 ? token : `calc(${token} * ${amount})`;
}

function offsetsOf(pose: Pose, model: MotionModel): Pick<PoseCss, 'x' | 'y'> {
  const lengths = [readLength(pose.x), readLength(pose.y)];
  const sizes = lengths.map((length) => estimate(length, model));
  const [x, y] = sizes.map((size, axis): Offset | undefined => {
    const share = rounded(size / Math.hypot(...sizes));
    if (!share) return undefined;
    return {
      distance: lengthToCss(lengths[axis]!, 1 / share),
      // Sass refuses bare parentheses where this is the fallback of a variable.
      share: axis === 0 ? `calc(${share} - ${2 * share} * ${RTL})` : `${share}`,
    };
  });
  return { x, y };
}

/** A token's curve is written out, since no browser reads a variable as a keyframe's easing. */
function fadeEasingOf({ fadeEasing }: Pose, model: MotionModel): string | undefined {
  const easing = readEasing(fadeEasing);
  if (!easing || 'css' in easing) return easing?.css;
  const token = own({ ...defaultModel.tokens.easing, ...model.tokens.easing }, easing.token);
  return token && easingToCss(token.value);
}

/** What a pose leaves as it is comes out undefined. */
export function poseToCss(pose: Pose, model: MotionModel): PoseCss {
  const { opacity = 0, scale = 1, rotate, blur, collapse, fade: [start, end] = [0, 1] } = pose;
  const [across, down] = typeof scale === 'number' ? [scale, scale] : scale;
  return {
    ...offsetsOf(pose, model),
    scale: across === 1 && down === 1 ? undefined : [across, down],
    rotate: rotate ? `${rounded(rotate)}deg` : undefined,
    filter: blur ? `blur(${rounded(blur)}px)` : undefined,
    origin: readOrigin(pose.origin),
    fade: opacity < 1 ? { opacity, start, end, easing: fadeEasingOf(pose, model) } : undefined,
    collapse: collapse === 'none' ? undefined : collapse,
  };
}

export const originToCss = (origin: Position[]): string =>
  origin.map(({ amount, unit }) => `${rounded(amount)}${unit}`).join(' ');

/** The far end of a collapse. At exactly 0, margins would meet through the box and jump. */
export function closedBox(size: 'height' | 'width'): Declarations {
  const sides = size === 'height' ? ['top', 'bottom'] : ['left', 'right'];
  const closed: Declarations = { [size]: '0.02px' };
  for (const side of sides) {
    for (const edge of [`padding-${side}`, `border-${side}-width`, `margin-${side}`]) {
      closed[edge] = '0px';
    }
  }
  return closed;
}

/** What a box needs from the start of a collapse to its end. */
export const collapsingBox = (size: 'height' | 'width'): Declarations => ({
  'interpolate-size': 'allow-keywords',
  [`min-${size}`]: '0',
  [size === 'height' ? 'overflow-y' : 'overflow']: 'clip',
});
