import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { firstRun, slowDown, useBrowser } from './support/page.ts';
import { tokenFile } from './support/token-file.ts';
import { MAIN, PACKAGE, viteApp } from './support/vite-app.ts';

const newPage = useBrowser();

const fast = (value) => ({ duration: { fast: value } });
const schemes = {
  quiet: fast('brand'),
  listed: fast(222),
  shipped: { duration: { slow: 333 } },
  stray: fast(444),
};

const files = {
  'src/app.motion.tokens.json': tokenFile({ brand: 111, fast: 555 }, {}, { schemes }),
  'node_modules/ui/package.json': '{ "name": "ui", "type": "module" }',
  'node_modules/ui/index.js': `
    import { h } from 'vue';
    export default (_, { slots }) => h('div', { 'data-motion-scheme': 'shipped' }, slots.default());`,
  'src/main.js': MAIN,
  'src/App.vue': `
    <script setup>
    import Section from 'ui/index.js';
    const fast = { duration: 'fast' };
    const fromServer = atob('${btoa('listed stray')}').split(' ');
    </script>
    <template>
      <div data-motion-scheme="quiet">
        <p id="named" v-animate="fast">Named</p>
        <p id="back" data-motion-scheme="default" v-animate="fast">Back</p>
        <Section>
          <p id="library" v-animate="{ duration: 'slow' }">By a library</p>
          <p id="nested" v-animate="fast">Not the outer one's</p>
        </Section>
      </div>
      <p id="first" :data-motion-scheme="fromServer[0]" v-animate="fast">Included</p>
      <p id="second" :data-motion-scheme="fromServer[1]" v-animate="fast">Left out</p>
    </template>`,
};
const options = { onDemand: { include: ['scheme:listed'] } };
const TIMES = { named: 111, back: 555, library: 333, nested: 555, first: 222, second: 444 };

async function timesIn(app, mode) {
  const { page } = await newPage();
  await slowDown(page);
  await page.goto(await app.start(mode));
  const times = {};
  for (const id in TIMES) times[id] = (await firstRun(page, `#${id}`)).duration;
  return times;
}

function bundled(app) {
  const css = globSync('dist/**/*.css', { cwd: app.dir }).map(app.read).join('');
  return [...new Set(css.match(/(?<=:root\[data-motion-scheme="?)\w+/g))].sort();
}

const loadedBy = (file, rule) => ({
  'src/main.js': MAIN.replace(`'${PACKAGE}/css'`, `'./${file}'`),
  [`src/${file}`]: `${rule} '${PACKAGE}/css';`,
});

test.for([
  ['compiled styles', {}, []],
  ['styles from Sass', loadedBy('app.scss', '@use'), []],
  ['a CSS @import', loadedBy('app.css', '@import'), ['expressive', 'productive']],
])('with %s and onDemand, a build holds the schemes that are named', async ([, entry, always]) => {
  const app = viteApp({ ...files, ...entry }, options);
  expect(await timesIn(app, 'a build')).toEqual({ ...TIMES, second: 555 });
  expect(bundled(app)).toEqual([...always, 'listed', 'quiet', 'shipped'].sort());
});

test('without onDemand, it holds and plays them all', async () => {
  const app = viteApp(files, {});
  expect(await timesIn(app, 'a build')).toEqual(TIMES);
  expect(bundled(app)).toEqual(['expressive', 'productive', ...Object.keys(schemes)].sort());
});

test('the dev server plays them all, and names the one that a build would leave out', async () => {
  const app = viteApp(files, options);
  expect(await timesIn(app, 'development')).toEqual(TIMES);
  await expect
    .poll(() => app.output().match(/include: \[.*\]/g))
    .toEqual(['include: ["scheme:stray"]']);
});
