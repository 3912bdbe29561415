import type { CSSProperties } from 'vue';
import { shares, type Film } from '../../filmstrips/shoot.ts';
import { timingOf } from '../../play/clock.ts';

/** Up to the screen or Quasar's portal, which are unseen while they play. */
function opacityOf(el: Element | null): number {
  if (!el || el.matches(`.quasar-screen, [id^='q-portal']`)) return 1;
  return Number(getComputedStyle(el).opacity) * opacityOf(el.parentElement);
}

/** Where an element is drawn, in shares of the screen. Quasar often moves an ancestor of it. */
function sketch(el: Element | null, screen: DOMRect): CSSProperties {
  if (!el) return { display: 'none' };
  const { x, y, width, height } = el.getBoundingClientRect();
  const percent = (length: number, of: number): string => `${((length / of) * 100).toFixed(2)}%`;
  return {
    left: percent(x - screen.x, screen.width),
    top: percent(y - screen.y, screen.height),
    width: percent(width, screen.width),
    height: percent(height, screen.height),
    opacity: opacityOf(el).toFixed(3),
  };
}

/** Steps animations that have started together through the run of `lead`, and sketches each layer. */
export function shootScreen(
  screen: Element,
  layers: string[],
  lead: Animation,
  animations: Animation[],
): Film {
  const run = timingOf(lead);
  const length = run.delay + run.duration;
  const frames = shares.map((share) => {
    // A hair before the end, where a transition still applies.
    for (const each of animations) each.currentTime = Math.min(length * share, length - 0.001);
    const box = screen.getBoundingClientRect();
    return {
      time: Math.round(length * share),
      members: layers.map((selector) => sketch(document.querySelector(selector), box)),
    };
  });
  return { run, frames };
}
