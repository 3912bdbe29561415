import type { AnimateOptions, ElementOrSelector } from '../types.ts';
import { ALLOWED_AMOUNTS, toShare } from '../view/amount.ts';
import type { ViewRule } from '../view/watch-view.ts';
import { quote, warn } from '../utils/warn.ts';

/** What an `AnimateArea` gives to the elements inside it. */
export type AreaOptions = Pick<AnimateOptions, 'root' | 'offset'>;

/** `find` is set by `AnimateArea`, so that an app with none neither carries it nor searches. */
export const areas: { find?: (el: Element) => AreaOptions | undefined } = {};

/** Finds the element that an option names. Of several matches, it takes the closest relative. */
export function findElement(
  el: Element,
  option: 'root' | 'anchor',
  value?: ElementOrSelector,
): Element | undefined {
  if (!value) return;
  // A template ref on a component gives the instance.
  const given: unknown = (value as { $el?: Element }).$el ?? value;
  let found: Element | null | undefined = given instanceof Element ? given : undefined;
  try {
    if (typeof given === 'string' && option === 'root') found = el.parentElement?.closest(given);
    for (
      let scope = el.parentNode;
      typeof given === 'string' && option === 'anchor' && scope && !found;
      scope = scope.parentNode
    ) {
      found = scope.querySelector(given);
    }
  } catch {
    // A selector that is not valid matches nothing.
  }
  if (process.env.NODE_ENV !== 'production' && !found && el.isConnected) {
    const wanted = option === 'root' ? 'a scroller around the element' : 'an element on the page';
    warn(`The ${option} ${quote(value)} matches nothing, so it is ignored. Name ${wanted}.`);
  }
  return found ?? undefined;
}

/** The rule for being in view that these options ask for; none if any part in view will do. */
export function viewRuleOf(el: Element, options: AnimateOptions): ViewRule | undefined {
  const area = areas.find?.(el);
  const root = findElement(el, 'root', options.root ?? area?.root);
  const offset = options.offset ?? area?.offset;
  const threshold = toShare(options.threshold ?? 0);
  if (process.env.NODE_ENV !== 'production') {
    if (threshold === undefined) {
      warn(`Can't use ${quote(options.threshold)} as threshold. Give ${ALLOWED_AMOUNTS}.`);
    }
    for (const side of typeof offset === 'object' ? Object.values(offset) : [offset]) {
      if (!Number.isFinite(+(side ?? 0))) {
        warn(`Can't use ${quote(side)} as offset. Give a number of px.`);
      }
    }
  }
  if (!threshold && !offset) return;
  const sides = typeof offset === 'object' ? offset : { top: offset, bottom: offset };
  const inPixels: Record<string, number> = {};
  for (const [side, px] of Object.entries(sides)) inPixels[side] = Number.isFinite(+px!) ? +px! : 0;
  return { root, threshold, offset: inPixels };
}
