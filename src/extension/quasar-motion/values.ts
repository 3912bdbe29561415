// Reads and writes the values of `transition` and `animation`.

import { list } from 'postcss';
import { NO_FADE, NO_TRAVEL } from '../../quasar/dom-names.ts';
import type { PartTiming } from '../../quasar/part.ts';
import { parseTime } from '../../utils/css-time.ts';

/** One transition or animation of a list. */
export interface Item {
  /** The property, or the keyframes. */
  name: string;
  duration: string;
  easing?: string;
  /** A delay, and whatever else it says. */
  rest: string[];
}

const TIME = /^(\d*\.?\d+m?s|var\(--q-[\w-]+-(speed|duration)\))$/;
const EASING = /^(cubic-bezier\(|ease|linear$)/;
const PAINT = /^(color|background(-color)?|border(-color)?|fill|stroke|box-shadow|opacity|q-fade)$/;

/** Gives nothing for what is endless, takes no time, or is not understood. */
export function parseItems(value: string): Item[] | undefined {
  const items = list.comma(value).map((text) => {
    const words = list.space(text);
    const take = (pattern: RegExp): string | undefined => {
      const index = words.findIndex((word) => pattern.test(word));
      return index < 0 ? undefined : words.splice(index, 1)[0];
    };
    const [duration = '0s', easing, name] = [take(TIME), take(EASING), take(/^[a-z][\w-]*$/)];
    const isFinite = name && parseFloat(duration) !== 0 && !text.includes('infinite');
    return isFinite ? { name, duration, easing, rest: words } : undefined;
  });
  return items.every((item) => item !== undefined) ? items : undefined;
}

/** Whether it changes only colours, shadows or opacity. */
export const isPaint = ({ name }: Item): boolean => PAINT.test(name);

/** Quasar's variables for a time have no number. */
const toMs = (time: string): number => parseTime(time) ?? NaN;

/** What the items' times and curves come to, however Sass, a minifier or mirroring wrote them. */
export function signature(items: Item[]): string {
  return items
    .map(({ duration, easing = 'ease' }) => {
      const curve = easing.match(/-?\d*\.?\d+/g)?.map(Number) ?? easing;
      return `${Math.round(toMs(duration))} ${curve}`;
    })
    .join();
}

export const durationOf = ({ duration }: PartTiming): string =>
  `var(--motion-duration-${duration})`;
export const easingOf = ({ easing }: PartTiming): string => `var(--motion-easing-${easing})`;

/** A literal delay stays the same share of the item's time. Any other word is given back. */
export function scaleDelay(word: string, { duration }: Item, timing: PartTiming): string {
  const share = TIME.test(word) ? toMs(word) / toMs(duration) : 0;
  return share ? `calc(${durationOf(timing)} * ${Number(share.toFixed(2))})` : word;
}

/** The time, or none at all where reduced motion or `setMotion` says so. */
export const stillable = (time: string, travels: boolean): string =>
  `var(${travels ? NO_TRAVEL : NO_FADE}, ${time})`;
