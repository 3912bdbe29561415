import { resolve } from 'node:path';
import type { Logger as ViteLogger, Plugin } from 'vite';
import { TokenError } from '../../tokens/index.ts';
import { own } from '../../tokens/model/json.ts';
import { toScript } from '../host/generated-code.ts';
import { isStylesheet } from '../host/module-ids.ts';
import type { HostOptions } from '../host/options.ts';
import type { Logger, Project } from '../host/project.ts';
import { PRESETS_FILE, tailoredFiles } from '../host/tailored-files.ts';
import { warnOfOldVersions } from '../host/versions.ts';
import { addMarks } from '../marks/vite.ts';
import { importsPlugin } from '../on-demand/vite.ts';
import { fromDist, PACKAGE_NAME, runtimeScript } from '../package-paths.ts';
import { quasarPlugins } from '../quasar-motion/vite-plugins.ts';
import type { ProjectTokens } from '../token-files/index.ts';
import { supportLegacySass } from './legacy-sass.ts';
import { mixinCheckPlugin } from './mixin-check.ts';
import { serveStudio } from './serve-studio.ts';
import { createStandIns, type StandIns } from './stand-ins.ts';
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
  /** Whether the host runs the script of the option `quasar` by itself. */
  bootsQuasar?: boolean;
}

/** What the plugin offers to other plugins, as `api`. */
export interface PluginApi {
  options: HostOptions;
  /** The latest read of the token files. It rejects while one is at fault. */
  tokens(): Promise<ProjectTokens>;
  /** In development, the listener is awaited after each new read, before the pages are updated. */
  onChange(listener: () => Promise<void>): void;
  /** Turns `onDemand` off, for pages that show every effect. */
  loadEverything(): void;
}

const SASS_PACKAGE_URL = new RegExp(
  `(?<=@(?:use|forward|import)\\s+['"])pkg:(?=${PACKAGE_NAME}/)`,
  'g',
);
const IS_OF_PACKAGE = new RegExp(`^${PACKAGE_NAME}($|/)`);

const withoutQuery = (id: string): string => id.replace(/\?.*/, '');

export function createPlugin(host: ViteHost): Plugin<PluginApi> {
  const listeners: (() => Promise<void>)[] = [];
  let project: Project;
  let standIns: StandIns;
  let isServing: boolean;
  let logger: ViteLogger;
  /** Settles once the stand-ins of the last read are on the disk. */
  let written: Promise<void> | undefined;

  const refresh = (): Promise<void> =>
    (written = project.refresh().then(({ model }) => standIns.write(model)));

  /** Vitest runs a dev server too, but no one browses it. */
  const isBrowsed = (): boolean => isServing && !process.env.VITEST;

  const plugin: Plugin<PluginApi> = {
    name: PACKAGE_NAME,
    enforce: 'pre',
    api: {
      options: host.options,
      tokens: () => project.loaded,
      onChange: (listener) => void listeners.push(listener),
      loadEverything: () => void (project.imports.isOnDemand = false),
    },

    config(config, { command }) {
      project = host.getProject(resolve(config.root ?? ''), {
        info: (message) => logger.info(message),
        warn: (message) => logger.warn(message),
      });
      standIns = createStandIns(project);
      isServing = command === 'serve';
      project.isBuild = !isServing;
      return {
        resolve: { alias: standIns.aliases },
        // Pre-bundled, or left to Node, the runtime would keep its built-in presets.
        optimizeDeps: { exclude: [PACKAGE_NAME] },
        ssr: { noExternal: [PACKAGE_NAME] },
      };
    },

    configResolved(config) {
      logger = config.logger;
      warnOfOldVersions(config.root, logger);
      supportLegacySass(config, standIns.sassLayer);
      if (isBrowsed() && project.studio) addMarks(config);
    },

    configureServer(server) {
      watchTokens(server, project, { refresh, standIns: standIns.paths, listeners });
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
      const original = standIns.originalOf(source);
      if (original) return original;
      // Another copy of the package, as in a workspace, would have the defaults and its own state.
      if (!IS_OF_PACKAGE.test(source)) return undefined;
      return this.resolve(source, runtimeScript('index'), { ...options, skipSelf: true });
    },

    async load(id) {
      if (id === `\0${DEV_CLIENT_ID}`) return devClient(project);
      if (!id.startsWith(fromDist('')) && id !== `\0${PRESETS_ID}`) return undefined;
      if (/[?&]url\b/.test(id)) return undefined;
      const path = id === `\0${PRESETS_ID}` ? PRESETS_FILE : withoutQuery(id);
      const text = own(tailoredFiles(project), path)?.(await project.model());
      const isRaw = text !== undefined && /[?&]raw\b/.test(id);
      return isRaw ? `export default ${toScript(text)};` : text;
    },

    async transform(code, id, options) {
      if (isStylesheet(id)) {
        // Imports are read from the disk, so this waits until they are written, or fails with them.
        if (!id.includes('.css') || code.includes(PACKAGE_NAME)) await written;
        // Sass's own importer would load the package's files past the aliases.
        const bare = code.replace(SASS_PACKAGE_URL, '');
        return bare === code ? undefined : { code: bare, map: null };
      }
      if (!isBrowsed() || options?.ssr) return undefined;
      const linked = linkVirtualModules(code, withoutQuery(id));
      return linked === code ? undefined : { code: linked, map: null };
    },
  };

  // Vite flattens the list. Code that takes it for the one plugin finds its name and hooks too.
  return Object.assign(
    [
      plugin,
      importsPlugin(() => project, host.options.onDemand),
      mixinCheckPlugin(host.optionsApiAdvice),
      ...(host.options.quasar ? quasarPlugins(() => project.quasar!, !host.bootsQuasar) : []),
    ],
    plugin,
  );
}
