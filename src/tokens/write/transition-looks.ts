// The two ends of one way of a transition: near, where the element rests, and far.

import { describeEffect } from '../effects/describe-effect.ts';
import {
  closedBox,
  collapsingBox,
  originToCss,
  poseToCss,
  rounded,
  type Declarations,
  type Fade,
  type PoseCss,
} from '../effects/pose-css.ts';
import type { Position } from '../effects/pose-values.ts';
import type { MotionModel } from '../model/model.ts';
import type { Way } from './transition-ways.ts';

/** Whose classes play the transition, and whether the browser can animate to a natural size. */
export interface Player {
  isQuasar: boolean;
  canCollapse: boolean;
}

export interface Look {
  far: Declarations;
  /** What holds at both ends. */
  near: Declarations;
  /** For a page that glides by `top` and `left`, those at the far end. */
  offsets?: Declarations;
  /** Opacity's timing, where that is its own. */
  fade?: Fade;
  /** The names of the keyframes that play, of which the last wins. */
  keyframes?: { name: string; isReversed?: boolean }[];
  reachesSideways: boolean;
}

/** Script sets these for Quasar's popups, so that one preset serves every edge. */
export const SIDES = ['--motion-side-x', '--motion-side-y'] as const;
/** Where a dialog's card is, in the element that moves, which fills the screen. */
export const BOX = ['x', 'y', 'width', 'height'].map((part) => `--motion-box-${part}`);
export const FADE_OUT = 'motion-fade-out';

type Shift = [x: string, y: string];

function shiftOf({ x, y }: PoseCss, distance?: string): Shift | undefined {
  const [across, down] = [x, y].map((offset) =>
    offset ? `${distance ?? offset.distance} * ${offset.share}` : '0px',
  );
  return (x ?? y) && [across!, down!];
}

/**
 * Turns the travel to the side that a popup is on. A built-in glide goes straight to that side. Any
 * other pose is drawn for the usual side, such as a menu under its button, and turns with the popup.
 */
function turnedShift(preset: string, way: Way, pose: PoseCss, [x, y]: Shift): Shift {
  const offset = pose.x ?? pose.y!;
  if (/^glide(In|Out)(Up|Down|Start|End)$/.test(way.effect)) {
    const distance = way.distance ?? offset.distance;
    const [across, down] = [pose.x?.share ?? 0, pose.y?.share ?? 0];
    return [`${distance} * var(${SIDES[0]}, ${across})`, `${distance} * var(${SIDES[1]}, ${down})`];
  }
  const usual = preset === 'menu' || preset === 'tooltip' ? -1 : 1;
  const [across, down] = [`var(${SIDES[0]}, 0)`, `var(${SIDES[1]}, ${usual})`];
  return [
    `${y} * ${usual} * ${across} + ${x} * ${down} * ${down}`,
    `${y} * ${usual} * ${down} + ${x} * ${across} * ${across}`,
  ];
}

function originInBox(origin: Position[]): Declarations {
  const places = origin.map(({ amount, unit }, axis) => {
    const within =
      unit === '%' ? `var(${BOX[axis + 2]}, 100%) * ${rounded(amount / 100)}` : `${amount}${unit}`;
    return `calc(var(${BOX[axis]}, 0px) + ${within})`;
  });
  return { 'transform-origin': places.join(' '), '--motion-has-origin': '1' };
}

function movement(
  preset: string,
  way: Way,
  pose: PoseCss,
  { isQuasar }: Player,
): Pick<Look, 'far' | 'offsets'> {
  const { rotate } = pose;
  const scale = pose.scale?.map(rounded);
  const shift = shiftOf(pose, way.distance);
  const inPlace = { ...(scale && { scale: scale.join(' ') }), ...(rotate && { rotate }) };
  if (!shift) return { far: inPlace };

  // Authors mostly centre with `transform`, and Quasar does with `translate`. Each keeps its own.
  if (isQuasar) {
    const [x, y] = turnedShift(preset, way, pose, shift);
    const rest = [rotate && `rotate(${rotate})`, scale && `scale(${scale.join(', ')})`];
    const transform = [`translate(calc(${x}), calc(${y}))`, ...rest].filter(Boolean).join(' ');
    return { far: { transform } };
  }
  const [left, top] = shift.map((each) => `calc(${each})`) as Shift;
  // With `translate` a page would hold its fixed descendants, which would jump. A percentage would
  // mean something else as an offset.
  if (preset === 'page' && !scale && !rotate && !shift.join().includes('%')) {
    return { far: {}, offsets: { ...(pose.x && { left }), ...(pose.y && { top }) } };
  }
  return { far: { ...inPlace, translate: `${left} ${top}` } };
}

function poseLook(preset: string, way: Way, pose: PoseCss, player: Player): Look {
  const { origin, filter, scale = [] } = pose;
  // Quasar measures a popup in order to place it, so that one has to keep its size.
  const collapse = player.canCollapse && !player.isQuasar ? pose.collapse : undefined;
  const fadesInstead = pose.collapse && !collapse;
  const fade = pose.fade ?? (fadesInstead ? { opacity: 0, start: 0, end: 1 } : undefined);
  const { far, offsets } = movement(preset, way, pose, player);
  return {
    far: {
      ...(fade && { opacity: `${rounded(fade.opacity)}` }),
      ...far,
      ...(filter && { filter }),
      ...(collapse && closedBox(collapse)),
    },
    near: {
      ...(origin &&
        (player.isQuasar ? originInBox(origin) : { 'transform-origin': originToCss(origin) })),
      ...(collapse && collapsingBox(collapse)),
    },
    offsets,
    fade: fade && (fade.start > 0 || fade.end < 1 || fade.easing) ? fade : undefined,
    reachesSideways: !!(pose.x ?? pose.rotate) || scale.some((each) => each > 1),
  };
}

/**
 * Keyframes whose name ends in `In` or `Out` are a whole entrance or exit, and play as they are.
 * Any others may leave opacity alone, or be missing, so the element fades as well.
 */
function keyframesLook({ effect, isExit, isReversed }: Way): Look {
  const own = { name: effect === 'beat' ? 'motion-beat' : effect, isReversed };
  const look: Look = { far: {}, near: {}, keyframes: [own], reachesSideways: true };
  if (/(?:In|Out)$/.test(effect) && !describeEffect(effect).kind) return look;
  // An opacity at the far end is what an exit's keyframes would take for the element's own.
  return isExit
    ? { ...look, keyframes: [{ name: FADE_OUT }, own] }
    : { ...look, far: { opacity: '0' } };
}

export function lookOf(preset: string, way: Way, player: Player, model: MotionModel): Look {
  if (way.pose) return poseLook(preset, way, poseToCss(way.pose, model), player);
  if (!way.farEnd) return keyframesLook(way);
  const { away, origin } = way.farEnd;
  return {
    far: away,
    near: origin ? { 'transform-origin': origin } : {},
    reachesSideways: !!away.transform,
  };
}
