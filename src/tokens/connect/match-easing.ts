import { likeness } from '../easing/likeness.ts';
import { isBezier, isSpring, type Bezier, type Easing, type Token } from '../model/model.ts';
import { cheapest, doublings, type Match } from './match.ts';
import { directionIn, isStep, purposesIn, saying, type Role } from './purposes.ts';
import type { SubjectOf } from './subjects.ts';

type Shape = 'enter' | 'exit' | 'move' | 'overshoot' | 'spring' | 'other';

/** A system with no curve for entrances or exits means its general one to be used. */
const STAND_INS: Partial<Record<Shape, Shape>> = { enter: 'move', exit: 'move', move: 'enter' };

/** The first that fits counts, so `standard-decelerate` is for entrances. */
const NAMED_SHAPES: [Shape, (name: string) => boolean][] = [
  ['enter', saying('enter(ing)?|entrance|entry|decelerat(e|ed|ion)|ease out')],
  ['exit', saying('exit(ing)?|leave|leaving|accelerat(e|ed|ion)|ease in(?! out)')],
  ['move', saying('standard|move|default|in ?out')],
];
const isEmphatic = saying('emphasi[sz]ed?|emphasis|expressive|strong|bold');
const isRaw = saying('base|ease');
const isOutdated = saying('legacy|deprecated|old');

function shapeOfValue(easing: Easing): Shape {
  if (isSpring(easing)) return 'spring';
  if (!isBezier(easing)) return 'other';
  const [x1, y1, x2, y2] = easing;
  if (Math.min(y1, y2) < 0 || Math.max(y1, y2) > 1) return 'overshoot';
  const startsSlowly = y1 < x1 * 0.75;
  const endsSlowly = 1 - y2 < (1 - x2) * 0.75;
  if (startsSlowly) return endsSlowly ? 'move' : 'exit';
  return endsSlowly ? 'enter' : 'other';
}

function shapeOf(name: string, easing: Easing): { shape: Shape; isNamed: boolean } {
  const shape = shapeOfValue(easing);
  const named = NAMED_SHAPES.find(([, says]) => says(name))?.[0];
  const isPlain = shape !== 'spring' && shape !== 'overshoot';
  return named && isPlain ? { shape: named, isNamed: true } : { shape, isNamed: false };
}

const bouncesOtherwise = (a: Easing, b: Easing): boolean =>
  isSpring(a) && isSpring(b) && Math.abs(a.dampingRatio - b.dampingRatio) > 0.25;

function distanceBetween(a: Easing, b: Easing): number {
  if (isSpring(a) && isSpring(b)) {
    return doublings(a.stiffness, b.stiffness) / 4 + Math.abs(a.dampingRatio - b.dampingRatio);
  }
  const other: Bezier = likeness(b);
  return Math.hypot(...likeness(a).map((handle, index) => handle - other[index]!)) / 2;
}

/** What speaks for a name, in the units of `distanceBetween`. */
function worthOf(name: string, ourName: string, isNamedShape: boolean): number {
  const hasOurEmphasis = isEmphatic(name) === isEmphatic(ourName);
  const signs: [isShown: boolean, worth: number][] = [
    [hasOurEmphasis && name.endsWith(`-${ourName}`), 2],
    [isNamedShape, 1],
    [!isNamedShape && isStep(name), 0.5],
    [hasOurEmphasis, 0.6],
    [isOutdated(name), -0.6],
    // `enter` says more than `base-ease-out`, and is what a system expects its users to name.
    [isRaw(name), -0.01],
  ];
  return signs.reduce((sum, [isShown, worth]) => sum + (isShown ? worth : 0), 0);
}

/** Finds the system's easing that does the job of ours, by its name and by its shape. */
export function matchEasing(
  tokens: Record<string, Token<Easing>>,
  ourName: string,
  ours: Easing,
  subjectOf: SubjectOf,
): Match | undefined {
  // Our easings are for everything, so a curve that is named for one thing can't stand for them.
  const general = Object.entries(tokens).filter(
    ([name]) => !subjectOf(name) && purposesIn(name).length === 0,
  );
  const withShape = (wanted?: Shape): Match | undefined =>
    cheapest(
      general.flatMap(([name, { value }]) => {
        const { shape, isNamed } = shapeOf(name, value);
        if (shape !== wanted || bouncesOtherwise(ours, value)) return [];
        const cost = distanceBetween(ours, value) - worthOf(name, ourName, isNamed);
        return [{ name, reason: isNamed ? 'purpose' : 'value', cost } as const];
      }),
    );

  const { shape } = shapeOf(ourName, ours);
  return withShape(shape) ?? withShape(STAND_INS[shape]);
}

/**
 * Finds the curve that the system has for this very component and direction.
 * @param duration the time that was chosen. A curve of the same name goes with it.
 */
export function matchComponentEasing(
  tokens: Record<string, Token<Easing>>,
  { purposes, direction }: Role,
  subjectOf: SubjectOf,
  duration?: string | number,
): string | undefined {
  const own = Object.keys(tokens).filter(
    (name) =>
      purposes.some((purpose) => purpose === subjectOf(name)) &&
      [direction, undefined].includes(directionIn(name)),
  );
  // One such as `card-hover` is for another change of the component.
  const fitting = own.filter((name) => directionIn(name) ?? purposesIn(name).length === 1);
  return fitting.find((name) => name === duration) ?? fitting.find(directionIn) ?? fitting[0];
}
