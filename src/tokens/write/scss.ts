import { cssValues, easingFallbacks } from './css-values.ts';
import { toSass } from './css-rules.ts';
import { effectRules } from './effects.ts';
import type { MotionModel } from '../model/model.ts';
import { resolveScheme } from '../schemes/resolve-scheme.ts';

function toSassMap(entries: [string, string][], indent: string): string {
  if (entries.length === 0) return '()';
  const lines = entries.map(([name, css]) => `${indent}  '${name}': ${css},\n`);
  return `(\n${lines.join('')}${indent})`;
}

const sassMaps = (model: MotionModel): [kind: string, entries: [string, string][]][] =>
  Object.entries({ ...cssValues(model), fallback: easingFallbacks(model) });

/** As `$motion-schemes` takes them, where a name in quotes is another token's. */
function sassSchemes(model: MotionModel): string {
  const schemes = Object.keys(model.schemes ?? {}).map((name): [string, string] => {
    const kinds: Record<string, [string, string][]> = {};
    for (const { kind, token, alias, css, settle, fallback } of resolveScheme(model, name)) {
      const values = { [kind]: alias ? `'${alias}'` : css, settle, fallback };
      for (const [key, value] of Object.entries(values)) {
        if (value) (kinds[key] ??= []).push([token, value]);
      }
    }
    const maps = Object.entries(kinds).map(([kind, values]): [string, string] => [
      kind,
      toSassMap(values, '      '),
    ]);
    return [name, toSassMap(maps, '    ')];
  });
  return toSassMap(schemes, '  ');
}

/** The block for `quasar.variables.scss`. It takes the place of the plain `@forward` line. */
export function writeScss(model: MotionModel): string {
  const settings = sassMaps(model)
    .filter(([, entries]) => entries.length > 0)
    .map(([kind, entries]) => `  $motion-${kind}s: ${toSassMap(entries, '  ')}`);
  if (model.schemes) settings.push(`  $motion-schemes: ${sassSchemes(model)}`);
  const configuration = settings.length > 0 ? ` with (\n${settings.join(',\n')}\n)` : '';
  return `@forward 'quasar-app-extension-animate/scss'${configuration};\n`;
}

/**
 * A Sass module whose `$tokens` is one layer for the Sass API to merge, with its schemes and its
 * effects' rules.
 * @param unusedSchemes are left out of the CSS
 */
export function writeSassLayer(model: MotionModel, unusedSchemes: string[] = []): string {
  const kinds = sassMaps(model).map(([kind, entries]): [string, string] => [
    kind,
    toSassMap(entries, '  '),
  ]);
  const rules = effectRules(model);
  if (rules.length > 0) kinds.push(['rules', toSass(rules)]);
  if (model.schemes) kinds.push(['schemes', sassSchemes(model)]);
  const unused = unusedSchemes.map((name) => `'${name}',`).join(' ');
  if (unused) kinds.push(['unused-schemes', `(${unused})`]);
  return `$tokens: ${toSassMap(kinds, '')};\n`;
}
