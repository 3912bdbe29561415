import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import type { RunRequest } from '../playback/request.ts';

/**
 * An entrance such as `slideInUp` doesn't hide its element, which must not show before its turn.
 * Gives the animations, and after them any that it has added for that.
 */
export function hideUntilStart(animations: Animation[], { effect, kind }: RunRequest): Animation[] {
  if (kind !== 'entrance' || describeEffect(effect).isOpenFade) return animations;
  const hide = ({ effect }: Animation): Animation => {
    const { target } = effect as KeyframeEffect;
    return target!.animate({ opacity: [0, 0] }, Math.max(0, effect!.getTiming().delay ?? 0));
  };
  return [...animations, ...animations.map(hide)];
}
