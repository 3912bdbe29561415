import { diagnose } from '../effects/diagnose.ts';
import { hold } from './animate.ts';
import { scaled, type Timing } from './timing.ts';

/** The clock of each row that plays an effect. */
const clocks = /* @__PURE__ */ new WeakMap<Element, Animation>();

/** Ends a row's effect now, where the clock's own event would come a frame late. */
export function endEffect(row: Element): void {
  (clocks.get(row)?.onfinish as (() => void) | undefined)?.();
}

/** Plays an effect's class on a row. A clock ends it, so it ends whether or not the class animates. */
export function playEffect(
  row: HTMLElement,
  effect: string,
  timing: Timing,
  delay: number,
  onEnd?: () => void,
): void {
  endEffect(row);
  const classes = ['animated', effect.replace(/\s/g, '-')];
  // An entrance such as `slideInUp` doesn't hide the row, which must not show before its turn.
  hold(row, { opacity: scaled('1 - 1') }, delay);
  const clock = hold(row, {}, delay + timing.duration);
  clocks.set(row, clock);
  row.classList.add(...classes);
  row.style.setProperty('animation-duration', scaled(`${timing.duration}ms`));
  row.style.setProperty('animation-delay', scaled(`${delay}ms`));
  row.style.setProperty('animation-timing-function', timing.easing);
  row.style.setProperty('--motion-distance', timing.distance);
  if (process.env.NODE_ENV !== 'production') {
    queueMicrotask(() => {
      const isOver = clock.playState === 'idle';
      diagnose(row, effect, isOver || getComputedStyle(row).animationName !== 'none', []);
    });
  }

  clock.onfinish = clock.oncancel = () => {
    clock.onfinish = clock.oncancel = null;
    clock.cancel();
    row.classList.remove(...classes);
    row.style.setProperty('animation', '');
    row.style.setProperty('--motion-distance', '');
    for (const name of ['class', 'style']) if (!row.getAttribute(name)) row.removeAttribute(name);
    onEnd?.();
  };
}

/** A CSS animation starts over when Vue moves its element. This brings it back to where it was. */
export function resumeEffect(row: Element): void {
  const time = clocks.get(row)?.currentTime;
  if (!time) return;
  for (const each of row.getAnimations()) {
    if ('animationName' in each) each.currentTime = time;
  }
}
