import { effects, type Bezier } from '../../../tokens/index.ts';
import { keywordCurve } from '../../../tokens/read/values/curve.ts';

export interface Counterpart {
  /** Ends the name of the preset. */
  name: string;
  effect: string;
  /** What plays as the element goes back out, since AOS then runs its transition in reverse. */
  exit: string;
  /** For a glide: whether it covers AOS's distance, or none. */
  travels?: boolean;
  /** Whether only the timing is the same, and the path is near. */
  isNear?: boolean;
}

const glide = (name: string, effect: string, exit: string): Counterpart => ({
  name,
  effect: `glideIn${effect}`,
  exit: `glideOut${exit}`,
  travels: true,
});
const near = (name: string, effect: string, exit: string): Counterpart => ({
  name,
  effect,
  exit,
  isNear: true,
});

const glides = {
  up: glide('up', 'Up', 'Down'),
  down: glide('down', 'Down', 'Up'),
  right: glide('right', 'Start', 'Start'),
  left: glide('left', 'End', 'End'),
};

/** A glide of no distance, so that a plain fade needn't load the catalogue. */
const FADE: Counterpart = { ...glides.up, name: 'fade', travels: false };

const COUNTERPARTS = new Map<string, Counterpart>([
  ...Object.entries(glides).flatMap(([way, counterpart]): [string, Counterpart][] => [
    [`fade-${way}`, counterpart],
    [`zoom-in-${way}`, { ...counterpart, isNear: true }],
    [`zoom-out-${way}`, { ...counterpart, isNear: true }],
  ]),
  ['fade-up-right', near('up-right', 'fadeInBottomLeft', 'fadeOutBottomLeft')],
  ['fade-up-left', near('up-left', 'fadeInBottomRight', 'fadeOutBottomRight')],
  ['fade-down-right', near('down-right', 'fadeInTopLeft', 'fadeOutTopLeft')],
  ['fade-down-left', near('down-left', 'fadeInTopRight', 'fadeOutTopRight')],
  ['zoom-in', near('zoom-in', 'bumpIn', 'scaleOut')],
  ['zoom-out', { name: 'zoom-out', effect: 'landing', exit: 'scaleOut' }],
  ['slide-up', { name: 'slide-up', effect: 'slideInUp', exit: 'slideOutDown' }],
  ['slide-down', { name: 'slide-down', effect: 'slideInDown', exit: 'slideOutUp' }],
  ['slide-right', { name: 'slide-right', effect: 'slideInLeft', exit: 'slideOutLeft' }],
  ['slide-left', { name: 'slide-left', effect: 'slideInRight', exit: 'slideOutRight' }],
  ['flip-up', near('flip-x', 'flipInX', 'flipOutX')],
  ['flip-down', near('flip-x', 'flipInX', 'flipOutX')],
  ['flip-left', near('flip-y', 'flipInY', 'flipOutY')],
  ['flip-right', near('flip-y', 'flipInY', 'flipOutY')],
]);

/** AOS fades anything whose name starts with `fade` or `zoom`, such as the common `fade-in`. */
export const counterpartOf = (animation: string): Counterpart | undefined =>
  COUNTERPARTS.get(animation) ?? (/^(fade|zoom)/.test(animation) ? FADE : undefined);

export const needsCatalog = (effect: string): boolean =>
  effects.some(({ name, source }) => name === effect && source === 'quasar');

const CURVES = new Map<string, Bezier>([
  ['linear', [0.25, 0.25, 0.75, 0.75]],
  ['ease-in-back', [0.6, -0.28, 0.735, 0.045]],
  ['ease-out-back', [0.175, 0.885, 0.32, 1.275]],
  ['ease-in-out-back', [0.68, -0.55, 0.265, 1.55]],
  ['ease-in-sine', [0.47, 0, 0.745, 0.715]],
  ['ease-out-sine', [0.39, 0.575, 0.565, 1]],
  ['ease-in-out-sine', [0.445, 0.05, 0.55, 0.95]],
  ['ease-in-quad', [0.55, 0.085, 0.68, 0.53]],
  ['ease-out-quad', [0.25, 0.46, 0.45, 0.94]],
  ['ease-in-out-quad', [0.455, 0.03, 0.515, 0.955]],
]);

/** The curve that AOS plays for a name. Its stylesheet gives `cubic` and `quart` those of `quad`. */
export const curveOf = (easing: string): Bezier | undefined =>
  CURVES.get(easing.replace(/-(cubic|quart)$/, '-quad')) ?? keywordCurve(easing);
