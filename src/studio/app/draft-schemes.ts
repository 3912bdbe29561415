import { mergeModels } from '../../tokens/model/merge.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import { resolveScheme } from '../../tokens/schemes/resolve-scheme.ts';
import { schemeValues } from '../../tokens/schemes/scheme-values.ts';
import { writeSchemes } from '../../tokens/write/schemes.ts';
import { normalise, variableOf } from './css-tokens.ts';

/** The variables that each scheme sets, with their values. */
export type SchemeVariables = Map<string, Map<string, string>>;

const describe = (scheme: string, variable: string, css: string): string =>
  `${scheme} ${variable}:${normalise(css)}`;

/** The app follows a save a moment later, so any value that was ever saved is no override. */
const everSaved = new Set<string>();

/** What the app's own styles set in schemes, over the token files. */
export function findSchemeOverrides(inApp: SchemeVariables, saved: MotionModel): SchemeVariables {
  for (const scheme of Object.keys(saved.schemes ?? {})) {
    for (const { kind, token, alias, css } of resolveScheme(saved, scheme)) {
      const value = css ?? `var(--motion-base-${kind}-${alias})`;
      everSaved.add(describe(scheme, variableOf({ kind, name: token }), value));
    }
  }
  return new Map(
    [...inApp].map(([scheme, values]) => {
      const overridden = [...values].filter(([variable]) => {
        // A settling time goes with its easing.
        const token = variable.replace('--motion-settle-', '--motion-easing-');
        return !everSaved.has(describe(scheme, token, values.get(token) ?? ''));
      });
      return [scheme, new Map(overridden)];
    }),
  );
}

/** The rules of every scheme, to lie over the app's own. With `onDemand` it may have none. */
export function draftSchemesCss(
  draft: MotionModel,
  saved: MotionModel,
  overrides: SchemeVariables,
): string {
  const { schemes = {}, ...model } = mergeModels(draft);
  for (const [name, scheme] of Object.entries(schemes)) {
    // The app's rule still sets what the draft has taken out, until the token names itself.
    for (const { kind, token } of schemeValues(saved.schemes?.[name] ?? {})) {
      scheme[kind] = { [token]: token, ...scheme[kind] };
    }
  }
  // These come last, so that they win here as they do in a build.
  const winning = [...overrides].map(([name, values]) => {
    const selector = `[data-motion-scheme="${CSS.escape(name)}"]`;
    const declarations = [...values].map(([variable, css]) => `${variable}: ${css};`);
    return values.size > 0 ? `${selector}, :root${selector} { ${declarations.join(' ')} }` : '';
  });
  return writeSchemes({ ...model, schemes }) + winning.join('');
}
