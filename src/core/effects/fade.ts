// The fade that stands in for an effect under `reducedMotion: 'fade'`. It is a Web Animation, since
// Quasar's stylesheet, and often the app's, cuts every CSS animation short under reduced motion.

import { FADES } from '../../tokens/effects/fades.ts';
import { isHidden } from '../page/phase.ts';
import type { RunRequest } from '../playback/request.ts';
import { finishFades, listAnimations } from '../utils/animations.ts';
import { isInvisible } from '../utils/is-invisible.ts';
import type { Animator } from './animator.ts';
import { toMilliseconds, variablesOf } from './timing.ts';

/** The time in ms and the curve of such a fade, by the tokens that hold at an element. */
export function fadeTiming(
  el: Element,
  way: keyof typeof FADES,
): { duration: number; easing: string } {
  const read = variablesOf(el);
  const { duration, easing } = FADES[way];
  return {
    duration: toMilliseconds('duration', 'duration', duration, read),
    easing: read(`--motion-easing-${easing}`) || 'ease',
  };
}

interface Look {
  opacity: string;
  visibility: string;
}

function fadeIn(el: Element): Animation {
  // Pages written for Animate.css often hide an element in CSS, and count on the effect to show it.
  const opacity = Number(getComputedStyle(el).opacity) || 1;
  return el.animate({ opacity: [0, opacity] }, { ...fadeTiming(el, 'enter'), fill: 'both' });
}

function fadeOut(el: Element, from: Look): Animation {
  const keyframes = [{ ...from }, { ...from, opacity: 0 }];
  return el.animate(keyframes, { ...fadeTiming(el, 'leave'), fill: 'both' });
}

function holdAtStart(animation: Animation): void {
  animation.effect!.updateTiming({ delay: 0, iterations: 1 });
  animation.pause();
  animation.currentTime = 0;
}

/**
 * Plays a fade in the place of an entrance or an exit, and nothing in the place of any other effect.
 * A class of the user's still goes on, since only its end tells what it is and what has to stay.
 */
export function fadeAnimator(el: Element, effect: Animator, request: RunRequest): Animator {
  const target = request.fadeTarget ?? el;
  const kind = request.kind ?? effect.kind;
  const isUsersClass = !effect.kind;
  const wasHidden = isHidden(el);
  let before: Look;
  let isExit = kind === 'exit';
  /** The animations of the user's class. */
  let held: Animation[] = [];
  let fades: Animation[] | undefined;

  function start(): Animation[] {
    let isEntrance = kind === 'entrance' || wasHidden;
    if (isUsersClass) {
      held = effect.collect();
      held.forEach(holdAtStart);
      isEntrance ||= isInvisible(el);
      if (effect.endsInvisible?.(held)) isExit = true;
    }
    finishFades(listAnimations(el));
    // What leaves keeps the look that it starts with, and anything else takes the one it ends with.
    if (isExit) return [fadeOut(target, before)];
    letGo();
    return isEntrance ? [fadeIn(target)] : [];
  }

  function letGo(): void {
    for (const each of held.splice(0)) if (each.playState === 'paused') each.finish();
  }

  return {
    kind: effect.kind,
    startingClasses: effect.startingClasses,

    plan() {
      const { opacity, visibility } = getComputedStyle(target);
      before = { opacity, visibility };
      if (!isUsersClass) return { classes: [], styles: {} };
      // Reduced motion would leave its keyframes no time, and so no first frame to look at.
      const plan = effect.plan({ classes: [], styles: { 'animation-duration': '1ms' } });
      return { ...plan, priority: 'important' };
    },

    collect: () => (fades ??= start()),

    endsInvisible: () => isExit,

    dispose() {
      letGo();
      for (const each of fades ?? []) each.cancel();
    },

    keepEndState: effect.keepEndState,
  };
}
