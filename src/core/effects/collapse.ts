// What the keyframes of a collapse can't know: the element's natural size, and how margins and gaps
// close up once it is gone.

import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import { canMove } from '../page/motion-mode.ts';
import { EFFECT_ATTRIBUTE, getState } from '../page/phase.ts';
import { endTimeOf } from '../utils/animations.ts';
import type { Animator } from './animator.ts';

export type Size = 'height' | 'width';
type Edge = 'Top' | 'Bottom';
type Step = 'nextSibling' | 'previousSibling';

const SEARCH_STEPS = 12;

/** The size that each element is opening or closing, for as long as it does. */
const collapsing = /* @__PURE__ */ new WeakMap<Element, Size>();
const startingSizes = /* @__PURE__ */ new WeakMap<Element, number>();
/** How many px of its neighbours' margins each takes back once it is closed. */
const overlaps = /* @__PURE__ */ new WeakMap<Node, number>();

const sizeOf = (el: Element, size: Size): number => parseFloat(getComputedStyle(el)[size]);

/** The size that an effect opens or closes. Under reduced motion none does. */
export function sizeClosedBy(effect: string): Size | undefined {
  return canMove() ? describeEffect(effect).collapses : undefined;
}

/** The size that an element's effect opens or closes, from the moment that its run is asked for. */
export function collapsingSizeOf(node: Node | null): Size | undefined {
  if (!(node instanceof Element) || getState(node) !== 'running') return undefined;
  return sizeClosedBy(node.getAttribute(EFFECT_ATTRIBUTE) ?? '');
}

function isInFlow(node: Node): boolean {
  if (!(node instanceof Element)) return node instanceof Text && !!node.data.trim();
  const { display, position, float } = getComputedStyle(node);
  return display !== 'none' && float === 'none' && !/absolute|fixed/.test(position);
}

function nearestInFlow(from: Node | null, step: Step): Node | null {
  return !from || isInFlow(from) ? from : nearestInFlow(from[step], step);
}

/** The nearest neighbour that doesn't collapse, and the overlap that those on the way allow for. */
function pastCollapsing(node: Node | null, step: Step): { node: Node | null; overlap: number } {
  let overlap = 0;
  for (; node && collapsingSizeOf(node); node = nearestInFlow(node[step], step)) {
    overlap += overlaps.get(node) ?? 0;
  }
  return { node, overlap };
}

/** The margin of a first or last child, where it reaches out through its parent's edge. */
function marginThrough(el: Element, edge: Edge): number {
  const style = getComputedStyle(el);
  const isOpen =
    /^(block|list-item)$/.test(style.display) &&
    /visible|clip/.test(style.overflowY) &&
    parseFloat(style[`padding${edge}`]) + parseFloat(style[`border${edge}Width`]) === 0;
  if (!isOpen) return 0;
  const child =
    edge === 'Top'
      ? nearestInFlow(el.firstChild, 'nextSibling')
      : nearestInFlow(el.lastChild, 'previousSibling');
  return marginOf(child, edge);
}

/** The margin that a block keeps towards its neighbour. */
function marginOf(node: Node | null, edge: Edge): number {
  if (!(node instanceof Element)) return 0;
  const style = getComputedStyle(node);
  if (style.display.startsWith('inline')) return 0;
  return Math.max(parseFloat(style[`margin${edge}`]), marginThrough(node, edge));
}

function marginStyles(el: Element, size: Size): Record<string, string> {
  const before = nearestInFlow(el.previousSibling, 'previousSibling');
  const after = nearestInFlow(el.nextSibling, 'nextSibling');
  const parent = getComputedStyle(el.parentElement ?? el);
  const closeBy = (px: number): Record<string, string> => ({
    '--motion-closed-margin': `${-px}px`,
  });

  if (/flex|grid/.test(parent.display)) {
    const isAlong = parent.flexDirection.startsWith('column') === (size === 'height');
    const gap = parseFloat(size === 'height' ? parent.rowGap : parent.columnGap) || 0;
    if (parent.display.includes('grid') || !isAlong) return {};
    return { flex: 'none', ...closeBy((before ?? after) ? gap : 0) };
  }
  if (size === 'width') return {};
  // Once it is gone, its neighbours' margins overlap. Several side by side allow for that once.
  const [up, down] = [
    pastCollapsing(before, 'previousSibling'),
    pastCollapsing(after, 'nextSibling'),
  ];
  const [above, below] = [marginOf(up.node, 'Bottom'), marginOf(down.node, 'Top')];
  const whileClosed = Math.max(above, marginThrough(el, 'Top')) + below;
  const overlap = whileClosed - Math.max(above, below) - up.overlap - down.overlap;
  overlaps.set(el, overlap);
  return {
    ...closeBy(overlap),
    // With a height of its own, it no longer lets its last child's margin out.
    ...(marginThrough(el, 'Bottom') > 0 && { 'margin-bottom': `${marginOf(el, 'Bottom')}px` }),
  };
}

function boxStyles(el: Element, size: Size): Record<string, string> {
  const { width, height, overflow } = getComputedStyle(el);
  return {
    // Text that wraps in a narrower box must not make it taller.
    ...(size === 'width' && { width }),
    height,
    [`min-${size}`]: '0',
    ...(!/^(visible|clip)$/.test(overflow) && { overflow: 'hidden' }),
    ...marginStyles(el, size),
  };
}

/** Moves an animation on to the moment at which the element has this size. */
function seek(el: Element, animation: Animation, size: Size, px: number, isExit: boolean): void {
  let [early, late] = [animation.effect!.getTiming().delay ?? 0, endTimeOf(animation)];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (animation.currentTime = (early + late) / 2);
    if (sizeOf(el, size) < px === isExit) late = middle;
    else early = middle;
  }
}

/** How far open an element is, in px, if it is in the middle of a collapse. */
export function openSizeOf(el: Element): number | undefined {
  const size = collapsing.get(el);
  return size && sizeOf(el, size);
}

/** Makes an element's next collapse start this far open, as when it replaces one that was closing. */
export function startOpenAt(el: Element, px: number): void {
  startingSizes.set(el, px);
}

/** Adds the measuring to the animator of an effect that collapses. It turns round half way. */
export function withCollapse(el: Element, animator: Animator, size: Size): Animator {
  let from = openSizeOf(el) ?? startingSizes.get(el);
  startingSizes.delete(el);
  return {
    ...animator,
    // What an exit has left closed has to open before it can be measured.
    startingClasses: [],

    plan(timing) {
      collapsing.set(el, size);
      const styles = { ...timing.styles, ...boxStyles(el, size) };
      if (from !== undefined) styles['animation-delay'] = '0s';
      return animator.plan({ ...timing, styles });
    },

    collect() {
      const animations = animator.collect();
      if (animations[0] && from) seek(el, animations[0], size, from, animator.kind === 'exit');
      from = undefined;
      return animations;
    },

    dispose() {
      collapsing.delete(el);
      overlaps.delete(el);
    },
  };
}
