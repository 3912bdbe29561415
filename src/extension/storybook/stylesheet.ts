import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ResolvedConfig, UserConfig } from 'vite';
import { writeIfChanged } from '../files.ts';
import { toScript } from '../host/generated-code.ts';
import { fromDist, PACKAGE_NAME, withSlashes } from '../package-paths.ts';
import { findVariablesFile, loadsTokens } from '../quasar/variables-file.ts';

function hasSass(root: string): boolean {
  const { resolve } = createRequire(join(root, 'package.json'));
  return ['sass-embedded', 'sass'].some((name) => {
    try {
      return resolve(name);
    } catch {
      return false;
    }
  });
}

/** Ask before the config is resolved, when the package adds a prelude of its own. */
export const hasSassPrelude = ({ css }: UserConfig): boolean =>
  !!css?.preprocessorOptions?.scss?.additionalData;

/**
 * The package's styles, in the form that sees the project's Sass overrides. Overrides in a
 * stylesheet that the preview imports need nothing here: that one loads later, and wins.
 */
export function chooseStylesheet(
  config: ResolvedConfig,
  generatedDir: string,
  hasPrelude: boolean,
): string {
  const compiled = `${PACKAGE_NAME}/css`;
  const source = fromDist('scss/css.scss');
  if (!hasSass(config.root)) return compiled;
  // Either puts the project's Sass variables at the top of every stylesheet.
  if (hasPrelude || config.plugins.some(({ name }) => name === 'vite:quasar:scss')) return source;

  const variables = findVariablesFile(config.root);
  if (!variables || !loadsTokens(variables)) return compiled;
  const entry = `${generatedDir}/styles.scss`;
  writeIfChanged(
    entry,
    `@use ${toScript(withSlashes(variables))} as app;\n@use ${toScript(source)};\n`,
  );
  return entry;
}
