// These have ids of their own, because browsers are told to cache the package's files for good.

import { toScript } from '../host/generated-code.ts';
import type { Project } from '../host/project.ts';
import { runtimeScript } from '../package-paths.ts';

export const PRESETS_ID = '\0animate-presets';
export const DEV_CLIENT_ID = 'virtual:animate-dev-client';
export const PRESETS_EVENT = 'animate:presets';

/** What runs in the app in development only: it takes saved presets, and answers the Studio. */
export function devClient({ studio }: Project): string {
  return [
    `import { setPresets } from ${toScript(runtimeScript('core/inspect'))};`,
    `import.meta.hot?.on('${PRESETS_EVENT}', setPresets);`,
    ...(studio
      ? [`import connectStudio from ${toScript(runtimeScript('studio/seam'))};`, 'connectStudio();']
      : []),
  ].join('\n');
}
