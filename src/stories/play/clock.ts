/** Pauses each effect under `root` before its first frame, until the returned function is called. */
export function holdEffects(root: Element): () => void {
  const held = new Set<Animation>();
  const observer = new MutationObserver(() => {
    for (const el of root.querySelectorAll('[data-animate-state="running"], .animated')) {
      for (const animation of el.getAnimations()) {
        if (animation.playState !== 'running' || animation.timeline !== document.timeline) continue;
        animation.pause();
        held.add(animation);
      }
    }
  });
  observer.observe(root, {
    subtree: true,
    childList: true,
    attributeFilter: ['data-animate-state', 'class'],
  });

  return () => {
    observer.disconnect();
    for (const animation of held) if (animation.playState === 'paused') animation.play();
  };
}

export interface Run {
  /** The name of the keyframes; a transition has none. */
  keyframes?: string;
  delay: number;
  duration: number;
  /** The curve, unless the keyframes bring several. */
  easing?: string;
}

/** A CSS animation keeps its curve in each keyframe, and a script's in its timing. */
function easingOf(effect: KeyframeEffect): string | undefined {
  const { easing = 'linear' } = effect.getTiming();
  if (easing !== 'linear') return easing;
  const frames = effect.getKeyframes().filter(({ computedOffset }) => computedOffset < 1);
  const curves = new Set(frames.map((frame) => frame.easing));
  return curves.size === 1 ? [...curves][0] : undefined;
}

export function timingOf(animation: Animation): Run {
  const effect = animation.effect as KeyframeEffect;
  const { delay = 0, duration } = effect.getComputedTiming();
  const keyframes = animation instanceof CSSAnimation ? animation.animationName : undefined;
  return { keyframes, delay, duration: Number(duration), easing: easingOf(effect) };
}

/** Reads what the browser is playing on an element. Times are in ms. */
export function runOf(el: Element): Run {
  const runs = el
    .getAnimations()
    .filter((each) => each instanceof CSSAnimation || each instanceof CSSTransition)
    .map(timingOf);
  const [first] = runs;
  if (!first) throw new Error(`No effect is playing on <${el.localName}>.`);
  // A transition's fade may take only a part of its run.
  return first.keyframes ? first : runs.toSorted((a, b) => b.duration - a.duration)[0]!;
}

/** Moves a held element to this many ms after its trigger. */
export function seek(el: Element, time: number): void {
  for (const animation of el.getAnimations()) animation.currentTime = time;
}

/** Moves a held element to this share of its effect's duration. */
export function seekShare(el: Element, share: number): void {
  const { delay, duration } = runOf(el);
  seek(el, delay + duration * share);
}

export function skipToEnd(el: Element): void {
  for (const animation of el.getAnimations()) {
    // An effect that repeats has no end to skip to.
    if (animation.effect?.getTiming().iterations === Infinity) animation.cancel();
    else animation.finish();
  }
}
