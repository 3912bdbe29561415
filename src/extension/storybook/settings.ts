import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { getBuilderOptions } from 'storybook/internal/common';
import type { Options } from 'storybook/internal/types';
import { loadConfigFromFile, type Plugin } from 'vite';
import { hostRules, type AppOptions, type HostOptions } from '../host/options.ts';
import { PACKAGE_NAME } from '../package-paths.ts';
import { findQuasar } from '../quasar-motion/index.ts';
import { readOptions } from '../quasar/options.ts';
import type { PluginApi } from '../vite/plugin.ts';
import { defaultPages, type AddonOptions, type Pages } from './options.ts';

/** The addon's options, with what the project has said elsewhere filled in. */
export interface Settings {
  root: string;
  titlePrefix: string;
  pages: Pages;
  host: HostOptions;
  /** What the Quasar extension gives `AnimatePlugin` in the app. */
  app: Pick<AppOptions, 'defaults' | 'presets'>;
}

/** The package's Vite plugins among a config's, which may be in nested lists. */
export const findTokenPlugins = (plugins: unknown[] = []): Plugin<PluginApi>[] =>
  (plugins.flat(Infinity) as Plugin[]).filter((plugin) => plugin?.name === PACKAGE_NAME);

async function vitePluginOptions(root: string, storybook: Options): Promise<HostOptions> {
  const { viteConfigPath } = await getBuilderOptions<{ viteConfigPath?: string | null }>(storybook);
  if (viteConfigPath === null) return {};
  const env =
    storybook.configType === 'PRODUCTION'
      ? ({ command: 'build', mode: 'production' } as const)
      : ({ command: 'serve', mode: 'development' } as const);
  const loaded = await loadConfigFromFile(env, viteConfigPath, root, 'silent');
  const [plugin] = findTokenPlugins(loaded?.config.plugins);
  // Where there is one, it alone decides whether Quasar follows the tokens in the Storybook.
  return plugin?.api ? { quasar: false, ...plugin.api.options } : {};
}

function extensionOptions(root: string): AppOptions {
  const path = join(root, 'quasar.extensions.json');
  return existsSync(path) ? readOptions(JSON.parse(readFileSync(path, 'utf8')).animate ?? {}) : {};
}

const defined = (options: object): [string, unknown][] =>
  Object.entries(options).filter(([, value]) => value !== undefined);

export async function readSettings(options: AddonOptions, storybook: Options): Promise<Settings> {
  const root = resolve(storybook.configDir, '..');
  const extension = extensionOptions(root);
  const given = [extension, await vitePluginOptions(root, storybook), options].flatMap(defined);
  const host: HostOptions = Object.fromEntries(given.filter(([name]) => name in hostRules));
  const { title = 'Motion', pages = {} } = options;

  return {
    root,
    titlePrefix: title && `${title}/`,
    pages: {
      ...defaultPages,
      studio: host.studio !== false,
      quasar: !!findQuasar(root),
      ...Object.fromEntries(defined(pages)),
    },
    host,
    app: { defaults: extension.defaults, presets: extension.presets },
  };
}
