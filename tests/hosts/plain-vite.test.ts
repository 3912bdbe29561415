import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { appIn } from '../package/support/example.ts';
import { useBrowser } from '../package/support/page.ts';
import { run } from '../package/support/run.ts';
import { startServer } from '../package/support/serve.ts';
import { tokenFile } from '../package/support/token-file.ts';
import { expectHotSave, expectPlayed, expectSample, expectSite } from './support/checks.ts';
import { installHost, writeFiles } from './support/install.ts';
import {
  codedPresets,
  PACKAGE,
  sassOverride,
  template,
  tokenFiles,
  tokenOptions,
  WARNING,
} from './support/sample.ts';
import { useStudioCheck } from './support/studio.ts';

const files = {
  ...tokenFiles('src'),
  'package.json': '{ "type": "module" }',
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
  'vite.config.js': `
    import animateTokens from '${PACKAGE}/vite';
    export default {
      plugins: [animateTokens(${JSON.stringify(tokenOptions)})],
      resolve: { alias: { vue: 'vue/dist/vue.esm-bundler.js' } },
      define: { __VUE_OPTIONS_API__: true, __VUE_PROD_DEVTOOLS__: false, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false },
    };`,
  'src/main.js': `
    import { createApp } from 'vue';
    import { AnimatePlugin } from '${PACKAGE}';
    import '${PACKAGE}/css/catalog';
    import '${PACKAGE}/css/transitions';
    import './motion.scss';
    createApp({ data: () => ({ clicks: 0 }), template: ${JSON.stringify(template)} })
      .use(AnimatePlugin, { presets: ${JSON.stringify(codedPresets)} })
      .mount('#app');`,
  'src/motion.scss': `
    @use '${PACKAGE}/scss' as motion with (${sassOverride});
    @use '${PACKAGE}/css';
    main { transition: color motion.duration(brand); }`,
};

const newPage = useBrowser();
const expectStudio = useStudioCheck();
let host;
beforeAll(async () => void (host = await installHost('vite')));

test('installing the tarball says nothing of a script of ours', () => {
  expect(host.installLog).toContain('added');
  expect(host.installLog).not.toContain(PACKAGE);
});

describe.for([5, 6, 7, 8])('Vite %i', (version) => {
  let app, vite;
  beforeAll(() => {
    app = appIn(host.path(`app-${version}`));
    vite = host.path(`node_modules/vite${version}/bin/vite.js`);
    writeFiles(app, files);
  });

  test('the production build plays the sample', async () => {
    expect(await run(app.dir, process.execPath, vite, 'build')).toMatch(WARNING);
    await expectSite(await newPage(), app.path('dist'));
  });

  test('the dev server plays the sample, follows its token files and serves the Studio', async () => {
    const server = await startServer(app.dir, (port) => [
      vite,
      '--host',
      '127.0.0.1',
      '--port',
      port,
    ]);
    onTestFinished(server.close);
    const tab = await newPage();
    await expectSample(tab, server.url);
    await expectHotSave(tab, app, 'src');

    app.write('design/motion.json', tokenFile({ vendor: 334 }));
    await expectPlayed(tab.page, { named: 334 });
    await expectStudio(server, app, 'src');
  });
});
