// An app of two routes, which every host builds with `onDemand`. Only the second uses the package.

import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { firstRun, hiddenText } from '../../package/support/page.ts';
import { tokenFile } from '../../package/support/token-file.ts';

export const options = { onDemand: { include: ['zoomInUp'] } };

/** For the hosts that install `AnimatePlugin` themselves. */
export const appOptions = { ...options, reducedMotion: 'fade' };

export async function expectFades({ page }, url: string) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(url);
  await page.locator('html[data-animate-fade]').waitFor();
}

export const firstPage = `<template>
  <h1>Nothing of ours</h1>
  <router-link to="/lazy">Go on</router-link>
</template>`;

export const lazyTemplate = `<main>
  <p id="named" v-animate="'backInDown'">Named here</p>
  <p id="preset" v-animate="'teaser'">Named by a token file</p>
  <p id="listed" v-animate="['zoom', 'InUp'].join('')">Computed, and listed</p>
  <p id="unlisted" v-animate="['roll', 'In'].join('')">Computed, and left out</p>
  <p id="styled">Named by a stylesheet</p>
  <p id="own" class="pulse">The app's own class, by a name from the catalogue</p>
  <animate-item id="item" effect="bounceIn">A component</animate-item>
  <AnimateText id="text" text="No import" />
  <h2 v-if="isOpen" v-animate-shared="{ id: 'photo', duration: 60000 }">Large</h2>
  <button v-else v-animate-shared="'photo'" @click="isOpen = true">Thumbnail</button>
</main>`;

export const lazyPage = `<script setup>import { ref } from 'vue'; const isOpen = ref(false);</script>
<template>${lazyTemplate}</template>`;

/** A page whose blocks are files of their own, and which shares a module with a worker. */
export const blocksFiles = {
  'src/BlocksPage.vue':
    '<template src="./blocks.html"></template><script src="./blocks.js"></script>',
  'src/blocks.html': `
    <AnimateText id="text" text="Still here" />
    <p id="script" v-animate="effect">Script</p>
    <output v-if="answer">{{ answer }}</output>`,
  'src/blocks.js': `
    import { ref } from 'vue';
    import { shared } from './shared.js';
    export default {
      setup() {
        const answer = ref();
        const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
        worker.onmessage = ({ data }) => (answer.value = data === shared ? 'Answered' : data);
        worker.onerror = ({ message }) => (answer.value = message);
        return { answer, effect: 'swing' };
      },
    };`,
  'src/shared.js': `export const shared = 'flip';`,
  'src/worker.js': `import { shared } from './shared.js'; postMessage(shared);`,
};

export async function expectBlocks({ page }, url: string) {
  await page.goto(url);
  await page.getByText('Blocks').click();
  expect(await firstRun(page, '#script')).toMatchObject({ name: 'swing' });
  expect(await page.textContent('#text')).toContain('Still here');
  expect(await page.textContent('output')).toBe('Answered');
}

export const tokens = tokenFile({}, { teaser: { effect: 'lightSpeedInLeft', duration: 444 } });

export const styles = `#styled { animation: jello 1s; }`;

/** In the page, so that it comes before what a route loads, and is no stylesheet to search. */
const OWN_STYLES = '.pulse { animation: own 2s infinite } @keyframes own { to { color: red } }';

/** Goes from the first route to the second, and expects each effect and each warning. */
export async function expectRoutes({ page, complaints }, url: string, { isDev = false } = {}) {
  page.setDefaultTimeout(120_000);
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.addStyleTag({ content: OWN_STYLES });
  await page.getByText('Go on').click();

  expect(await firstRun(page, '#named')).toMatchObject({ name: 'backInDown', duration: 1000 });
  expect(await firstRun(page, '#preset')).toMatchObject({
    name: 'lightSpeedInLeft',
    duration: 444,
  });
  expect(await firstRun(page, '#listed')).toMatchObject({ name: 'zoomInUp' });
  expect(await firstRun(page, '#styled')).toMatchObject({ name: 'jello' });
  expect(await firstRun(page, '#own')).toMatchObject({ name: 'own', duration: 2000 });
  expect(await firstRun(page, '#item')).toMatchObject({ name: 'bounceIn', duration: 750 });
  await page.locator('#unlisted[data-animate-state=done]').waitFor();
  await expect.poll(() => hiddenText(page)).toEqual([]);
  expect(await page.locator('#text').textContent()).toContain('No import');
  expect(await page.evaluate(() => window.runs.map(({ name }) => name))).not.toContain('rollIn');
  await page.getByRole('button', { name: 'Thumbnail' }).click();
  await page.locator('animate-flight').waitFor({ state: 'attached' });
  expect(complaints).toEqual(isDev ? [expect.stringContaining('include: ["rollIn"]')] : []);
}

/** Expects the first route to load none of what only the second uses, and no file to hold the rest. */
export async function expectSplit({ page }, url: string, dir: string) {
  const loading = [];
  page.on('response', (response) => {
    // Nuxt hints at the other routes' chunks, for when the browser is idle.
    const isHint = response.request().resourceType() === 'other';
    if (!isHint && /\.(js|css)$/.test(response.url())) loading.push(response.text());
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  // The entry lists the other chunks, which may be named after what they hold.
  const first = [await page.content(), ...(await Promise.all(loading))]
    .join('')
    .replace(/AnimateText-[\w-]+\.js/g, '');
  const all = globSync('**/*.{js,css}', { cwd: dir })
    .map((file) => readFileSync(join(dir, file), 'utf8'))
    .join('');

  const found = (text: string) =>
    Object.entries({
      listed: 'keyframes zoomInUp',
      named: 'keyframes backInDown',
      itsExit: 'keyframes backOutDown',
      engine: 'beforeprint',
      text: 'AnimateText',
      shared: 'animate-flight',
      unnamed: 'keyframes wobble',
      unusedComponent: 'AnimateArea',
    }).flatMap(([name, mark]) => (text.includes(mark) ? name : []));
  expect(found(first)).toEqual(['listed']);
  expect(found(all)).toEqual(['listed', 'named', 'itsExit', 'engine', 'text', 'shared']);
}
