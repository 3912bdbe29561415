import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { npmInstall, run } from './support/run.ts';

const { scratch, tarball } = inject('folders');
const dir = join(scratch, 'alone');

beforeAll(async () => {
  mkdirSync(dir);
  writeFileSync(join(dir, 'package.json'), '{}');
  await npmInstall(dir, tarball);
});

test('an install, with all that it brings, is under 8 MB', () => {
  const modules = join(dir, 'node_modules');
  const bytes = readdirSync(modules, { recursive: true })
    .map((path) => lstatSync(join(modules, path)).size)
    .reduce((sum, size) => sum + size);
  expect(bytes).toBeLessThan(8e6);
});

test('with nothing else installed, the command reads every syntax', async () => {
  const files = {
    'a.json': '{ "duration": { "a": "{duration.b} * 2" } }',
    'b.json5': "{ duration: { b: '{duration.c}' } }",
    'c.yaml': 'duration: { c: 40ms }',
    'd.css': ':root { --ease-d: steps(3) }',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text);
  const output = await run(dir, 'npx', '--no', 'animate-tokens', ...Object.keys(files));
  expect(output).toMatch(/'a': 80ms[^]*'d': steps\(3\)/);
});

test('the parsers that are bundled come with their licences', () => {
  const path = 'node_modules/quasar-app-extension-animate/dist/extension/THIRD-PARTY-LICENSES.md';
  const notices = readFileSync(join(dir, path), 'utf8');
  expect(notices).toMatch(/## @terrazzo\/parser[^]*## js-yaml[^]*Permission is hereby granted/);
});
