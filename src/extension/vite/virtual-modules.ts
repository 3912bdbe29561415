// What changes in development has an id of its own: Vite tells browsers to cache the package's
// files for good, and its versions 5 and 6 also whatever those import by a relative path.

import { toScript } from '../host/generated-code.ts';
import type { Project } from '../host/project.ts';
import { REPORT_CLASSES } from '../on-demand/warn-of-left-out.ts';
import { fromDist, runtimeScript } from '../package-paths.ts';

export const PRESETS_ID = 'virtual:animate-presets';
export const DEV_CLIENT_ID = 'virtual:animate-dev-client';
export const PRESETS_EVENT = 'animate:presets';
export const EFFECTS_EVENT = 'animate:effects';

const PRESETS_IMPORT = /(?<=from ['"])\.[./\w]*\/generated\/presets\.[jt]s/g;

/** Makes a script of the runtime import the virtual modules. Other code comes back as it is. */
export function linkVirtualModules(code: string, path: string): string {
  if (path === runtimeScript('index')) return `${code}\nimport '${DEV_CLIENT_ID}';\n`;
  return path.startsWith(fromDist('')) ? code.replace(PRESETS_IMPORT, PRESETS_ID) : code;
}

/** What runs in the app in development only: it takes saved presets, and answers the Studio. */
export function devClient({ studio, imports }: Project): string {
  return [
    `import { setEffects, setPresets } from ${toScript(runtimeScript('core/inspect'))};`,
    `import.meta.hot?.on('${EFFECTS_EVENT}', setEffects);`,
    `import.meta.hot?.on('${PRESETS_EVENT}', setPresets);`,
    ...(studio
      ? [`import connectStudio from ${toScript(runtimeScript('studio/seam'))};`, 'connectStudio();']
      : []),
    ...(imports.isOnDemand ? [REPORT_CLASSES] : []),
  ].join('\n');
}
