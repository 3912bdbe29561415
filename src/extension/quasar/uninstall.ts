import { relative } from 'node:path';
import type { InstallApi } from './api.ts';
import { findVariablesFile, loadsTokens, removeTokenLine } from './variables-file.ts';

/** Runs on `quasar ext remove` and `quasar ext uninvoke`. */
export default function uninstall(api: InstallApi): void {
  const path = findVariablesFile(api.appDir);
  if (!path) return;
  removeTokenLine(path);
  if (loadsTokens(path)) {
    api.onExitLog(
      `${relative(api.appDir, path)} still loads the motion tokens, in lines that you wrote. Take them out before you remove the package.`,
    );
  }
}
