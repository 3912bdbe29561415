import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import type { Logger, Plugin, ViteDevServer } from 'vite';
import { emptyModel, TokenError, type MotionModel } from '../../tokens/index.ts';
import { writeSassLayer } from '../../tokens/write-scss.ts';
import { writeIfChanged } from '../files.ts';
import { fromDist, PACKAGE_NAME, withSlashes } from '../package-paths.ts';
import { findTokenFiles, readTokenFiles, TOKEN_FILE_SUFFIX } from './discover.ts';
import { namesDeclaration, presetsModule, tokenStylesheet } from './generated-code.ts';

/** The options of the Vite plugin. */
export interface AnimateTokensOptions {
  /**
   * The folder that is searched for `*.motion.tokens.json`, from Vite's root.
   * @default 'src'
   */
  dir?: string;
  /**
   * What a time with no unit means.
   * @default decided by the values, where they allow only one reading
   */
  unit?: 'ms' | 's';
  /**
   * Where to write the declarations that complete your names in the editor; `false` for nowhere.
   * @default 'motion-tokens.d.ts' in `dir`
   */
  dts?: string | false;
}

const PRESETS_ID = '\0animate-presets';
const BUILT_IN_PRESETS = fromDist('tokens/generated/presets.js');
const COMPILED_CSS = fromDist('css/index.css');
const SASS_LAYER = `node_modules/.cache/${PACKAGE_NAME}/_discovered.scss`;

/**
 * How long a file must be left alone before it is read, in ms. A save may empty the file before it
 * fills it, and the watcher drops a change that comes within 50 ms of another.
 */
const SETTLE_TIME = 100;

const withoutQuery = (id: string): string => id.replace(/\?.*/, '');

/** Brings every `*.motion.tokens.json` under `src/` to Sass, to CSS, to the runtime and to the editor. */
export default function animateTokens({
  dir = 'src',
  unit,
  dts = `${dir}/motion-tokens.d.ts`,
}: AnimateTokensOptions = {}): Plugin {
  if (unit !== undefined && unit !== 'ms' && unit !== 's') {
    throw new Error(`${PACKAGE_NAME}: "unit" must be "ms" or "s", not ${JSON.stringify(unit)}.`);
  }
  let root: string;
  let logger: Logger;
  let isServing: boolean;
  let paths: string[] = [];
  /** It rejects while a file is at fault, so that nothing is built from a part of the files. */
  let model: Promise<MotionModel> = Promise.resolve(emptyModel());

  async function read(): Promise<MotionModel> {
    paths = await findTokenFiles(resolve(root, dir));
    const { model: found, notes, skipped } = await readTokenFiles(root, paths, { unit });
    for (const note of notes) logger.info(`[animate] ${note}`);
    if (skipped > 0) logger.info(`[animate] Tokens skipped as not motion: ${skipped}.`);

    writeIfChanged(resolve(root, SASS_LAYER), writeSassLayer(found));
    if (dts && (paths.length > 0 || existsSync(resolve(root, dts)))) {
      writeIfChanged(resolve(root, dts), namesDeclaration(found));
    }
    return found;
  }

  /** Each read waits for the one before it, so the newest files always have the last word. */
  const refresh = (): Promise<MotionModel> => (model = model.then(read, read));

  async function update(server: ViteDevServer): Promise<void> {
    const failure = await refresh().then(
      () => undefined,
      (error: Error) => error,
    );
    // Any stylesheet may call the Sass functions.
    const environments = Object.values(server.environments);
    for (const { moduleGraph } of environments) moduleGraph.invalidateAll();
    if (failure) {
      logger.error(`[animate] ${failure.message}`);
      server.ws.send({ type: 'error', err: { message: failure.message, stack: '' } });
    } else {
      for (const { hot } of environments) hot.send({ type: 'full-reload' });
    }
  }

  return {
    name: PACKAGE_NAME,
    enforce: 'pre',

    config(config, { command }) {
      root = resolve(config.root ?? '');
      isServing = command === 'serve';
      return {
        resolve: {
          alias: [
            {
              find: /^(.*\/)?motion-token-files$/,
              replacement: withSlashes(resolve(root, SASS_LAYER)),
            },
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
    },

    configureServer(server) {
      server.watcher.add(resolve(root, dir));
      let settling: NodeJS.Timeout | undefined;
      server.watcher.on('all', (_event, path) => {
        if (!path.endsWith(TOKEN_FILE_SUFFIX)) return;
        clearTimeout(settling);
        settling = setTimeout(() => void update(server), SETTLE_TIME).unref();
      });
    },

    async buildStart() {
      try {
        await refresh();
      } catch (error) {
        // A dev server stays up and shows the error, so that the file can be mended.
        if (!isServing || !(error instanceof TokenError)) throw error;
        logger.error(`[animate] ${error.message}`);
      } finally {
        if (!isServing) paths.forEach((path) => this.addWatchFile(path));
      }
    },

    // A new id, because browsers are told to cache the package's own files for good.
    resolveId(source, importer) {
      if (!importer || !source.endsWith('/presets.js')) return undefined;
      const path = posix.join(posix.dirname(withoutQuery(importer)), source);
      return path === BUILT_IN_PRESETS ? PRESETS_ID : undefined;
    },

    async load(id) {
      return id === PRESETS_ID ? presetsModule(await model) : undefined;
    },

    async transform(code, id) {
      // Sass reads the tokens from the disk, so it waits until they are written, or fails with them.
      if (/\.s[ac]ss\b/.test(id)) await model;
      if (withoutQuery(id) !== COMPILED_CSS || /[?&](url|raw)\b/.test(id)) return undefined;
      return { code: `${code}\n${tokenStylesheet(await model)}`, map: null };
    },
  };
}
