import { plainCss } from '../schemes/scheme-values.ts';
import { isObject } from './json.ts';
import { tokenKinds, type TokenKind } from './model.ts';
import { checkName, checkTokenName } from './names.ts';
import { quote } from './problems.ts';
import { checkKeys, type Rule } from './rules.ts';
import { checkValue } from './token-rules.ts';

/** The name that goes back to the tokens' own values. */
export const DEFAULT_SCHEME = 'default';

const TIME = 'a number of milliseconds that is not negative, a time such as "0.2s"';
const EXPECTED: Record<TokenKind, string> = {
  duration: TIME,
  easing: 'a valid CSS easing, four numbers, a spring',
  distance: 'a number of pixels, a length such as "0.5rem"',
  stagger: TIME,
};

function checkSchemeValue(kind: TokenKind, value: unknown): string | undefined {
  if (kind === 'easing' && typeof value === 'object') return checkValue(kind, value);
  const isPlain = (typeof value === 'number' || typeof value === 'string') && plainCss(kind, value);
  if (isPlain || (typeof value === 'string' && !checkTokenName(value))) return undefined;
  return `It must be ${EXPECTED[kind]} or another token's name, not ${quote(value)}.`;
}

const valuesRule = (kind: TokenKind): Rule => ({
  expected: "an object of values by the token's name",
  accepts: isObject,
  check(_, values) {
    const causes = Object.entries(values as object).flatMap(([token, value]) => {
      const cause = checkTokenName(token) ?? checkSchemeValue(kind, value);
      return cause ? `The ${kind} ${quote(token)}: ${cause}` : [];
    });
    return causes.join(' ') || undefined;
  },
});

const schemeRules: Record<string, Rule> = {
  ...Object.fromEntries(tokenKinds.map((kind) => [kind, valuesRule(kind)])),
  $description: { expected: 'text', accepts: (value) => typeof value === 'string' },
};

/** Why this can't name a scheme, or `undefined` if it can. */
export function checkSchemeName(name: string): string | undefined {
  if (name !== DEFAULT_SCHEME) return checkName(name);
  return `The name "${DEFAULT_SCHEME}" is taken: it stands for the tokens' own values.`;
}

/** All that is wrong with a scheme by itself. `checkSchemeTokens` checks the names that it uses. */
export function checkScheme(scheme: unknown): string[] {
  if (isObject(scheme)) return checkKeys(scheme, schemeRules, 'a kind of token');
  return [`A scheme is an object such as {"duration":{"fast":150}}, not ${quote(scheme)}.`];
}
