import type { CSSProperties } from 'vue';
import { displacementOf, stillOf } from '../play/pose.ts';

export interface Frame {
  /** The effect's look at this moment, moved back to the middle. */
  style: CSSProperties;
  opacity: number;
  /** Where to draw it, in px from the middle. */
  x: number;
  y: number;
}

/** They are uneven, so that no effect that swings is at rest in all. */
const shares = [0, 0.17, 0.37, 0.56, 0.78, 1];

/** Where a journey of this many pixels ends in a tile, which must hold one of 3000. */
const reachOf = (distance: number): number => Math.asinh(distance * 2) * 5.2;

/**
 * An effect at six moments. `probe` has the effect's class and a paused animation of 1 s; it is
 * stepped by hand, so nothing plays, and reduced motion gets the same frames.
 */
export function sampleFrames(probe: HTMLElement): Frame[] {
  const samples = shares.map((share) => {
    for (const animation of probe.getAnimations()) animation.currentTime = share * 1000;
    return { still: stillOf(probe), ...displacementOf(probe) };
  });
  const farthest = Math.max(...samples.map(({ x, y }) => Math.hypot(x, y)));

  return samples.map(({ still, x, y }) => {
    const distance = Math.hypot(x, y);
    // The power keeps a small overshoot visible beside a long journey.
    const scale =
      distance < 0.5 ? 0 : ((distance / farthest) ** 0.7 * reachOf(farthest)) / distance;
    const [ownX = 0, ownY = 0] = still.translate!.split(' ').map((px) => parseFloat(px) || 0);
    const { opacity, ...look } = still;
    return {
      style: { ...look, visibility: 'visible', translate: `${ownX - x}px ${ownY - y}px` },
      opacity: Number(opacity),
      x: x * scale,
      y: y * scale,
    };
  });
}
