import { toShare } from '../../core/view/amount.ts';
import { own } from '../../tokens/model/json.ts';
import type { Bezier, MotionModel, TokenKind } from '../../tokens/model/model.ts';
import { checkValue } from '../../tokens/model/token-rules.ts';
import { parseTime } from '../../utils/css-time.ts';

export type MeasuredKind = Exclude<TokenKind, 'easing'>;

const PX_PER_REM = 16;

/** What each kind's slider covers. More can be typed. */
export const sliderRanges = {
  duration: { min: 0, max: 2000, step: 10 },
  distance: { min: 0, max: 160, step: 1 },
  stagger: { min: 0, max: 400, step: 5 },
};

/** An option's token, number or CSS text in ms or px, if it can be told without a page. */
export function amountOf(
  model: MotionModel,
  kind: MeasuredKind,
  option: string | number | undefined,
): number | undefined {
  if (typeof option !== 'string') return option;
  const value = own<{ value: number | { value: number; unit: string } }>(
    model.tokens[kind],
    option,
  )?.value;
  if (typeof value === 'number') return value;

  return measureOf(value ? `${value.value}${value.unit}` : option);
}

/** A CSS time or length in ms or px, if it can be told without a page. */
export function measureOf(css: string): number | undefined {
  const [, amount, unit] = /^(-?\d*\.?\d+)(px|rem)?$/.exec(css) ?? [];
  return amount ? Number(amount) * (unit === 'rem' ? PX_PER_REM : 1) : parseTime(css);
}

/** The handles of a `cubic-bezier()`. */
export function curveOf(css: string): Bezier | undefined {
  const handles = /^cubic-bezier\((.*)\)$/.exec(css)?.[1]?.split(',').map(Number);
  return checkValue('easing', handles) ? undefined : (handles as Bezier);
}

export function percentOf(threshold: string | number | undefined): number {
  return Number(((toShare(threshold) ?? 0) * 100).toPrecision(12));
}
