// The page's CSS variables have the last word on a token, since only they hold the Sass overrides.

import { model } from 'virtual:animate-storybook';
import { styleRulesOf } from '../../inspect/rules.ts';
import type { TokenKind } from '../../tokens/model/model.ts';
import { parseTime } from '../../utils/css-time.ts';

/** A property that takes each kind of value, so that the browser works the value out. */
const propertyFor: Record<TokenKind, string> = {
  duration: 'animation-delay',
  easing: 'animation-timing-function',
  distance: 'margin-left',
  stagger: 'animation-delay',
};

/** A CSS value in one spelling: times in ms, lengths in px. */
export function computeValue(kind: TokenKind, css: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.display = 'none';
  probe.style.setProperty(propertyFor[kind], css, 'important');
  const value = getComputedStyle(probe).getPropertyValue(propertyFor[kind]);
  probe.remove();
  const time = parseTime(value);
  return time === undefined ? value : `${+time.toFixed(2)}ms`;
}

export const variableValue = (
  kind: TokenKind | 'settle',
  name: string,
  at: Element = document.body,
): string => getComputedStyle(at).getPropertyValue(`--motion-${kind}-${name}`).trim();

/** What a token is worth on this page, or at one element of it, if it is one. */
export function tokenValue(kind: TokenKind, name: string, at?: Element): string | undefined {
  const css = variableValue(kind, name, at);
  return css ? computeValue(kind, css) : undefined;
}

/** Reads tokens at an element that is in a scheme, whatever the page itself is in. */
export function readInScheme<Result>(scheme: string, read: (at: Element) => Result): Result {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.dataset.motionScheme = scheme;
  const result = read(probe);
  probe.remove();
  return result;
}

/** A duration option in ms, be it a number, a token or a CSS time. */
export function toMs(time: string | number): number {
  if (typeof time === 'number') return time;
  return parseFloat(tokenValue('duration', time) ?? computeValue('duration', time));
}

/** An easing option as CSS. */
export const toCurve = (easing: string): string =>
  tokenValue('easing', easing) ?? computeValue('easing', easing);

/** The names of the defaults and the token files, and then those that Sass adds. */
export function tokenNames(kind: TokenKind): string[] {
  const prefix = `--motion-${kind}-`;
  const declared = [...document.styleSheets]
    .flatMap(styleRulesOf)
    .flatMap(({ selector, style }) => (selector.includes(':root') ? [...style] : []))
    .filter((property) => property.startsWith(prefix))
    .map((property) => property.slice(prefix.length));
  return [...new Set([...Object.keys(model.tokens[kind]), ...declared])].filter((name) =>
    variableValue(kind, name),
  );
}
