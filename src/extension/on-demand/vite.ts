import type { Plugin } from 'vite';
import type { HostOptions } from '../host/options.ts';
import type { Project } from '../host/project.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import { addImports } from './add-imports.ts';
import { includedExports } from './options.ts';
import { isAddedStylesheet, spareWorkers } from './spare-workers.ts';
import { warnOfLeftOut } from './warn-of-left-out.ts';

/** Adds the imports, after Vue has compiled the templates. */
export function importsPlugin(getProject: () => Project, option: HostOptions['onDemand']): Plugin {
  let isServing: boolean;
  return {
    // Browsers keep the package's scripts until Vite's config changes, and it counts plugins' names.
    name: [PACKAGE_NAME, option ? 'on-demand' : 'imports', ...includedExports(option)].join(':'),
    enforce: 'post',
    configResolved({ command }) {
      isServing = command === 'serve';
    },
    configureServer(server) {
      if (getProject().imports.isOnDemand) warnOfLeftOut(server, getProject());
    },
    transform(code, id) {
      if (isServing && isAddedStylesheet(id)) return { code: spareWorkers(code), map: null };
      const project = getProject();
      const changed = addImports(code, id, project.imports, (use) => project.noteUse(use));
      return changed === undefined ? undefined : { code: changed, map: null };
    },
  };
}
