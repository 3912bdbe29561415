import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { STATE_ATTRIBUTE } from '../page/phase.ts';
import type { TimingOptions } from '../types.ts';
import { timingOverrides } from './timing.ts';
import { listAnimations } from '../utils/animations.ts';

type ServerEffect = TimingOptions & { effect: string };

const MISMATCH_ATTRIBUTE = 'data-allow-mismatch';

function stylesOf(options: ServerEffect): Record<string, string> {
  const { styles } = timingOverrides(options);
  // A server can't tell whether the author has a translation or a scale for the effect to add to.
  return describeEffect(options.effect).isAdditive
    ? { ...styles, 'animation-composition': 'add' }
    : styles;
}

/** The attributes that make an effect play from a server's HTML, with no script. */
export function serverAttributes(options: ServerEffect): Record<string, unknown> {
  return {
    class: describeEffect(options.effect).classes,
    style: stylesOf(options),
    [STATE_ATTRIBUTE]: 'running',
    [MISMATCH_ATTRIBUTE]: 'class,style',
  };
}

/** Takes those attributes off again, and tells how far the effect had got, if it ran at all. */
export function takeOverFromServer(el: Element, options: ServerEffect): number | undefined {
  const time = listAnimations(el)[0]?.currentTime;
  el.classList.remove(...describeEffect(options.effect).classes);
  for (const property in stylesOf(options)) {
    (el as HTMLElement).style.removeProperty(property);
  }
  el.removeAttribute(MISMATCH_ATTRIBUTE);
  return typeof time === 'number' ? time : undefined;
}
