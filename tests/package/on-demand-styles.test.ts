import { globSync } from 'node:fs';
import { expect, test } from 'vitest';
import { firstRun, hiddenText, useBrowser } from './support/page.ts';
import { MAIN, PACKAGE, viteApp } from './support/vite-app.ts';

const newPage = useBrowser();

const tokens = JSON.stringify({
  $extensions: {
    [PACKAGE]: {
      version: 4,
      effects: {
        lift: { y: 12 },
        tilt: { rotate: 5 },
        drop: { y: -40 },
        haze: { blur: 3 },
        grow: { scale: 0.5 },
      },
      presets: {
        teaser: { effect: 'tiltIn' },
        spare: { effect: 'dropIn' },
        toast: { effect: 'liftIn' },
      },
    },
  },
});

/** The project's effects and the transitions in a build's CSS. */
function bundled(app) {
  const css = globSync('dist/**/*.css', { cwd: app.dir }).map(app.read).join('');
  const poses = css.match(/(?<=@keyframes motion-)(lift|tilt|drop|haze|grow)(?=In)/g);
  const transitions = css.match(/(?<=\.)motion-[\w-]+?(?=-enter-active)/g);
  return [...new Set([...(poses ?? []), ...(transitions ?? [])])].sort();
}

const files = {
  'src/app.motion.tokens.json': tokens,
  'node_modules/ui/package.json': '{ "name": "ui", "type": "module" }',
  'node_modules/ui/index.js': `
    import { h, resolveDirective as r, withDirectives as w } from 'vue';
    export default { render: () => w(h('p', { id: 'library' }, 'Library'), [[r('animate'), 'growIn']]) };`,
  'src/App.vue': `
    <script setup>
    import Card from 'ui/index.js';
    const fromServer = atob('${btoa('dropIn')}');
    const listed = atob('${btoa('hazeIn')}');
    </script>
    <template>
      <p id="bare" v-animate>Bare</p>
      <p id="named" v-animate="'liftIn'">Named</p>
      <p id="preset" v-animate="'teaser'">By a preset</p>
      <p id="listed" v-animate="listed">Listed</p>
      <p id="unnamed" v-animate="fromServer">Left out</p>
      <Transition name="motion-toast" appear><p id="transition">Transition</p></Transition>
      <Card />
    </template>`,
};
const options = { onDemand: { include: ['hazeIn'] } };
const PLAYED = ['bare', 'named', 'preset', 'listed', 'transition', 'library'];

async function play(app, mode) {
  const { page } = await newPage();
  await page.goto(await app.start(mode));
  const runs = [];
  for (const id of PLAYED) runs.push(await firstRun(page, `#${id}`));
  await page.locator('#unnamed[data-animate-state=done]').waitFor();
  await expect.poll(() => hiddenText(page)).toEqual([]);
  return runs;
}

test.for([
  ['compiled styles', { 'src/main.js': MAIN }],
  [
    'styles from Sass',
    {
      'src/main.js': MAIN.replace(`'${PACKAGE}/css'`, `'./app.scss'`),
      'src/app.scss': `@use '${PACKAGE}/css';`,
    },
  ],
])(
  'with %s, a build holds only what is named, which plays as without onDemand',
  async ([, entry]) => {
    const [app, control] = [options, {}].map((each) => viteApp({ ...files, ...entry }, each));
    expect(await play(app, 'a build')).toEqual(await play(control, 'a build'));
    expect(bundled(control)).toEqual(expect.arrayContaining(['drop', 'motion-dialog']));
    expect(bundled(app)).toEqual(['grow', 'haze', 'lift', 'motion-toast', 'tilt']);
  },
);

test('the dev server plays everything, and names only what a build would leave out', async () => {
  const app = viteApp({ ...files, 'src/main.js': MAIN }, options);
  await play(app, 'development');
  await expect.poll(() => app.output().match(/include: \[.*\]/g)).toEqual(['include: ["dropIn"]']);
});

test('only an app whose script has the option reducedMotion carries its fades', async () => {
  const appWith = (pluginOptions) =>
    viteApp(
      {
        'src/main.js': `import options from './options.js';${MAIN.replace('use(AnimatePlugin', '$&, options')}`,
        'src/options.js': `export default ${pluginOptions};`,
        'src/App.vue': '<template><p v-animate>Text</p></template>',
      },
      { onDemand: true },
    );
  const [fading, still] = [appWith("{ reducedMotion: 'fade' }"), appWith('{}')];
  const { page } = await newPage({ reducedMotion: 'reduce' });
  await page.goto(await fading.start('a build'));
  await page.locator('html[data-animate-fade]').waitFor();

  await still.build();
  const hasFades = (app) =>
    globSync('dist/**/*.js', { cwd: app.dir }).some((file) =>
      app.read(file).includes('motion-reduced-in'),
    );
  expect([fading, still].map(hasFades)).toEqual([true, false]);
});
