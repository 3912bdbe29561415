// The rules that play schemes, as `_schemes.scss` makes them. `--motion-base-*` holds each token's
// value outside any scheme, for an alias to name and for an inner scheme to go back to.

import type { Declarations } from '../effects/pose-css.ts';
import { defaultModel } from '../generated/default-model.ts';
import { mergeModels } from '../model/merge.ts';
import type { MotionModel } from '../model/model.ts';
import { DEFAULT_SCHEME } from '../model/scheme-rules.ts';
import { SCHEME_ATTRIBUTE, SCHEME_NAME } from '../schemes/dom-names.ts';
import { resolveScheme, type SchemeToken } from '../schemes/resolve-scheme.ts';
import { toCss, WITHOUT_LINEAR, type Rule } from './css-rules.ts';
import { easingFallbacks } from './css-values.ts';
import { cssVariables } from './css.ts';

const schemeSelector = (name: string): string => `[${SCHEME_ATTRIBUTE}="${name}"]`;

/** A token's variables, without their prefix. An easing may be a spring, in or outside the scheme. */
const variablesOf = (kind: string, token: string): string[] =>
  kind === 'easing' ? [`easing-${token}`, `settle-${token}`] : [`${kind}-${token}`];

function declarationsOf({ kind, token, alias, css, settle }: SchemeToken): [string, string][] {
  const values = alias
    ? variablesOf(kind, alias).map((variable) => `var(--motion-base-${variable})`)
    : [css!, settle ?? 'initial'];
  return variablesOf(kind, token).map((variable, index) => [
    `--motion-${variable}`,
    values[index]!,
  ]);
}

function schemeRules(name: string, tokens: SchemeToken[], model: MotionModel): Rule[] {
  const selector = schemeSelector(name);
  // With `:root`, it outweighs the rules that give the tokens their own values, in any order.
  const [anywhere, onRoot] = [`${selector}, :root${selector}`, `:root${selector}`];
  const [values, fallbacks] = [cssVariables(model), new Map(easingFallbacks(model))];
  const easingsWith = (
    prefix: string,
    curveOf: (token: SchemeToken) => string | undefined,
  ): Declarations =>
    Object.fromEntries(
      tokens
        .filter((token) => token.kind === 'easing' && curveOf(token))
        .map((token) => [`${prefix}-easing-${token.token}`, curveOf(token)!]),
    );
  // On the root the scheme hides the tokens' own values, so they are written out.
  const bases = tokens
    .flatMap(({ kind, token }) => variablesOf(kind, token))
    .map((variable) => [`--motion-base-${variable}`, values[`--motion-${variable}`] ?? 'initial']);

  return [
    [anywhere, { [SCHEME_NAME]: name, ...Object.fromEntries(tokens.flatMap(declarationsOf)) }],
    [onRoot, Object.fromEntries(bases)],
    [
      WITHOUT_LINEAR,
      [
        [anywhere, easingsWith('--motion', ({ fallback }) => fallback)],
        [onRoot, easingsWith('--motion-base', ({ token }) => fallbacks.get(token))],
      ],
    ],
  ];
}

/**
 * The rules of a project's schemes and of the built-in ones. They replace those of the package's own
 * CSS, which know nothing of the project's tokens.
 * @param unused are left out
 */
export function writeSchemes(project: MotionModel, unused: string[] = []): string {
  const model = mergeModels(defaultModel, project);
  const schemes = Object.keys(model.schemes ?? {})
    .filter((name) => !unused.includes(name))
    .map((name) => ({ name, tokens: resolveScheme(model, name) }));
  const all = schemes.flatMap(({ tokens }) => tokens);
  const set = all.flatMap(({ kind, token }) => variablesOf(kind, token));
  const named = all.flatMap(({ kind, alias }) => (alias ? variablesOf(kind, alias) : []));
  const copy = (variables: string[], from: string, to: string): Declarations =>
    Object.fromEntries(
      variables.map((variable) => [`${to}-${variable}`, `var(${from}-${variable})`]),
    );
  const known = [DEFAULT_SCHEME, ...schemes.map(({ name }) => name)].map(schemeSelector);

  return toCss([
    [
      `:root, :host(:not([${SCHEME_ATTRIBUTE}]))`,
      copy([...set, ...named], '--motion', '--motion-base'),
    ],
    [
      `:where(${known.join(', ')}):where(:not(:root))`,
      {
        ...(schemes.length > 0 && { [SCHEME_NAME]: DEFAULT_SCHEME }),
        ...copy(set, '--motion-base', '--motion'),
      },
    ],
    ...schemes.flatMap(({ name, tokens }) => schemeRules(name, tokens, model)),
  ]);
}
