// A pose as the numbers that the editor's controls show and change.

import { readLength, readOrigin } from '../../tokens/effects/pose-values.ts';
import type { MotionModel, Pose } from '../../tokens/model/model.ts';
import { amountOf, measureOf } from '../editors/amounts.ts';

export type Pair = [x: number, y: number];

/** One axis of an offset. A token comes as its px. */
export interface Offset {
  amount: number;
  unit: string;
  token?: string;
}

export function offsetOf(model: MotionModel, value: Pose['x'] = 0): Offset {
  const length = readLength(value)!;
  if ('unit' in length) return length;
  const px = amountOf(model, 'distance', length.token) ?? 0;
  return { amount: px * length.amount, unit: 'px', token: length.token };
}

export const toLength = (amount: number, unit: string): Pose['x'] =>
  unit === 'px' || amount === 0 ? amount : `${amount}${unit}`;

/** The px in one of a unit, on an element of this size. The Studio can only guess at `em` or `vw`. */
export const pxPer = (unit: string, size: number): number =>
  unit === '%' ? size / 100 : (measureOf(`1${unit}`) ?? measureOf('1rem')!);

export const scalesOf = ({ scale = 1 }: Pose): Pair =>
  typeof scale === 'number' ? [scale, scale] : scale;

/** The origin in percent, on an element of this size. */
export function originOf({ origin = 'center' }: Pose, size: Pair): Pair {
  return readOrigin(origin)!.map(
    ({ amount, unit }, axis) => (amount * pxPer(unit, size[axis]!) * 100) / size[axis]!,
  ) as Pair;
}

const KEYWORDS: Record<number, string>[] = [
  { 0: 'left', 50: 'center', 100: 'right' },
  { 0: 'top', 50: 'center', 100: 'bottom' },
];

/** Such as `left top`, `center` or `25% 100%`. */
export function toOrigin(percents: Pair): string {
  const words = percents.map((percent, axis) => KEYWORDS[axis]![percent]);
  if (words.includes(undefined)) return percents.map((percent) => `${percent}%`).join(' ');
  return words.filter((word) => word !== 'center').join(' ') || 'center';
}

interface Limits {
  min: number;
  max: number;
}

/** What may be dragged to or typed, which is all that a token file allows. */
export const limits = {
  offset: { min: -100_000, max: 100_000 },
  scale: { min: 0, max: 100 },
  rotate: { min: -3600, max: 3600 },
  blur: { min: 0, max: 1000 },
  percent: { min: 0, max: 100 },
} satisfies Record<string, Limits>;

export function roundWithin(value: number, { min, max }: Limits, digits = 0): number {
  return Number(Math.min(Math.max(value, min), max).toFixed(digits)) || 0;
}

export const toPercent = (share: number): number => Number((share * 100).toPrecision(12));
export const toShare = (percent: number): number => Number((percent / 100).toPrecision(12));

/** The nearest of `stops` if one is within reach, so that a drag can land on it. */
export const snap = (value: number, stops: number[], reach: number): number =>
  stops.find((stop) => Math.abs(value - stop) <= reach) ?? value;
