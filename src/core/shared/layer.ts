// What is drawn of a flight: <animate-flight> clips, <animate-frame> is the surface, and the faces are in it.

import type { GlideTiming } from '../list/glide.ts';
import { adoptSheet, type SheetsByRoot } from '../utils/adopt-sheet.ts';
import { SHELL_ATTRIBUTE } from './clone.ts';
import { addFace, AWAY_ATTRIBUTE } from './face.ts';
import {
  clipKeyframes,
  faceKeyframe,
  fadeKeyframes,
  frameKeyframe,
  isSameText,
  type End,
} from './keyframes.ts';
import type { Look } from './look.ts';
import { SURFACE, type Shape } from './shape.ts';
import { SIDES, type Edges } from './view.ts';

const SHELL = `[${SHELL_ATTRIBUTE}]`;
const important = (declarations: string): string => declarations.replaceAll(';', '!important;');

const RULES =
  'animate-flight[popover]{all:unset;display:block;position:fixed;inset:0;overflow:clip}' +
  'animate-frame,animate-faces,animate-face{position:absolute;top:0;left:0;width:100%;height:100%}' +
  'animate-frame{overflow:clip;outline-style:solid}' +
  'animate-faces{isolation:isolate}' +
  'animate-face{transform-origin:0 0}' +
  `animate-flight,animate-flight *{${important('pointer-events:none;transition:none;')}}` +
  `animate-flight::backdrop,${SHELL}::before,${SHELL}::after{display:none!important}` +
  `[${AWAY_ATTRIBUTE}]{mask:linear-gradient(#0000,#0000)!important}` +
  `${SHELL}{${important(
    'position:absolute;inset:0 auto auto 0;margin:0;padding:0;border:0;max-width:none;overflow:visible;' +
      'background:none;box-shadow:none;opacity:1;transform:none;animation:none;',
  )}}`;

const sheets: SheetsByRoot = /* @__PURE__ */ new WeakMap();

const create = (name: string): HTMLElement => document.createElement(`animate-${name}`);

export class Layer {
  readonly el = create('flight');
  /** The frame's comes first. */
  animations: Animation[] = [];
  #frame = this.el.appendChild(create('frame'));
  #faces = this.#frame.appendChild(create('faces'));
  #from: End;
  #to?: End;
  #isBlended = false;

  /** For use in a write: shows a copy where its element was seen. */
  constructor(look: Look, shape: Shape) {
    const { el } = this;
    Object.assign(el, { popover: 'manual', inert: true });
    el.setAttribute('aria-hidden', 'true');
    this.#from = { face: addFace(this.#faces, look, shape), shape };
    this.#rest();
    // The rules that style an element in a shadow root reach only there.
    const root = look.root instanceof ShadowRoot && look.root.isConnected ? look.root : document;
    const sheet = adoptSheet(root, sheets);
    if (!sheet.cssRules.length) sheet.replaceSync(RULES);
    (root instanceof ShadowRoot ? root : document.body).append(el);
    el.showPopover();
  }

  get start(): DOMRect {
    return this.#from.shape.box;
  }

  /** Puts it above all else in the top layer. */
  raise(): void {
    this.el.hidePopover();
    this.el.showPopover();
  }

  /** For use in a write: adds the other end's copy, unseen until `play`. Returns what holds it. */
  addEnd(look: Look, shape: Shape): HTMLElement {
    this.#to = { face: addFace(this.#faces, look, shape), shape };
    this.#to.face.node.style.opacity = '0';
    return this.#to.face.node;
  }

  /** @param isLoaded if not, the old face stays under the new one, which can't be painted yet */
  play(timing: GlideTiming, isLoaded: boolean): void {
    const [from, to] = [this.#from, this.#to!];
    this.#isBlended = isLoaded;
    // The two then add up to a whole, where a plain cross-fade would let the page through.
    to.face.node.style.mixBlendMode = isLoaded ? 'plus-lighter' : '';
    const isBareText = isSameText(from.face, to.face) && isClear(from) && isClear(to);
    this.#frame.style.overflow = isBareText ? 'visible' : '';
    this.animations = this.#tracks().map(([el, keyframes]) =>
      el.animate(keyframes, { ...timing, fill: 'both' }),
    );
  }

  /** Follows an end that has moved. With `isSmooth` the frame carries on from where it is. */
  aimAt(shape: Shape, isSmooth: boolean): void {
    const [from, to] = [this.#from, this.#to!];
    const progress = this.animations[0]?.effect!.getComputedTiming().progress ?? 1;
    if (isSmooth && progress < 0.9) {
      const lever = progress / (1 - progress);
      const box = DOMRect.fromRect(from.shape.box);
      box.x -= (shape.box.x - to.shape.box.x) * lever;
      box.y -= (shape.box.y - to.shape.box.y) * lever;
      from.shape = { ...from.shape, box };
    }
    to.shape = shape;
    this.#tracks().forEach(([, keyframes], index) => {
      (this.animations[index]?.effect as KeyframeEffect | undefined)?.setKeyframes(keyframes);
    });
  }

  /** Stops where it is. What it shows now becomes the start of the next flight. */
  freeze(): void {
    const [from, to] = [this.#from.face, this.#to?.face];
    if (!to) return;
    const shape = this.#readShape();
    for (const { node } of [from, to]) {
      const { opacity, transform } = getComputedStyle(node);
      Object.assign(node.style, { opacity, transform });
    }
    for (const each of this.animations.splice(0)) each.cancel();
    const { width, height } = shape.box;
    const size = from.size || to.size ? { width, height } : undefined;
    const node = create('face');
    if (size) Object.assign(node.style, { width: `${width}px`, height: `${height}px` });
    node.style.isolation = 'isolate';
    node.append(from.node, to.node);
    this.#faces.append(node);
    const refresh = (): void => [from, to].forEach((face) => face.refresh());
    this.#from = { face: { node, size, text: from.text + to.text, refresh }, shape };
    this.#to = undefined;
    this.#rest();
  }

  refresh(): void {
    this.#from.face.refresh();
    this.#to?.face.refresh();
  }

  remove(): void {
    for (const each of this.animations.splice(0)) each.cancel();
    this.el.remove();
  }

  #rest(): void {
    const from = this.#from;
    Object.assign(this.#frame.style, frameKeyframe(from.shape));
    Object.assign(this.el.style, clipKeyframes([from.shape])[0]);
    Object.assign(from.face.node.style, faceKeyframe(from.face, from));
  }

  #tracks(): [HTMLElement, Keyframe[]][] {
    const ends = [this.#from, this.#to!];
    const [from, to] = ends as [End, End];
    const shapes = [from.shape, to.shape];
    const move = ({ face }: End): Keyframe[] => ends.map((at) => faceKeyframe(face, at));
    const fade = (first: number, last: number): Keyframe[] =>
      fadeKeyframes(from.shape, to.shape, first, last);
    return [
      [this.#frame, shapes.map(frameKeyframe)],
      [this.el, clipKeyframes(shapes)],
      [from.face.node, move(from)],
      [to.face.node, move(to)],
      [from.face.node, fade(1, this.#isBlended ? 0 : 1)],
      [to.face.node, fade(0, 1)],
    ];
  }

  #readShape(): Shape {
    const style = getComputedStyle(this.#frame);
    const [x, y, width, height] = [style.left, style.top, style.width, style.height].map(
      parseFloat,
    );
    const progress = this.animations[0]?.effect!.getComputedTiming().progress ?? 0;
    const [from, to] = [this.#from.shape.view, this.#to!.shape.view];
    const view = SIDES.map((side) => [side, from[side] + (to[side] - from[side]) * progress]);
    return {
      box: new DOMRect(x, y, width, height),
      scale: 1,
      view: Object.fromEntries(view) as Edges,
      surface: Object.fromEntries(SURFACE.map((name) => [name, style[name]])) as Shape['surface'],
    };
  }
}

const isClear = ({ shape }: End): boolean => shape.surface.backgroundColor === 'rgba(0, 0, 0, 0)';
