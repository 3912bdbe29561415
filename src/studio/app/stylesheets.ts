import { styleRulesOf, type Rule } from '../../inspect/rules.ts';
import { readSassMark, type SassValue, type TokenValue } from '../../inspect/sass-values.ts';
import { NO_TRAVEL } from '../../quasar/dom-names.ts';
import { effects } from '../../tokens/effects/effects.ts';
import { SCHEME_ATTRIBUTE } from '../../tokens/schemes/dom-names.ts';
import type { SchemeVariables } from './draft-schemes.ts';

/** A style rule that has to do with motion. */
interface MotionRule extends Rule {
  text: string;
}

/** What an app's stylesheets say about motion. */
export interface AppStyles {
  sheets: CSSStyleSheet[];
  /** The `--motion-*` variables that they declare. */
  variables: string[];
  /** Those of them that `quasar.variables.scss` sets. */
  setInSass: Set<string>;
  /** The variables that they set in each scheme. */
  schemes: SchemeVariables;
  /** Whether the presets' transitions are among them. */
  hasTransitions: boolean;
  /** Whether the `quasar` option has put Quasar's own motion on the tokens. */
  drivesQuasar: boolean;
  /** The values from our Sass functions, by the variable that stands for each. */
  sassValues: Map<string, SassValue>;
  /** The classes that start an animation. */
  effectClasses: Set<string>;
  /** Those of them that the app itself defines. */
  ownEffects: string[];
  /** The value that an effect's rules give a property, such as `var(--motion-duration-fast)`. */
  naturalValue(effect: string, property: string): string | undefined;
}

const CLASS = /\.([\p{L}\p{N}_-]+)/gu;
/** One class, perhaps with `.animated` or the mark of a scoped style. */
const EFFECT_SELECTOR = /^(?:\.animated)?\.([\p{L}\p{N}_-]+)(?:\.animated)?(?:\[data-v-\w+\])?$/u;
/** The classes of Quasar, Storybook and Vue's transitions. */
const NOT_AN_EFFECT = /^(q-|sb-|motion-|animated$)|-(enter|leave|appear)-/;

const SCHEME_SELECTOR = /^\[data-motion-scheme="([^"]+)"\], :root\[/;

const rulesBySheet = new WeakMap<CSSStyleSheet, MotionRule[]>();

function rulesOf(sheet: CSSStyleSheet): MotionRule[] {
  const known = rulesBySheet.get(sheet);
  if (known) return known;
  const all = styleRulesOf(sheet).map((rule) => ({ ...rule, text: rule.style.cssText }));
  const rules = all.filter(({ text }) => /animation|--motion-|--animate-sass-/.test(text));
  // One that is still loading has no rules yet.
  if (all.length > 0) rulesBySheet.set(sheet, rules);
  return rules;
}

const matchesOf = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, match]) => match!);

export const readsVariable = (css: string, variable: string): boolean =>
  css.includes(`${variable})`) || css.includes(`${variable},`);

function readSassValues(rules: MotionRule[]): Map<string, SassValue> {
  const marks = new Set(rules.flatMap(({ text }) => matchesOf(text, /(--animate-sass-[^\s,)]+)/g)));
  const outsideSchemes = rules.filter(({ selector }) => !selector.includes(SCHEME_ATTRIBUTE));
  const tokens = outsideSchemes.flatMap(({ text }) =>
    [...text.matchAll(/(--motion-[^\s:,)]+): ([^;]+)/g)].map(([, name, css]): TokenValue => [
      name!,
      css!,
    ]),
  );
  const values = [...marks].map((mark) => [mark, readSassMark(mark, tokens)] as const);
  return new Map(values.filter((each): each is [string, SassValue] => !!each[1]));
}

function readSchemes(rules: MotionRule[]): SchemeVariables {
  const schemes: SchemeVariables = new Map();
  for (const { selector, style } of rules) {
    const name = SCHEME_SELECTOR.exec(selector)?.[1];
    // A rule inside another holds the fallbacks for old browsers.
    if (!name || style.parentRule?.parentRule?.constructor.name === 'CSSSupportsRule') continue;
    const values = [...style].map((each) => [each, style.getPropertyValue(each).trim()] as const);
    schemes.set(name, new Map([...(schemes.get(name) ?? []), ...values]));
  }
  return schemes;
}

export function readAppStyles(sheets: CSSStyleSheet[]): AppStyles {
  const rules = sheets.flatMap(rulesOf);
  // A shorthand that holds a variable leaves its longhands empty.
  const starters = rules.filter(
    ({ style }) => (style.animationName || style.animation || 'none') !== 'none',
  );
  const rulesByClass = Map.groupBy(
    rules.flatMap((rule) => matchesOf(rule.selector, CLASS).map((name) => ({ name, rule }))),
    ({ name }) => name,
  );
  const ownEffects = starters
    .flatMap(({ selector }) => selector.split(', '))
    .flatMap((selector) => EFFECT_SELECTOR.exec(selector)?.[1] ?? [])
    .filter((name) => !NOT_AN_EFFECT.test(name) && !effects.some((each) => each.name === name));
  // The package's Sass leaves these comments, which a production build drops.
  const comments = sheets.flatMap(({ ownerNode }) =>
    matchesOf(ownerNode?.textContent ?? '', /\/\* Set in Sass: (\S+) \*\//g),
  );

  return {
    sheets,
    variables: [
      ...new Set(rules.flatMap(({ text }) => matchesOf(text, /(--motion-(?!base-)[^\s:,)]+):/g))),
    ],
    setInSass: new Set(comments),
    schemes: readSchemes(rules),
    hasTransitions: rulesByClass.has('motion-dialog-enter-active'),
    drivesQuasar: rules.some(({ text }) => text.includes(NO_TRAVEL)),
    sassValues: readSassValues(rules),
    effectClasses: new Set(starters.flatMap(({ selector }) => matchesOf(selector, CLASS))),
    ownEffects: [...new Set(ownEffects)].sort(),
    naturalValue: (effect, property) =>
      rulesByClass
        .get(effect)
        ?.map(({ rule: { style } }) => style.getPropertyValue(property) || style.animation)
        .findLast(Boolean),
  };
}
