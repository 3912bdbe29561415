import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as snippets from '../../src/stories/guides/getting-started-snippets.ts';
import {
  overrideInSass,
  overrideInTokenFile,
  overrides,
} from '../../src/stories/shared/override-snippets.ts';
import { elementSnippet, exitSnippet } from '../../src/stories/shared/snippet.ts';
import { effects } from '../../src/tokens/effects/effects.ts';
import { repository } from './support/pack.ts';
import { styleOf, useBrowser } from './support/page.ts';
import { MAIN, PACKAGE, viteApp } from './support/vite-app.ts';

const newPage = useBrowser();
const kinds = Object.keys(overrides);
const [exits, others] = [true, false].map((isExit) =>
  effects.filter(({ kind }) => (kind === 'exit') === isExit).map(({ name }) => name),
);
const pasted = (snippet, names) =>
  names.map((effect) => snippet({ effect }).replace('<div', `<div id="${effect}"`)).join('');

/** What the guide leaves to the reader is the router, and a place for each snippet. */
const files = {
  'vite.config.js': snippets.viteConfig,
  'src/main.js': snippets.main,
  'src/app.motion.tokens.json': overrideInTokenFile('duration'),
  'src/First.vue': readFileSync(join(repository, 'src/stories/guides/FirstAnimation.vue'), 'utf8'),
  'src/router.js': `
    import { h } from 'vue';
    import { createRouter, createWebHashHistory } from 'vue-router';
    const routes = ['/', '/next'].map((path) => ({ path, component: { render: () => h('main', path) } }));
    export default createRouter({ history: createWebHashHistory(), routes });`,
  'src/App.vue': `
    <script setup>
    import { ref } from 'vue';
    import First from './First.vue';
    const items = ref([]);
    const isShown = ref(true);
    </script>
    <template>
      <button class="tag" @click="items.push('Added'); isShown = false; $router.push('/next')">Go</button>
      ${snippets.pagesAndLists}
      <First />
      <section style="display: grid; grid-template-columns: repeat(20, 30px)">
        ${pasted(elementSnippet, others)}${pasted(exitSnippet, exits)}
      </section>
    </template>
    <style>${snippets.ownStyles}</style>`,
};

/** Notes the time of what each element plays, by its id or else its text. */
function notePlays() {
  window.times = {};
  function note({ target }) {
    const times = target.getAnimations().map((each) => each.effect.getTiming().duration);
    window.times[target.id || target.textContent] ??= Math.max(0, ...times);
  }
  for (const event of ['animationstart', 'transitionrun']) addEventListener(event, note, true);
}

test.for(['development', 'a build'] as const)(
  'in %s, a plain Vue app made of Getting started’s snippets plays them all, and all of the gallery’s',
  async (mode) => {
    const url = await viteApp(files).start(mode);
    const { page, complaints } = await newPage();
    await page.addInitScript(notePlays);
    await page.goto(url);
    const played = () => page.evaluate(() => Object.keys(window.times));
    await expect.poll(played).toEqual(expect.arrayContaining([...others, 'This week', 'Day 3']));
    const early = (await played()).filter((name) => exits.includes(name));
    expect(early, 'exits wait until their element is taken away').toEqual([]);

    await page.getByText('Go').click();
    await expect.poll(played).toEqual(expect.arrayContaining([...exits, 'Added', '/', '/next']));
    expect(await page.evaluate(() => window.times['/next'])).toBe(600);
    expect(await styleOf(page, '.tag', 'transition-duration')).toBe('0.1s');
    expect(complaints).toEqual([]);
  },
);

const inTokenFile = (kind) => ({ [`src/${kind}.motion.tokens.json`]: overrideInTokenFile(kind) });

test('Foundations’ token files each change their token', async () => {
  const app = viteApp(
    Object.assign(
      { 'src/main.js': MAIN, 'src/App.vue': '<template>Hello</template>' },
      ...kinds.map(inTokenFile),
    ),
    {},
  );
  const { page } = await newPage();
  await page.goto(await app.start('development'));
  await page.getByText('Hello').waitFor();
  for (const [kind, { name, css }] of Object.entries(overrides)) {
    expect(await styleOf(page, 'body', `--motion-${kind}-${name}`)).toBe(css);
  }
});

test.for(kinds)('Foundations’ Sass changes a %s', async (kind) => {
  const { compileString, NodePackageImporter } = await import('sass');
  const { name, css } = overrides[kind];
  const source = `${overrideInSass(kind)}\n@use '${PACKAGE}/css';`.replaceAll(PACKAGE, 'pkg:$&');
  const importers = [new NodePackageImporter(viteApp({}).dir)];
  expect(compileString(source, { importers }).css).toContain(`--motion-${kind}-${name}: ${css};`);
});
