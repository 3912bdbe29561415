import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { copyExample } from './support/example.ts';
import { useBrowser } from './support/page.ts';
import { serve } from './support/serve.ts';
import { tokenFile } from './support/token-file.ts';

const landingPage = `
<script setup>
import { defineAsyncComponent, ref } from 'vue';
const Heading = defineAsyncComponent(() => import('./LateHeading.vue'));
const isOpen = ref(false);
</script>
<template>
  <main>
    <Heading />
    <button @click="isOpen = true">Open</button>
    <q-dialog v-model="isOpen" transition-show="motion-dialog" transition-hide="motion-dialog">
      <q-card><input autofocus /></q-card>
    </q-dialog>
  </main>
</template>`;

const heading = `
<script setup>
import { AnimateText } from 'quasar-app-extension-animate';
</script>
<template><AnimateText tag="h1" text="Low tide" :duration="60000" /></template>`;

const newPage = useBrowser();
let app, site;

beforeAll(async () => {
  app = copyExample();
  const dialog = { effect: 'blurIn', exit: 'fadeOutDown', duration: 'brand' };
  app.write('src/brand.motion.tokens.json', tokenFile({ brand: 700 }, { dialog }));
  app.write('src/pages/LandingPage.vue', landingPage);
  app.write('src/pages/LateHeading.vue', heading);
  site = await serve(await app.build());
});
afterAll(() => site?.close());

test("a built app's dialog plays the team's own preset, with no import", async () => {
  const { page } = await newPage();
  await page.goto(site.url);
  // Noted as the classes change, since a busy machine may show few frames of a transition.
  await page.evaluate(() => {
    window.moves = {};
    new MutationObserver(() => {
      const dialog = document.querySelector('.q-dialog__inner');
      const way = /(enter|leave)-active/.exec(dialog?.className)?.[1];
      for (const { transitionProperty, effect } of way ? dialog.getAnimations() : []) {
        window.moves[`${way} ${transitionProperty}`] = Math.round(effect.getTiming().duration);
      }
    }).observe(document.body, { subtree: true, attributeFilter: ['class'] });
  });

  await page.getByText('Open').click();
  await page.locator('input:focus').waitFor();
  await page.waitForFunction(() => {
    const dialog = document.querySelector('.q-dialog__inner');
    return !dialog.className.includes('-active') && dialog.getAnimations().length === 0;
  });
  await page.keyboard.press('Escape');
  await page.locator('.q-dialog').waitFor({ state: 'detached' });
  expect(await page.evaluate(() => window.moves)).toEqual({
    'enter filter': 700,
    'enter opacity': 700,
    'leave opacity': 700,
    'leave transform': 700,
  });
});

test('AnimateText plays, and only the chunk that uses it carries it', async () => {
  const { page } = await newPage();
  await page.goto(site.url);
  await expect.poll(() => page.locator('h1 [data-text]').count()).toBe(2);
  const carriers = readdirSync(app.path('dist/spa/assets')).filter((file) =>
    app.read(`dist/spa/assets/${file}`).includes('Segmenter'),
  );
  expect(carriers).toEqual([expect.stringMatching(/^LateHeading/)]);
});
