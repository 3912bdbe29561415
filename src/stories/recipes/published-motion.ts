// What Fluent and Material publish, worked out from their own figures and not from our token file:
// @fluentui/react-motion-components-preview 0.15.11 with the tokens of @fluentui/react-motion 9.16.6,
// and MaterialFade.java and tokens.xml of material-components-android 1.14.

import type { Way } from '../../core/playing.ts';
import { progressAt } from '../shared/easing-curve.ts';

/** How an element looks. `size` is the share of its height, with padding and margin, that it takes. */
export interface PublishedLook {
  opacity: number;
  scale: number;
  /** In degrees. */
  rotate: number;
  /** In px, as is `y`. */
  blur: number;
  y: number;
  size: number;
}

/** One way of a motion. A spring has no duration, and goes on until it rests. */
export interface PublishedWay {
  duration?: number;
  lookAt(ms: number): PublishedLook;
}

export interface PublishedMotion extends Record<Way, PublishedWay> {
  title: string;
  /** The preset of `published.tokens.json` that should match it. */
  preset: string;
  summary: string;
}

const REST: PublishedLook = { opacity: 1, scale: 1, rotate: 0, blur: 0, y: 0, size: 1 };

/** The look at this share of the way from a pose to rest. */
function between(away: Partial<PublishedLook>, share: number): PublishedLook {
  const pose = Object.entries({ opacity: 0, ...away }) as [keyof PublishedLook, number][];
  const moved = pose.map(([key, from]) => [key, from + (REST[key] - from) * share]);
  return { ...REST, ...Object.fromEntries(moved) };
}

const timed = (
  duration: number,
  curve: string,
  lookAt: (progress: number) => PublishedLook,
): PublishedWay => ({
  duration,
  lookAt: (ms) => lookAt(progressAt(`cubic-bezier(${curve})`, [ms / duration])[0]!),
});

type PublishedTiming = [duration: number, curve: string];

/** Fluent moves the shape and the opacity together, by one curve for each way. */
const fluent = (
  away: Partial<PublishedLook>,
  enter: PublishedTiming,
  leave: PublishedTiming,
): Record<Way, PublishedWay> => ({
  enter: timed(...enter, (progress) => between(away, progress)),
  leave: timed(...leave, (progress) => between(away, 1 - progress)),
});

/** Steps a unit mass on a spring from 0 towards 1, so as to share no formula with our own springs. */
function springAt(dampingRatio: number, stiffness: number, ms: number): number {
  const step = 1e-5;
  const damping = 2 * dampingRatio * Math.sqrt(stiffness);
  let [position, speed] = [0, 0];
  for (let time = 0; time < ms / 1000; time += step) {
    speed += (stiffness * (1 - position) - damping * speed) * step;
    position += speed * step;
  }
  return position;
}

/** The expressive scheme's default springs. Material leaves the distance to the component. */
const spatial = (ms: number): number => springAt(0.8, 380, ms);
const effects = (ms: number): number => springAt(1, 1600, ms);
const TRAVEL = 32;

const DECELERATE_MAX = '0.1, 0.9, 0.2, 1';
const ACCELERATE_MAX = '0.9, 0.1, 1, 0.2';
const EASY_EASE_MAX = '0.8, 0, 0.2, 1';

export const publishedMotions: PublishedMotion[] = [
  {
    title: 'Fluent Scale',
    preset: 'fluent-scale',
    summary: 'From 90% in 250 ms, and back in 200 ms.',
    ...fluent({ scale: 0.9 }, [250, DECELERATE_MAX], [200, ACCELERATE_MAX]),
  },
  {
    title: 'Fluent Blur',
    preset: 'fluent-blur',
    summary: 'From a blur of 10px, in 300 ms each way.',
    ...fluent({ blur: 10 }, [300, '0.33, 0, 0.1, 1'], [300, '0.8, 0, 0.78, 1']),
  },
  {
    title: 'Fluent Rotate',
    preset: 'fluent-rotate',
    summary: 'A quarter turn, in 250 ms each way.',
    ...fluent({ rotate: -90 }, [250, DECELERATE_MAX], [250, ACCELERATE_MAX]),
  },
  {
    title: 'Fluent Collapse',
    preset: 'fluent-collapse',
    summary: 'Height, padding and margin, in 200 ms each way.',
    ...fluent({ size: 0 }, [200, EASY_EASE_MAX], [200, EASY_EASE_MAX]),
  },
  {
    title: 'Material Fade',
    preset: 'material-fade',
    summary: 'From 80% in 400 ms, opaque after 30% of the way. It leaves by a fade of 150 ms.',
    enter: timed(400, '0.1, 0.7, 0.1, 1', (progress) => ({
      ...between({ scale: 0.8 }, progress),
      opacity: Math.min(1, progress / 0.3),
    })),
    leave: timed(150, '0.3, 0, 0.8, 0.2', (progress) => between({}, 1 - progress)),
  },
  {
    title: 'Material 3 spring',
    preset: 'material-spring',
    summary: 'It travels on a spring that overshoots, and fades on one that doesn’t.',
    enter: { lookAt: (ms) => ({ ...REST, y: TRAVEL * (1 - spatial(ms)), opacity: effects(ms) }) },
    leave: { lookAt: (ms) => ({ ...REST, y: TRAVEL * spatial(ms), opacity: 1 - effects(ms) }) },
  },
];
