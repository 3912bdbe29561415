import type { CSSProperties } from 'vue';
import { runOf, seek, type Run } from '../play/clock.ts';
import { displacementOf, stillOf } from '../play/pose.ts';

/** Shares of the whole run. They are uneven, so that no effect that swings is at rest in all. */
export const shares = [0, 0.11, 0.24, 0.37, 0.56, 0.74, 0.9, 1];

export interface Frame {
  /** In ms since the trigger. */
  time: number;
  members: CSSProperties[];
  /** Points from the middle of the frame to the first member, on a scale that fits 3000px in. */
  compass?: CSSProperties;
}

export interface Film {
  /** That of the member that starts first. */
  run: Run;
  /** The exit that plays before that, as in a change of page. */
  exit?: Run;
  frames: Frame[];
}

/** How far `position: relative` has moved an element, as it does a page. */
function shiftOf(el: Element): { x: number; y: number } {
  const { position, left, top } = getComputedStyle(el);
  return position === 'relative' ? { x: parseFloat(left), y: parseFloat(top) } : { x: 0, y: 0 };
}

/** A copy is placed by `left` and `top`, so margins hold its shift. */
function copyOf(el: Element): CSSProperties {
  const { x, y } = shiftOf(el);
  return { ...stillOf(el), marginLeft: `${x}px`, marginTop: `${y}px` };
}

/** An element's box in the layout, whatever its effect does to it. */
export function placeOf(el: HTMLElement): Record<string, string> {
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = el;
  const { x, y } = shiftOf(el);
  const [left, top, width, height] = [offsetLeft - x, offsetTop - y, offsetWidth, offsetHeight];
  // A little apart, so that letters and lines don't merge.
  return { left: `${left}px`, top: `${top}px`, width: `${width - 2}px`, height: `${height - 4}px` };
}

const squeeze = (far: number): number => Math.round(Math.asinh(far / 16) * 10);

/**
 * Steps running elements through their whole run, and copies how they look. The copies are plain
 * styles, which hold still even under a screenshot tool that fast-forwards animations.
 */
export function shoot(members: Element[]): Film {
  const runs = members.map(runOf).sort((a, b) => a.delay - b.delay);
  const length = Math.max(...runs.map(({ delay, duration }) => delay + duration));

  const frames = shares.map((share) => {
    // A hair before the end, where an effect with no fill still applies.
    for (const member of members) seek(member, Math.min(length * share, length - 0.001));
    const { x, y } = displacementOf(members[0]!);
    return {
      time: Math.round(length * share),
      members: members.map(copyOf),
      compass: { translate: `${squeeze(x)}px ${squeeze(y)}px` },
    };
  });
  return { run: runs[0]!, frames };
}
