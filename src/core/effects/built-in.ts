import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { getState } from '../page/phase.ts';
import { cached, read, write } from '../scheduler.ts';
import { finishFades, listAnimations } from '../utils/animations.ts';
import { besideAuthorAnimation } from './author-animation.ts';
import { withCollapse } from './collapse.ts';
import type { Animator } from './animator.ts';
import { keepLastKeyframe } from './end-state.ts';

/** Chromium sorts all of a page's animations to list any of them, so a batch asks just once. */
function animationsByTarget(root: Node): Map<Element | null, Animation[]> {
  const byTarget = new Map<Element | null, Animation[]>();
  for (const animation of (root as Document).getAnimations?.() ?? []) {
    const { target, pseudoElement } = animation.effect as KeyframeEffect;
    if (!pseudoElement) byTarget.set(target, [...(byTarget.get(target) ?? []), animation]);
  }
  return byTarget;
}

/**
 * Copies the author's `translate`, `scale`, `rotate` and `filter` into the variables that our
 * keyframes add to, so that an effect doesn't replace them.
 */
function restingValues({
  translate,
  scale,
  rotate,
  filter,
}: CSSStyleDeclaration): Record<string, string> {
  const [x, y = '0px'] = translate.split(/ (?![^(]*\))/);
  const [across, down = across] = scale.split(' ');
  return {
    ...(x !== 'none' && { '--motion-x': x!, '--motion-y': y }),
    ...(across !== 'none' && { '--motion-scale-x': across!, '--motion-scale-y': down! }),
    // A 3D rotation, such as `rotate: y 20deg`, can't be added to an angle.
    ...(/^\S+deg$/.test(rotate) && { '--motion-rotate': rotate }),
    ...(filter !== 'none' && { '--motion-filter': filter }),
  };
}

/** Plays a pose, one of our other effects or one of Quasar's: a single CSS animation, whose end we know. */
export function builtInAnimator(el: Element, effect: string): Animator {
  const { kind, isAdditive, isMirrored, isOpenFade, clips, collapses } = describeEffect(effect);
  let authorNames: string[] = [];
  const animator: Animator = {
    kind,

    plan({ classes, styles }) {
      const style = getComputedStyle(el);
      const plan = {
        classes: ['animated', effect, ...classes],
        styles: { ...styles, ...(isAdditive && restingValues(style)) },
      };
      authorNames = style.animationName.split(', ');
      if (isMirrored) {
        // A selector can't resolve `dir="auto"`, or see a `dir` outside its shadow root.
        plan.styles['--motion-rtl'] = style.direction === 'rtl' ? '1' : '0';
      }
      if (clips && style.clipPath !== 'none') plan.classes.push('motion-by-mask');
      return besideAuthorAnimation(el, plan);
    },

    collect() {
      // `document.getAnimations()` leaves out elements that `content-visibility` skips.
      const all = cached(animationsByTarget, el.getRootNode()).get(el) ?? listAnimations(el);
      finishFades(all);
      return (all as CSSAnimation[]).filter(
        ({ animationName }) => animationName && !authorNames.includes(animationName),
      );
    },

    // Pages written for Animate.css often hide an element in CSS, and count on the last keyframe.
    keepEndState() {
      if (kind !== 'entrance' || isOpenFade) return;
      read(() => {
        if (getComputedStyle(el).opacity !== '0' || listAnimations(el).length) return;
        write(() => getState(el) === 'done' && keepLastKeyframe(el, effect));
      });
    },
  };
  return collapses ? withCollapse(el, animator, collapses) : animator;
}
