import type { AddressInfo, Server } from 'node:net';
import { join } from 'node:path';
import { emptyModel } from '../../tokens/index.ts';
import { writeIfChanged } from '../files.ts';
import { installModule, MAIN_STYLESHEET, stylesheets } from '../host/app-setup.ts';
import { namesDeclaration } from '../host/generated-code.ts';
import { appRules, checkOptions, flag, type AppOptions } from '../host/options.ts';
import { Project } from '../host/project.ts';
import { fromDist, PACKAGE_NAME, withSlashes } from '../package-paths.ts';
import { bootModule, type QuasarMotion } from '../quasar-motion/index.ts';
import { STUDIO_PATH, type StudioSettings } from '../studio/index.ts';
import { createPlugin } from '../vite/plugin.ts';
import type { Nuxt } from './api.ts';

/** The options under `animate` in `nuxt.config`. */
export interface ModuleOptions extends AppOptions {
  /**
   * Whether to load `./css`; `false` leaves that to Sass of yours, with its overrides.
   * @default true
   */
  css?: boolean;
}

const label = (option: string): string => `nuxt.config: animate.${option}`;

/** `AnimatePlugin` leaves it out, so that only the pages that use it carry it. */
const ANIMATE_TEXT = {
  pascalName: 'AnimateText',
  kebabName: 'animate-text',
  export: 'AnimateText',
  filePath: PACKAGE_NAME,
  shortPath: PACKAGE_NAME,
  chunkName: 'components/animate-text',
  mode: 'all',
};

function assertSupported({ _version, options: { builder } }: Nuxt): void {
  const isVite = typeof builder !== 'string' || builder.includes('vite');
  if (_version.startsWith('4.') && isVite) return;
  const host = isVite ? `Nuxt ${_version}` : builder;
  throw new Error(`${PACKAGE_NAME} doesn't work with ${host}. It works with Nuxt 4 on Vite.`);
}

function addRuntime(nuxt: Nuxt, options: ModuleOptions): void {
  const { css, build, plugins, buildDir } = nuxt.options;
  // First, so that the app's own styles and plugins have the last word.
  const isWanted = (path: string): boolean => options.css !== false || path !== MAIN_STYLESHEET;
  css.unshift(...stylesheets(options).filter(isWanted).map(fromDist));
  const filename = 'animate.plugin.mjs';
  const src = withSlashes(join(buildDir, filename));
  build.templates.push({ filename, dst: src, getContents: () => installModule(options, 'vueApp') });
  plugins.unshift({ src });
  build.transpile.push(PACKAGE_NAME);

  nuxt.hook('components:extend', (components) => {
    const isTaken = components.some(({ pascalName }) => pascalName === ANIMATE_TEXT.pascalName);
    if (!isTaken) components.push({ ...ANIMATE_TEXT });
  });

  // VueUse and motion-v have the same name. Below their priority, theirs wins with no warning.
  nuxt.hook('imports:extend', (imports) => {
    imports.push({ name: 'useAnimate', from: PACKAGE_NAME, priority: -10 });
    imports.push({ name: 'useMotionTokens', from: PACKAGE_NAME, priority: -10 });
  });
}

function addQuasarMotion({ options }: Nuxt, motion: QuasarMotion): void {
  const filename = 'animate-quasar.plugin.mjs';
  const src = withSlashes(join(options.buildDir, filename));
  options.build.templates.push({
    filename,
    dst: src,
    getContents: () => bootModule(motion, 'vueApp'),
  });
  options.plugins.unshift({ src, mode: 'client' });
}

/** An older Nuxt CLI prints the address of its proxy, and listens on a pipe or on another port. */
function isBehindProxy(server: Server, url: string): boolean {
  const { port, protocol } = new URL(url);
  const printed = Number(port || (protocol === 'https:' ? 443 : 80));
  return (server.address() as AddressInfo | null)?.port !== printed;
}

function announceStudio(nuxt: Nuxt, studio: StudioSettings): void {
  const path = nuxt.options.app.baseURL.replace(/^\.|\/$/g, '') + STUDIO_PATH;
  nuxt.hook('listen', (server, { url }) => {
    studio.isBehindHostProxy = isBehindProxy(server, url);
    console.info(`Preset Studio: ${new URL(path, url)}`);
  });
  nuxt.hook('devtools:customTabs', (tabs) => {
    const view = { type: 'iframe', src: path };
    tabs.push({
      name: 'animate',
      title: 'Preset Studio',
      icon: 'carbon:movement',
      category: 'app',
      view,
    });
  });
}

/** The Nuxt module: styles, directives, components, types, token files and the Studio. */
function animateModule(inlineOptions: ModuleOptions, host: unknown): void {
  const nuxt = host as Nuxt;
  const { animate, rootDir, srcDir, buildDir, app, dev, _layers } = nuxt.options;
  if (animate === false) return;
  assertSupported(nuxt);
  const given = { dir: srcDir, ...animate, ...inlineOptions };
  const options = checkOptions<ModuleOptions>(given, { ...appRules, css: flag }, label);

  const dts = join(buildDir, 'types/motion-tokens.d.ts');
  const layerDirs = _layers.slice(1).map(({ config, cwd }) => config.srcDir ?? cwd);
  const project = new Project(options, { root: rootDir, layerDirs, dts, label, logger: console });

  addRuntime(nuxt, options);
  if (project.quasar) addQuasarMotion(nuxt, project.quasar);
  nuxt.hook('vite:extend', ({ config }) => {
    const optionsApiAdvice = 'Set vue.optionsApi to true in nuxt.config';
    (config.plugins ??= []).push(
      createPlugin({
        options,
        getProject: () => project,
        base: app.baseURL,
        optionsApiAdvice,
        bootsQuasar: true,
      }),
    );
  });
  nuxt.hook('prepare:types', async ({ references }) => {
    // It is there from the start, so that a first token file needs no restart.
    writeIfChanged(dts, namesDeclaration(emptyModel(), options));
    await project.declareNames();
    references.push({ path: dts });
  });
  if (dev && project.studio) announceStudio(nuxt, project.studio);
}

animateModule.getMeta = async (): Promise<{ name: string; configKey: string }> => ({
  name: `${PACKAGE_NAME}/nuxt`,
  configKey: 'animate',
});

export default animateModule;
