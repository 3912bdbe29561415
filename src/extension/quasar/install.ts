import { relative } from 'node:path';
import { PACKAGE_NAME } from '../package-paths.ts';
import type { InstallApi } from './api.ts';
import {
  addTokenLine,
  findVariablesFile,
  loadsOlderExtension,
  TOKEN_LINE,
} from './variables-file.ts';

/** Runs on `quasar ext add` and `quasar ext invoke`. */
export default function install(api: InstallApi): void {
  const path = findVariablesFile(api.appDir);
  if (path) addTokenLine(path);
  api.onExitLog(
    path
      ? `Try v-animate on any element. ${relative(api.appDir, path)} now loads the motion tokens.`
      : `Try v-animate on any element. For the Sass functions, start src/css/quasar.variables.scss with: ${TOKEN_LINE};`,
  );
  if (api.prompts?.quasar) {
    api.onExitLog(
      `Quasar's components now move by the motion tokens. For their times before and after, see node_modules/${PACKAGE_NAME}/docs/quasar.md#what-follows-what`,
    );
  }
  if (path && loadsOlderExtension(path)) {
    api.onExitLog('Delete the @import of the @dreamonkey package there: the new line replaces it.');
  }
}
