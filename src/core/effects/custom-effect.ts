import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { endTimeOf, isTransition } from '../utils/animations.ts';
import { isInvisible } from '../utils/is-invisible.ts';
import { classAnimator } from './classes.ts';
import type { Animator } from './animator.ts';
import { keepClass, keepLastKeyframe } from './end-state.ts';

/** Properties that time or place an effect, and say nothing about how it leaves the element. */
const MACHINERY = /^(?:--|animation|transition|will-change|backface)|origin$/;
/** Values that look the same as having none. */
const NEUTRAL = /^(?:matrix\(1, 0, 0, 1, 0, 0\)|(?:blur|inset)\(0(?:px|%)\)|0px|0deg|1)$/;

/** How an element looks, in a form that can be compared. */
function readAppearance(el: Element): { styles: string; isVisible: boolean } {
  const style = getComputedStyle(el);
  return {
    styles: Array.from(style)
      .filter((property) => !MACHINERY.test(property))
      .map((property) => style.getPropertyValue(property).replace(NEUTRAL, 'none'))
      .join(),
    isVisible: !isInvisible(el),
  };
}

/**
 * Plays a user's own class. It compares the element's styles before the effect and at its end, to
 * tell whether the class has to stay on afterwards.
 */
export function customAnimator(el: Element, effect: string): Animator {
  const { classes } = describeEffect(effect);
  const animator = classAnimator(el, classes);
  if (!classes.length) return animator;
  let before: ReturnType<typeof readAppearance>;
  let authorNames: string;
  let keep: typeof keepClass | undefined;

  return {
    ...animator,

    plan(timing) {
      const plan = animator.plan(timing);
      before = readAppearance(el);
      authorNames = getComputedStyle(el).animationName;
      return plan;
    },

    endsInvisible(animations) {
      // Jumps to the end and back within one task, so nothing is painted and no event fires.
      for (const each of animations) each.currentTime = endTimeOf(each);
      const after = readAppearance(el);
      for (const each of animations) each.currentTime = 0;
      // Keyframes that reduced motion has left no time are over already, and may not be listed.
      const hasKeyframes =
        getComputedStyle(el).animationName !== authorNames ||
        animations.some(
          (each) => !isTransition(each) && (each.effect as KeyframeEffect).target === el,
        );
      if (!hasKeyframes) keep = keepClass;
      else if (after.styles !== before.styles) keep = keepLastKeyframe;
      return before.isVisible && !after.isVisible;
    },

    keepEndState: (isExit) => keep?.(el, effect, isExit),
  };
}
