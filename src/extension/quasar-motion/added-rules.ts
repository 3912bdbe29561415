// The rules for what Quasar times inline or by script. They follow Quasar's own, and none is more
// specific than one class, so an app's rules win over them.

import { quasarParts, type QuasarPart, type Timing } from '../../quasar/index.ts';
import * as marks from '../../quasar/marks.ts';
import { namedTransitions } from '../../quasar/parts.ts';
import { durationOf, easingOf, stillable } from './values.ts';

const { DEFAULT_TIME, MOVING, NO_FADE, NO_TRAVEL, POPUP } = marks;

const POPUPS = '.q-dialog__inner, .q-dialog__backdrop, .q-menu, .q-tooltip';
const LEAVING = '[class*="-leave-active"]';
const PRESET = '[class*="--motion-"]';

const named = (names: string[]): string =>
  `:is(${names.map((name) => `[class*="q-transition--${name}"]`).join(', ')})`;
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

/** Through Quasar's two variables, so that a prop or a rule that sets one keeps its effect. */
function namedRules(parts: QuasarPart[]): string {
  const selectorsOf = (some: QuasarPart[]): string[] => some.map(({ selector }) => selector);
  const rest = quasarParts.at(-1)!;
  const leftAlone = quasarParts.filter((part) => part !== rest && !parts.includes(part));
  const only = parts.includes(rest) ? '' : `:is(${selectorsOf(parts).join(', ')})`;
  const scope = `:where(${only}:not(${[POPUPS, ...selectorsOf(leftAlone)].join(', ')}))`;
  const set = (selector: string, timing: Timing): string =>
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
  `var(${marks.POPUP_DURATION})`,
  `var(${marks.POPUP_EASING})`,
)}
:where([${POPUP}] > :has(+ ${PRESET})).q-transition--fade-leave-active { opacity: 0 }`;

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

/** Parts that set the same variable to the same timing share a rule. */
function variableRules(parts: QuasarPart[]): string {
  const selectors = new Map<string, string[]>();
  const add = (selector: string, declarations: string): unknown =>
    selectors.set(declarations, [...(selectors.get(declarations) ?? []), selector]);
  for (const { variable, timing, exit } of parts) {
    if (!variable || !timing) continue;
    const { name, on, value } = variable;
    const declare = (way: Timing): string =>
      `${name}: ${value ?? durationOf(way)} !important` +
      (name === '--q-transition-duration'
        ? `; --q-transition-easing: ${easingOf(way)}; ${marks.EXIT_LIMIT}: ${marks.NO_LIMIT}`
        : '');
    add(on, declare(timing));
    if (exit) add(on + LEAVING, declare(exit));
  }
  return [...selectors]
    .map(([declarations, all]) => `\n:where(${all.join(', ')})[class] { ${declarations} }`)
    .join('');
}

/** What keeps a part whole when its tokens outlast Quasar's timers, by the part's name. */
const OUTLASTING: Record<string, string> = {
  Drawer: `
.q-drawer__backdrop.hidden { display: block !important; visibility: hidden; pointer-events: none }
body [${MOVING}][class][class] { visibility: visible }
:where(.q-layout:has(> * > .q-drawer[${MOVING}])) { overflow-x: clip }
:where([${MOVING}~="width"]) > .q-drawer__content { overflow-x: hidden !important; white-space: nowrap }`,
  Ripple: `
.q-ripple__inner--leave { transition-property: transform, opacity }`,
};

export function addedRules(parts: QuasarPart[]): string {
  return [
    STILLNESS,
    namedRules(parts),
    POPUP_RULES,
    variableRules(parts),
    ...parts.map((part) => inlineRules(part) + (OUTLASTING[part.name] ?? '')),
  ].join('');
}
