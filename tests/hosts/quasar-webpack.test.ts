import { cpSync, globSync } from 'node:fs';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../package/support/page.ts';
import { tokenFile } from '../package/support/token-file.ts';
import { expectHotSave, expectPlayed, expectSample, expectSite } from './support/checks.ts';
import { installHost, writeFiles } from './support/install.ts';
import { extensions, writeQuasarApp } from './support/quasar-app.ts';
import {
  expectQuasarToFollow,
  quasarScript,
  quasarTemplate,
  quasarTokens,
} from './support/quasar-motion.ts';
import { component, PACKAGE, played, sassOverride, WARNING } from './support/sample.ts';
import { useStudioCheck } from './support/studio.ts';

const page = component(quasarScript, quasarTemplate);

const newPage = useBrowser();
const expectStudio = useStudioCheck();
let app, quasar;

beforeAll(async () => {
  app = await installHost('webpack', "Ann's app ");
  quasar = writeQuasarApp(app, '@quasar/app-webpack', page);
  writeFiles(app, {
    ...quasarTokens('src'),
    'babel.config.js': "export default { presets: ['@quasar/babel-preset-app'] };",
    'postcss.config.js': 'export default { plugins: [] };',
  });
});

test('invoking again keeps the options', async () => {
  expect(await quasar.run('ext', 'invoke', 'animate')).toContain('Try v-animate');
  expect(JSON.parse(app.read('quasar.extensions.json'))).toEqual(extensions);
});

test('the production build plays the sample', async () => {
  expect(await quasar.run('build')).toMatch(WARNING);
  const tab = await newPage();
  await expectSite(tab, app.path('dist/spa'));
  await expectQuasarToFollow(tab);
  expect(app.read('.quasar/motion-tokens.d.ts')).toContain("'preset:teaser': true");
});

test('the dev server plays the sample, follows its token files and serves the Studio', async () => {
  const server = await quasar.dev();
  onTestFinished(server.close);
  const tab = await newPage();
  await expectSample(tab, server.url);
  await expectQuasarToFollow(tab);
  await expectHotSave(tab, app, 'src');

  app.write('design/motion.json', '{');
  await expect.poll(server.output).toMatch(/\[animate\] design\/motion\.json/);
  app.write('design/motion.json', tokenFile({ vendor: 333 }));
  await expectStudio(server, app, 'src');
});

test("the older extension's @import works, also in the indented syntax", async () => {
  app.write(
    'src/css/quasar.variables.scss',
    `${sassOverride};\n@import '~${PACKAGE}/dist/animations';\n`,
  );
  app.write('src/css/app.scss', '');
  app.write(
    'src/SamplePage.vue',
    `${page}\n<style lang="sass">\nmain\n  transition: color duration(brand)\n</style>`,
  );
  onTestFinished(() => app.write('src/SamplePage.vue', page));
  await quasar.run('build');
  await expectSite(await newPage(), app.path('dist/spa'));
});

test("Sass that loads the transitions itself gets the project's presets", async () => {
  app.write(
    'src/css/app.scss',
    `@use 'sass:meta';\n.scope { @include meta.load-css('${PACKAGE}/css/transitions'); }`,
  );
  await quasar.run('build');
  const built = globSync('dist/spa/css/*.css', { cwd: app.dir }).map(app.read).join('');
  expect(built).toMatch(/\.scope [^{]*\.motion-teaser-enter-active/);
});

test('a broken token file fails the build, which names it', async () => {
  app.write('src/broken.motion.tokens.json', '{');
  onTestFinished(() => app.remove('src/broken.motion.tokens.json'));
  await expect(quasar.run('build')).rejects.toThrow('[animate] src/broken.motion.tokens.json');
});

test('with server rendering and no variables file, token files and the Studio still work', async () => {
  app.remove('src/css/quasar.variables.scss');
  app.write('src/css/app.scss', '');
  cpSync(app.path('node_modules/@quasar/app-webpack/templates/ssr/js'), app.path('src-ssr'), {
    recursive: true,
  });
  const script = app.read('src-ssr/server.js');
  expect(script).toContain('listen(port,');
  app.write('src-ssr/server.js', script.replace('listen(port,', "listen(port, '127.0.0.1',"));

  const server = await quasar.dev('-m', 'ssr');
  onTestFinished(server.close);
  const tab = await newPage();
  await tab.page.goto(server.url, { timeout: 240_000 });
  await expectPlayed(tab.page, { ...played, override: 500 });
  await expectQuasarToFollow(tab, 500);
  expect(tab.complaints).toEqual([]);
  expect(server.output()).not.toContain('Unknown preset');
  await expectStudio(server, app, 'src');
});
