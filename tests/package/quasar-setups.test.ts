import { expect, onTestFinished, test } from 'vitest';
import { copyExample } from './support/example.ts';
import { firstRun, opacityOf, styleOf, useBrowser } from './support/page.ts';
import { serve } from './support/serve.ts';
import { tokenFile } from './support/token-file.ts';

const newPage = useBrowser();

/** The example with no extension, no variables file and no styles, and with this as its page. */
function bareApp(component) {
  const app = copyExample();
  for (const path of ['quasar.extensions.json', 'src/css', 'src/tides']) app.remove(path);
  app.write('src/css/app.scss', '');
  app.write('src/pages/LandingPage.vue', component);
  for (const page of ['CovePage', 'TideTablePage']) {
    app.write(`src/pages/${page}.vue`, '<template><div /></template>');
  }
  return app;
}

async function buildAndOpen(app) {
  const site = await serve(await app.build());
  onTestFinished(site.close);
  const { page } = await newPage();
  await page.goto(site.url);
  return page;
}

test('invoke adds one line to a .sass variables file, and uninvoke restores the file', async () => {
  const app = bareApp(`<template><p v-animate="'fadeIn'">Text</p></template>
<style lang="sass">
p
  outline-offset: distance(small)
</style>`);
  const file = 'src/css/quasar.variables.sass';
  const original = '// Café\r\n$primary: #123456\r\n';
  app.write(file, original);

  await app.quasar('ext', 'invoke', 'animate');
  await app.quasar('ext', 'invoke', 'animate');
  expect(app.read(file)).toBe(`@forward 'quasar-app-extension-animate/scss'\r\n${original}`);

  const page = await buildAndOpen(app);
  expect(await firstRun(page, 'p')).toMatchObject({ name: 'fadeIn', duration: 1000 });
  expect(await styleOf(page, 'p', 'outline-offset')).toBe('8px');

  await app.quasar('ext', 'uninvoke', 'animate');
  expect(app.read(file)).toBe(original);
});

test("the older extension's @import with a tilde works, with overrides and token files", async () => {
  const app = bareApp(`<template><p v-animate="{ duration: 'shape-change' }">Text</p></template>
<style lang="scss">
p { --times: #{map-get($duration, shape-change)} #{duration(brand)}; }
</style>`);
  const file = 'src/css/quasar.variables.scss';
  const original = `$motion-durations: (shape-change: 333ms);\n@import '~quasar-app-extension-animate/dist/animations';\n`;
  app.write(file, original);
  app.write('src/brand.motion.tokens.json', tokenFile({ brand: 444 }));
  await app.quasar('ext', 'invoke', 'animate');
  expect(app.read(file)).toBe(original);

  const page = await buildAndOpen(app);
  expect(await firstRun(page, 'p')).toMatchObject({ duration: 333 });
  expect(await styleOf(page, 'p', '--times')).toMatch(/^(333ms|\.333s) (444ms|\.444s)$/);
});

test("an app with no variables file gets token files, and can leave out Quasar's effects", async () => {
  const app = bareApp(`<template>
  <h1 v-animate="{ duration: 'brand' }">Ours</h1>
  <p v-animate="'fadeIn'">Quasar's</p>
</template>`);
  app.write('src/brand.motion.tokens.json', tokenFile({ brand: 444 }));
  app.write('quasar.extensions.json', JSON.stringify({ animate: { catalog: false } }));

  const page = await buildAndOpen(app);
  expect(await firstRun(page, 'h1')).toMatchObject({ duration: 444 });
  await expect.poll(() => opacityOf(page, 'p')).toBe(1);
  expect(await page.evaluate(() => window.runs.map(({ name }) => name))).not.toContain('fadeIn');
});

test('duration(nope) fails the build and lists the valid names', async () => {
  const app = copyExample();
  app.write('src/css/app.scss', 'p { transition-duration: duration(nope); }');
  await expect(app.build()).rejects.toThrow(/Unknown duration "nope".*shape-change.*swell, rule/);
});

test('two token files that disagree fail the build, which names both', async () => {
  const app = copyExample();
  app.write('src/shop/shop.motion.tokens.json', tokenFile({ swell: 5 }));
  await expect(app.build()).rejects.toThrow(
    /src\/tides\/tides\.motion\.tokens\.json.*"swell".*src\/shop\/shop\.motion\.tokens\.json/,
  );
});
