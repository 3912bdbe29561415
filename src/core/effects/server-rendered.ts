import { STATE_ATTRIBUTE } from '../page/phase.ts';
import type { TimingOptions } from '../types.ts';
import { effectClasses, isAdditive } from './effect-kind.ts';
import { timingOverrides } from './timing.ts';
import { listAnimations } from '../utils/animations.ts';

type ServerEffect = TimingOptions & { effect: string };

const MISMATCH_ATTRIBUTE = 'data-allow-mismatch';

function stylesOf(options: ServerEffect): Record<string, string> {
  const { styles } = timingOverrides(options);
  // A server can't tell whether the author has a translation or a scale for the effect to add to.
  return isAdditive(options.effect) ? { ...styles, 'animation-composition': 'add' } : styles;
}

/** The attributes that make an effect play from a server's HTML, with no script. */
export function serverAttributes(options: ServerEffect): Record<string, unknown> {
  return {
    class: effectClasses(options.effect),
    style: stylesOf(options),
    [STATE_ATTRIBUTE]: 'running',
    [MISMATCH_ATTRIBUTE]: 'class,style',
  };
}

/** Takes those attributes off again, and tells how far the effect had got, if it ran at all. */
export function takeOverFromServer(el: Element, options: ServerEffect): number | undefined {
  const time = listAnimations(el)[0]?.currentTime;
  el.classList.remove(...effectClasses(options.effect));
  for (const property in stylesOf(options)) {
    (el as HTMLElement).style.removeProperty(property);
  }
  el.removeAttribute(MISMATCH_ATTRIBUTE);
  return typeof time === 'number' ? time : undefined;
}
