// A pose as keyframes. They leave the near end open, so they start or end on whatever the author
// gave the element. None uses `transform`, and the properties that they do use add to the author's.

import {
  closedBox,
  rounded,
  type Declarations,
  type Fade,
  type Offset,
  type PoseCss,
} from '../effects/pose-css.ts';
import type { Rule } from './css-rules.ts';

/** With no script the browser adds the pose to the author's values, which would fade nothing. */
const REPLACE = { 'animation-composition': 'replace' };

/** The author's own opacity, at a keyframe that is not an open end. */
const OWN_OPACITY = { opacity: 'revert-layer', ...REPLACE };
/** Firefox takes `revert-layer` in a keyframe for 1. Adding would keep others off the compositor. */
const OWN_OPACITY_IN_FIREFOX = { opacity: '0', 'animation-composition': 'add' };
const IN_FIREFOX = '@supports (-moz-orient: inline)';

/** Script sets `--motion-x` and the like to the author's values. */
function moved({ x, y, scale, rotate, filter }: PoseCss): Declarations {
  const shifted = (axis: string, offset?: Offset): string => {
    const authors = `var(--motion-${axis}, 0px)`;
    if (!offset) return authors;
    return `calc(${authors} + var(--motion-distance, ${offset.distance}) * ${offset.share})`;
  };
  const scaled = (axis: string, factor: number): string =>
    `calc(var(--motion-scale-${axis}, 1) * ${rounded(factor)})`;
  return {
    ...((x ?? y) && { translate: `${shifted('x', x)} ${shifted('y', y)}` }),
    ...(scale && { scale: `${scaled('x', scale[0])} ${scaled('y', scale[1])}` }),
    ...(rotate && { rotate: `calc(var(--motion-rotate, 0deg) + ${rotate})` }),
    ...(filter && { filter: `var(--motion-filter,) ${filter}` }),
  };
}

/** Script finds the margin at which what follows stands where it will without the element. */
function closed(size: 'height' | 'width'): Declarations {
  const end = size === 'height' ? 'margin-bottom' : 'margin-right';
  return { ...closedBox(size), [end]: 'var(--motion-closed-margin, 0px)', ...REPLACE };
}

function fadeFrames(fade: Fade, isExit: boolean, ownOpacity: Declarations): Rule[] {
  const { start, end, easing } = fade;
  const at = (time: number): string => `${rounded(time * 100)}%`;
  const away = { opacity: `${rounded(fade.opacity)}`, ...REPLACE };
  const curve: Declarations = easing ? { 'animation-timing-function': easing } : {};
  if (isExit) {
    return [
      [at(start), start > 0 || easing ? { ...ownOpacity, ...curve } : {}],
      [end < 1 ? `${at(end)}, to` : 'to', away],
    ];
  }
  return [
    [start > 0 ? `from, ${at(start)}` : 'from', { ...away, ...curve }],
    [at(end), end < 1 ? ownOpacity : {}],
  ];
}

/** The `@keyframes` of one way of an effect. */
export function poseKeyframes(name: string, pose: PoseCss, isExit: boolean): Rule[] {
  const far = isExit ? 'to' : 'from';
  const keyframes = (ownOpacity: Declarations): Rule => {
    const frames: Rule[] = [
      [far, moved(pose)],
      [far, pose.collapse ? closed(pose.collapse) : {}],
      ...(pose.fade ? fadeFrames(pose.fade, isExit, ownOpacity) : []),
    ];
    // A pose that changes nothing still takes its time, as a transition does.
    const isEmpty = frames.every(([, body]) => Object.keys(body).length === 0);
    return [`@keyframes ${name}`, isEmpty ? [[far, { '--motion-still': '1' }]] : frames];
  };
  const [usual, inFirefox] = [keyframes(OWN_OPACITY), keyframes(OWN_OPACITY_IN_FIREFOX)];
  const differs = JSON.stringify(usual) !== JSON.stringify(inFirefox);
  return [usual, [IN_FIREFOX, differs ? [inFirefox] : []]];
}
