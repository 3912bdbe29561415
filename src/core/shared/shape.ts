import { cached } from '../scheduler.ts';
import { parentOf } from '../utils/ancestors.ts';
import { clippersOf, overlaps, viewAround, type Edges } from './view.ts';

/** The properties that a flight's frame takes over from an element, so that they change by degrees. */
export const SURFACE = [
  'borderRadius',
  'backgroundColor',
  'boxShadow',
  'outlineColor',
  'outlineWidth',
  'outlineOffset',
  'opacity',
  'rotate',
] as const;

/** The outline of one end of a flight, in the window. */
export interface Shape {
  /** Before it is rotated. */
  box: DOMRect;
  /** How many px on screen one of its own takes. */
  scale: number;
  /** Where it can be seen. */
  view: Edges;
  surface: Record<(typeof SURFACE)[number], string>;
}

const CORNERS = [
  ['top', 'left'],
  ['top', 'right'],
  ['bottom', 'right'],
  ['bottom', 'left'],
] as const;

/** How far an element is turned by itself and its ancestors, in radians. */
function angleOf(el: Element | undefined): number {
  if (!el) return 0;
  const { transform, rotate } = getComputedStyle(el);
  const { a, b } = new DOMMatrix(transform);
  // A mirrored element is not turned.
  const own = (a > 0 ? Math.atan2(b, a) : 0) + ((parseFloat(rotate) || 0) * Math.PI) / 180;
  return own + cached(angleOf, parentOf(el));
}

/** A corner's two radii in px. A pill's are cut to what shows, or they would change all at once. */
function radiiOf(style: CSSStyleDeclaration, corner: string, box: DOMRect, scale = 1): number[] {
  const [x = '', y = x] = style.getPropertyValue(`border-${corner}-radius`).split(' ');
  const toPixels = (radius: string, side: number): number =>
    radius.endsWith('%')
      ? (Math.min(parseFloat(radius), 50) * side) / 100
      : Math.min(parseFloat(radius) * scale || 0, box.width / 2, box.height / 2);
  return [toPixels(x, box.width), toPixels(y, box.height)];
}

/** An element, and the first children that fill it, as a picture does in a link. */
export function withFillers(el: HTMLElement): HTMLElement[] {
  const child = el.firstElementChild as HTMLElement | null;
  const fills = child?.offsetWidth === el.offsetWidth && child?.offsetHeight === el.offsetHeight;
  return [el, ...(child && fills ? withFillers(child) : [])];
}

/** An element's corners as they are seen: its own, or those of what fills it or clips it. */
function cornersOf(el: HTMLElement, box: DOMRect, scale: number): string {
  const styles = withFillers(el).map((each) => getComputedStyle(each));
  const clippers = clippersOf(el);
  const corners = CORNERS.map((sides) => {
    const corner = sides.join('-');
    const all = clippers
      .filter(({ clip }) => sides.every((side) => Math.abs(clip![side] - box[side]) < 3))
      .map((each) => radiiOf(each.style, corner, each.clip!, scale))
      .concat(styles.map((style) => radiiOf(style, corner, box, scale)));
    return [0, 1].map((axis) => `${Math.max(...all.map((radii) => radii[axis]!))}px`);
  });
  return [0, 1].map((axis) => corners.map((radii) => radii[axis]).join(' ')).join(' / ');
}

/** Whether a border is the same all round, so that the frame can draw it. */
export const hasEvenBorder = ({ borderStyle, borderWidth }: CSSStyleDeclaration): boolean =>
  borderStyle === 'solid' && !borderWidth.includes(' ');

/** For use in a read. */
export function readShape(el: HTMLElement, bounds = el.getBoundingClientRect()): Shape {
  const style = getComputedStyle(el);
  const angle = angleOf(el);
  const { offsetWidth = bounds.width, offsetHeight = bounds.height } = el;
  const turnedWidth =
    offsetWidth * Math.abs(Math.cos(angle)) + offsetHeight * Math.abs(Math.sin(angle));
  // `offsetWidth` is rounded.
  const scale = Math.abs(bounds.width - turnedWidth) > 1 ? bounds.width / turnedWidth : 1;
  const [width, height] = angle
    ? [offsetWidth * scale, offsetHeight * scale]
    : [bounds.width, bounds.height];
  const [x, y] = [bounds.x + (bounds.width - width) / 2, bounds.y + (bounds.height - height) / 2];
  const box = new DOMRect(x, y, width, height);
  const shadows = withFillers(el).map((each) => getComputedStyle(each).boxShadow);
  const border = hasEvenBorder(style) ? parseFloat(style.borderTopWidth) : 0;
  return {
    box,
    scale,
    view: viewAround(el, bounds),
    surface: {
      borderRadius: cornersOf(el, box, scale),
      backgroundColor: style.backgroundClip === 'text' ? 'transparent' : style.backgroundColor,
      boxShadow: shadows.find((shadow) => shadow !== 'none') ?? 'none',
      outlineColor: border ? style.borderTopColor : 'transparent',
      outlineWidth: `${border}px`,
      outlineOffset: `${-border}px`,
      opacity: style.opacity,
      rotate: `${angle}rad`,
    },
  };
}

export const isInView = ({ box, view }: Shape): boolean => overlaps(box, view);
