// Quasar's rules are changed where they stand. So each keeps its place in the cascade, and whatever
// overruled it before, in Quasar or in the app, still does.

import { list, type Declaration, type Root, type Rule } from 'postcss';
import { quasarParts, type QuasarPart, type PartTiming } from '../../quasar/index.ts';
import { CLOSING } from '../../quasar/dom-names.ts';
import { LAYOUT_ANIMATES } from '../../quasar/selectors.ts';
import {
  durationOf,
  easingOf,
  isPaint,
  parseItems,
  scaleDelay,
  signature,
  stillable,
  type Item,
} from './values.ts';

const SHORTHAND = /^(transition|animation)$/;

/** The last class of a selector, which says what the rule is about. */
const subjectOf = (selector: string): string =>
  selector
    .replace(/\([^)]*\)/g, '')
    .match(/(?<=\.)[\w-]+/g)
    ?.at(-1) ?? '';

const partOf = (subject: string): QuasarPart | undefined =>
  quasarParts.find(({ classes }) =>
    classes?.some((name) =>
      `${subject}-`.replace('_', '-').startsWith(`${name.replace('_', '-')}-`),
    ),
  );

const keyOf = (selector: string, items: Item[]): string =>
  `${subjectOf(selector)} ${signature(items)}`;

/** Every timing that a stylesheet of Quasar's has as released. */
export function stockTimings(root: Root): Set<string> {
  const keys = new Set<string>();
  root.walkDecls(SHORTHAND, ({ parent, value }) => {
    const items = parseItems(value);
    if (items) (parent as Rule).selectors?.forEach((selector) => keys.add(keyOf(selector, items)));
  });
  return keys;
}

/** Writes the items on a part's tokens, or, with no `timing`, by their own times. */
function writeItems(items: Item[], timing?: PartTiming, colors?: PartTiming): string {
  const travels = !items.every(isPaint);
  return items
    .map((item) => {
      // An opacity that goes with a move keeps time with it.
      const isColor = isPaint(item) && !(travels && item.name === 'opacity');
      const followed = timing && ((isColor && colors) || timing);
      const isProp = item.duration.startsWith('var(');
      const duration = followed && !isProp ? durationOf(followed) : item.duration;
      const easing = followed ? easingOf(followed) : (item.easing ?? 'ease');
      // A minifier may have folded a delay into the shorthand.
      const rest = item.rest.map((word) => {
        const delay = followed ? scaleDelay(word, item, followed) : word;
        return delay === word ? word : stillable(delay, true);
      });
      return [item.name, stillable(duration, travels), easing, ...rest].join(' ');
    })
    .join(', ');
}

function rewriteShorthand(declaration: Declaration, part: QuasarPart, stock: Set<string>): void {
  const rule = declaration.parent as Rule;
  const items = parseItems(declaration.value);
  if (!items) return;
  // Any other timing is the app's own, by a Sass variable or in a rule of the same file.
  const isStock = stock.has(keyOf(rule.selectors[0]!, items));
  declaration.value = writeItems(items, isStock ? part.timing : undefined, part.colors);
  if (!isStock) return;
  rule.walkDecls(`${declaration.prop}-timing-function`, (curve) => void curve.remove());
  rule.walkDecls(`${declaration.prop}-delay`, (delay) => {
    if (part.timing) delay.value = scaleDelay(delay.value, items[0]!, part.timing);
  });
  if (!part.exit || !rule.selector.includes(LAYOUT_ANIMATES)) return;
  const selector = rule.selector.replaceAll(LAYOUT_ANIMATES, `$&:where([${CLOSING}])`);
  const values = {
    duration: stillable(durationOf(part.exit), !items.every(isPaint)),
    ...(part.exit.easing !== part.timing?.easing && { 'timing-function': easingOf(part.exit) }),
  };
  const closing = Object.entries(values).map(([longhand, value]) =>
    declaration.clone({ prop: `${declaration.prop}-${longhand}`, value }),
  );
  rule.after(rule.clone({ selector }).removeAll().append(closing));
}

/** A minifier may have joined the rules of several parts. */
function splitByPart(rule: Rule): [QuasarPart | undefined, Rule][] {
  const groups = new Map<QuasarPart | undefined, string[]>();
  for (const selector of rule.selectors) {
    const part = partOf(subjectOf(selector));
    groups.set(part, [...(groups.get(part) ?? []), selector]);
  }
  if (groups.size === 1) return [[[...groups.keys()][0], rule]];
  const split = [...groups].map(([part, selectors]): [typeof part, Rule] => [
    part,
    rule.cloneBefore({ selectors }),
  ]);
  rule.remove();
  return split;
}

export function rewriteRules(root: Root, parts: QuasarPart[], stock: Set<string>): void {
  const moving = new Set<Rule>();
  root.walkDecls(/^(transition(-delay)?|animation)$/, ({ parent }) => {
    if (parent?.type === 'rule') moving.add(parent as Rule);
  });
  for (const [part, rule] of [...moving].flatMap(splitByPart)) {
    if (!part || !parts.includes(part)) continue;
    rule.walkDecls(SHORTHAND, (declaration) => rewriteShorthand(declaration, part, stock));
    rule.walkDecls('transition-delay', (delay) => {
      if (list.comma(delay.value).length === 1) delay.value = stillable(delay.value, true);
    });
  }
}
