// Sass, CSS's `@import` and Tailwind read files themselves, and reach no plugin's hook. They do obey
// aliases, so the project's versions are kept on the disk too.

import { existsSync, readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Alias } from 'vite';
import type { MotionModel } from '../../tokens/index.ts';
import { writeIfChanged } from '../files.ts';
import type { Project } from '../host/project.ts';
import { IMPORTED_TOKENS, namedStylesheets, tailoredFiles } from '../host/tailored-files.ts';
import { PACKAGE_NAME, withSlashes } from '../package-paths.ts';

export interface StandIns {
  /** The Sass module of the project's tokens. */
  sassLayer: string;
  paths: string[];
  aliases: Alias[];
  /** The package's file that a stand-in is for. A script's import goes there, and so to `load`. */
  originalOf(path: string): string | undefined;
  write(model: MotionModel): void;
}

export function createStandIns(project: Project): StandIns {
  const inCache = (path: string): string =>
    withSlashes(
      resolve(project.tokens.root, `node_modules/.cache/${PACKAGE_NAME}`, basename(path)),
    );
  const sassLayer = inCache('_discovered.scss');
  const tokens = inCache(IMPORTED_TOKENS);
  // Our own Storybook runs the sources, which have no compiled stylesheets.
  const named = Object.entries(namedStylesheets).filter(
    ([, path]) => path in tailoredFiles(project) && existsSync(path),
  );

  return {
    sassLayer,
    paths: [sassLayer, tokens, ...named.map(([, path]) => inCache(path))],
    aliases: [
      { find: /^(.*\/)?motion-token-files$/, replacement: sassLayer },
      { find: /^\.\/motion-token-files\.css$/, replacement: tokens },
      ...named.map(([name, path]) => ({
        find: new RegExp(`^~?${name}$`),
        replacement: inCache(path),
      })),
      // Variables files from the days of webpack start the package's name with a tilde.
      { find: `~${PACKAGE_NAME}`, replacement: PACKAGE_NAME },
    ],
    originalOf: (standIn) => named.find(([, path]) => inCache(path) === standIn)?.[1],
    write(model) {
      writeIfChanged(sassLayer, project.styles.toSass(model));
      writeIfChanged(tokens, project.styles.toCss(model));
      for (const [, path] of named) {
        const tailor = tailoredFiles(project)[path];
        // A Storybook turns `onDemand` off after the aliases are set.
        writeIfChanged(inCache(path), tailor?.(model) ?? readFileSync(path, 'utf8'));
      }
    },
  };
}
