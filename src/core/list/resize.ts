// The room that a list takes glides from its old height, so that its border and what follows it
// move with the rows.

import { whileMoving, type GlideTiming } from './glide.ts';
import { boxOf, heightOf } from './measure.ts';

type RoomTiming = GlideTiming & { delay?: number };

/** Adds room below an element, which falls to nothing. */
function glideRoom(el: Element, property: string, px: number, timing: RoomTiming): Animation {
  return el.animate(
    { [property]: [whileMoving(px), '0px'] },
    { ...timing, composite: 'add', fill: 'backwards' },
  );
}

/**
 * Glides the frame's height, and leaves the layout of its rows as it is. With no `to`, it glides a
 * margin, so that the height stays `auto`.
 */
export function glideHeight(
  frame: Element,
  lastRow: Element | undefined,
  { from, to }: { from: number; to?: number },
  timing: GlideTiming,
): Animation | undefined {
  // Rows that collapse, and lists inside this one, may already make up the difference.
  const missing = from - heightOf(frame);
  if (!(Math.abs(missing) > 0.1)) return undefined;

  // A table would share out a height among its rows, and a flex column would squeeze or wrap them.
  const { display, flexDirection, marginBottom } = getComputedStyle(frame);
  if (display === 'table') return glideRoom(frame, 'marginBottom', missing, timing);
  if ((lastRow && flexDirection === 'column') || to === undefined) {
    return glideRoom(lastRow ?? frame, 'marginBottom', missing, timing);
  }

  const held: Keyframe = /flex|grid/.test(display) ? { alignContent: 'start' } : {};
  // A row's margin collapses through its parent only while that has no height of its own.
  if (lastRow && boxOf(lastRow).bottom === boxOf(frame).bottom) {
    held.marginBottom = `max(${marginBottom}, ${getComputedStyle(lastRow).marginBottom})`;
  }
  const heights = [`calc(${to}px + ${whileMoving(from - to)})`, `${to}px`];
  return frame.animate(
    heights.map((height) => ({ ...held, height })),
    timing,
  );
}

/**
 * Keeps a scroller's content as long as it will be while a list in it grows, so that an app which
 * scrolls to the end gets there. Returns what does that, or `undefined` if nothing can.
 */
export function keepScrollHeight(
  scroller: Element,
  scrollHeight: number,
  timing: RoomTiming,
): Animation[] | undefined {
  const lost = scrollHeight - scroller.scrollHeight;
  if (lost <= 0) return [];
  const last = [...scroller.children].reverse().find((child) => boxOf(child).height);
  // A margin can't be seen, but it doesn't count on content that is positioned, as in QScrollArea.
  for (const property of last ? ['marginBottom', 'paddingBottom'] : []) {
    const room = glideRoom(last!, property, lost, timing);
    if (scroller.scrollHeight >= scrollHeight) return [room];
    room.cancel();
  }
  return undefined;
}
