// What a scheme's values mean, given the tokens that there are.

import { settleTime } from '../easing/spring.ts';
import { defaultModel } from '../generated/default-model.ts';
import { own } from '../model/json.ts';
import {
  isSpring,
  type Easing,
  type MotionModel,
  type SchemeEntry,
  type SchemeValue,
  type TokenKind,
} from '../model/model.ts';
import { listed, quote } from '../model/problems.ts';
import { easingFallback, easingToCss } from '../write/css-values.ts';
import { plainCss, schemeValues } from './scheme-values.ts';

/** One token inside a scheme. It has either `alias` or `css`. */
export interface SchemeToken {
  kind: TokenKind;
  token: string;
  /** The token whose value outside any scheme it takes. */
  alias?: string;
  css?: string;
  /** The time that a spring takes, as CSS. */
  settle?: string;
  /** The curve for a browser with no `linear()`. */
  fallback?: string;
}

const namesOf = (model: MotionModel, kind: TokenKind): string[] =>
  Object.keys({ ...defaultModel.tokens[kind], ...model.tokens[kind] });

function resolveValue(
  model: MotionModel,
  kind: TokenKind,
  value: SchemeValue,
): Omit<SchemeToken, 'kind' | 'token'> {
  if (typeof value !== 'object') {
    // As in an option, a token such as `400ms` comes before the value that it spells.
    const isToken = typeof value === 'string' && namesOf(model, kind).includes(value);
    const css = isToken ? undefined : plainCss(kind, value);
    if (!css) return { alias: `${value}` };
    return { css, fallback: css.startsWith('linear(') ? easingFallback(css as Easing) : undefined };
  }
  const settle = isSpring(value) ? `${settleTime(value)}ms` : undefined;
  return { css: easingToCss(value), settle, fallback: easingFallback(value) };
}

/** The tokens that one of a valid model's schemes sets. The built-in tokens count as the model's. */
export function resolveScheme(model: MotionModel, name: string): SchemeToken[] {
  return schemeValues(own(model.schemes ?? {}, name) ?? {}).map(({ kind, token, value }) => ({
    kind,
    token,
    ...resolveValue(model, kind, value),
  }));
}

/** Says which of the tokens that a valid scheme sets or names neither the model nor the package has. */
export function checkSchemeTokens(scheme: SchemeEntry, model: MotionModel): string[] {
  return schemeValues(scheme).flatMap(({ kind, token, value }) => {
    const names = namesOf(model, kind);
    const unknown = [token, resolveValue(model, kind, value).alias].find(
      (name) => name && !names.includes(name),
    );
    if (!unknown) return [];
    const role = unknown === token ? 'It sets' : `It sets ${quote(token)} to`;
    return `${role} the ${kind} ${quote(unknown)}, which no token file has. Use one of ${listed(names)}.`;
  });
}
