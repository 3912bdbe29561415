// Tiny Vite apps on the packed package, which share one install.

import { onTestFinished } from 'vitest';
import { emptyApp, installedFile } from './example.ts';
import { run } from './run.ts';
import { serve, startServer } from './serve.ts';

export const PACKAGE = 'quasar-app-extension-animate';

/** @param options of our plugin; with none, the app has no such plugin */
export function viteApp(
  files: Record<string, string>,
  options?: object,
  { config = '', plugins = '' } = {},
) {
  const app = emptyApp();
  const vite = installedFile('vite/bin/vite.js');
  const all = {
    'package.json': '{ "type": "module" }',
    'index.html':
      '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
    'vite.config.js': `
      import { quasar } from '@quasar/vite-plugin';
      import vue from '@vitejs/plugin-vue';
      import animateTokens from '${PACKAGE}/vite';
      export default {
        plugins: [vue(), ${options ? `animateTokens(${JSON.stringify(options)}),` : ''} ${plugins}],
        ${config}
      };`,
    ...files,
  };
  for (const [file, content] of Object.entries(all)) app.write(file, content);

  let output = () => '';
  const build = () => run(app.dir, process.execPath, vite, 'build');
  return {
    ...app,
    build,
    /** What the dev server has printed. */
    output: () => output(),
    /** Serves the app until the test ends, and gives its address. */
    async start(mode: 'development' | 'a build') {
      if (mode === 'a build') await build();
      const server = await (mode === 'a build'
        ? serve(app.path('dist'))
        : startServer(app.dir, (port) => [vite, '--host', '127.0.0.1', '--port', port]));
      onTestFinished(server.close);
      output = server.output ?? output;
      return server.url;
    },
  };
}

/** An entry that installs `AnimatePlugin` with all the stylesheets, and mounts `App.vue`. */
export const MAIN = `
  import { createApp } from 'vue';
  import { AnimatePlugin } from '${PACKAGE}';
  import '${PACKAGE}/css/catalog';
  import '${PACKAGE}/css';
  import '${PACKAGE}/css/transitions';
  import App from './App.vue';
  createApp(App).use(AnimatePlugin).mount('#app');`;

/** Builds an app, and gives the places that vue-tsc then finds at fault, such as `src/App.vue(2`. */
export async function linesAtFault(app: ReturnType<typeof viteApp>) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'esnext',
    types: [],
  };
  app.write('src/env.d.ts', `import '${PACKAGE}';`);
  app.write(
    'tsconfig.json',
    JSON.stringify({
      compilerOptions,
      vueCompilerOptions: { strictTemplates: true },
      include: ['src'],
    }),
  );
  await app.build();
  const vueTsc = installedFile('vue-tsc/bin/vue-tsc.js');
  const report = await run(app.dir, process.execPath, vueTsc, '--noEmit').catch(
    ({ message }) => message,
  );
  return [...new Set(report.match(/\S+\(\d+(?=,)/g))];
}
