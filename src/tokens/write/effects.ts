// Effects as classes: their keyframes, and the timing that they have when none is asked for.

import { keyframesShare, naturalTiming } from '../effects/natural-timing.ts';
import { waysOfEffects } from '../effects/played-effects.ts';
import {
  closedBox,
  collapsingBox,
  originToCss,
  poseToCss,
  type Declarations,
} from '../effects/pose-css.ts';
import { defaultModel } from '../generated/default-model.ts';
import { changesFrom } from '../model/merge.ts';
import { own } from '../model/json.ts';
import type { MotionModel } from '../model/model.ts';
import { assertValidModel } from '../model/validate.ts';
import { escapeName, important, toCss, type Rule } from './css-rules.ts';
import { poseKeyframes } from './keyframes.ts';

/** The keyframes that were released under another name than their effect's. */
const KEYFRAMES: Record<string, string> = {
  glideInUp: 'in-below',
  glideInDown: 'in-above',
  glideInStart: 'in-start',
  glideInEnd: 'in-end',
  scaleIn: 'in-small',
  blurIn: 'in-blurred',
  glideOutUp: 'out-above',
  glideOutDown: 'out-below',
  glideOutStart: 'out-start',
  glideOutEnd: 'out-end',
  scaleOut: 'out-small',
  blurOut: 'out-blurred',
  bumpIn: 'bump',
};

const classOf = (name: string): string => `.${escapeName(name)}`;
const anyOf = (names: string[]): string => `:is(${names.map(classOf).join(', ')})`;

const staysClosed = (size: 'height' | 'width'): Declarations => ({
  ...collapsingBox(size),
  ...closedBox(size),
  [size]: '0',
});

/** Groups names by a value of theirs. */
function groupBy(
  names: string[],
  valueOf: (name: string) => string | undefined,
): [string, string[]][] {
  const groups = new Map<string, string[]>();
  for (const name of names) {
    const value = valueOf(name);
    if (value) groups.set(value, [...(groups.get(value) ?? []), name]);
  }
  return [...groups];
}

/**
 * Gives effects their natural duration, on the elements that `scope` selects. `:not(html)` adds just
 * enough weight to beat Quasar's `.animated` in any load order, while `.animated.slow` still wins.
 */
export function naturalDurationRules(names: string[], scope: string, model?: MotionModel): Rule[] {
  const durationOf = (name: string): string => {
    const token = `var(--motion-duration-${naturalTiming(name, model).duration})`;
    return keyframesShare(name) === 1 ? token : `calc(${token} * ${keyframesShare(name)})`;
  };
  return groupBy(names, durationOf).flatMap(([duration, group]): Rule[] => [
    [
      `${scope}${anyOf(group)}:where(:not([class*='duration-'])):not(html)`,
      { 'animation-duration': duration },
    ],
    // The class may be one like Tailwind's `duration-300`, which times only transitions. Quasar's
    // `.animated` reads the variable.
    [
      `:where(${scope}${anyOf(group)}[class*='duration-'])`,
      { '--animate-duration': duration, 'animation-duration': duration },
    ],
  ]);
}

/** Like Quasar's, the effects rest until `.animated` joins them: a page may have its own `.landing`. */
function naturalTimingRules(names: string[], model: MotionModel): Rule[] {
  const scope = ':where(.animated)';
  const easings = groupBy(names, (name) => naturalTiming(name, model).easing);
  return [
    ...naturalDurationRules(names, scope, model),
    ...easings.map(([easing, group]): Rule => [
      `${scope}${anyOf(group)}:where(:not([class*='easing-']))`,
      { 'animation-timing-function': `var(--motion-easing-${easing})` },
    ]),
  ];
}

/** @param handWritten effects whose keyframes are in Sass, and that need only their timing */
export function poseRules(model: MotionModel, handWritten: string[] = []): Rule[] {
  const played = [...waysOfEffects(model.effects)];
  const names = played.map(([name]) => name);
  if (names.length === 0) return [];
  return [
    ...played.flatMap(([name, { kind, pose }]): Rule[] => {
      const css = poseToCss(pose, model);
      const keyframes = escapeName(`motion-${own(KEYFRAMES, name) ?? name}`);
      return [
        ...poseKeyframes(keyframes, css, kind === 'exit'),
        [classOf(name), { 'animation-name': keyframes }],
        // Not in the keyframes, where it would keep them off the compositor.
        [
          `.animated${classOf(name)}`,
          css.origin ? important({ 'transform-origin': originToCss(css.origin) }) : {},
        ],
        [`:where(.animated${classOf(name)})`, css.collapse ? collapsingBox(css.collapse) : {}],
        // What has closed stays closed, or all that follows it would jump back.
        [
          `[data-animate-state='exited'][data-animate-effect=${escapeName(name)}]:not([data-animate-hint])`,
          css.collapse && kind === 'exit' ? important(staysClosed(css.collapse)) : {},
        ],
      ];
    }),
    // With no script to read the author's values, the browser adds them. That can't be composited.
    [
      `:where(.animated:not([data-animate-state])${anyOf(names)})`,
      { 'animation-composition': 'add' },
    ],
    ...naturalTimingRules([...names, ...handWritten], model),
  ];
}

/** The rules of the effects that a model adds to the built-in ones. */
export function effectRules(model: MotionModel): Rule[] {
  assertValidModel(model);
  return poseRules({ ...model, effects: changesFrom(defaultModel, model).effects });
}

/** The same as CSS, to load beside the package's own. */
export const writeEffects = (model: MotionModel): string => toCss(effectRules(model));
