import { ancestorsOf, parentOf } from '../utils/ancestors.ts';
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
  /** Whether a pixel of it is in view, or all of it if it is smaller. */
  hasPixel: boolean;
  /** The way to scroll to see more of it: 1 forward, -1 back, 0 if scrolling can't help. */
  way: number;
  /** Whether the page is moved by a transform, in place of scrolling. */
  isTransformed: boolean;
}

/** Whether a scroller starts at its far end, and counts down from zero. */
function isReversed(scroller: Element, axis: Axis): boolean {
  const { direction, flexDirection } = getComputedStyle(scroller);
  return (axis.name === 'x' && direction === 'rtl') !== (flexDirection === `${axis.flow}-reverse`);
}

const isLocked = (axis: Axis): boolean =>
  /hidden|clip/.test(getComputedStyle(pageOverflowOwner())[axis.overflow]);

/**
 * Whether a box is the page of a smooth-scroll library: transformed, in a frame as high as the
 * viewport, which scrolling doesn't move. Any other transform may never change, so we don't wait
 * for it.
 */
function isTransformedPage(box: Element, style: CSSStyleDeclaration): boolean {
  if (style.transform + style.translate === 'nonenone' && style.willChange !== 'transform') {
    return false;
  }
  const frame = style.position === 'fixed' ? box : parentOf(box)!;
  const { clientHeight, scrollHeight } = pageScroller();
  return (
    frame.clientHeight >= clientHeight * AXES[1].nearlyFull &&
    (getComputedStyle(frame).position === 'fixed' ||
      scrollHeight <= clientHeight ||
      isLocked(AXES[1]))
  );
}

function measureAxis(el: Element, { root, offset }: Area, axis: Axis): AxisView {
  const page = pageScroller();
  let { [axis.start]: start, [axis.end]: end } = el.getBoundingClientRect() as Record<
    Axis['start' | 'end'],
    number
  >;
  const length = end - start;
  let viewLength = Infinity;
  let way = 0;
  let isTransformed = false;
  // How far scrolling can still carry the element each way, without losing any of it.
  let forward = 0;
  let back = 0;

  function clip(
    box: Element,
    from: number,
    scale: number,
    scrolls: boolean,
    isRoot: boolean,
  ): void {
    const viewStart = from + ((isRoot && offset?.[axis.start]) || 0);
    const viewEnd = from + box[axis.size] * scale - ((isRoot && offset?.[axis.end]) || 0);
    if (scrolls) {
      const range = box[axis.scrollSize] - box[axis.size];
      const scrolled = box[axis.scrolled];
      const passed = scrolled < 0 || isReversed(box, axis) ? range + scrolled : scrolled;
      forward += range - passed;
      back += passed;
    }
    forward = Math.max(0, Math.min(forward, start - viewStart));
    back = Math.max(0, Math.min(back, viewEnd - end));
    // Sizes are rounded to pixels and scroll positions are not.
    if (Math.min(forward, end - viewEnd) > 1) way = 1;
    if (Math.min(back, viewStart - start) > 1) way = -1;
    start = Math.max(start, viewStart);
    end = Math.min(end, viewEnd);
    viewLength = Math.min(viewLength, viewEnd - viewStart);
  }

  const pageOwner = pageOverflowOwner();
  let { position } = getComputedStyle(el);
  // A fixed or sticky element may never move with the page, so it must not wait for more scroll.
  let isPinned = position === 'sticky';
  for (const parent of ancestorsOf(el).slice(0, -1)) {
    if (position === 'fixed') break;
    const style = getComputedStyle(parent);
    // An absolute box escapes the scrollers between it and its containing block.
    const isEscaped = position === 'absolute' && style.position === 'static';
    if (isEscaped && style.transform === 'none' && parent !== root) continue;

    const outer = parent.getBoundingClientRect();
    const outerLength = outer[axis.end] - outer[axis.start];
    const overflow = style[axis.overflow];
    if (parent === root || (overflow !== 'visible' && parent !== pageOwner)) {
      // `getBoundingClientRect` includes transforms, and `clientWidth` and its like don't.
      const scale = outerLength / (parent as HTMLElement)[axis.outerSize] || 1;
      const scrolls = !isPinned && /auto|scroll/.test(overflow);
      clip(
        parent,
        outer[axis.start] + parent[axis.border] * scale,
        scale,
        scrolls,
        parent === root,
      );
    }
    if (outerLength > page[axis.size] && isTransformedPage(parent, style)) {
      isTransformed = true;
      forward += Math.max(0, outer[axis.end] - page[axis.size]);
      back += Math.max(0, -outer[axis.start]);
    }
    position = style.position;
    isPinned ||= position === 'sticky';
  }
  clip(
    page,
    0,
    1,
    !isPinned && !isLocked(axis) && position !== 'fixed',
    !root || root === document.documentElement,
  );

  const seen = end - start;
  const filled = seen / viewLength;
  if (length > viewLength && filled >= axis.nearlyFull) way = 0;
  // A pixel of the layout, which is less on screen while a dialog scales up.
  const pixel = Math.min(1, length, length / (el as HTMLElement)[axis.outerSize] || 1);
  const share = seen < 0 ? 0 : length ? seen / length : 1;
  return { share, filled, hasPixel: seen >= pixel, way, isTransformed };
}

/** How much of an element is in an area, and whether scrolling could show more: across, then down. */
export function measureView(el: Element, area: Area): [AxisView, AxisView] {
  return AXES.map((axis) => measureAxis(el, area, axis)) as [AxisView, AxisView];
}
