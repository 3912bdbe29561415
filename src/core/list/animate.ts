import { scaled, type Timing } from './timing.ts';

/** Keeps styles on an element for a time. Unlike a timeout, it pauses and ends with the rest. */
export function hold(el: Element, styles: Keyframe, duration: number): Animation {
  const clock = el.animate([styles, styles], duration);
  if (process.env.NODE_ENV !== 'production') clock.id = 'motion-clock';
  return clock;
}

/** Adds an offset that fades to nothing, so a glide that is under way carries on beneath it. */
export function glide(el: Element, property: string, px: number[], timing: Timing): Animation {
  return el.animate(
    { [property]: [px.map((each) => scaled(`${each}px`)).join(' '), '0'] },
    { ...timing, composite: 'add' },
  );
}
