import { cssEasingPoints, progressAt, type EasingPoint } from './css-easing.ts';
import { isCssEasing, isSpring, type Bezier, type Easing, type Spring } from '../model/model.ts';

const TENTHS = Array.from({ length: 11 }, (_, index) => index / 10);

/** Places along a cubic curve, as the weights there of its two handles and its end. */
const SAMPLES = Array.from({ length: 24 }, (_, index) => {
  const t = (index + 0.5) / 24;
  return { first: 3 * (1 - t) ** 2 * t, second: 3 * (1 - t) * t ** 2, end: t ** 3 };
});

const sum = (term: (sample: (typeof SAMPLES)[number], index: number) => number): number =>
  SAMPLES.reduce((total, sample, index) => total + term(sample, index), 0);

/** With the handles' x fixed, their best y follow by least squares. */
function fitAt(points: EasingPoint[], x1: number, x2: number): { curve: Bezier; error: number } {
  const wanted = SAMPLES.map(
    ({ first, second, end }) => progressAt(points, first * x1 + second * x2 + end) - end,
  );
  const square = sum(({ first }) => first ** 2);
  const cross = sum(({ first, second }) => first * second);
  const alongFirst = sum(({ first }, index) => first * wanted[index]!);
  const alongSecond = sum(({ second }, index) => second * wanted[index]!);
  const y1 = (square * alongFirst - cross * alongSecond) / (square ** 2 - cross ** 2);
  const y2 = (square * alongSecond - cross * alongFirst) / (square ** 2 - cross ** 2);
  return {
    curve: [x1, Number(y1.toFixed(2)) || 0, x2, Number(y2.toFixed(2)) || 0],
    error: sum(({ first, second }, index) => (first * y1 + second * y2 - wanted[index]!) ** 2),
  };
}

function nearestCurve(points: EasingPoint[]): Bezier {
  const fits = TENTHS.flatMap((x1) => TENTHS.map((x2) => fitAt(points, x1, x2)));
  return fits.reduce((best, fit) => (fit.error < best.error ? fit : best)).curve;
}

function springLikeness({ dampingRatio }: Spring): Bezier {
  const overshoot =
    dampingRatio < 1 ? Math.exp((-Math.PI * dampingRatio) / Math.sqrt(1 - dampingRatio ** 2)) : 0;
  return [0.25, Number((1 + 5 * overshoot).toFixed(2)), 0.4, 1];
}

/** The curve that stands in for an easing, in tools and browsers that have only `cubic-bezier()`. */
export function likeness(easing: Easing): Bezier {
  if (isSpring(easing)) return springLikeness(easing);
  if (!isCssEasing(easing)) return easing;
  return easing.startsWith('steps') ? [0, 0, 1, 1] : nearestCurve(cssEasingPoints(easing));
}
