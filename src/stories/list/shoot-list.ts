import type { CSSProperties } from 'vue';
import { shares, type Film } from '../filmstrips/shoot.ts';
import { timingOf } from '../play/clock.ts';

/** Steps a list through a change, and copies how it and its rows look. Nothing, if nothing moves. */
export function shootList(list: HTMLElement): Film | undefined {
  const animations = list.getAnimations({ subtree: true });
  const runs = animations.map(timingOf);
  const run =
    runs.find(({ keyframes }) => keyframes) ?? runs.find(({ easing }) => easing !== 'linear');
  if (!run) return undefined;
  const length = Math.max(...runs.map(({ delay, duration }) => delay + duration));

  const stillOf = (el: Element): CSSProperties => {
    const [box, origin] = [el.getBoundingClientRect(), list.getBoundingClientRect()];
    const { opacity, background, border, filter, clipPath } = getComputedStyle(el);
    const [left, top, width, height] = [
      box.x - origin.x,
      box.y - origin.y,
      box.width,
      box.height,
    ].map((px) => `${Math.round(px)}px`);
    return { left, top, width, height, opacity, background, border, filter, clipPath };
  };
  const frames = shares.map((share) => {
    for (const each of animations) each.currentTime = Math.min(length * share, length - 0.001);
    return { time: Math.round(length * share), members: [list, ...list.children].map(stillOf) };
  });
  return { run, frames };
}
