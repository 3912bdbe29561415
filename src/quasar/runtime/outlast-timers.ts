// Quasar ends some motion on a fixed timer. These listeners let a longer token play to its end.

import { announcePlay } from '../../core/playing.ts';
import { MOVING } from '../dom-names.ts';
import { LAYOUT_SECTIONS, RIPPLE, SHAKE_KEYFRAMES, SHAKING_DIALOG } from '../selectors.ts';
import { whenAtRest } from './events.ts';
import { retimeSlide } from './slide.ts';

const SHAKE_TIMER = 170;

function onTransitionRun({ target, propertyName }: TransitionEvent): void {
  const element = target as Element;
  if (propertyName === 'height') element.getAnimations().forEach(retimeSlide);

  if (element.matches(LAYOUT_SECTIONS)) {
    element.setAttribute(MOVING, `${element.getAttribute(MOVING) ?? ''} ${propertyName}`);
    whenAtRest([element], () => element.removeAttribute(MOVING));
  }

  const ripple = element.matches(RIPPLE) && element.parentElement;
  if (ripple) {
    ripple.remove = () => void whenAtRest([element], () => ripple.parentNode?.removeChild(ripple));
  }
}

/** A persistent dialog's shake goes on as a copy, which outlives the class. */
function onAnimationStart({ target, animationName }: AnimationEvent): void {
  const element = target as Element;
  if (animationName !== SHAKE_KEYFRAMES || !element.matches(SHAKING_DIALOG)) return;
  for (const shake of element.getAnimations()) {
    const effect = shake.effect as KeyframeEffect;
    const timing = effect.getTiming();
    const isShake = (shake as CSSAnimation).animationName === animationName;
    if (!isShake || (timing.duration as number) < SHAKE_TIMER) continue;
    const copy = element.animate(effect.getKeyframes(), timing as KeyframeAnimationOptions);
    copy.currentTime = shake.currentTime;
    if (process.env.NODE_ENV !== 'production') announcePlay(copy, { player: 'shake' });
    shake.cancel();
  }
}

export function outlastTimers(): void {
  addEventListener('transitionrun', onTransitionRun, true);
  addEventListener('animationstart', onAnimationStart, true);
}
