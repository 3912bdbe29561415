import type { Plugin } from 'vite';
import { tokenOptions } from '../host/project.ts';
import {
  readStudioOption,
  studioMiddleware,
  writeStaticStudio,
  type StudioSettings,
} from '../studio/index.ts';
import { findTokenPlugins, type Settings } from './settings.ts';

/** Puts the Studio's page beside the preview: served in development, and written in a build. */
export function studioPlugin({ root, host, app }: Settings): Plugin {
  let studio: StudioSettings;
  let outDir: string | undefined;

  return {
    name: 'animate:storybook-studio',
    configResolved({ plugins, command, build }) {
      const { options } = findTokenPlugins([...plugins])[0]!.api!;
      studio = {
        ...readStudioOption(host.studio),
        tokens: tokenOptions(root, options),
        inCode: app,
        hasApp: false,
      };
      if (command === 'build') outDir = build.outDir;
    },
    configureServer: {
      // Before the one that the project's own plugin serves, which would frame the manager.
      order: 'pre',
      handler: (server) => void server.middlewares.use(studioMiddleware(studio)),
    },
    async writeBundle() {
      if (outDir) await writeStaticStudio(outDir, studio);
    },
  };
}
