import { join } from 'node:path';
import type { Project } from '../host/project.ts';
import { withTokensFirst } from '../host/sass-prelude.ts';
import { addMarksLoader } from '../marks/webpack.ts';
import { isAddedStylesheet } from '../on-demand/spare-workers.ts';
import { fromDist, PACKAGE_NAME, runtimeScript } from '../package-paths.ts';
import type { QuasarMotion } from '../quasar-motion/index.ts';
import { studioMiddleware, type Middleware } from '../studio/index.ts';
import type { WebpackConfig } from '../webpack/api.ts';
import { createWebpackPlugin, sassModuleIn, stylesheetAliases } from '../webpack/plugin.ts';
import type { IndexApi, QuasarConfig } from './api.ts';
import { DIST_ALIAS, generatedDir, writeEntry } from './entries.ts';

const STUDIO_KEY = `${PACKAGE_NAME}:studio`;
const SSR_MIDDLEWARE = `export default ({ app }) => void app.use(globalThis[Symbol.for('${STUDIO_KEY}')]);\n`;

function mountStudio(api: IndexApi, config: QuasarConfig, middleware: Middleware): void {
  config.boot.unshift({ path: `~${DIST_ALIAS}/studio/seam.js`, server: false });

  if (api.ctx.mode.ssr) {
    // The app's own server takes the place of webpack's. It is bundled apart, but runs in this process.
    Object.assign(globalThis, { [Symbol.for(STUDIO_KEY)]: middleware });
    (config.ssr.middlewares ??= []).unshift(writeEntry(api.appDir, 'studio.js', SSR_MIDDLEWARE));
    return;
  }
  const own = config.devServer.setupMiddlewares;
  config.devServer.setupMiddlewares = (middlewares, server) => [
    { name: STUDIO_KEY, middleware },
    ...(own?.(middlewares, server) ?? middlewares),
  ];
}

/** Loaders run from last to first, so this one comes before Quasar's. */
function addVariablesLoader({ module }: WebpackConfig): void {
  for (const { use } of module.rules.flatMap((rule) => rule.oneOf ?? [])) {
    if (!use?.some(({ loader }) => loader?.includes('quasar-scss-variables'))) continue;
    use.push({ loader: fromDist('extension/variables-loader.js') });
  }
}

/** Just before css-loader, where Sass and PostCSS have had their turn. */
function addQuasarStylesLoader({ module }: WebpackConfig, options: QuasarMotion): void {
  for (const { use = [] } of module.rules.flatMap((rule) => rule.oneOf ?? [])) {
    const index = use.findIndex(({ loader = '' }) => /(^|[\\/])css-loader\b/.test(loader));
    if (index < 0) continue;
    use.splice(index + 1, 0, { loader: fromDist('extension/quasar-css-loader.js'), options });
  }
}

function addImportsLoader({ module }: WebpackConfig, project: Project, isDev: boolean): void {
  const script = /\.(vue|[cm]?[jt]sx?)$/;
  const use = { loader: fromDist('extension/imports-loader.js'), options: project.imports };
  module.rules.push(
    {
      ...use,
      enforce: 'post',
      test: (path) => script.test(path) || (isDev && isAddedStylesheet(path)),
    },
    // A `<template src>`.
    { ...use, enforce: 'post', exclude: script, resourceQuery: /^\?vue&type=template/ },
  );
}

/** Does under `@quasar/app-webpack` what the Vite plugin does under `@quasar/app-vite`. */
export function extendWebpackCli(api: IndexApi, project: Project): void {
  const isDev = api.ctx.dev === true;
  project.isBuild = !isDev;
  const dir = join(generatedDir(api.appDir), isDev ? 'dev' : 'build');

  api.extendQuasarConf((config) => {
    const { build } = config;
    build.scssLoaderOptions = withTokensFirst(sassModuleIn(dir), 'scss', build.scssLoaderOptions);
    build.sassLoaderOptions = withTokensFirst(sassModuleIn(dir), 'sass', build.sassLoaderOptions);
    // Left to Node, the runtime would keep its built-in presets.
    if (api.ctx.mode.ssr) {
      (build.webpackTranspileDependencies ??= []).push(new RegExp(`^${PACKAGE_NAME}`));
    }
    // Or all that any route uses would load with the first.
    if (project.imports.isOnDemand) (config.vendor.remove ??= []).push(PACKAGE_NAME);
    if (isDev && project.studio) {
      mountStudio(api, config, studioMiddleware({ ...project.studio, base: build.publicPath }));
    }
  });

  api.extendWebpack((config) => {
    config.plugins.push(createWebpackPlugin(project, dir, isDev));
    addVariablesLoader(config);
    if (project.quasar) addQuasarStylesLoader(config, project.quasar);
    if (isDev && project.studio) addMarksLoader(config);
    addImportsLoader(config, project, isDev);
    Object.assign(config.resolve.alias, stylesheetAliases(project, dir));
    // A second copy, as in a workspace, would have the built-in presets and its own state.
    config.resolve.alias[`${PACKAGE_NAME}$`] = runtimeScript('index');
  });
}
