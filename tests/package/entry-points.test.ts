import { cpSync, readFileSync } from 'node:fs';
import { compileString, NodePackageImporter } from 'sass';
import { build } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { emptyApp, installedFile } from './support/example.ts';
import { firstRun, useBrowser } from './support/page.ts';
import { run } from './support/run.ts';
import { serve } from './support/serve.ts';
import { tokenFile } from './support/token-file.ts';

const newPage = useBrowser();

/** Runs a module in Node, from a folder where the package is installed. */
const evaluate = (code) =>
  run(emptyApp().dir, process.execPath, '--input-type=module', '--eval', code);

async function bundle(code) {
  const app = emptyApp();
  app.write('main.js', code);
  const [{ output }] = await build({
    root: app.dir,
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      lib: { entry: 'main.js', formats: ['es'] },
      rolldownOptions: { external: ['vue'] },
    },
  });
  return output[0];
}

test('the main entry needs only Vue, and leaves NODE_ENV to the app', async () => {
  const { imports, moduleIds, code } = await bundle(
    "export * from 'quasar-app-extension-animate';",
  );
  expect(imports).toEqual(['vue']);
  expect(
    moduleIds.filter((id) => /node_modules\/(?!quasar-app-extension-animate)/.test(id)),
  ).toEqual([]);
  expect(code).toContain('process.env.NODE_ENV');
});

test('a bundler drops all that an app leaves unused', async () => {
  expect((await bundle("import 'quasar-app-extension-animate';")).code.trim()).toBe('');
  const { code } = await bundle("export { vAnimate } from 'quasar-app-extension-animate';");
  expect(code).toContain('data-animate-state');
  expect(code).not.toContain('AnimateTransition');
});

test('every script entry can be imported on a server', async () => {
  const output = await evaluate(`
    import { vAnimate } from 'quasar-app-extension-animate';
    import whenVisible from 'quasar-app-extension-animate/when-visible';
    import plugin from 'quasar-app-extension-animate/vite';
    import nuxt from 'quasar-app-extension-animate/nuxt';
    import tokens from 'quasar-app-extension-animate/tokens.json' with { type: 'json' };
    console.log(typeof vAnimate, typeof whenVisible, typeof plugin, typeof nuxt, tokens.duration.fast.$value.value);`);
  expect(output.trim()).toBe('object function function function 500');
});

test.for(["'most'", '50'])('whenPast(%s) throws and says what is allowed', async (amount) => {
  const code = `import { whenPast } from 'quasar-app-extension-animate'; whenPast(${amount}, () => {});`;
  await expect(evaluate(code)).rejects.toThrow(/Error: .*0 to 1.*start.*quarter.*half.*end/);
});

test('when-visible is one file that a plain module script can load', async () => {
  const app = emptyApp();
  cpSync(
    installedFile('quasar-app-extension-animate/dist/when-visible.js'),
    app.path('when-visible.js'),
  );
  app.write(
    'index.html',
    `<!doctype html><link rel="icon" href="data:,"><p class="awv-animate">Text</p>
    <script type="module">import start from './when-visible.js'; start();</script>`,
  );
  const site = await serve(app.dir);
  onTestFinished(site.close);
  const { page, complaints } = await newPage();
  await page.goto(site.url);
  await expect.poll(() => page.locator('p').getAttribute('class')).toContain('awv-visible');
  expect(complaints).toEqual([]);
});

test.for(['index', 'catalog', 'transitions'])(
  'css/%s has no syntax that Safari 16 would drop',
  (name) => {
    const css = readFileSync(
      installedFile(`quasar-app-extension-animate/dist/css/${name}.css`),
      'utf8',
    );
    expect(css).toContain('{');
    expect(css.match(/@media[^{]*[<>=][^{]*|[{;}]\s*&|@starting-style|@scope/g)).toBeNull();
  },
);

test('Sass with no bundler can configure the tokens and load the styles', () => {
  const { css } = compileString(
    `@use 'pkg:quasar-app-extension-animate/scss' with ($motion-durations: (fast: 450ms));
     @use 'pkg:quasar-app-extension-animate/css';`,
    { importers: [new NodePackageImporter(emptyApp().dir)] },
  );
  expect(css).toContain('--motion-duration-fast: 450ms');
});

test('Sass under plain Vite gets overrides and token files', async () => {
  const app = emptyApp();
  app.write('src/brand.motion.tokens.json', tokenFile({ brand: 444, fast: 1 }));
  app.write(
    'src/motion.scss',
    `@use 'quasar-app-extension-animate/scss' as motion with ($motion-durations: (fast: 450ms));
     @use 'quasar-app-extension-animate/css';
     p { transition-duration: motion.duration(brand); }`,
  );
  app.write('index.html', '<link rel="stylesheet" href="/src/motion.scss">');
  app.write(
    'vite.config.js',
    `import animateTokens from 'quasar-app-extension-animate/vite';
     export default { plugins: [animateTokens()], build: { cssMinify: false, rolldownOptions: { output: { assetFileNames: 'out.css' } } } };`,
  );
  await run(app.dir, process.execPath, installedFile('vite/bin/vite.js'), 'build');
  expect(app.read('dist/out.css')).toContain('--motion-duration-fast: 450ms');
  expect(app.read('dist/out.css')).toContain('transition-duration: 444ms');
});

test('under plain Vite, with no AnimatePlugin, a TransitionGroup that names a preset closes its gap', async () => {
  const app = emptyApp();
  app.write(
    'main.js',
    `import 'quasar-app-extension-animate/css';
     import 'quasar-app-extension-animate/css/transitions';
     import { createApp, h, ref, TransitionGroup } from 'vue';
     const ids = ref(['a', 'b']);
     const row = (id) => h('p', { id, key: id, onClick: () => ids.value.shift() }, id);
     createApp(() => h(TransitionGroup, { name: 'motion-list' }, () => ids.value.map(row))).mount('main');`,
  );
  app.write(
    'index.html',
    '<link rel="icon" href="data:,"><main></main><script type="module" src="/main.js"></script>',
  );
  app.write(
    'vite.config.js',
    `import animateTokens from 'quasar-app-extension-animate/vite';
     export default { plugins: [animateTokens()] };`,
  );
  await run(app.dir, process.execPath, installedFile('vite/bin/vite.js'), 'build');
  const site = await serve(app.path('dist'));
  onTestFinished(site.close);
  const { page, complaints } = await newPage();
  await page.goto(site.url);
  await page.locator('#a').click();
  expect(await firstRun(page, '#b')).toMatchObject({ name: 'transform', duration: 400 });
  expect(complaints).toEqual([]);
});

test('in a build with onDemand and postcss-rtlcss, a panel comes back from its own side in RTL', async () => {
  const app = emptyApp();
  app.write(
    'main.js',
    `import 'quasar/dist/quasar.css';
     import 'quasar-app-extension-animate/css';
     import 'quasar-app-extension-animate/css/transitions';
     import { QTabPanel, QTabPanels, Quasar } from 'quasar';
     import { createApp, h, ref } from 'vue';
     const tab = ref('b');
     const name = 'motion-shared-axis-x';
     const panel = (id) => h(QTabPanel, { id, name: id, onClick: () => (tab.value = 'a') }, () => id);
     const props = { animated: true, transitionPrev: name, transitionNext: name };
     createApp(() => h(QTabPanels, { ...props, modelValue: tab.value }, () => ['a', 'b'].map(panel)))
       .use(Quasar, { lang: { isoName: 'he', rtl: true } })
       .mount('main');
     addEventListener('transitionrun', ({ target }) => {
       const slide = target.getAnimations().find((each) => each.transitionProperty === 'transform');
       if (target.querySelector('#a')) window.start = new DOMMatrix(slide.effect.getKeyframes()[0].transform).e;
     });`,
  );
  app.write(
    'index.html',
    '<link rel="icon" href="data:,"><main></main><script type="module" src="/main.js"></script>',
  );
  app.write(
    'vite.config.js',
    `import rtlcss from '${import.meta.resolve('postcss-rtlcss')}';
     import animateTokens from 'quasar-app-extension-animate/vite';
     export default { plugins: [animateTokens({ onDemand: true })], css: { postcss: { plugins: [rtlcss()] } } };`,
  );
  await run(app.dir, process.execPath, installedFile('vite/bin/vite.js'), 'build');
  const site = await serve(app.path('dist'));
  onTestFinished(site.close);
  const { page, complaints } = await newPage();
  await page.goto(site.url);
  await page.locator('#b').click();
  await expect.poll(() => page.evaluate(() => window.start)).toBe(30);
  expect(complaints).toEqual([]);
});
