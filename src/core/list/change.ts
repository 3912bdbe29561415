import { exitTiming } from '../effects/timing.ts';
import { playedWith } from '../played-with.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { glide, hold } from './animate.ts';
import { enter } from './enter.ts';
import { bodyOf } from './find-rows.ts';
import { bringBack, partsOf, readLook, type Look } from './leave.ts';
import { boxOf, measureRows, viewOf } from './measure.ts';
import { playEffect, resumeEffect } from './play-effect.ts';
import { heightOf, resize, resizes } from './resize.ts';
import { readTiming } from './timing.ts';

/** This changes when a virtual scroller swaps its rows for others. */
function readPadding(list: Element): string | undefined {
  return list.querySelector('.q-virtual-scroll__padding')?.outerHTML;
}

/** Measures a list that is about to change. Returns the function that plays what has changed. */
export function prepareChange(list: HTMLElement, options: ResolvedOptions): () => void {
  const body = bodyOf(list);
  const frame = body.matches('tbody') ? body.parentElement! : body;
  const before = measureRows(list, options.children);
  const isInView = viewOf(body);
  const origin = boxOf(list);
  const height = heightOf(frame);
  const padding = readPadding(list);
  const looks = new Map<HTMLElement, Look>();
  for (const [row, box] of before) if (isInView(box)) looks.set(row, readLook(row));
  // Once its top is out of view, the browser scrolls to keep the rows that show in their places.
  const isScrolled = !isInView(new DOMRect(origin.x, origin.y, origin.width, 1));

  return () => {
    const rows = [...measureRows(list, options.children).keys()];
    const isSame = [...before.keys(), undefined].every((row, at) => row === rows[at]);
    if (isSame || body !== bodyOf(list) || padding !== readPadding(list)) return;

    // The frame has to take the height that the layout gives it, to be measured.
    resizes.get(frame)?.cancel();
    rows.forEach(resumeEffect);
    const after = measureRows(list, options.children);
    const isInView = viewOf(body);
    const end = boxOf(list);
    // How many px on screen one of the list's own takes. Its `offsetWidth` is rounded.
    const scale = Math.abs(end.width - list.offsetWidth) < 1 ? 1 : end.width / list.offsetWidth;
    const timing = readTiming(list, options);
    const exit = readTiming(list, exitTiming(options));
    const time = Math.max(timing.duration, exit.duration);
    const offsetOf = (from: DOMRect, to: DOMRect): number[] => [
      (from.x - to.x + end.x - origin.x) / scale,
      (from.y - to.y + (isScrolled ? 0 : end.y - origin.y)) / scale,
    ];

    // What moves may reach past an edge for a while, which must not bring up a scrollbar.
    const scroller = body.matches('tbody') ? frame.parentElement! : body;
    if (scroller.scrollHeight <= scroller.clientHeight)
      hold(scroller, { scrollbarWidth: 'none' }, time);
    hold(
      body,
      {
        position: getComputedStyle(body).position.replace('static', 'relative'),
        overflowAnchor: 'none',
      },
      time,
    );

    const gone = [...looks]
      .filter(([row]) => !after.has(row))
      .map(([row, look]) => [bringBack(row, look, scale), look[2][0]!] as const)
      .map(([row, from]) => [row, ...offsetOf(from, boxOf(partsOf(row)[0]!))] as const);

    if (process.env.NODE_ENV !== 'production') playedWith.set(frame, options);
    resize(frame, height, rows.at(-1), timing);

    const arrivals: HTMLElement[] = [];
    for (const [row, to] of after) {
      const from = before.get(row);
      // One that comes from far out of view would only flash past, so it enters instead.
      if (from && (looks.has(row) || (isInView(to) && Math.abs(from.y - to.y) < innerHeight))) {
        const offset = offsetOf(from, to);
        if (process.env.NODE_ENV !== 'production') playedWith.set(row, options);
        if (offset.some(Boolean)) glide(row, 'translate', offset, timing);
      } else if (isInView(to) && !row.dataset.animateState) {
        arrivals.push(row);
      }
    }
    enter(list, arrivals, options, timing);

    for (const [row, left, top] of gone) {
      if (process.env.NODE_ENV !== 'production') playedWith.set(row, options);
      row.style.cssText += `top:${top}px;left:${left}px`;
      // By the name alone, since `describeEffect` would bring its tables along.
      const hasOpposite = /^(?!bump|jack).+In/.test(options.effect);
      const opposite = hasOpposite ? options.effect.replace('In', 'Out') : 'scaleOut';
      playEffect(row, options.exit ?? opposite, exit, 0, () => row.remove());
    }
  };
}
