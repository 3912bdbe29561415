import { cssValues, easingFallbacks } from './css-values.ts';
import { toSass } from './css-rules.ts';
import { effectRules } from './effects.ts';
import type { MotionModel } from '../model/model.ts';

function toSassMap(entries: [string, string][], indent: string): string {
  if (entries.length === 0) return '()';
  const lines = entries.map(([name, css]) => `${indent}  '${name}': ${css},\n`);
  return `(\n${lines.join('')}${indent})`;
}

const sassMaps = (model: MotionModel): [kind: string, entries: [string, string][]][] =>
  Object.entries({ ...cssValues(model), fallback: easingFallbacks(model) });

/** The block for `quasar.variables.scss`. It takes the place of the plain `@forward` line. */
export function writeScss(model: MotionModel): string {
  const settings = sassMaps(model)
    .filter(([, entries]) => entries.length > 0)
    .map(([kind, entries]) => `  $motion-${kind}s: ${toSassMap(entries, '  ')}`);
  const configuration = settings.length > 0 ? ` with (\n${settings.join(',\n')}\n)` : '';
  return `@forward 'quasar-app-extension-animate/scss'${configuration};\n`;
}

/** A Sass module whose `$tokens` is one layer for the Sass API to merge, with its effects' rules. */
export function writeSassLayer(model: MotionModel): string {
  const kinds = sassMaps(model).map(([kind, entries]): [string, string] => [
    kind,
    toSassMap(entries, '  '),
  ]);
  const rules = effectRules(model);
  if (rules.length > 0) kinds.push(['rules', toSass(rules)]);
  return `$tokens: ${toSassMap(kinds, '')};\n`;
}
