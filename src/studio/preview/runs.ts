/** What the runtime does to one element, in ms, as the browser reports it. */
export interface Run {
  label: string;
  delay: number;
  duration: number;
  /** The CSS properties that its keyframes change, in camel case. */
  properties: string[];
}

/** Animations that are held still, and their timing. */
export interface Take {
  runs: Run[];
  animations: Animation[];
}

const KEYFRAME_FIELDS = ['offset', 'computedOffset', 'easing', 'composite'];

const effectOf = (animation: Animation): KeyframeEffect => animation.effect as KeyframeEffect;

export const targetOf = (animation: Animation): Element => effectOf(animation).target!;

function timingOf(animation?: Animation): Pick<Run, 'delay' | 'duration'> {
  const { delay = 0, duration = 0 } = animation?.effect?.getComputedTiming() ?? {};
  return { delay, duration: Number(duration) };
}

/**
 * The effect is the longest of the animations that end last. Any other hides the element during its
 * delay, or fades it for a part of the run.
 */
function readRun(label: string, animations: Animation[] = []): Run {
  const end = (animation: Animation): number => Math.round(endOf([timingOf(animation)]));
  const [last] = animations
    .filter(({ id }) => id !== 'motion-clock')
    .toSorted((a, b) => end(b) - end(a) || timingOf(b).duration - timingOf(a).duration);
  const fields = last && effectOf(last).getKeyframes().flatMap(Object.keys);
  return {
    label,
    ...timingOf(last),
    properties: [...new Set(fields)].filter((field) => !KEYFRAME_FIELDS.includes(field)),
  };
}

/** Pauses what the runtime has started. Paused, it never finishes, so it can be sought. */
export function holdTake(
  members: Element[],
  animations: Animation[],
  labelOf: (el: Element) => string,
  memberOf: (animation: Animation) => Element | undefined = targetOf,
): Take {
  const byTarget = Map.groupBy(animations, memberOf);
  const runs = members.map((el) => readRun(labelOf(el), byTarget.get(el)));
  for (const animation of animations) animation.pause();
  return { runs, animations };
}

/** Touching one that the runtime has ended would bring it back. */
const stillHeld = (animations: Animation[]): Animation[] =>
  animations.filter(({ playState }) => playState === 'paused');

export function seekTake({ animations }: Take, time: number): void {
  for (const animation of stillHeld(animations)) animation.currentTime = time;
}

/** Ends held animations. One that repeats for ever goes on instead. */
export function releaseAnimations(animations: Animation[]): void {
  for (const animation of stillHeld(animations)) {
    if (effectOf(animation).getComputedTiming().endTime === Infinity) animation.play();
    else animation.finish();
  }
}

export const endOf = (runs: Pick<Run, 'delay' | 'duration'>[]): number =>
  Math.max(0, ...runs.map(({ delay, duration }) => delay + duration));

/** The length of a timeline for these runs, in whole steps of its scrubber. */
export const lengthOf = (runs: Run[]): number => Math.ceil(endOf(runs) / 10) * 10;
