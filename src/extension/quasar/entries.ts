import { join } from 'node:path';
import { writeIfChanged } from '../files.ts';
import { installModule, MAIN_STYLESHEET, stylesheets } from '../host/app-setup.ts';
import { fromDist, PACKAGE_NAME } from '../package-paths.ts';
import type { QuasarConfig } from './api.ts';
import type { ExtensionOptions } from './options.ts';
import { findVariablesFile } from './variables-file.ts';

// Quasar writes each entry between apostrophes, unescaped, and some versions first make a package's
// path absolute. Under an alias, the project's own path never gets there.
export const DIST_ALIAS = 'animate-dist';
export const GENERATED_ALIAS = 'animate-generated';

export const generatedDir = (appDir: string): string => join(appDir, '.quasar/animate');

/** Writes a file, and returns its name for a list in `quasar.config`. */
export function writeEntry(appDir: string, name: string, content: string): string {
  writeIfChanged(join(generatedDir(appDir), name), content);
  return `~${GENERATED_ALIAS}/${name}`;
}

/**
 * Quasar injects the app's variables below the first line; its webpack CLI only if it sees a `$`.
 * The package is named as in that file, so that both reach the same copy of it.
 */
const SASS_ENTRY = `@use 'sass:meta';
$-styles: '${PACKAGE_NAME}/css';
@include meta.load-css($-styles);
`;

/** Adds the styles and the boot file first, so that the app's own have the last word. */
export function addEntries(config: QuasarConfig, appDir: string, options: ExtensionOptions): void {
  config.build.alias = {
    ...config.build.alias,
    [DIST_ALIAS]: fromDist('').slice(0, -1),
    [GENERATED_ALIAS]: generatedDir(appDir),
  };

  // The Sass source sees the app's overrides. An app with no variables file has none.
  const isSass = (path: string): boolean => path === MAIN_STYLESHEET && !!findVariablesFile(appDir);
  config.css.unshift(
    ...stylesheets(options).map((path) =>
      isSass(path) ? writeEntry(appDir, 'styles.scss', SASS_ENTRY) : `~${DIST_ALIAS}/${path}`,
    ),
  );
  if (options.boot !== false)
    config.boot.unshift(writeEntry(appDir, 'boot.js', installModule(options, 'app')));

  // Types the global directives and components in an app that never imports the package.
  writeIfChanged(
    join(appDir, '.quasar/animate.d.ts'),
    `import '${PACKAGE_NAME}';\nimport '${PACKAGE_NAME}/globals';\n`,
  );
}
