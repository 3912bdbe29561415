import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { isTransition, listAnimations } from '../utils/animations.ts';
import { besideAuthorAnimation } from './author-animation.ts';
import type { Driver } from './driver.ts';

/** Drives classes from the author's CSS, which may hold keyframes or transitions, on any descendant. */
export function driveClasses(el: Element, own: string[], startingClasses: string[] = []): Driver {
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

/** Drives a Vue transition by the prefix of its classes, such as `fade-enter`. */
export function driveVueTransition(el: Element, prefix: string): Driver {
  return describeEffect(prefix).classes.length
    ? driveClasses(el, [`${prefix}-active`, `${prefix}-to`], [`${prefix}-from`])
    : driveClasses(el, []);
}
