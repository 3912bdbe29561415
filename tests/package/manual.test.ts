// Follows the manual's sections on sharing and on unit tests, with their own snippets.

import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { snippetsIn } from '../support/markdown.ts';
import { repository } from './support/pack.ts';
import { firstRun, slowDown, useBrowser } from './support/page.ts';
import { npmInstall, run } from './support/run.ts';
import { tokenFile } from './support/token-file.ts';
import { MAIN, viteApp } from './support/vite-app.ts';

const newPage = useBrowser();
const pages = { 'docs/install.md': readFileSync(join(repository, 'docs/install.md'), 'utf8') };
const snippet = (language, text) =>
  snippetsIn(pages, language).find(({ code }) => code.includes(text)).code;

test("an app plays a package's tokens, effects, presets and schemes, and its Studio's file wins", async () => {
  const app = viteApp(
    {
      'node_modules/@acme/motion/package.json': '{ "name": "@acme/motion" }',
      'node_modules/@acme/motion/motion.tokens.json': snippet('json', '"promo"'),
      'src/main.js': MAIN,
      'src/App.vue': `<template>
        <p id="plain" v-animate="'promo'">Plain</p>
        <p id="quiet" v-animate="'promo'" data-motion-scheme="quiet">Quiet</p>
      </template>`,
    },
    { ...JSON.parse(snippet('json', '@acme/motion')), onDemand: true },
  );
  const { page } = await newPage();
  await slowDown(page);
  await page.goto(await app.start('a build'));
  expect(await firstRun(page, '#plain')).toMatchObject({ name: 'motion-riseIn', duration: 320 });
  expect(await firstRun(page, '#quiet')).toMatchObject({ duration: 160 });
  expect(app.read('src/motion-tokens.d.ts')).toMatch(/preset:promo[^]*effect:riseIn/);

  app.write('src/studio.motion.tokens.json', tokenFile({ brand: 480 }));
  await page.goto(await app.start('a build'));
  expect(await firstRun(page, '#plain')).toMatchObject({ duration: 480 });
});

test('the unit test passes with no warning, in jsdom and in happy-dom', async () => {
  const app = viteApp({
    'vitest.config.ts': snippet('ts', '// vitest.config.ts'),
    'src/Offers.test.ts': snippet('ts', '// src/Offers.test.ts'),
    'src/app.motion.tokens.json': snippet('json', '"promo"'),
    'src/Offers.vue': `
      <script setup>
      import { ref } from 'vue';
      const offers = ref(['Bread', 'Jam']);
      </script>
      <template>
        <AnimateText text="Offers" />
        <p v-animate="'promo'">Today only</p>
        <ul v-animate-list>
          <li v-for="offer in offers" :key="offer"><button @click="offers.shift()">{{ offer }}</button></li>
        </ul>
      </template>`,
  });
  // Without its peers, so that it finds the Vue that the app has.
  await npmInstall(app.dir, '--legacy-peer-deps', '--ignore-scripts', '@vue/test-utils@2.4.6');
  for (const name of ['vitest', 'jsdom', 'happy-dom']) {
    symlinkSync(
      join(repository, 'node_modules', name),
      app.path(`node_modules/${name}`),
      'junction',
    );
  }
  for (const flags of [[], ['--environment', 'happy-dom']]) {
    const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=verbose', ...flags];
    const output = await run(app.dir, process.execPath, ...vitest);
    expect(output).toMatch(/Tests +1 passed/);
    expect(output).not.toMatch(/\[(Vue warn|animate)\]/);
  }
});
