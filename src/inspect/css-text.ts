import parse from 'postcss-value-parser';
import { parseTime } from '../utils/css-time.ts';

/** A computed time, such as `0.3s`, in ms. */
export const toMilliseconds = (css = ''): number => parseTime(css) ?? 0;

/** The items of a list such as `ease, cubic-bezier(0, 0, 1, 1)`. */
export function splitList(css: string): string[] {
  if (!css.includes('(')) return css.split(',').map((item) => item.trim());
  const items = [''];
  for (const node of parse(css).nodes) {
    if (node.type === 'div' && node.value === ',') items.push('');
    else items[items.length - 1] += parse.stringify(node);
  }
  return items.map((item) => item.trim());
}

/** CSS repeats a list that is shorter than the one beside it. */
export const itemAt = <Item>(list: Item[], index: number): Item | undefined =>
  list[index % list.length];
