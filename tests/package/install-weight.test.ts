import { globSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { copyExample } from './support/example.ts';
import { useBrowser } from './support/page.ts';
import { serve } from './support/serve.ts';

const newPage = useBrowser();

/** The components that a scaffolded Quasar app starts with, and nothing of the package. */
const files = {
  'quasar.config.js': "export default () => ({ css: ['app.scss'] });",
  'src/css/app.scss': '',
  'src/css/quasar.variables.scss': '$primary: #1976d2;\n',
  'src/App.vue': '<template><router-view /></template>',
  'src/router/index.js': `
    import { createRouter, createWebHashHistory } from 'vue-router';
    const routes = [{ path: '/', component: () => import('../MainLayout.vue') }];
    export default () => createRouter({ history: createWebHashHistory(), routes });`,
  'src/MainLayout.vue': `
    <script setup>
    import { ref } from 'vue';
    const isOpen = ref(false);
    </script>
    <template>
      <q-layout>
        <q-header><q-toolbar><q-btn label="Menu" @click="isOpen = !isOpen" /></q-toolbar></q-header>
        <q-drawer v-model="isOpen"><q-list><q-item clickable>Docs</q-item></q-list></q-drawer>
        <q-page-container><q-page>Hello</q-page></q-page-container>
      </q-layout>
    </template>`,
};

const gzippedBytes = (dir: string) =>
  globSync(`${dir}/**/*.{js,css,html}`).reduce(
    (sum, path) => sum + gzipSync(readFileSync(path)).length,
    0,
  );

test('a fresh install adds at most 11.8 kB gzipped, and puts the drawer on the tokens', async () => {
  const app = copyExample();
  ['src', 'quasar.config.ts', 'quasar.extensions.json', 'tsconfig.json'].forEach(app.remove);
  for (const [file, content] of Object.entries(files)) app.write(file, content);
  const before = gzippedBytes(await app.build());

  await app.quasar('ext', 'invoke', 'animate');
  const built = await app.build();
  expect(gzippedBytes(built) - before).toBeLessThanOrEqual(11_800);

  const site = await serve(built);
  onTestFinished(site.close);
  const { page } = await newPage();
  await page.goto(site.url);
  await page.addStyleTag({
    content: 'html:root { --motion-duration-traverse-large-area-open: 1234ms }',
  });
  await page.getByText('Menu').click();
  const durations = () =>
    page.evaluate(() =>
      window.runs.filter(({ target }) => target.matches('.q-drawer')).map((run) => run.duration),
    );
  await expect.poll(durations).toContain(1234);
});
