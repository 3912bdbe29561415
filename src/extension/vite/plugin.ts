import { resolve } from 'node:path';
import type { Logger as ViteLogger, Plugin } from 'vite';
import { TokenError } from '../../tokens/index.ts';
import { own } from '../../tokens/model/json.ts';
import { writeSassLayer } from '../../tokens/write/scss.ts';
import { writeIfChanged } from '../files.ts';
import type { HostOptions } from '../host/options.ts';
import type { Logger, Project } from '../host/project.ts';
import { PRESETS_FILE, tailoredFiles } from '../host/tailored-files.ts';
import { PACKAGE_NAME, runtimeScript, withSlashes } from '../package-paths.ts';
import type { ProjectTokens } from '../token-files/index.ts';
import { supportLegacySass } from './legacy-sass.ts';
import { assertMixinCanRun } from './mixin-check.ts';
import { serveStudio } from './serve-studio.ts';
import { DEV_CLIENT_ID, devClient, linkVirtualModules, PRESETS_ID } from './virtual-modules.ts';
import { watchTokens } from './watch-tokens.ts';

/** What a host that runs on Vite adds to Vite's own config. */
export interface ViteHost {
  options: HostOptions;
  /** Gives the project, for a Vite config with this root and this logger. */
  getProject(root: string, logger: Logger): Project;
  /** The app's base path, where that is not Vite's. */
  base?: string;
  /** How to turn on Vue's Options API. */
  optionsApiAdvice?: string;
}

/** What the plugin offers to other plugins, as `api`. */
export interface PluginApi {
  options: HostOptions;
  /** The latest read of the token files. It rejects while one is at fault. */
  tokens(): Promise<ProjectTokens>;
  /** In development, the listener is awaited after each new read, before the pages are updated. */
  onChange(listener: () => Promise<void>): void;
}

const SASS_LAYER = `node_modules/.cache/${PACKAGE_NAME}/_discovered.scss`;
const IS_OF_PACKAGE = new RegExp(`^${PACKAGE_NAME}($|/)`);

const withoutQuery = (id: string): string => id.replace(/\?.*/, '');

export function createPlugin(host: ViteHost): Plugin<PluginApi> {
  const listeners: (() => Promise<void>)[] = [];
  let project: Project;
  let sassLayer: string;
  let isServing: boolean;
  let hasOptionsApi: boolean;
  let logger: ViteLogger;
  /** Settles once the Sass module of the last read is on the disk. */
  let written: Promise<void> | undefined;

  const refresh = (): Promise<void> =>
    (written = project
      .refresh()
      .then(({ model }) => writeIfChanged(sassLayer, writeSassLayer(model))));

  /** Vitest runs a dev server too, but no one browses it. */
  const isBrowsed = (): boolean => isServing && !process.env.VITEST;

  return {
    name: PACKAGE_NAME,
    enforce: 'pre',
    api: {
      options: host.options,
      tokens: () => project.loaded,
      onChange: (listener) => void listeners.push(listener),
    },

    config(config, { command }) {
      project = host.getProject(resolve(config.root ?? ''), {
        info: (message) => logger.info(message),
        warn: (message) => logger.warn(message),
      });
      sassLayer = withSlashes(resolve(project.tokens.root, SASS_LAYER));
      isServing = command === 'serve';
      return {
        resolve: {
          alias: [
            { find: /^(.*\/)?motion-token-files$/, replacement: sassLayer },
            // Variables files from the days of webpack start the package's name with a tilde.
            { find: `~${PACKAGE_NAME}`, replacement: PACKAGE_NAME },
          ],
        },
        // Pre-bundled, or left to Node, the runtime would keep its built-in presets.
        optimizeDeps: { exclude: [PACKAGE_NAME] },
        ssr: { noExternal: [PACKAGE_NAME] },
      };
    },

    configResolved(config) {
      logger = config.logger;
      hasOptionsApi = String(config.define?.__VUE_OPTIONS_API__) !== 'false';
      supportLegacySass(config, sassLayer);
    },

    configureServer(server) {
      watchTokens(server, project, { refresh, sassLayer, listeners });
      if (isBrowsed()) serveStudio(server, project, host.base ?? server.config.base);
    },

    async buildStart() {
      try {
        await refresh();
      } catch (error) {
        // A dev server stays up and shows the error, so that the file can be mended.
        if (!isServing || !(error instanceof TokenError)) throw error;
        logger.error(`[animate] ${error.message}`);
      } finally {
        project.paths.forEach((path) => this.addWatchFile(path));
      }
    },

    resolveId(source, _importer, options) {
      if (source === DEV_CLIENT_ID || source === PRESETS_ID) return `\0${source}`;
      // Another copy of the package, as in a workspace, would have the defaults and its own state.
      if (!IS_OF_PACKAGE.test(source)) return undefined;
      return this.resolve(source, runtimeScript('index'), { ...options, skipSelf: true });
    },

    async load(id) {
      if (id === `\0${DEV_CLIENT_ID}`) return devClient(project);
      if (/[?&](url|raw)\b/.test(id)) return undefined;
      const tailor = own(tailoredFiles, id === `\0${PRESETS_ID}` ? PRESETS_FILE : withoutQuery(id));
      return tailor?.(await project.model(), project.inCode);
    },

    async transform(code, id, options) {
      // Sass reads the tokens from the disk, so it waits until they are written, or fails with them.
      if (/\.s[ac]ss\b/.test(id)) await written;
      if (!hasOptionsApi) assertMixinCanRun(code, id, host.optionsApiAdvice);
      if (!isBrowsed() || options?.ssr) return undefined;
      const linked = linkVirtualModules(code, withoutQuery(id));
      return linked === code ? undefined : { code: linked, map: null };
    },
  };
}
