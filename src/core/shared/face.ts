// A face is the copy of one end, inside a flight's frame.

import { read, write } from '../scheduler.ts';
import { endTimeOf, listAnimations } from '../utils/animations.ts';
import { cloneShell, cloneTree, type Clone } from './clone.ts';
import { HIDING_FILTER, isStoodInFor } from './hide.ts';
import { readStyles, type Look, type Styles } from './look.ts';
import type { Shape } from './shape.ts';

export interface Face {
  node: HTMLElement;
  /** A picture is laid out to fill the frame. All else keeps its own size, and is scaled. */
  size?: { width: number; height: number };
  /** Empty for an icon, a drawing or a picture. */
  text: string;
  /** If it holds only text: its size, and where across its box that stands, from 0 to 1. */
  type?: { fontSize: number; alignment: number };
  /** Brings it up to date, once a frame. */
  refresh(): void;
}

/** On the copy of a shared element inside a face, while it has a flight of its own. */
export const AWAY_ATTRIBUTE = 'data-animate-away';

const CROPPED = 'img,video,canvas,svg[preserveAspectRatio$=slice]';
const MEDIA = 'img,video,canvas,svg';

/** The frame has the element's place and its surface. */
const BARE: Styles = {
  position: 'absolute',
  top: '0',
  left: '0',
  right: 'auto',
  bottom: 'auto',
  margin: '0',
  'box-sizing': 'border-box',
  'min-width': '0',
  'min-height': '0',
  'max-width': 'none',
  'max-height': 'none',
  transform: 'none',
  translate: 'none',
  scale: 'none',
  rotate: 'none',
  opacity: '1',
  'border-radius': '0',
  'box-shadow': 'none',
  'background-color': 'transparent',
};

function impose({ style }: HTMLElement, styles: Styles): void {
  for (const [name, value] of Object.entries(styles)) {
    if (value !== HIDING_FILTER) style.setProperty(name, value, 'important');
  }
}

/** The picture that is all there is to see of an element, as in a QImg or a link around an image. */
function findPicture({ el, styles }: Look, width: number, height: number): Element | undefined {
  if (el.textContent.trim() && !el.matches('video,canvas')) return undefined;
  for (const [each, own] of styles) {
    const isCropped = each.matches(CROPPED) || own['background-image']?.includes('url(');
    const gap = Math.hypot(parseFloat(own.width!) - width, parseFloat(own.height!) - height);
    if (isCropped && gap < 2) return each;
  }
  return undefined;
}

function typeOf({ el, styles }: Look): Face['type'] {
  if (el.matches(MEDIA) || el.querySelector(MEDIA)) return undefined;
  const { 'font-size': fontSize, 'text-align': align, direction } = styles.get(el)!;
  const isAtRight = align === 'right' || align === (direction === 'rtl' ? 'start' : 'end');
  return { fontSize: parseFloat(fontSize!), alignment: align === 'center' ? 0.5 : +isAtRight };
}

/** Makes the copies look as their elements did, where the page's rules have not seen to that. */
function mend(
  node: Element,
  { styles, scroll }: Look,
  copies: Clone['copies'],
  placed: Set<Element>,
): void {
  // An entrance in the author's CSS would play again.
  for (const each of listAnimations(node, true)) {
    if ('animationName' in each && endTimeOf(each) < Infinity) each.finish();
  }
  for (const [el, wanted] of styles) {
    const copy = copies.get(el);
    if (!copy || placed.has(el)) continue;
    const actual = readStyles(copy);
    const wrong = Object.entries(wanted).filter(([name, value]) => actual[name] !== value);
    if (wrong.length) write(() => impose(copy, Object.fromEntries(wrong)));
  }
  write(() => {
    for (const [el, to] of scroll) copies.get(el)?.scrollTo({ ...to, behavior: 'instant' });
  });
}

/** For use in a write: copies an element into `parent`. */
export function addFace(parent: Element, look: Look, { box, scale }: Shape): Face {
  const { el, styles } = look;
  const [width, height] = [box.width / scale, box.height / scale];
  const { copies, painters } = cloneTree(el);
  const root = copies.get(el)!;
  const picture = findPicture(look, width, height);
  const own = styles.get(el)!;

  impose(root, { ...own, ...BARE, width: `${width}px`, height: `${height}px` });
  if (look.hasEvenBorder) impose(root, { 'border-color': 'transparent' });
  if (look.isOneLine) impose(root, { 'line-height': `${height}px`, 'white-space': 'nowrap' });
  if (own.display === 'table-row') impose(root, { display: 'table', 'border-spacing': '0' });
  const placed = new Set<Element>([el]);
  for (const [each, copy] of picture ? copies : []) {
    if (!each.contains(picture!)) continue;
    const fit = styles.get(each)?.['object-fit'];
    placed.add(each);
    impose(copy, { ...BARE, width: '100%', height: '100%' });
    if (fit) impose(copy, { 'object-fit': fit === 'fill' ? 'cover' : fit });
  }

  const node = document.createElement('animate-face');
  if (!picture) Object.assign(node.style, { width: `${width}px`, height: `${height}px` });
  let outermost = root;
  for (const each of look.surroundings) {
    const shell = cloneShell(each, !picture);
    shell.append(outermost);
    outermost = shell;
  }
  node.append(outermost);
  parent.append(node);
  read(() => mend(node, look, copies, placed));

  const refresh = (): void => {
    for (const paint of painters) paint();
    for (const [each, copy] of copies) {
      copy.toggleAttribute(AWAY_ATTRIBUTE, each !== el && isStoodInFor(each));
    }
  };
  refresh();
  const size = picture ? undefined : { width, height };
  return { node, size, text: el.textContent.trim(), type: typeOf(look), refresh };
}
