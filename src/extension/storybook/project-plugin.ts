import { relative, resolve } from 'node:path';
import type { StoryIndexGenerator } from 'storybook/internal/core-server';
import type { Options } from 'storybook/internal/types';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { defaultModel, mergeModels } from '../../tokens/index.ts';
import { toScript } from '../host/generated-code.ts';
import { PACKAGE_NAME, withSlashes } from '../package-paths.ts';
import type { PluginApi } from '../vite/plugin.ts';
import { effectsWithStories } from './catalog.ts';
import { findTokenPlugins, type Settings } from './settings.ts';
import { generatedDir, writeStoryFiles } from './story-files.ts';
import { chooseStylesheet, hasSassPrelude } from './stylesheet.ts';

const PAGES_ID = 'virtual:animate-storybook';
const SETUP_ID = 'virtual:animate-storybook/setup';

const exportsOf = (values: object): string =>
  Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${toScript(value)};\n`)
    .join('');

/** Gives the pages the project's tokens and styles, and keeps their stories up to date. */
export function projectPlugin(settings: Settings, storybook: Options): Plugin {
  const dir = generatedDir(storybook.configDir);
  let config: ResolvedConfig;
  let api: PluginApi;
  let hasPrelude: boolean;

  const rewrite = async (): Promise<string[]> =>
    writeStoryFiles(dir, settings, (await api.tokens()).model);

  /** Neither Storybook nor Vite watches node_modules. */
  async function update({ moduleGraph, ws }: ViteDevServer): Promise<void> {
    const changed = await rewrite();
    for (const id of [`\0${PAGES_ID}`, ...changed]) {
      const module = moduleGraph.getModuleById(id);
      if (module) moduleGraph.invalidateModule(module);
    }
    const index = await storybook.presets.apply<StoryIndexGenerator>('storyIndexGenerator');
    for (const path of changed) {
      index.invalidate(withSlashes(relative('', path)).replace(/^(?!\.\.\/)/, './'), false);
    }
    ws.send({ type: 'full-reload' });
  }

  return {
    name: 'animate:storybook-project',
    enforce: 'pre',

    config: {
      order: 'post',
      handler(given) {
        hasPrelude = hasSassPrelude(given);
        // Vite doesn't scan the pages, which are in node_modules. Finding Vue later would reload them.
        return { optimizeDeps: { include: ['vue'] } };
      },
    },

    configResolved(resolved) {
      config = resolved;
      api = findTokenPlugins([...config.plugins])[0]!.api!;
      // The pages show every effect, and a story's template may be a string.
      api.loadEverything();
    },

    configureServer(server) {
      api.onChange(() => update(server));
    },

    async buildEnd(error) {
      if (error || config.command !== 'build' || (await rewrite()).length === 0) return;
      throw new Error(
        `${PACKAGE_NAME}/storybook: the stories were listed from other token files than animateTokens() reads. Give the addon the same options, or add the plugin in your Vite config and not in viteFinal.`,
      );
    },

    resolveId(source) {
      if (source === PAGES_ID || source === SETUP_ID) return `\0${source}`;
      if (!source.includes('.stories.js')) return undefined;
      // Vitest 4 adds a query, with which Storybook's plugin would not know the file for a story.
      const path = source.replace(/\?browserv=\w+$/, '');
      // Vite would add a version to these, and browsers would then cache them for good.
      return [path, withSlashes(resolve(config.root, `.${path}`))].find((each) =>
        each.startsWith(`${dir}/`),
      );
    },

    async load(id) {
      if (id === `\0${SETUP_ID}`) {
        const stylesheets = [
          `${PACKAGE_NAME}/css/catalog`,
          chooseStylesheet(config, dir, hasPrelude),
          `${PACKAGE_NAME}/css/transitions`,
        ];
        const imports = stylesheets.map((path) => `import ${toScript(path)};\n`).join('');
        // A build is published, and holds no path of this machine.
        const root = config.command === 'serve' ? `${config.root}/` : '';
        return imports + exportsOf({ pluginOptions: settings.app, root });
      }
      if (id !== `\0${PAGES_ID}`) return undefined;
      const model = mergeModels(defaultModel, (await api.tokens()).model);
      return exportsOf({
        model,
        titlePrefix: settings.titlePrefix,
        quasarOption: settings.host.quasar ?? false,
        effectStories: effectsWithStories(model, settings.pages).map(({ name }) => name),
      });
    },
  };
}
