import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { isTransition, listAnimations } from '../utils/animations.ts';
import { besideAuthorAnimation } from './author-animation.ts';
import type { Animator } from './animator.ts';

/** Plays classes from the author's CSS, which may hold keyframes or transitions, on any descendant. */
export function classAnimator(
  el: Element,
  own: string[],
  startingClasses: string[] = [],
): Animator {
  let earlier: Animation[] = [];
  const listNew = (subtree?: boolean): Animation[] =>
    listAnimations(el, subtree).filter(
      (each) => !earlier.includes(each) && (isTransition(each) || 'animationName' in each),
    );

  return {
    startingClasses,

    plan({ classes, styles }) {
      // Finishes any transition that was started merely by showing the element.
      for (const each of listAnimations(el)) if (isTransition(each)) each.finish();
      earlier = listAnimations(el, true);
      // A transition keeps the timing that it started with. So ours is set only for that moment,
      // and the author's later transitions, such as on hover, keep their own.
      const startStyles: Record<string, string> = {};
      for (const [property, value] of Object.entries(styles)) {
        if (/^animation-(duration|delay|timing)/.test(property)) {
          startStyles[property.replace('animation', 'transition')] = value;
        }
      }
      return {
        ...besideAuthorAnimation(el, { classes: [...own, ...classes], styles }),
        startStyles,
      };
    },

    collect() {
      const onElement = listNew();
      return onElement.length ? onElement : listNew(true);
    },
  };
}

/** Plays a Vue transition by the prefix of its classes, such as `fade-enter`. */
export function vueTransitionAnimator(el: Element, prefix: string): Animator {
  return describeEffect(prefix).classes.length
    ? classAnimator(el, [`${prefix}-active`, `${prefix}-to`], [`${prefix}-from`])
    : classAnimator(el, []);
}
