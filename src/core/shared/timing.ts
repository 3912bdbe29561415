import { timingOverrides, variablesOf, warnOfValue } from '../effects/timing.ts';
import { readGlideTiming, type GlideTiming } from '../list/glide.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { SHELL_ATTRIBUTE } from './clone.ts';

/** A name that is no token may be that of a class of the app's, so only its result tells. */
function warnOfNames(place: Element, options: ResolvedOptions, timing: GlideTiming): void {
  const { duration, easing } = options;
  for (const name of timingOverrides({ duration, easing }, variablesOf(place)).classes) {
    const option = name.split('-')[0] as keyof GlideTiming;
    const withNoSuchClass = readGlideTiming(place, { ...options, [option]: '_' });
    if (withNoSuchClass[option] === timing[option]) warnOfValue(option, options[option]);
  }
}

/** Reads a flight's timing in the face of `el`, with the tokens that hold where `el` is. */
export function readTiming(face: HTMLElement, el: Element, options: ResolvedOptions): GlideTiming {
  const { duration, easing } = options;
  const place = [face, ...face.querySelectorAll<HTMLElement>(`[${SHELL_ATTRIBUTE}]`)].at(-1)!;
  for (const token of [`duration-${duration}`, `easing-${easing}`, `settle-${easing}`]) {
    place.style.setProperty(`--motion-${token}`, variablesOf(el)(`--motion-${token}`));
  }
  const timing = readGlideTiming(place, options);
  if (process.env.NODE_ENV !== 'production') warnOfNames(place, options, timing);
  return timing;
}
