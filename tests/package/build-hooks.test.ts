import { cpSync, existsSync } from 'node:fs';
import { describe, expect, inject, test } from 'vitest';
import { emptyApp } from './support/example.ts';
import { firstRun, styleOf, useBrowser } from './support/page.ts';
import { npmInstall } from './support/run.ts';
import { tokenFile } from './support/token-file.ts';
import { linesAtFault, MAIN, PACKAGE, viteApp } from './support/vite-app.ts';

const newPage = useBrowser();

async function open(app, mode) {
  const tab = await newPage();
  await tab.page.goto(await app.start(mode));
  return tab;
}

test('an app with an old Storybook, Vite and Vue can install the package', async () => {
  const app = emptyApp();
  const old = { storybook: '9.1.0', '@storybook/vue3-vite': '9.1.0', vite: '4.5.0', vue: '3.4.0' };
  const devDependencies = {};
  for (const [name, version] of Object.entries(old)) {
    app.write(`old/${name}/package.json`, JSON.stringify({ name, version }));
    devDependencies[name] = `file:old/${name}`;
  }
  app.write('package.json', JSON.stringify({ devDependencies }));
  await npmInstall(app.dir, '--package-lock-only', inject('folders').tarball);
  expect(app.read('package-lock.json')).toContain(`node_modules/${PACKAGE}`);
});

describe.for(['development', 'a build'])('in %s', (mode) => {
  test('a worker that shares a module with the page answers as it does without us', async () => {
    const files = {
      'src/rows.js': `// flip the row\nexport const effect = 'tada', help = 'Try v-animate';`,
      'src/worker.js': `import { effect } from './rows.js'; postMessage(effect);`,
      'src/App.vue': `
        <script setup>
        import { ref } from 'vue';
        import { effect } from './rows.js';
        const answer = ref();
        const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
        worker.onmessage = ({ data }) => (answer.value = data);
        worker.onerror = ({ message }) => (answer.value = message);
        </script>
        <template><p id="shared" v-animate="effect">Row</p><output v-if="answer">{{ answer }}</output></template>`,
      'src/main.js': MAIN,
    };
    const control = await open(viteApp(files), mode);
    const { page } = await open(viteApp(files, { onDemand: true }), mode);
    expect(await control.page.textContent('output')).toBe('tada');
    expect(await page.textContent('output')).toBe('tada');
    expect(await firstRun(page, '#shared')).toMatchObject({ name: 'tada' });
  });

  test('blocks with src, built libraries and listed names get their directives and effects', async () => {
    const library = viteApp(
      {
        'src/Card.vue': `<template><p :id="$attrs.name" v-animate="'backInUp'">Card</p></template>`,
      },
      undefined,
      {
        config: `build: { lib: { entry: 'src/Card.vue', fileName: 'ui', formats: ['es', 'cjs'] }, rolldownOptions: { external: ['vue'] } }`,
      },
    );
    await library.build();
    expect(library.read('dist/ui.js')).toMatch(/resolveDirective as \w\b/);

    const app = viteApp(
      {
        'node_modules/ui/package.json': '{ "name": "ui", "type": "module" }',
        'src/main.js': MAIN,
        'src/App.vue': '<template src="./App.html"></template><script src="./app.js"></script>',
        'src/App.html': `
          <AnimateText id="text" text="Still here" />
          <p id="template" v-animate="'rollIn'">Template</p>
          <p id="script" v-animate="effect">Script</p>
          <EsCard name="es" /><CommonCard name="common" />
          <component :is="['Animate', 'Item'].join('')" id="listed" effect="bounceIn">Listed</component>`,
        'src/app.js': `
          import EsCard from 'ui/ui.js';
          import CommonCard from 'ui/ui.cjs';
          export default { components: { EsCard, CommonCard }, data: () => ({ effect: 'zoomInUp' }) };`,
      },
      { onDemand: { include: ['animate-item'] } },
    );
    cpSync(library.path('dist'), app.path('node_modules/ui'), { recursive: true });

    const { page, complaints } = await open(app, mode);
    const effects = {
      template: 'rollIn',
      script: 'zoomInUp',
      es: 'backInUp',
      common: 'backInUp',
      listed: 'bounceIn',
    };
    for (const [id, name] of Object.entries(effects)) {
      expect(await firstRun(page, `#${id}`)).toMatchObject({ name });
    }
    expect(await page.textContent('#text')).toContain('Still here');
    expect(complaints).toEqual([]);
  });

  test.for([
    ["import { createApp } from 'vue'; import { Quasar as Ui, QDialog } from 'quasar';"],
    [
      "import { createApp } from 'vue';\nimport * as Q from 'quasar';\nconst { Quasar: Ui, QDialog } = Q;",
    ],
  ])('after %j, a dialog follows its preset', async ([imports]) => {
    const files = {
      'src/app.motion.tokens.json': tokenFile({ 'traverse-large-area-open': 777 }),
      'src/notify.js': `import { /* Quasar plugins */ Notify } from 'quasar';\nexport default Notify;`,
      'src/main.js': `${imports}
        import { h, ref } from 'vue';
        import 'quasar/dist/quasar.css';
        import '${PACKAGE}/css';
        import './notify.js';
        const isOpen = ref(false);
        const render = () => [
          h('button', { onClick: () => (isOpen.value = true) }, 'Open'),
          h(QDialog, { modelValue: isOpen.value }, () => h('p', 'Hello')),
        ];
        createApp({ render }).use(Ui).mount('#app');`,
    };
    const durationIn = async (options) => {
      const app = viteApp(files, options, { plugins: 'quasar({ sassVariables: false })' });
      const { page, complaints } = await open(app, mode);
      await page.click('button');
      const { duration } = await firstRun(page, '.q-dialog__inner');
      expect(complaints).toEqual([]);
      return duration;
    };
    expect(await durationIn(undefined)).toBe(300);
    expect(await durationIn({ quasar: true })).toBe(777);
  });

  test('a Sass time compares and interpolates as a plain one does', async () => {
    const app = viteApp(
      {
        'src/main.js': MAIN,
        'src/App.vue': `<template><p class="d-500ms">Text</p></template>
          <style lang="scss">
          @use '${PACKAGE}/scss' as *;
          .d-#{duration(fast)} { @if duration(fast) == 500ms { transition: color duration(fast); } }
          </style>`,
      },
      {},
    );
    const { page } = await open(app, mode);
    expect(await styleOf(page, 'p', 'transition-duration')).toBe('0.5s');
  });
});

describe('the global types', () => {
  const files = {
    'src/main.js': MAIN,
    'src/App.vue': `<script setup lang="ts"></script><template><AnimateItem v-animate />
      <AnimateText text="Hello" />
      <AnimateRouterView />
      <ul v-animate-list />
      <img v-animate-shared="'photo'" /></template>`,
  };

  test('with AnimatePlugin alone are those that it registers', async () => {
    expect(await linesAtFault(viteApp(files))).toEqual(
      [2, 3, 4, 5].map((line) => `src/App.vue(${line}`),
    );
  });

  test('with the Vite plugin are all of them', async () => {
    expect(await linesAtFault(viteApp(files, {}))).toEqual([]);
  });

  test('add no file to an app that needs none', async () => {
    const app = viteApp({ ...files, 'src/App.vue': '<template><p v-animate /></template>' }, {});
    await app.build();
    expect(existsSync(app.path('src/motion-tokens.d.ts'))).toBe(false);
  });
});
