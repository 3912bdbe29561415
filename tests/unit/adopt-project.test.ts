import { chownSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { adopt, component, createApp, QUASAR, TOKEN_FILE } from './support/adopt.ts';

const CSS = 'a { transition: top 1s }\n';
const skippedOf = ({ skipped }) => skipped.map(({ file }) => file).sort();

test.runIf(process.getuid?.() === 0)("run as root, it leaves the files their owner's", async () => {
  const app = createApp({ ...QUASAR, 'src/a.css': CSS });
  for (const name of ['src', 'src/a.css']) chownSync(join(app.root, name), 1234, 5678);
  await app.run(['--write', '--force']);
  for (const name of ['src/a.css', TOKEN_FILE]) {
    expect(statSync(join(app.root, name))).toMatchObject({ uid: 1234, gid: 5678 });
  }
});

test.each([
  '/*! Slider v1.2.0 */\n',
  '@charset "UTF-8";\n/**\n * Slider\n * Released under the MIT License\n */\n',
  '// Copyright 2020 Slider Inc.\n',
])('a stylesheet that starts with %j is left, and named', async (banner) => {
  const { report } = await adopt({ 'src/a.css': CSS, 'src/slider.scss': banner + CSS });
  expect(report.written).toEqual([TOKEN_FILE, 'src/a.css']);
  expect(skippedOf(report)).toEqual(['src/slider.scss']);
});

test("a banner that also heads a component is the team's own", async () => {
  const { report } = await adopt({
    'src/a.css': `/* Copyright 2024 Us. Licensed under the AGPL. */\n${CSS}`,
    'src/A.vue': `<!--\n  Copyright 2025 Us. Licensed under the AGPL.\n-->\n${component('<p />')}`,
  });
  expect(report.written).toContain('src/a.css');
});

test("a submodule, an inner package and the folders that aren't source are named", async () => {
  const app = createApp({
    ...QUASAR,
    'src/theme/b.css': CSS,
    'ui/package.json': '{}',
    'ui/c.scss': CSS,
    'functions/package.json': '{}',
    'functions/index.js': '',
    'public/d.css': CSS,
    'src/vendor/e.css': CSS,
    'src/f.min.css': CSS,
    'views/a.blade.php': '<p class="duration-300">',
    'views/b.blade.php': '<p>',
  });
  for (const command of [['init'], ['add', '.'], ['commit', '-m', 'Theme']]) {
    app.git('-C', 'src/theme', ...command);
  }
  const named = [
    'public/',
    'src/f.min.css',
    'src/theme/',
    'src/vendor/',
    'ui/',
    'views/a.blade.php',
  ];
  expect(skippedOf(await app.report())).toEqual(named);
  expect(skippedOf(await app.commit().report())).toEqual(named);
});

const WORKSPACE = {
  'package.json': '{ "workspaces": ["apps/*", "ui"] }',
  'apps/web/package.json': '{ "dependencies": { "vue": "^3.5.0", "ui": "*" } }',
  'apps/web/vite.config.js': '',
  'apps/web/src/A.vue': component('<p data-aos="fade" />'),
  'apps/web/src/boot.js': "import AOS from 'aos'\nAOS.init()\n",
  'ui/package.json': '{ "name": "ui" }',
  'ui/Card.vue': component('<p data-aos="fade" />'),
  'shared.css': CSS,
};

test("at a workspace's root, it points to the apps and writes nothing", async () => {
  const app = createApp(WORKSPACE).commit();
  expect((await app.run()).output).toContain('Run `animate-tokens adopt apps/web`.');
  await expect(app.run(['--write'])).rejects.toThrow(/adopt apps\/web/);
});

test('AOS stays for a package beside the app that the app depends on', async () => {
  const report = await createApp(WORKSPACE).commit().report(['--write'], 'apps/web');
  expect(report.written).not.toContain('src/boot.js');
  expect(report.notes).toEqual([expect.stringContaining('stays, for ../../ui/Card.vue:2')]);
});
