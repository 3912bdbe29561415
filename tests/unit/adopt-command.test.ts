import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { planAdoption } from '../../src/cli/adopt/plan.ts';
import { writeChanges } from '../../src/cli/adopt/project/write-changes.ts';
import { adopt, component, createApp, QUASAR, TOKEN_FILE } from './support/adopt.ts';

const CSS = 'a { transition: top 1s }\n';
const MOVED = 'a { transition: top var(--motion-duration-move, 1s) }\n';
const appWith = (files = {}) => createApp({ ...QUASAR, 'src/a.css': CSS, ...files });

describe('the report', () => {
  const scss = `${CSS}${CSS}b { transition: color var(--motion-duration-fast), top $t * 2 }`;

  test('gives the share, then each value with its places, and changes nothing', async () => {
    const app = appWith({ 'src/b.scss': scss }).commit();
    expect(await app.run()).toEqual({
      status: 0,
      output: `On tokens: 1 of 5 motion values (20%). With --write: 4 (80%).

Can move
  1s  →  var(--motion-duration-move, 1s)
      src/a.css:1
      src/b.scss:1, 2

New in src/adopted.motion.tokens.json: 1 token for 1 distinct value
  duration  move  1000ms
  For names of your own, write them in a token file before --write: a token there is always taken for its value.

Stays as it is
  top $t * 2: it is Sass arithmetic
      src/b.scss:3
`,
    });
    expect(app.git('status', '--porcelain')).toBe('');
  });

  test('stays short for many places, which the JSON lists in full', async () => {
    const names = Array.from({ length: 50 }, (_, index) => [`src/${index}.css`, CSS.repeat(20)]);
    const app = appWith(Object.fromEntries(names));
    expect((await app.run()).output.split('\n').length).toBeLessThan(20);
    expect((await app.report()).movable[0].places).toHaveLength(1001);
  });

  test('--check fails until all is on the tokens', async () => {
    const app = appWith().commit();
    const statusOf = async (...flags) => (await app.run(['--check', ...flags])).status;
    expect([await statusOf(), await statusOf('--write'), await statusOf()]).toEqual([1, 0, 0]);
    app.write('src/b.scss', 'a { transition: top $t * 2 }');
    expect(await statusOf()).toBe(1);
    app.write('src/b.scss', 'a {');
    expect(await statusOf()).toBe(1);
  });

  test.each([
    ['@nuxt/ui', { 'package.json': '{ "dependencies": { "@nuxt/ui": "4" } }' }],
    ['quasar', { 'package.json': '{ "dependencies": { "quasar": "2" } }' }],
    ['ui/', { 'ui/package.json': '{}', 'ui/A.vue': '' }],
    ['src/b.css', { 'src/b.css': 'a {' }],
  ])('with %s unread, it claims no 100%%, and --check needs --allow', async (name, files) => {
    const app = appWith({ ...files, 'src/a.css': MOVED });
    const { status, output } = await app.run(['--check']);
    expect(status).toBe(1);
    expect(output).toContain(`On tokens: 1 of 1 motion value.\nNot read, so not counted: ${name}.`);
    expect((await app.run(['--check', '--allow', name])).status).toBe(0);
  });

  test('Quasar is not named once its own motion is on the tokens', async () => {
    const app = appWith({
      'package.json': '{ "dependencies": { "quasar": "2" } }',
      'quasar.extensions.json': '{ "animate": { "quasar": true } }',
    });
    expect((await app.report()).libraries).toEqual([]);
  });

  test('it notes a setTimeout that repeats a time of the same file', async () => {
    const timers = '<script setup>\nsetTimeout(close, 300)\nsetTimeout(poll, 1000)\n</script>\n';
    const app = appWith({ 'src/A.vue': `${timers}<style>a { transition: top .3s }</style>` });
    expect((await app.report()).notes).toEqual([
      "The setTimeout at src/A.vue:2 repeats the 300ms of line 5, and won't follow its token.",
    ]);
  });

  test('from the shell, it takes the current folder, and exits with 1 or 2 on a refusal or a mistake', () => {
    const { root } = appWith();
    const cli = (...args) =>
      spawnSync(process.execPath, [fromRoot('src/cli/index.ts'), 'adopt', ...args], {
        cwd: root,
        encoding: 'utf8',
      });
    expect(cli('--write')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/not in a git repository.*--force/),
    });
    expect(cli('nowhere')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no folder "nowhere"/),
    });
  });
});

describe('nothing is lost', () => {
  test.each([
    ['changed', (app) => app.write('src/b.css', CSS + CSS)],
    ['staged', (app) => (app.write('src/b.css', CSS + CSS), app.git('add', '.'))],
    [
      'untracked',
      (app) => (app.git('rm', '--cached', 'src/b.css'), app.git('commit', '-m', 'Less')),
    ],
    ['hidden from git status', (app) => app.git('update-index', '--assume-unchanged', 'src/b.css')],
  ])('one %s file stops the whole write, unless it is forced', async (_, change) => {
    const app = appWith({ 'src/b.css': CSS }).commit();
    change(app);
    await expect(app.run(['--write'])).rejects.toThrow(/not committed.*--force: src\/b\.css$/);
    expect(app.read('src/a.css')).toBe(CSS);
    expect(existsSync(join(app.root, TOKEN_FILE))).toBe(false);
    await app.run(['--write', '--force']);
    expect(app.read('src/b.css')).toContain(MOVED);
  });

  test("changes to other files don't stop it, in an app inside a larger repository", async () => {
    const files = Object.entries({ ...QUASAR, 'src/é a.css': CSS }).map(([name, text]) => [
      `web/${name}`,
      text,
    ]);
    const app = createApp(Object.fromEntries(files)).commit();
    app.write('web/src/notes.css', '');
    expect((await app.report(['--write'], 'web')).written).toEqual([TOKEN_FILE, 'src/é a.css']);
  });

  test('a file that changes after it was read is not overwritten', async () => {
    const app = appWith();
    const { edits } = await planAdoption(app.root, false);
    app.write('src/a.css', 'b {}');
    expect(() => writeChanges(app.root, edits, true)).toThrow(/changed while/);
    expect(app.read('src/a.css')).toBe('b {}');
  });

  test('a file is replaced whole, keeps its mode, and leaves nothing beside it', async () => {
    const app = appWith();
    const path = join(app.root, 'src/a.css');
    chmodSync(path, 0o640);
    const before = statSync(path);
    await app.run(['--write', '--force']);
    expect(statSync(path).mode).toBe(before.mode);
    expect(statSync(path).ino).not.toBe(before.ino);
    expect(readdirSync(join(app.root, 'src'))).toEqual(['a.css', 'adopted.motion.tokens.json']);
  });

  test("a file that doesn't parse is named and skipped whole", async () => {
    const { report } = await adopt({
      'src/a.css': CSS,
      'src/b.css': `${CSS}b {`,
      'src/C.vue': `<style>${CSS}</style>\n<template><p></template>`,
      'src/d.css': Buffer.of(0, 1, 2),
    });
    expect(report.written).toEqual([TOKEN_FILE, 'src/a.css']);
    expect(report.skipped.map(({ file, line }) => [file, line])).toEqual([
      ['src/d.css', undefined],
      ['src/C.vue', 3],
      ['src/b.css', 2],
    ]);
  });

  test.each(['in', 'outside'])('what git ignores is left alone, %s a repository', async (where) => {
    const app = appWith({ '.gitignore': 'made/', 'made/b.css': CSS, 'node_modules/c/c.css': CSS });
    if (where === 'in') app.commit();
    expect((await app.report(['--write', '--force'])).written).toEqual([TOKEN_FILE, 'src/a.css']);
  });

  test('no link out of the project is followed', async () => {
    const outside = createApp({ 'b.css': CSS });
    const app = appWith();
    symlinkSync(join(outside.root, 'b.css'), join(app.root, 'src/b.css'));
    symlinkSync(outside.root, join(app.root, 'src/shared'));
    const report = await app.commit().report(['--write']);
    expect(report.written).toEqual([TOKEN_FILE, 'src/a.css']);
    expect(report.skipped).toEqual([
      { file: 'src/b.css', reason: 'It is a link out of the project.' },
    ]);
    expect(outside.read('b.css')).toBe(CSS);
  });

  test.each([
    ['its folder', 'src', ''],
    ['a link to a file that is yet to be', TOKEN_FILE, 'new.json'],
  ])('the token file is not written outside the project through %s', async (_, link, target) => {
    const outside = createApp({});
    const app = createApp({ ...QUASAR, 'a.css': CSS, ...(target && { 'src/b.css': '' }) });
    symlinkSync(join(outside.root, target), join(app.root, link));
    await expect(app.run(['--write', '--force'])).rejects.toThrow(
      /outside the project|link to no file/,
    );
    expect(readdirSync(outside.root)).toEqual([]);
  });

  test("none of the app's code runs", async () => {
    const code =
      "import { writeFileSync } from 'node:fs'\nwriteFileSync(new URL('ran', import.meta.url), '')\nexport default {}";
    const names = ['vite.config.mjs', 'tailwind.config.mjs', 'postcss.config.mjs'];
    const app = await adopt(
      { 'src/a.css': CSS },
      { host: Object.fromEntries(names.map((name) => [name, code])) },
    );
    expect(app.report.written).toContain('src/a.css');
    expect(existsSync(join(app.root, 'ran'))).toBe(false);
  });
});

describe('the set-up', () => {
  const vite = {
    'vite.config.js':
      'import vue from "@vitejs/plugin-vue";\nexport default {\n  plugins: [\n    vue(),\n  ],\n};\n',
    'src/main.js': "import { createApp } from 'vue'\r\ncreateApp(App).mount('#app')\r\n",
  };

  test("a Vite app gets the plugin, the styles and the directives, in its files' own style", async () => {
    const app = await adopt(
      { 'src/A.vue': component('<p data-aos="slide-up" />') },
      { host: vite },
    );
    expect(app.read('vite.config.js')).toBe(
      'import animateTokens from "quasar-app-extension-animate/vite";\nimport vue from "@vitejs/plugin-vue";\nexport default {\n  plugins: [\n    vue(),\n    animateTokens(),\n  ],\n};\n',
    );
    expect(app.read('src/main.js').split('\r\n')).toEqual([
      "import { AnimatePlugin } from 'quasar-app-extension-animate'",
      "import 'quasar-app-extension-animate/css'",
      "import 'quasar-app-extension-animate/css/catalog'",
      "import { createApp } from 'vue'",
      "createApp(App).use(AnimatePlugin).mount('#app')",
      '',
    ]);
    app.write('src/B.vue', component('<p data-aos="slide-up" />'));
    expect(
      JSON.parse((await app.run(['--write', '--force', '--format=json'])).output).written,
    ).toEqual(['src/B.vue']);
  });

  test('a Nuxt app gets the module, and the token file in its source folder', async () => {
    const host = { 'nuxt.config.ts': "export default defineNuxtConfig({ modules: ['a'] })" };
    const app = await adopt({ 'app/a.css': CSS }, { host });
    expect(app.read('nuxt.config.ts')).toContain(
      "modules: ['a', 'quasar-app-extension-animate/nuxt']",
    );
    expect(app.report.written).toContain('app/adopted.motion.tokens.json');
  });

  test('with no src, the token file goes beside the entry, and the plugin is told', async () => {
    const app = await adopt(
      {
        'resources/js/app.js': vite['src/main.js'],
        'resources/js/remote/app.js': vite['src/main.js'],
        'resources/css/a.css': CSS,
      },
      { host: { 'vite.config.js': vite['vite.config.js'] } },
    );
    expect(app.report.tokenFile).toBe('resources/js/adopted.motion.tokens.json');
    expect(app.read('vite.config.js')).toContain('animateTokens({ dir: "resources/js" }),');
  });

  test("the last step names the app's formatters, if anything moves", async () => {
    const manifest = JSON.stringify({ devDependencies: { eslint: '*', prettier: '*' } });
    const app = await adopt({ 'src/a.css': CSS, 'package.json': manifest });
    expect(app.report.setUp.at(-1).step).toBe('Format the changed files with prettier and eslint.');
    expect((await app.nextReport()).setUp).toEqual([]);
  });

  test('the token file goes where the option dir says', async () => {
    const { report } = await adopt({
      'src/a.css': CSS,
      'design/.keep': '',
      'quasar.extensions.json': '{ "animate": { "dir": "design" } }',
    });
    expect(report.written).toContain('design/adopted.motion.tokens.json');
  });

  test('a step that only the user can take is listed as manual', async () => {
    const app = await adopt({ 'src/a.css': CSS, 'quasar.extensions.json': '{}' });
    expect(app.report.setUp).toEqual([
      { step: 'Run `quasar ext invoke animate`.', isManual: true, lines: [] },
    ]);
  });

  test("it doesn't bring in our stylesheet if that would beat a class of the app's", async () => {
    const app = createApp({ ...vite, 'src/a.css': '.duration-fast { transition-duration: 90ms }' });
    await expect(app.commit().run(['--write'])).rejects.toThrow(
      'Our stylesheet has a class .duration-fast too, which wins. Rename the one in src/a.css.',
    );
  });

  test.each([
    [{ vue: '^2.7.0' }, /vue \^2.7.0.*3.5 or later/],
    [{ vite: '~5.2.0' }, /vite ~5.2.0.*5.4 or later/],
    [{ nuxt: '3.12.0' }, /nuxt 3.12.0/],
    [{ '@vue/cli-service': '^5.0.0' }, /Vue CLI/],
  ])("it doesn't write in an app that couldn't run the result: %j", async (dependencies, cause) => {
    const app = appWith({ 'package.json': JSON.stringify({ dependencies }) }).commit();
    await expect(app.run(['--write'])).rejects.toThrow(cause);
    expect((await app.report()).notes).toEqual([expect.stringMatching(cause)]);
  });

  test('a range that allows a newer version is judged by what is installed', async () => {
    const app = appWith({ 'package.json': '{ "dependencies": { "vue": "^3.2.0" } }' });
    expect((await app.report()).notes).toEqual([]);
    app.write('node_modules/vue/package.json', '{ "version": "3.4.1" }');
    expect((await app.report()).notes).toEqual([expect.stringContaining('vue 3.4.1')]);
  });
});
