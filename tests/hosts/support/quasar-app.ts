import { run } from '../../package/support/run.ts';
import { startServer } from '../../package/support/serve.ts';
import { writeFiles } from './install.ts';
import { codedPresets, PACKAGE, sassOverride, tokenFiles, tokenOptions } from './sample.ts';

export const extensions = {
  animate: {
    ...tokenOptions,
    presets: codedPresets,
    defaults: { once: true },
    motion: 'user',
    quasar: true,
  },
};

/** Writes a Quasar app around the component `page`, for the CLI of the package `cliPackage`. */
export function writeQuasarApp(app, cliPackage: string, page: string) {
  writeFiles(app, {
    ...tokenFiles('src'),
    'quasar.extensions.json': JSON.stringify(extensions),
    'quasar.config.js': `export default () => ({
      css: ['app.scss'],
      build: { vueRouterMode: 'history' },
      devServer: { open: false },
      ssr: { middlewares: ['render'] },
    });`,
    'index.html':
      '<!doctype html><html><head><link rel="icon" href="data:,"></head><body><!-- quasar:entry-point --></body></html>',
    'src/App.vue': '<template><router-view /></template>',
    'src/SamplePage.vue': page,
    'src/router/index.js': `
      import { createMemoryHistory, createRouter, createWebHistory } from 'vue-router';
      import SamplePage from '../SamplePage.vue';
      export default () => createRouter({
        history: typeof window === 'undefined' ? createMemoryHistory() : createWebHistory(),
        routes: [{ path: '/', component: SamplePage }],
      });`,
    'src/css/quasar.variables.scss': `@forward '${PACKAGE}/scss' with (${sassOverride});\n`,
    'src/css/app.scss': 'main { transition: color duration(brand); }',
  });
  const { bin } = JSON.parse(app.read(`node_modules/${cliPackage}/package.json`));
  const cli = app.path(`node_modules/${cliPackage}/${bin.quasar}`);
  return {
    run: (...args: string[]) => run(app.dir, process.execPath, cli, ...args),
    dev: (...args: string[]) =>
      startServer(app.dir, (port) => [cli, 'dev', '-H', '127.0.0.1', '-p', port, ...args]),
  };
}
