// What an element would do in a state that it is not in, such as hovered or open. Its rules tell.

import type { Cascade } from '../../inspect/cascade.ts';
import { splitList } from '../../inspect/css-text.ts';
import { covers } from '../../inspect/read-play.ts';
import type { Rule } from '../../inspect/rules.ts';

const STATE_WORDS =
  'active|animate|checked|collapsed|expanded|flat|float|focused|highlighted|open|opened|rotated|selected|show|shown|truthy|visible';
const STATES = new RegExp(
  [
    ':(hover|active|focus(-visible|-within)?|checked)\\b',
    `\\.(is-|aos-|q-body--layout-)?(${STATE_WORDS})(?![\\w-])`,
    '\\[(aria-(expanded|checked|selected|pressed)|data-state|open)\\b[^\\]]*]',
  ].join('|'),
  'g',
);
/** Such as `.q-toggle__inner--truthy`, whose element always has the class before the dashes. */
const MODIFIERS = new RegExp(`(\\.[\\w-]+?)--(${STATE_WORDS})(?![\\w-])`, 'g');
const ANY = ':is(*)';
const PSEUDO_ELEMENT = /::(before|after)$/;

/** What `transition: all` is taken to mean. */
const USUAL_PROPERTIES = [
  ...['opacity', 'transform', 'translate', 'scale', 'rotate', 'filter', 'clip-path', 'box-shadow'],
  ...['color', 'background-color', 'fill', 'stroke', 'stroke-dashoffset'],
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [side, `border-${side}-color`]),
  ...['width', 'height', 'max-width', 'max-height'],
];

/** One selector of a rule. */
export interface Selector {
  /** As written, less its pseudo-element. */
  exact: string;
  /** Matches its elements whatever state they are in. */
  inAnyState: string;
  pseudoElement?: string;
}

const selectorsByRule = new WeakMap<Rule, Selector[]>();

function toSelector(text: string): Selector {
  const exact = text.replace(PSEUDO_ELEMENT, '');
  const relaxed = exact.replace(STATES, ANY).replace(MODIFIERS, '$1');
  // `.open` alone would match every element.
  const isTooWide = /(^|[ >+~])(:is\(\*\)|\[data-v-\w+])+$/.test(relaxed);
  return {
    exact,
    inAnyState: isTooWide ? exact : relaxed,
    pseudoElement: PSEUDO_ELEMENT.exec(text)?.[0],
  };
}

function isValid({ exact, inAnyState }: Selector): boolean {
  return !exact.includes('::') && CSS.supports(`selector(${inAnyState})`);
}

export function selectorsOf(rule: Rule): Selector[] {
  if (!selectorsByRule.has(rule)) {
    selectorsByRule.set(rule, splitList(rule.selector).map(toSelector).filter(isValid));
  }
  return selectorsByRule.get(rule)!;
}

/** Whether a rule's media queries hold. */
function isLive({ style }: Rule, el: Element): boolean {
  for (let rule = style.parentRule; rule; rule = rule.parentRule) {
    const query = (rule as CSSMediaRule).media?.mediaText;
    if (query && !el.ownerDocument.defaultView!.matchMedia(query).matches) return false;
  }
  return true;
}

export interface Reach {
  rule: Rule;
  /** Whether it reaches the element only in some state, and whether the element is in that now. */
  state: 'always' | 'on' | 'off';
}

/** The rules that give an element a property in any of its states, in their order. */
export function rulesFor(
  el: Element,
  pseudoElement: string | undefined,
  property: string,
  cascade: Cascade,
): Reach[] {
  return cascade.rulesDeclaring(el, property).flatMap((rule): Reach[] => {
    const matching = selectorsOf(rule).filter(
      (each) => each.pseudoElement === pseudoElement && el.matches(each.inAnyState),
    );
    if (matching.length === 0 || !isLive(rule, el)) return [];
    if (matching.some(({ exact, inAnyState }) => exact === inAnyState))
      return [{ rule, state: 'always' }];
    return [{ rule, state: matching.some(({ exact }) => el.matches(exact)) ? 'on' : 'off' }];
  });
}

const toCamel = (name: string): string =>
  name.replace(/-([a-z])/g, (_, letter) => letter.toUpperCase());

/** The way from rest into another state, for a transition that has not been seen to play. */
export function guessKeyframes(
  el: Element,
  pseudoElement: string | undefined,
  entries: string[],
  cascade: Cascade,
): Keyframe[] {
  const named = entries.filter((entry) => entry !== 'all');
  const usual = USUAL_PROPERTIES.filter((each) => entries.some((entry) => covers(entry, each)));
  const [from, to]: [Keyframe, Keyframe] = [{}, {}];

  for (const property of new Set([...named, ...usual])) {
    const rules = rulesFor(el, pseudoElement, property, cascade);
    const valueWhen = (state: Reach['state']): string | undefined =>
      rules.findLast((each) => each.state === state)?.rule.style.getPropertyValue(property);
    const now = getComputedStyle(el, pseudoElement).getPropertyValue(property);
    const ends = valueWhen('on') ? [valueWhen('always') || 'unset', now] : [now, valueWhen('off')];
    if (!ends[1]) continue;
    [from[toCamel(property)], to[toCamel(property)]] = ends;
  }
  return Object.keys(to).length > 0 ? [from, to] : [];
}
