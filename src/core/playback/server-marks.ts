import { STATE_ATTRIBUTE } from '../phase.ts';
import type { TimingOptions } from '../types.ts';
import { effectClasses } from './plan-run.ts';
import { timingMarks } from './timing.ts';
import { listAnimations } from './tracks.ts';

type ServerEffect = TimingOptions & { effect: string };

const MISMATCH_ATTRIBUTE = 'data-allow-mismatch';

/** The attributes that make an effect play from a server's HTML, with no script. */
export function serverAttributes(options: ServerEffect): Record<string, unknown> {
  return {
    class: effectClasses(options.effect),
    style: timingMarks(options).styles,
    [STATE_ATTRIBUTE]: 'running',
    [MISMATCH_ATTRIBUTE]: 'class,style',
  };
}

/** Takes those attributes off again, and tells how far the effect had got, if it ran at all. */
export function takeOverFromServer(el: Element, options: ServerEffect): number | undefined {
  const time = listAnimations(el)[0]?.currentTime;
  el.classList.remove(...effectClasses(options.effect));
  for (const property in timingMarks(options).styles) {
    (el as HTMLElement).style.removeProperty(property);
  }
  el.removeAttribute(MISMATCH_ATTRIBUTE);
  return typeof time === 'number' ? time : undefined;
}
