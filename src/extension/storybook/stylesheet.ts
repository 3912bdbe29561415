import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { ResolvedConfig } from 'vite';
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

/** Whether Vite puts the project's Sass variables at the top of every stylesheet. */
function injectsVariables({ plugins, css }: ResolvedConfig): boolean {
  return (
    plugins.some(({ name }) => name === 'vite:quasar:scss') ||
    !!css.preprocessorOptions?.scss?.additionalData
  );
}

/**
 * The package's styles, in the form that sees the project's Sass overrides. Overrides in a
 * stylesheet that the preview imports need nothing here: that one loads later, and wins.
 */
export function chooseStylesheet(config: ResolvedConfig, generatedDir: string): string {
  const compiled = `${PACKAGE_NAME}/css`;
  const source = fromDist('scss/css.scss');
  if (!hasSass(config.root)) return compiled;
  if (injectsVariables(config)) return source;

  const variables = findVariablesFile(config.root);
  if (!variables || !loadsTokens(variables)) return compiled;
  const entry = `${generatedDir}/styles.scss`;
  writeIfChanged(
    entry,
    `@use ${toScript(withSlashes(variables))} as app;\n@use ${toScript(source)};\n`,
  );
  return entry;
}
