import { rmSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { copyExample } from './support/example.ts';
import { opacityOf, styleOf, useBrowser } from './support/page.ts';
import { startServer } from './support/serve.ts';
import { tokenFile } from './support/token-file.ts';

const page = `
<script setup>
import { vAnimate } from 'quasar-app-extension-animate';
</script>
<template>
  <h1 v-animate="'heading'">Title</h1>
  <p v-animate="'noSuchEffect'">Text</p>
</template>
<style lang="scss">
p { --by-sass: #{duration(fast)}; }
</style>`;

const file = 'src/new-feature/new.motion.tokens.json';
const newPage = useBrowser();
let app, server;

beforeAll(async () => {
  app = copyExample();
  app.write('src/pages/LandingPage.vue', page);
  server = await startServer(app.dir, (port) => [app.cli, 'dev', '-H', '127.0.0.1', '-p', port]);
});
afterEach(() => rmSync(app.path(file), { force: true }));
afterAll(() => server?.close());

/** What the open page has now: a Sass function's value, a CSS variable and the title's run. */
const motionOf = (page) =>
  page.evaluate(() => {
    const style = getComputedStyle(document.querySelector('p'));
    return {
      sass: style.getPropertyValue('--by-sass'),
      css: style.getPropertyValue('--motion-duration-fast'),
      played: window.runs.find(({ target }) => target.matches('h1'))?.duration,
    };
  });

test('adding, changing, breaking and deleting a token file each update the open page', async () => {
  const { page } = await newPage();
  await page.goto(server.url);
  const expectMotion = (fast, played) =>
    expect.poll(() => motionOf(page)).toEqual({ sass: `${fast}ms`, css: `${fast}ms`, played });
  await expectMotion(500, 600);

  app.write(
    file,
    tokenFile({ fast: 510, extra: 1 }, { heading: { effect: 'scaleIn', duration: 710 } }),
  );
  await expectMotion(510, 710);
  expect(app.read('.quasar/motion-tokens.d.ts')).toContain("'duration:extra': true");

  app.write(file, tokenFile({ fast: -1 }));
  const overlay = page.locator('vite-error-overlay .message-body');
  await expect
    .poll(() => overlay.textContent())
    .toMatch(/new\.motion\.tokens\.json: duration\.fast: .*negative/);

  app.write(file, tokenFile({ fast: 520 }, { heading: { effect: 'scaleIn', duration: 'fast' } }));
  await expectMotion(520, 520);
  expect(await overlay.count()).toBe(0);

  app.remove(file);
  await expectMotion(500, 600);
  expect(app.read('.quasar/motion-tokens.d.ts')).not.toContain('extra');
});

test('a save that empties a token file and then fills it ends on the full file', async () => {
  const { page } = await newPage();
  await page.goto(server.url);
  await expect.poll(() => motionOf(page)).toMatchObject({ css: '500ms' });
  app.write(file, tokenFile({ fast: 530 }));
  await expect.poll(() => motionOf(page)).toMatchObject({ css: '530ms' });

  app.write(file, '');
  // Within the time for which the watcher drops further changes.
  await setTimeout(35);
  app.write(file, tokenFile({ fast: 540 }));
  await expect.poll(() => motionOf(page)).toMatchObject({ css: '540ms' });
});

test('an effect whose CSS is missing leaves the content visible, and warns in development', async () => {
  const { page, complaints } = await newPage();
  await page.goto(server.url);
  await expect.poll(() => complaints.join('\n')).toContain('noSuchEffect');
  await expect.poll(() => opacityOf(page, 'p')).toBe(1);
  expect(await styleOf(page, 'p', 'visibility')).toBe('visible');
});
