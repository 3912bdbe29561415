import { parseTimes } from '../../utils/css-time.ts';
import { HAS_ORIGIN, NO_TRAVEL } from '../dom-names.ts';
import { schemeAt, setScheme } from './scheme.ts';

export interface Measured {
  /** In milliseconds, until its last property is at rest. */
  time: number;
  easing: string;
  /** Whether reduced motion or `setMotion` lets nothing travel. */
  isStill: boolean;
  /** Whether its effect turns or scales about a point of its own. */
  hasOrigin: boolean;
}

/**
 * Asks CSS how an element with this class or style would move in the scheme of `place`. So the answer
 * holds for token files, Sass, the Studio's draft and reduced motion alike, and script holds no value.
 */
export function measure(
  place: Element | null | undefined,
  className: string,
  style = '',
): Measured {
  const probe = document.createElement('i');
  probe.className = className;
  probe.style.cssText = `display:none;${style}`;
  setScheme(probe, schemeAt(place));
  document.body.append(probe);
  const computed = getComputedStyle(probe);
  const delays = parseTimes(computed.transitionDelay);
  const ends = parseTimes(computed.transitionDuration).map(
    (duration, index) => duration + delays[index % delays.length]!,
  );
  const measured = {
    time: Math.round(Math.max(...ends)) || 0,
    easing: computed.transitionTimingFunction,
    isStill: !!computed.getPropertyValue(NO_TRAVEL),
    hasOrigin: !!computed.getPropertyValue(HAS_ORIGIN),
  };
  probe.remove();
  return measured;
}
