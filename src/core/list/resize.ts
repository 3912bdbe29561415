import { glide } from './animate.ts';
import { boxOf } from './measure.ts';
import { scaled, type Timing } from './timing.ts';

const resizes = /* @__PURE__ */ new WeakMap<Element, Animation>();

export function heightOf(frame: Element): number {
  return parseFloat(getComputedStyle(frame).height);
}

/** Lets an element take the height that the layout gives it, so that it can be measured. */
export function stopResize(frame: Element): void {
  resizes.get(frame)?.cancel();
}

/** Glides the room that the rows take from its old height, and leaves their layout as it is. */
export function resize(
  frame: Element,
  from: number,
  lastRow: Element | undefined,
  timing: Timing,
): void {
  const { display, flexDirection, height, marginBottom } = getComputedStyle(frame);
  const change = from - heightOf(frame);
  if (!change) return;
  // A table would share out a height among its rows, and a flex column would squeeze or wrap them.
  if (display === 'table') {
    glide(frame, 'marginBottom', [change], timing);
  } else if (lastRow && flexDirection === 'column') {
    resizes.set(frame, glide(lastRow, 'marginBottom', [change], timing));
  } else {
    const styles: Keyframe = /flex|grid/.test(display) ? { alignContent: 'start' } : {};
    // A row's margin collapses through its parent only while that has no height of its own.
    if (lastRow && boxOf(lastRow).bottom === boxOf(frame).bottom) {
      styles.marginBottom = `max(${marginBottom},${getComputedStyle(lastRow).marginBottom})`;
    }
    const heights = [scaled(`${height} + ${change}px`), height];
    resizes.set(
      frame,
      frame.animate(
        heights.map((height) => ({ ...styles, height })),
        timing,
      ),
    );
  }
}
