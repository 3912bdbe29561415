import { fileOf } from '../../inspect/components.ts';
import { labelOf, nameOf, textOf } from '../../inspect/names.ts';
import type { Driver, Motion } from '../../inspect/types.ts';
import { inMs } from '../controls/wording.ts';

/** These are what they hold, so their first words would only mislead. */
const CONTAINERS = '.q-drawer, .q-layout, .q-page-container, .q-dialog__inner, .q-menu';
/** These name a motion, and not the thing that has it. */
const NOT_THINGS = /^(Hover and focus|Ripple|Named transition)$/;

/** Such as `“Dark mode” toggle`, `Drawer` or `“Featured projects” heading`. */
export function shortTitleOf(el: Element, part?: string): string {
  if (!part || NOT_THINGS.test(part)) return labelOf(el);
  const text = el.matches(CONTAINERS) ? '' : textOf(el);
  return text ? `“${text}” ${part.toLowerCase()}` : part;
}

export const titleOf = (el: Element, part?: string): string =>
  nameOf(shortTitleOf(el, part), fileOf(el));

/** What moves, in a word or two. */
export function whatMoves({ part, effect, properties }: Motion): string {
  const plain = properties.map((each) => each.replace(/-(top|right|bottom|left)\b/g, ''));
  return part ?? effect ?? [...new Set(plain)].join(', ').replace(/^all$/, 'Any change');
}

/** Such as `card`, `color-change` or `300 ms`. */
export function driverInShort(driver: Driver): string {
  if (driver.kind === 'preset') return driver.preset;
  if (driver.kind === 'token') {
    return (driver.tokens.find(({ kind }) => kind === 'duration') ?? driver.tokens[0])?.name ?? '';
  }
  const { duration, easing, delay } = driver.values;
  if (duration) return inMs(parseFloat(duration));
  return easing ? easing.replace(/\(.*/, '()') : `${inMs(parseFloat(delay!))} delay`;
}
