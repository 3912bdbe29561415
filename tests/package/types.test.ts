import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { copyExample, installedFile } from './support/example.ts';
import { run } from './support/run.ts';

const good = [
  `<p v-animate />`,
  `<p v-animate="'heading'" />`,
  `<p v-animate="'my-own-class'" />`,
  `<p v-animate="{ effect: 'zoomIn', exit: 'zoomOut', threshold: 'half', once: false, duration: 250 }" />`,
  `<p v-animate="{ onEnd: (el) => el.tagName }" />`,
  `<ul v-animate-group="{ preset: 'list', from: 'center', stagger: 'tight' }" />`,
  `<p v-appear="true" />`,
  `<AnimateItem effect="fadeIn" :duration="200" :once="false" v-slot="{ state }">{{ state.length }}</AnimateItem>`,
  `<AnimateArea :offset="{ top: 64 }" />`,
  `<AnimateTransition effect="scaleIn" />`,
];

const bad = [
  `<p v-animate="42" />`,
  `<p v-animate="{ threshold: 'most' }" />`,
  `<p v-animate="{ efect: 'fadeIn' }" />`,
  `<p v-animate="{ once: 'no' }" />`,
  `<p v-animate="{ from: 'center' }" />`,
  `<ul v-animate-group="{ from: 'middle' }" />`,
  `<AnimateItem trigger="hover" />`,
  `<AnimateItem :duration="true" />`,
  `<AnimateItem v-slot="{ state }">{{ state === 'gone' }}</AnimateItem>`,
  `<AnimateArea offset="64px" />`,
  `<AnimateTransition :effect="3" />`,
];

// An editor completes the literal members of a union, which are what `Extract` finds.
const names = `
import 'quasar-app-extension-animate/css';
import 'quasar-app-extension-animate/css/catalog';
import type { Duration, Preset } from 'quasar-app-extension-animate';
export const preset: Extract<Preset, 'chart'> = 'chart';
export const duration: Extract<Duration, 'swell'> = 'swell';
// @ts-expect-error No token file defines this one.
export const other: Extract<Preset, 'other'> = 'other';

import type { RouteMeta } from 'vue-router';
export const metas: RouteMeta[] = [{ animate: false }, { animate: { preset: 'chart', order: 1 } }];
// @ts-expect-error An order is a number.
export const badMeta: RouteMeta = { animate: { order: 'first' } };
`;

let report;

beforeAll(async () => {
  const app = copyExample();
  const template = (lines) =>
    `<script setup lang="ts"></script><template>${lines.join('\n')}</template>`;
  app.write('src/GoodUse.vue', template(good));
  app.write('src/BadUse.vue', template(bad));
  app.write('src/names.ts', names);
  await app.build();
  const vueTsc = installedFile('vue-tsc/bin/vue-tsc.js');
  report = await run(app.dir, process.execPath, vueTsc, '--noEmit').catch(({ message }) => message);
});

test('vue-tsc accepts the example, good values and props, and the names from token files', () => {
  const errors = report.split('\n').filter((line) => line.includes('error TS'));
  expect(errors.filter((line) => !line.startsWith('src/BadUse.vue'))).toEqual([]);
});

test.for(bad)('vue-tsc rejects %s', (line) => {
  expect(report).toContain(`src/BadUse.vue(${bad.indexOf(line) + 1},`);
});

test("the package's types hold in an app that has no vue-router", async () => {
  const dir = mkdtempSync(join(tmpdir(), 'animate-types-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const name = 'quasar-app-extension-animate';
  cpSync(installedFile(name), join(dir, 'node_modules', name), { recursive: true });
  symlinkSync(installedFile('vue'), join(dir, 'node_modules/vue'));
  writeFileSync(join(dir, 'main.ts'), `export * from '${name}';`);
  const options = '--noEmit --strict --target esnext --module preserve --skipLibCheck false';
  const tsc = installedFile('typescript/bin/tsc');
  await expect(run(dir, process.execPath, tsc, ...options.split(' '), 'main.ts')).resolves.toBe('');
});
