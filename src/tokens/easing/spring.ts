import type { EasingPoint } from './css-easing.ts';
import type { Spring } from '../model/model.ts';

/** A spring is at rest once it stays this close to its target. */
const REST = 0.001;
/** How far the sampled line may stray from the real curve: a third of a pixel in 64. */
const TOLERANCE = 0.005;
const STEPS = 200;

export interface SampledSpring {
  /** The milliseconds that the spring takes to come to rest. */
  settle: number;
  points: EasingPoint[];
  /** The points as a CSS `linear()` easing. */
  css: string;
}

/** The progress, from 0 towards 1, of a spring released `ms` ago. */
function springProgress({ dampingRatio, stiffness }: Spring, ms: number): number {
  const phase = (Math.sqrt(stiffness) * ms) / 1000;
  if (dampingRatio === 1) return 1 - Math.exp(-phase) * (1 + phase);

  const root = Math.sqrt(Math.abs(1 - dampingRatio ** 2));
  if (dampingRatio < 1) {
    const wave = Math.cos(root * phase) + (dampingRatio / root) * Math.sin(root * phase);
    return 1 - Math.exp(-dampingRatio * phase) * wave;
  }
  const [slow, fast] = [dampingRatio - root, dampingRatio + root];
  return 1 - (fast * Math.exp(-slow * phase) - slow * Math.exp(-fast * phase)) / (2 * root);
}

/** The milliseconds that a spring takes to come to rest, rounded up to ten. */
export function settleTime(spring: Spring): number {
  const { dampingRatio, stiffness } = spring;
  const slowestDecay = dampingRatio - Math.sqrt(Math.max(0, dampingRatio ** 2 - 1));
  // Twelve time constants are past rest for any damping; walk back from there to the last motion.
  const surelyAtRest = 12_000 / (slowestDecay * Math.sqrt(stiffness));
  const step = surelyAtRest / 2000;
  let ms = surelyAtRest;
  while (Math.abs(1 - springProgress(spring, ms - step)) < REST) ms -= step;
  return Math.ceil(ms / 10) * 10;
}

/** Keeps only the points that a line needs to stay within the tolerance (Douglas-Peucker). */
function simplify(points: EasingPoint[]): EasingPoint[] {
  const first = points[0]!;
  const last = points.at(-1)!;
  const slope = (last[1] - first[1]) / (last[0] - first[0]);
  const errors = points.map(([time, progress]) =>
    Math.abs(first[1] + slope * (time - first[0]) - progress),
  );
  const worst = Math.max(...errors);
  if (worst <= TOLERANCE) return [first, last];

  const split = errors.indexOf(worst);
  return [...simplify(points.slice(0, split + 1)), ...simplify(points.slice(split)).slice(1)];
}

export function sampleSpring(spring: Spring): SampledSpring {
  const settle = settleTime(spring);
  // A loose spring swings many times, and each swing needs its own points.
  const steps = spring.dampingRatio < 0.3 ? STEPS * 5 : STEPS;
  const curve = Array.from({ length: steps }, (_, step): EasingPoint => {
    const time = step / steps;
    return [time, Number(springProgress(spring, time * settle).toFixed(3)) || 0];
  });
  const points = simplify([...curve, [1, 1]]);
  const stops = points
    .slice(1, -1)
    .map(([time, progress]) => `${progress} ${Number((time * 100).toFixed(1))}%`);
  return { settle, points, css: `linear(${[0, ...stops, 1].join(', ')})` };
}
