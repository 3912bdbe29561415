export function isTransition(animation: Animation): animation is CSSTransition {
  return 'transitionProperty' in animation;
}

/** Reading these makes the browser bring styles up to date. Simulated DOMs have none. */
export function listAnimations(el: Element, subtree?: boolean): Animation[] {
  return el.getAnimations?.({ subtree }) ?? [];
}

export function endTimeOf(animation: Animation): number {
  return Number(animation.effect?.getComputedTiming().endTime);
}

/** Ends the author's own transition where it would turn our hiding or showing into a fade. */
export function finishFades(animations: Animation[]): void {
  for (const each of animations) {
    if (isTransition(each) && /^(opacity|visibility)$/.test(each.transitionProperty)) each.finish();
  }
}
