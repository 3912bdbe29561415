import { join } from 'node:path';
import { writeIfChanged } from '../files.ts';
import { fromDist, PACKAGE_NAME } from '../package-paths.ts';
import animateTokens from '../vite/index.ts';
import type { IndexApi } from './api.ts';
import { readOptions } from './options.ts';
import { findLateSetting, findVariablesFile, TOKEN_LINE } from './variables-file.ts';

/** Runs on every `quasar dev`, `quasar build` and `quasar prepare`. */
export default function extension(api: IndexApi): void {
  api.compatibleWith('quasar', '^2.0.0');
  api.compatibleWith('@quasar/app-vite', '>=2.0.0');
  const { catalog, boot, unit } = readOptions(api.prompts);
  const variablesFile = findVariablesFile(api.appDir);

  const lateSetting = variablesFile && findLateSetting(variablesFile);
  if (lateSetting) {
    console.warn(
      `[animate] ${lateSetting} has no effect below the @forward line. Write: ${TOKEN_LINE} with (${lateSetting}: (…));`,
    );
  }

  api.extendQuasarConf((config) => {
    // The Sass source sees the app's overrides. An app with no variables file has none.
    const styles = [variablesFile ? 'scss/css.scss' : 'css/index.css'];
    if (catalog) styles.unshift('css/catalog.css');
    // First, so that the app's own styles and boot files have the last word.
    config.css.unshift(...styles.map((path) => `~${fromDist(path)}`));
    if (boot) config.boot.unshift(`~${fromDist('extension/boot.js')}`);

    // Types the global directives and components in an app that never imports the package.
    writeIfChanged(join(api.appDir, '.quasar/animate.d.ts'), `import '${PACKAGE_NAME}';\n`);
  });

  api.extendViteConf((config) => {
    (config.plugins ??= []).push(animateTokens({ unit, dts: '.quasar/motion-tokens.d.ts' }));
  });
}
