import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { appIn } from '../package/support/example.ts';
import { firstRun, useBrowser } from '../package/support/page.ts';
import { run } from '../package/support/run.ts';
import { serve, startServer } from '../package/support/serve.ts';
import { installHost, writeFiles } from './support/install.ts';
import * as sample from './support/on-demand.ts';
import { expectBlocks, expectFades, expectRoutes, expectSplit } from './support/on-demand.ts';
import { writeQuasarApp } from './support/quasar-app.ts';
import { PACKAGE } from './support/sample.ts';

const newPage = useBrowser();

async function expectBuilt(dir: string) {
  const site = await serve(dir);
  onTestFinished(site.close);
  await expectSplit(await newPage(), site.url, dir);
  await expectRoutes(await newPage(), site.url);
}

/** The server's HTML holds what the directive writes there, and hydrates with no warning. */
async function expectServerRendered(url: string) {
  const { page, complaints } = await newPage();
  const html = await (await page.goto(`${url}lazy`, { waitUntil: 'networkidle' })).text();
  expect(html).toContain('No import');
  expect(html).toContain('Thumbnail');
  expect(html).not.toMatch(/<animate-?(item|text)/i);
  await page.locator('#named[data-animate-state=done]').waitFor();
  expect(complaints).toEqual([]);
}

describe.for([
  ['@quasar/app-vite', '../../../examples/quasar-app'],
  ['@quasar/app-webpack', 'webpack'],
])('%s', ([cli, host]) => {
  let app, quasar;
  beforeAll(async () => {
    app = await installHost(host, 'on-demand-');
    if (host !== 'webpack') ['src', 'quasar.config.ts', 'tsconfig.json'].forEach(app.remove);
    const link = '<router-link to="/blocks">Blocks</router-link></template>';
    quasar = writeQuasarApp(app, cli, sample.firstPage.replace('</template>', link));
    writeFiles(app, {
      'babel.config.js': "export default { presets: ['@quasar/babel-preset-app'] };",
      'postcss.config.js': 'export default { plugins: [] };',
      'quasar.extensions.json': JSON.stringify({ animate: sample.appOptions }),
      'src/shop/shop.motion.tokens.json': sample.tokens,
      'src/css/app.scss': sample.styles,
      ...sample.blocksFiles,
      'src/LazyPage.vue': sample.lazyPage,
      'src/router/index.js': app
        .read('src/router/index.js')
        .replace(
          'routes: [',
          "routes: [{ path: '/lazy', component: () => import('../LazyPage.vue') }, { path: '/blocks', component: () => import('../BlocksPage.vue') }, ",
        ),
    });
  });

  test('a build puts what a lazy route uses in its chunk, and plays it', async () => {
    await quasar.run('build');
    await expectBuilt(app.path('dist/spa'));
    const site = await serve(app.path('dist/spa'));
    onTestFinished(site.close);
    await expectBlocks(await newPage(), site.url);
    await expectFades(await newPage(), site.url);
  });

  test('the dev server plays the same, and says where to list what was left out', async () => {
    const server = await quasar.dev();
    onTestFinished(server.close);
    await expectRoutes(await newPage(), server.url, { isDev: true });
    await expectBlocks(await newPage(), server.url);
  });
});

describe('Nuxt', () => {
  const NUXT = 'node_modules/nuxt/bin/nuxt.mjs';
  let app;
  beforeAll(async () => {
    app = await installHost('nuxt', 'on-demand-');
    writeFiles(app, {
      'nuxt.config.ts': `export default defineNuxtConfig(${JSON.stringify({
        modules: [`${PACKAGE}/nuxt`],
        animate: sample.appOptions,
        css: ['~/styles.css'],
        app: { head: { link: [{ rel: 'icon', href: 'data:,' }] } },
        debug: { hydration: true },
        compatibilityDate: '2026-12-01',
        devtools: { enabled: false },
        telemetry: false,
      })});`,
      'app/app.vue': '<template><NuxtPage /></template>',
      'app/pages/index.vue': sample.firstPage,
      'app/pages/lazy.vue': sample.lazyPage,
      'app/styles.css': sample.styles,
      'app/shop.motion.tokens.json': sample.tokens,
    });
  });

  test('a build splits by route, plays, and renders on the server', async () => {
    await run(app.dir, process.execPath, NUXT, 'build');
    const server = await startServer(app.dir, () => ['.output/server/index.mjs']);
    onTestFinished(server.close);
    await expectSplit(await newPage(), server.url, app.path('.output/public'));
    await expectRoutes(await newPage(), server.url);
    await expectServerRendered(server.url);
    await expectFades(await newPage(), server.url);
  });
});

describe('plain Vite', () => {
  let host;
  beforeAll(async () => void (host = await installHost('vite', 'on-demand-')));

  describe.for([5, 8])('%i, with templates in strings', (version) => {
    let app, vite;
    beforeAll(() => {
      app = appIn(host.path(`app-${version}`));
      vite = host.path(`node_modules/vite${version}/bin/vite.js`);
      writeFiles(app, {
        'package.json': '{ "type": "module" }',
        'index.html':
          '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
        'vite.config.js': `
          import animateTokens from '${PACKAGE}/vite';
          export default {
            plugins: [animateTokens(${JSON.stringify(sample.options)})],
            resolve: { alias: { vue: 'vue/dist/vue.esm-bundler.js' } },
            define: { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false },
          };`,
        'src/main.js': `
          import { createApp, defineAsyncComponent } from 'vue';
          import { AnimatePlugin } from '${PACKAGE}';
          import '${PACKAGE}/css/catalog';
          import '${PACKAGE}/css';
          import './styles.css';
          createApp({
            components: { LazyPage: defineAsyncComponent(() => import('./lazy.js')) },
            data: () => ({ isOn: false }),
            template: '<LazyPage v-if="isOn" /><button v-else @click="isOn = true">Go on</button>',
          }).use(AnimatePlugin).mount('#app');`,
        'src/lazy.js': `export default { data: () => ({ isOpen: false }), template: \`${sample.lazyTemplate}\` };`,
        'src/styles.css': sample.styles,
        'src/shop.motion.tokens.json': sample.tokens,
      });
    });

    test('a build puts what a lazy module uses in its chunk, and plays it', async () => {
      await run(app.dir, process.execPath, vite, 'build');
      await expectBuilt(app.path('dist'));
    });

    test('the dev server plays the same, and follows a stylesheet that names a new effect', async () => {
      const args = (port) => [vite, '--host', '127.0.0.1', '--port', port];
      const server = await startServer(app.dir, args);
      onTestFinished(server.close);
      const { page, complaints } = await newPage();
      await expectRoutes({ page, complaints }, server.url, { isDev: true });

      // As an editor saves: it empties the file, and fills it too soon for the watcher to tell.
      app.write('src/styles.css', '');
      await new Promise((resolve) => setTimeout(resolve, 20));
      app.write('src/styles.css', 'button { animation: tada 1s; }');
      expect(await firstRun(page, 'button')).toMatchObject({ name: 'tada' });
    });
  });
});
