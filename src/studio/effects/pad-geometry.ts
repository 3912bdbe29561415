// Where the pad draws a pose and its handles, in px from the middle of the element at rest.

import type { Pair } from './pose-numbers.ts';

/** The size of the card that stands for the element. */
export const CARD: Pair = [104, 68];
/** How far the rotation's handle stands from the card's edge. */
const STALK = 22;

export interface Placing {
  offset: Pair;
  scale: Pair;
  /** In degrees. */
  rotate: number;
  /** From the card's middle. */
  origin: Pair;
}

export const plus = (a: Pair, b: Pair): Pair => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Pair, b: Pair): Pair => [a[0] - b[0], a[1] - b[1]];
export const times = ([x, y]: Pair, factor: number): Pair => [x * factor, y * factor];
const dot = (a: Pair, b: Pair): number => a[0] * b[0] + a[1] * b[1];

function turn([x, y]: Pair, degrees: number): Pair {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** A share of the way from rest to the pose. */
export const partOf = ({ offset, scale, rotate, origin }: Placing, share: number): Placing => ({
  offset: times(offset, share),
  scale: scale.map((factor) => 1 + (factor - 1) * share) as Pair,
  rotate: rotate * share,
  origin,
});

/** Where a point of the card goes: scaled and turned about the origin, and then moved, as in CSS. */
export function place(point: Pair, { offset, scale, rotate, origin }: Placing): Pair {
  const [x, y] = minus(point, origin);
  return plus(plus(origin, offset), turn([x * scale[0], y * scale[1]], rotate));
}

/** The corner that is farthest from the origin, and so moves most with the scale. */
export const scaleCorner = ({ origin }: Placing): Pair =>
  origin.map((at, axis) => (CARD[axis]! / 2) * (at > 0 ? -1 : 1)) as Pair;

/** The two ends of the rotation's stalk, on the edge that is away from the origin. */
export function stalkOf(placing: Placing, zoom: number): [foot: Pair, head: Pair] {
  const side = placing.origin[1] < 0 ? 1 : -1;
  const foot = place([0, (side * CARD[1]) / 2], placing);
  return [foot, plus(foot, turn([0, (side * STALK) / zoom], placing.rotate))];
}

/** The scale that brings its corner to a point, or with `isEven`, nearest to it. */
export function scaleTo(point: Pair, placing: Placing, isEven: boolean): Pair {
  const { offset, rotate, origin } = placing;
  const wanted = turn(minus(point, plus(origin, offset)), -rotate);
  const corner = minus(scaleCorner(placing), origin);
  const even = dot(wanted, corner) / dot(corner, corner);
  return isEven ? [even, even] : [wanted[0] / corner[0], wanted[1] / corner[1]];
}

/** The rotation that points the stalk at a point. It goes on past half a turn. */
export function rotationTo(point: Pair, placing: Placing, zoom: number): number {
  const angleOf = (to: Pair): number => {
    const [x, y] = minus(to, plus(placing.origin, placing.offset));
    return (Math.atan2(y, x) * 180) / Math.PI;
  };
  const change = angleOf(point) - angleOf(stalkOf(placing, zoom)[1]);
  return placing.rotate + ((change + 540) % 360) - 180;
}

/** The zoom at which the pose and its handles fit in a pad of this size. */
export function zoomFor(placing: Placing, room: Pair): number {
  const corners = [-0.5, 0.5].flatMap((x) =>
    [-0.5, 0.5].map((y) => place([x * CARD[0], y * CARD[1]], placing)),
  );
  const fit = (points: Pair[], margin: number): number[] =>
    points.flatMap((point) => point.map((at, axis) => (room[axis]! / 2 - margin) / Math.abs(at)));
  return Math.min(1, ...fit(corners, 14), ...fit([stalkOf(placing, 1)[0]], STALK + 14));
}
