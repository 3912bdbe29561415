/** What the runtime does to one element, in ms, as the browser reports it. */
export interface Run {
  label: string;
  delay: number;
  duration: number;
  /** The CSS properties that its keyframes change, in camel case. */
  properties: string[];
}

/** A scene's animations, held still, and their timing. */
export interface Take {
  runs: Run[];
  animations: Animation[];
}

const KEYFRAME_FIELDS = ['offset', 'computedOffset', 'easing', 'composite'];

function readRun(el: HTMLElement): Run {
  // Any other animation is the runtime's own, to hide the element during its delay.
  const effect = el.getAnimations().find((each) => each instanceof CSSAnimation)?.effect;
  const { delay = 0, duration = 0 } = effect?.getComputedTiming() ?? {};
  const fields = (effect as KeyframeEffect | undefined)?.getKeyframes().flatMap(Object.keys);
  return {
    label: el.dataset.member ?? '',
    delay,
    duration: Number(duration),
    properties: [...new Set(fields)].filter((field) => !KEYFRAME_FIELDS.includes(field)),
  };
}

/** Pauses what the runtime has started in a scene. Paused, it never finishes, so it can be sought. */
export function holdTake(scene: Element): Take {
  const runs = [...scene.querySelectorAll<HTMLElement>('[data-member]')].map(readRun);
  const animations = scene.getAnimations({ subtree: true });
  for (const animation of animations) animation.pause();
  return { runs, animations };
}

export function seekTake({ animations }: Take, time: number): void {
  for (const animation of animations) {
    // Seeking one that the runtime has ended would bring it back.
    if (animation.playState === 'paused') animation.currentTime = time;
  }
}

export const endOf = (runs: Run[]): number =>
  Math.max(0, ...runs.map(({ delay, duration }) => delay + duration));
