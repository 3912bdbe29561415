// Clones markup so that it loads nothing, plays nothing and takes nothing from the real page.

import { EFFECT_ATTRIBUTE } from '../page/phase.ts';
import type { Task } from '../scheduler.ts';
import { selfAndAll } from '../utils/select.ts';
import type { Surrounding } from './view.ts';

export const SHELL_ATTRIBUTE = 'data-animate-shell';

/** A name would put a radio button or a `<details>` in the real one's group. */
const HARMFUL = /^(name|form|autofocus|autoplay|popover|on.+|data-animate-(lock|clip)-.)$/;
const TRANSITION_CLASS = /-(enter|leave)-(from|active|to)$/;

export interface Clone {
  /** Each element, and its copy. */
  copies: Map<Element, HTMLElement>;
  /** Each draws the latest pixels of a canvas or a video. */
  painters: Task[];
}

/** A WebGL canvas gives no pixels outside its own frame. */
function isBlank(canvas: HTMLCanvasElement): boolean {
  const context = new OffscreenCanvas(32, 32).getContext('2d')!;
  try {
    context.drawImage(canvas, 0, 0, 32, 32);
    return !context.getImageData(0, 0, 32, 32).data.some(Boolean);
  } catch {
    // Pixels from another origin can be drawn, though not read.
    return false;
  }
}

/** @param isDrawn whether it has been on the page for long enough to have drawn its canvases */
export function canClone(el: Element, isDrawn?: boolean): boolean {
  const isOpaque = (each: Element): boolean =>
    each.matches('iframe,object,embed') ||
    !!each.shadowRoot ||
    !!customElements.get(each.localName) ||
    (!!isDrawn && each instanceof HTMLCanvasElement && isBlank(each));
  return !(el as SVGElement).ownerSVGElement && !selfAndAll(el, '*').some(isOpaque);
}

function disarm(copy: Element): void {
  for (const name of copy.getAttributeNames()) {
    if (HARMFUL.test(name) || name === EFFECT_ATTRIBUTE) copy.removeAttribute(name);
  }
  for (const name of [...copy.classList]) {
    if (TRANSITION_CLASS.test(name)) copy.classList.remove(name);
  }
}

/** Another kind of element, which most of the same rules match. */
function imitate(el: Element, tag: string): HTMLElement {
  const copy = document.createElement(tag);
  for (const { name, value } of el.attributes) {
    if (/^(id|class|data-[\w-]+)$/.test(name)) copy.setAttribute(name, value);
  }
  return copy;
}

function paint(canvas: HTMLCanvasElement, from: HTMLCanvasElement | HTMLVideoElement): void {
  const { videoWidth: width = from.width, videoHeight: height = from.height } =
    from as HTMLVideoElement;
  if (!width || !height) return;
  Object.assign(canvas, { width, height }).getContext('2d')!.drawImage(from, 0, 0);
}

function cloneAlone(el: Element, painters: Task[]): HTMLElement {
  const isVideo = el instanceof HTMLVideoElement;
  if (isVideo && el.poster && !el.played.length) {
    return Object.assign(imitate(el, 'img'), { src: el.poster });
  }
  const copy = isVideo ? imitate(el, 'canvas') : (el.cloneNode() as HTMLElement);
  if (isVideo || el instanceof HTMLCanvasElement) {
    paint(copy as HTMLCanvasElement, el);
    // What is off the page may have been cleared.
    painters.push(() => el.isConnected && paint(copy as HTMLCanvasElement, el));
  } else if (el instanceof HTMLImageElement) {
    Object.assign(copy, { loading: 'eager', decoding: 'sync' });
  } else if (el.matches('audio,audio source')) {
    copy.removeAttribute('src');
  } else if (el instanceof HTMLOptionElement) {
    (copy as HTMLOptionElement).selected = el.selected;
  }
  return copy;
}

export function cloneTree(root: Element): Clone {
  const clone: Clone = { copies: new Map(), painters: [] };
  const visit = (node: Node): Node => {
    if (!(node instanceof Element)) return node.cloneNode();
    const copy = cloneAlone(node, clone.painters);
    disarm(copy);
    clone.copies.set(node, copy);
    if (!node.matches('video')) for (const child of node.childNodes) copy.append(visit(child));
    return copy;
  };
  visit(root);
  return clone;
}

/** An ancestor with no box and no other children, which is there for selectors and inheritance. */
export function cloneShell({ el, container }: Surrounding, hasSize: boolean): HTMLElement {
  const isPlain = el instanceof HTMLElement && !el.localName.includes('-');
  const shell = isPlain ? (el.cloneNode() as HTMLElement) : imitate(el, 'div');
  disarm(shell);
  // An app may look for its open dialog by these.
  for (const name of ['role', 'aria-modal', 'data-animate-state']) shell.removeAttribute(name);
  shell.setAttribute(SHELL_ATTRIBUTE, '');
  const size = hasSize && container;
  const styles = size ? { display: 'block', ...size } : { display: 'contents' };
  for (const [name, value] of Object.entries(styles)) {
    shell.style.setProperty(name, value, 'important');
  }
  return shell;
}
