import { glide } from './animate.ts';
import { boxOf } from './measure.ts';
import { scaled, type Timing } from './timing.ts';

/** The glide of each element's height. */
export const resizes = /* @__PURE__ */ new WeakMap<Element, Animation>();

export function heightOf(frame: Element): number {
  return parseFloat(getComputedStyle(frame).height);
}

/** Glides the room that the rows take from its old height, and leaves their layout as it is. */
export function resize(
  frame: Element,
  from: number,
  lastRow: Element | undefined,
  timing: Timing,
): void {
  const style = getComputedStyle(frame);
  const change = from - heightOf(frame);
  if (!change) return;
  // A table would share out a height among its rows, and a flex column would squeeze or wrap them.
  if (style.display === 'table') {
    glide(frame, 'marginBottom', [change], timing);
  } else if (lastRow && style.flexDirection === 'column') {
    resizes.set(frame, glide(lastRow, 'marginBottom', [change], timing));
  } else {
    const styles: Keyframe = /flex|grid/.test(style.display) ? { alignContent: 'start' } : {};
    // A row's margin collapses through its parent only while that has no height of its own.
    if (lastRow && boxOf(lastRow).bottom === boxOf(frame).bottom) {
      styles.marginBottom = `max(${style.marginBottom},${getComputedStyle(lastRow).marginBottom})`;
    }
    resizes.set(
      frame,
      frame.animate(
        [
          { ...styles, height: scaled(`${style.height} + ${change}px`) },
          { ...styles, height: style.height },
        ],
        timing,
      ),
    );
  }
}
