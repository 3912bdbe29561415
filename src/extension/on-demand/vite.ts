import type { Plugin } from 'vite';
import type { Project } from '../host/project.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import { addImports } from './add-imports.ts';

/** Adds the imports, after Vue has compiled the templates. */
export function importsPlugin(getProject: () => Project, isOnDemand: boolean): Plugin {
  return {
    // Browsers keep the package's scripts until Vite's config changes, and it counts plugins' names.
    name: `${PACKAGE_NAME}:${isOnDemand ? 'on-demand' : 'imports'}`,
    enforce: 'post',
    transform(code, id) {
      const changed = addImports(code, id, getProject().imports);
      return changed === undefined ? undefined : { code: changed, map: null };
    },
  };
}
