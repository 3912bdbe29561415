import { AXES, pageOverflowOwner, pageScroller, type Axis } from './axes.ts';

/** The area in which an element counts as in view. */
export interface Area {
  /** The scroller that `offset` applies to; by default, the viewport. */
  root?: Element | null;
  offset?: Partial<Record<Axis['start' | 'end'], number>>;
}

export interface AxisView {
  /** The share of the element that is in view. */
  share: number;
  /** The share of the view that the element fills. */
  filled: number;
  /** The way to scroll to see more of it: 1 forward, -1 back, 0 if scrolling can't help. */
  better: number;
}

/** Whether a scroller starts at its far end, and counts down from zero. */
function isReversed(scroller: Element, axis: Axis): boolean {
  const { direction, flexDirection } = getComputedStyle(scroller);
  return (axis.name === 'x' && direction === 'rtl') !== (flexDirection === `${axis.flow}-reverse`);
}

function measureAxis(el: Element, { root, offset }: Area, axis: Axis): AxisView {
  const box = el.getBoundingClientRect();
  let start = box[axis.start];
  let end = box[axis.end];
  const length = end - start;
  let viewLength = Infinity;
  let better = 0;
  // How far scrolling can still carry the element each way, without losing any of it.
  let forward = 0;
  let back = 0;

  const clip = (
    clipper: Element,
    from: number,
    scale: number,
    scrolls: boolean,
    isRoot: boolean,
  ): void => {
    const viewStart = from + ((isRoot && offset?.[axis.start]) || 0);
    const viewEnd = from + clipper[axis.size] * scale - ((isRoot && offset?.[axis.end]) || 0);
    if (scrolls) {
      const range = clipper[axis.scrollSize] - clipper[axis.size];
      const scrolled = clipper[axis.scrolled];
      const passed = scrolled < 0 || isReversed(clipper, axis) ? range + scrolled : scrolled;
      forward += range - passed;
      back += passed;
    }
    forward = Math.max(0, Math.min(forward, start - viewStart));
    back = Math.max(0, Math.min(back, viewEnd - end));
    // Sizes are rounded to pixels and scroll positions are not.
    if (Math.min(forward, end - viewEnd) > 1) better = 1;
    if (Math.min(back, viewStart - start) > 1) better = -1;
    start = Math.max(start, viewStart);
    end = Math.min(end, viewEnd);
    viewLength = Math.min(viewLength, viewEnd - viewStart);
  };

  const pageOwner = pageOverflowOwner();
  let position = getComputedStyle(el).position;
  // What is fixed or stuck may never move with the page, so it must not wait for that.
  let isPinned = position === 'sticky';
  for (
    let parent = el.parentElement;
    parent?.parentElement && position !== 'fixed';
    parent = parent.parentElement
  ) {
    const style = getComputedStyle(parent);
    // An absolute box escapes the scrollers between it and its containing block.
    if (position === 'absolute' && style.position === 'static' && parent !== root) continue;
    const overflow = style[axis.overflow];
    if (parent === root || (overflow !== 'visible' && parent !== pageOwner)) {
      // Boxes are measured as transformed, and sizes as laid out.
      const outer = parent.getBoundingClientRect();
      const scale = (outer[axis.end] - outer[axis.start]) / parent[axis.outerSize] || 1;
      clip(
        parent,
        outer[axis.start] + parent[axis.border] * scale,
        scale,
        !isPinned && /auto|scroll/.test(overflow),
        parent === root,
      );
    }
    position = style.position;
    isPinned ||= position === 'sticky';
  }
  const isLocked = /hidden|clip/.test(getComputedStyle(pageOwner)[axis.overflow]);
  clip(pageScroller(), 0, 1, !isPinned && !isLocked && position !== 'fixed', !root?.parentElement);

  const seen = end - start;
  const filled = seen / viewLength;
  if (length > viewLength && filled >= axis.nearlyFull) better = 0;
  return { share: seen < 0 ? 0 : length ? seen / length : 1, filled, better };
}

/** How much of an element is in an area, and whether scrolling could show more: across, then down. */
export function measureView(el: Element, area: Area): [AxisView, AxisView] {
  return [measureAxis(el, area, AXES[0]), measureAxis(el, area, AXES[1])];
}
