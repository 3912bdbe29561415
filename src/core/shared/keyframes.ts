// Every value here is linear in the flight's progress, so all stay in step, also past the end of a spring.

import type { Face } from './face.ts';
import type { Shape } from './shape.ts';
import { SIDES, type Edges } from './view.ts';

/** A face, and the shape in which it is at rest. */
export interface End {
  face: Face;
  shape: Shape;
}

/** As in Material's container transform, contents change early as a surface grows, and late as it shrinks. */
const FADES = { growing: [0.05, 0.4], shrinking: [0.5, 0.9] } as const;

export function frameKeyframe({ box, surface }: Shape): Record<string, string> {
  const { x, y, width, height } = box;
  return { ...surface, left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` };
}

/** A side that cuts neither end stays open, for shadows and for overshoot. */
export function clipKeyframes(shapes: Shape[]): { clipPath: string }[] {
  const inset = (side: keyof Edges, edges: Edges): number =>
    ({ top: edges.top, left: edges.left })[side as string] ?? -edges[side];
  const isCut = (side: keyof Edges): boolean =>
    shapes.some(({ box, view }) => inset(side, view) > inset(side, box) + 0.5);
  return shapes.map(({ view }) => {
    const insets = SIDES.map((side) => {
      if (!isCut(side)) return '0px';
      return side === 'top' || side === 'left' ? `${view[side]}px` : `calc(100% - ${view[side]}px)`;
    });
    return { clipPath: `inset(${insets.join(' ')})` };
  });
}

/** Whether both ends say the same, so that their letters should meet and not their boxes. */
export const isSameText = (a: Face, b: Face): boolean =>
  !!(a.text && a.type && b.type) && a.text === b.text;

/** How a face sits in the frame at one end, which may be the other's. It is never stretched. */
export function faceKeyframe(face: Face, at: End): Record<string, string> {
  if (!face.size) return { transform: 'none' };
  const { width, height } = face.size;
  const { box } = at.shape;
  let [scale, across, down] = [box.width / width, 0, 0];
  if (face !== at.face && isSameText(face, at.face)) {
    scale = (at.face.type!.fontSize * at.shape.scale) / face.type!.fontSize;
    across = face.type!.alignment;
  } else if (!face.text) {
    [scale, across, down] = [Math.max(scale, box.height / height), 0.5, 0.5];
  }
  const [x, y] = [(box.width - width * scale) * across, (box.height - height * scale) * down];
  return { transform: `translate(${x}px, ${y}px) scale(${scale})` };
}

export function fadeKeyframes(from: Shape, to: Shape, first: number, last: number): Keyframe[] {
  const isGrowing = to.box.width * to.box.height >= from.box.width * from.box.height;
  const [start, end] = FADES[isGrowing ? 'growing' : 'shrinking'];
  return [
    { opacity: first },
    { opacity: first, offset: start },
    { opacity: last, offset: end },
    { opacity: last },
  ];
}
