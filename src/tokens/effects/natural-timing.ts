// The timing that an effect has when none is asked for. Keyframes and transitions both take it here.

import type { MotionModel } from '../model/model.ts';
import { playedEffects } from './played-effects.ts';

/** The names of two tokens. */
export interface NaturalTiming {
  duration: string;
  /** Quasar's effects have this only as transitions, since their keyframes bring their own curves. */
  easing?: string;
}

const ENTRANCE: NaturalTiming = { duration: '400ms', easing: 'decelerate' };
const EXIT: NaturalTiming = { duration: 'traverse-large-area-close', easing: 'accelerate' };

const BY_NAME: [effect: RegExp, timing: NaturalTiming][] = [
  [/^wipeIn$/, ENTRANCE],
  [/^wipeOut$/, EXIT],
  [/^collapseIn$/, { duration: 'traverse-medium-area-open', easing: 'standard' }],
  [/^collapseOut$/, { duration: 'traverse-medium-area-close', easing: 'standard' }],
  [/^(beat|bumpIn)$/, { duration: 'fast', easing: 'overshoot' }],
  [/^landing$/, { duration: 'slow', easing: 'decelerate' }],
  [/^pulse$/, { duration: 'fast', easing: 'standard' }],
  [/^hinge$/, { duration: 'slow', easing: 'accelerate' }],
  // A transition has no steps between its ends, so a spring stands in for those that swing.
  [/^(bounceIn|flipIn[XY]|jackInTheBox)$/, { duration: 'normal', easing: 'spring-bouncy' }],
];

/** @param model has the project's own effects */
export function naturalTiming(effect: string, model?: MotionModel): NaturalTiming {
  const [, named] = BY_NAME.find(([name]) => name.test(effect)) ?? [];
  const kind = playedEffects(model).get(effect)?.kind;
  return named ?? (kind ? { entrance: ENTRANCE, exit: EXIT }[kind] : { duration: 'normal' });
}

/** The share of that duration which an effect's keyframes take, as in Quasar's own CSS. */
export const keyframesShare = (effect: string): number =>
  /^bounce(In|Out)$/.test(effect) ? 0.75 : 1;
