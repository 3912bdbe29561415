// With `onDemand`, a build holds a project's own effect, a preset's transition or a scheme only if
// something names it. A "style" here is one of those: `liftOut`, `motion-dialog` or `scheme:calm`.

import { effectClasses } from '../../tokens/effects/effect-names.ts';
import { changesFrom, defaultModel, type MotionModel } from '../../tokens/index.ts';
import { allPresets } from '../host/generated-code.ts';
import type { InCode } from '../host/options.ts';
import { schemeNames } from '../host/scheme-css.ts';

/** The names of a project, each with its own effects that may play where it is named. It is plain data. */
export interface StyleNames {
  effects: Record<string, string[]>;
  presets: Record<string, string[]>;
  schemes: string[];
}

export const transitionOf = (preset: string): string => `motion-${preset}`;
export const isTransition = (style: string): boolean => style.startsWith(transitionOf(''));
export const schemeStyle = (scheme: string): string => `scheme:${scheme}`;
export const isScheme = (style: string): boolean => style.startsWith(schemeStyle(''));

export const allStyles = ({ effects, presets, schemes }: StyleNames): string[] => [
  ...Object.keys(effects),
  ...Object.keys(presets).map(transitionOf),
  ...schemes.map(schemeStyle),
];

const classesOf = (effect: string): string[] => Object.values(effectClasses(effect));

export function styleNamesOf(model: MotionModel, inCode: InCode): StyleNames {
  const pairs = Object.keys(changesFrom(defaultModel, model).effects ?? {}).map(classesOf);
  const pairOf = (name?: string): string[] => pairs.find((pair) => pair.includes(name!)) ?? [];
  const presets = Object.entries({ ...allPresets(model), ...inCode.presets });
  return {
    effects: Object.fromEntries(pairs.flat().map((name) => [name, pairOf(name)])),
    presets: Object.fromEntries(
      presets.map(([name, { effect, exit }]) => [name, [effect, exit].flatMap(pairOf)]),
    ),
    schemes: schemeNames(model),
  };
}

/** The model with only those of its effects that are among some styles. */
export function withEffectsAmong(styles: string[], model: MotionModel): MotionModel {
  const effects = Object.entries(model.effects ?? {}).filter(([name]) =>
    classesOf(name).some((each) => styles.includes(each)),
  );
  return { ...model, effects: Object.fromEntries(effects) };
}

const WORD = /[\p{L}\p{N}_-]+/gu;
/** A preset's name is often an everyday word, so it counts only as a value: in quotes, or in YAML. */
const VALUE = /(?<=["'`=]|[:-] )[\p{L}\p{N}_-]+/gu;
/** The fixed part of a computed name, as in `` `motion-${name}` `` or `kind + 'Out'`. */
const START = /(?<=["'`\s])([\w-]{4,})(?=\$\{|["'`]\s*\+)/g;
const END = /(?<=\}|\+\s*["'`])(?:In|Out)\w*/g;
const TRANSITION_CLASS = /^(?:q-transition--)?(motion-.+?)(?:-(?:(?:enter|leave)-\w+|move))?$/;

/** Such as `motion-menu` for `q-transition--motion-menu-enter-active`. */
export const styleOfClass = (name: string): string => TRANSITION_CLASS.exec(name)?.[1] ?? name;

/** The presets that play where none is named, each with a sign of what plays it. */
const DEFAULT_PRESETS = { default: /animate|appear/i, list: /animate-?list/i };
const ROUTER_VIEW = /animate-?router-?view/i;

/** The styles that a text may play. When in doubt a name counts, since one too many costs only bytes. */
export function stylesIn(text: string, { effects, presets, schemes }: StyleNames): Set<string> {
  const words = new Set(
    [...new Set(text.match(WORD))].flatMap((word) => [word, styleOfClass(word)]),
  );
  const values = new Set(text.match(VALUE));
  const starts = [...new Set(text.match(START))];
  const ends = [...new Set(text.match(END))];
  const isStarted = (name: string): boolean => starts.some((start) => name.startsWith(start));
  const defaults = Object.entries(DEFAULT_PRESETS).flatMap(([name, sign]) =>
    sign.test(text) ? name : [],
  );

  const namedEffects = Object.keys(effects).filter(
    (name) =>
      words.has(name) ||
      // Its keyframes, which the app's own CSS may play.
      words.has(`motion-${name}`) ||
      isStarted(name) ||
      ends.some((end) => name.endsWith(end)),
  );
  const namedPresets = Object.keys(presets).filter((name) => values.has(name) || isStarted(name));
  // A route may give the router view any preset, from any file.
  const pagePresets = ROUTER_VIEW.test(text) ? ['page', ...namedPresets] : [];
  const transitions = Object.keys(presets).filter(
    (name) =>
      words.has(transitionOf(name)) || isStarted(transitionOf(name)) || pagePresets.includes(name),
  );

  return new Set([
    ...namedEffects.flatMap((name) => effects[name]!),
    ...[...namedPresets, ...defaults].flatMap((name) => presets[name] ?? []),
    ...transitions.map(transitionOf),
    ...schemes.filter((name) => words.has(name) || isStarted(name)).map(schemeStyle),
  ]);
}
