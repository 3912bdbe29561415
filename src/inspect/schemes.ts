// Every Storybook preview loads this, so it imports nothing of the token writers.

import { ancestorsOf } from '../core/utils/ancestors.ts';
import { SCHEME_ATTRIBUTE } from '../tokens/schemes/dom-names.ts';
import type { Rule } from './rules.ts';

/** A minifier may have dropped the quotes. */
const NAMED = /\[data-motion-scheme=["']?([^"'\]]+)/g;

export const isOfScheme = ({ selector }: Rule): boolean => selector.includes(SCHEME_ATTRIBUTE);

/** The schemes that these rules play, with `default`. Only the rules know those that Sass adds. */
export function schemesIn(rules: Rule[]): string[] {
  const names = rules.flatMap(({ selector }) => [...selector.matchAll(NAMED)]);
  return [...new Set(['default', ...names.map(([, name]) => name!)])];
}

/** The scheme that holds at an element, if one does. An unknown name changes nothing. */
export function schemeAt(el: Element, known: () => string[]): string | undefined {
  const name = [el, ...ancestorsOf(el)]
    .map((each) => each.getAttribute(SCHEME_ATTRIBUTE))
    .find((each) => each && known().includes(each));
  return name && name !== 'default' ? name : undefined;
}
