// The rules for what Quasar times inline or by script. They follow Quasar's own, and those that set
// a time are no more specific than one class, so an app's rules win over them.

import { quasarParts, type QuasarPart, type PartTiming } from '../../quasar/index.ts';
import * as domNames from '../../quasar/dom-names.ts';
import { fade, namedTransitions } from '../../quasar/parts.ts';
import { FADING_OUT, NOTIFICATION, POPUPS, TRANSITION_PREFIX } from '../../quasar/selectors.ts';
import { durationOf, easingOf, stillable } from './values.ts';

const { DEFAULT_TIME, NO_FADE, NO_TRAVEL, POPUP } = domNames;

type Variable = NonNullable<QuasarPart['variable']>;

const LEAVING = '[class*="-leave-active"]';
const PRESET = '[class*="--motion-"]';

const named = (names: string[]): string =>
  `:is(${names.map((name) => `[class*="${TRANSITION_PREFIX}${name}"]`).join(', ')})`;
const ANY_NAMED = named(namedTransitions.flatMap(({ names }) => names));

const STILLNESS = `
@media (prefers-reduced-motion: reduce) { :root { ${NO_TRAVEL}: 0s } }
[data-animate-motion] { ${NO_TRAVEL}: 0s }
[data-animate-motion="off"] { ${NO_FADE}: 0s }`;

/** Times Quasar's named transitions by these two values. */
function playNamed(scope: (selector: string) => string, duration: string, easing: string): string {
  return `
${scope(ANY_NAMED)} { transition-duration: ${stillable(duration, true)}; transition-timing-function: ${easing} }
${scope(named(['fade']))} { transition-duration: ${stillable(duration, false)} }`;
}

/** Selects, with no weight, the parts that play Quasar's named transitions on the tokens. */
function namedScope(parts: QuasarPart[]): string {
  const selectorsOf = (some: QuasarPart[]): string[] => some.map(({ selector }) => selector);
  const rest = quasarParts.at(-1)!;
  const leftAlone = quasarParts.filter((part) => part !== rest && !parts.includes(part));
  const only = parts.includes(rest) ? '' : `:is(${selectorsOf(parts).join(', ')})`;
  return `:where(${only}:not(${[POPUPS, ...selectorsOf(leftAlone)].join(', ')}))`;
}

/** Through Quasar's two variables, so that a prop or a rule that sets one keeps its effect. */
function namedRules(parts: QuasarPart[]): string {
  const scope = namedScope(parts);
  const set = (selector: string, timing: PartTiming): string =>
    `\n${selector}${scope} { --q-transition-duration: ${durationOf(timing)}; --q-transition-easing: ${easingOf(timing)} }`;
  return [
    ...namedTransitions.flatMap(({ names, timing, exit }) => [
      set(named(names), timing),
      exit ? set(`${named(names)}:where(${LEAVING})`, exit) : '',
    ]),
    playNamed(
      (selector) => selector + scope,
      'var(--q-transition-duration)',
      'var(--q-transition-easing)',
    ),
  ].join('');
}

/** A backdrop, and a popup whose author named one of Quasar's transitions, keep the preset's time. */
const POPUP_RULES = `${playNamed(
  (selector) => `:where([${POPUP}]) > ${selector}`,
  `var(${domNames.POPUP_DURATION})`,
  `var(${domNames.POPUP_EASING})`,
)}
:where([${POPUP}] > :has(+ ${PRESET}))${FADING_OUT} { opacity: 0 }`;

/** A preset's transition plays nothing under reduced motion. These outweigh that, so a popup fades. */
function reducedPopupRules(ancestor: string): string {
  const popup = `${ancestor}:is(${POPUPS}, ${NOTIFICATION}, .${domNames.POPUP_PROBE})${named(['motion-'])}`;
  const play = (timing: PartTiming): string => {
    const time = stillable(`var(${domNames.POPUP_DURATION}, ${durationOf(timing)})`, false);
    return `transition: opacity ${time} ${easingOf(timing)} !important`;
  };
  return `
${popup} { ${play(fade.timing)} }
${popup}${LEAVING} { ${play(fade.exit)} }
${popup}[class*="-enter-from"] { opacity: 0 !important }`;
}

const REDUCED_POPUP_RULES = `
@media (prefers-reduced-motion: reduce) {${reducedPopupRules('')} }${reducedPopupRules('[data-animate-motion] ')}`;

/** With `reducedMotion: 'fade'`, a panel that would slide or flip fades in its place. */
function fadingNamedRules(parts: QuasarPart[]): string {
  const any = `[${domNames.FADE_ATTRIBUTE}] ${ANY_NAMED}${namedScope(parts)}`;
  const play = (timing: PartTiming): string =>
    `transition: opacity ${durationOf(timing)} ${easingOf(timing)} !important`;
  return `
${any} { ${play(fade.timing)} }
${any}${LEAVING} { ${play(fade.exit)} }
${any}:not(${named(['fade'])}) { transform: none !important }
${any}:is([class*="-enter-from"], [class*="-leave-to"]) { opacity: 0 }`;
}

function inlineRules({ inline, timing, adapters }: QuasarPart): string {
  if (!inline || !timing) return '';
  const rule = (selector: string, declarations: string): string =>
    `\n:where(${selector}) { ${declarations} !important }`;
  const curve = `transition-timing-function: ${easingOf(timing)}`;
  const time = `transition-duration: ${stillable(durationOf(timing), true)}`;
  if (!adapters) return rule(inline, `${time} !important; ${curve}`);
  // An author's time is inline too, so only a rule that applies just then can still it.
  const still = rule(inline, 'transition-duration: 0s');
  return [
    rule(inline, curve),
    rule(`[${DEFAULT_TIME}] > * > ${inline}`, time),
    `\n@media (prefers-reduced-motion: reduce) {${still} }`,
    rule(`[data-animate-motion] ${inline}`, 'transition-duration: 0s'),
  ].join('');
}

/** The rules for the parts that have a `variable`. Parts that declare the same share one. */
function variableRules(
  parts: QuasarPart[],
  declare: (variable: Variable, timing: PartTiming) => string | undefined,
  weight = '',
): string {
  const selectors = new Map<string, string[]>();
  const add = (selector: string, declarations?: string): unknown =>
    declarations && selectors.set(declarations, [...(selectors.get(declarations) ?? []), selector]);
  for (const { variable, timing, exit } of parts) {
    if (!variable || !timing) continue;
    add(variable.on, declare(variable, timing));
    if (exit) add(variable.on + LEAVING, declare(variable, exit));
  }
  return [...selectors]
    .map(([declarations, all]) => `\n:where(${all.join(', ')})${weight} { ${declarations} }`)
    .join('');
}

const declareTime = ({ name, value }: Variable, timing: PartTiming): string =>
  `${name}: ${value ?? durationOf(timing)} !important`;

const declareCurve = ({ name }: Variable, timing: PartTiming): string | undefined =>
  name === '--q-transition-duration'
    ? `--q-transition-easing: ${easingOf(timing)}; ${domNames.EXIT_LIMIT}: ${domNames.NO_LIMIT}`
    : undefined;

/** They overrule Quasar's rules, so they belong right after those, in the same cascade layer. */
export const rulesOverStylesheet = (parts: QuasarPart[]): string =>
  [
    STILLNESS,
    namedRules(parts),
    POPUP_RULES,
    variableRules(parts, declareCurve, '[class]'),
    ...parts.map(({ outlasting = '' }) => outlasting),
  ].join('');

/**
 * They overrule Quasar's inline styles and our presets, so they are important. Layers rank the other
 * way round for those: only outside every layer do they give way to what the app has made important.
 */
export const importantRules = (parts: QuasarPart[]): string =>
  [
    variableRules(parts, declareTime),
    ...parts.map(inlineRules),
    REDUCED_POPUP_RULES,
    fadingNamedRules(parts),
  ].join('');
