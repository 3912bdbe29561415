import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { isTokenFile, loadProjectTokens } from '../../src/extension/token-files/index.ts';
import { defaultModel, mergeModels, resolveScheme } from '../../src/tokens/index.ts';
import { asContent, cssOf, refusal, time } from './support/tokens.ts';

/** Writes a project into a folder of its own, so `../` is outside it and still ours. */
function project(files) {
  const outer = realpathSync(mkdtempSync(join(tmpdir(), 'animate-project-')));
  onTestFinished(() => rmSync(outer, { recursive: true }));
  const root = join(outer, 'app');
  for (const [name, content] of Object.entries({ 'package.json': {}, ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), asContent(content));
  }
  return { root, load: (options) => loadProjectTokens({ root, dirs: ['src'], ...options }) };
}

const naming = ($ref) => ({ resolutionOrder: [{ $ref }] });

test('it finds every syntax, and says where a new Studio file would go', async () => {
  const { root, load } = project({
    'src/a.motion.tokens.json': { a: '1ms' },
    'src/deep/b.motion.tokens.json5': "{ b: '2ms' }",
    'src/c.motion.tokens.yaml': 'c: 3ms',
    'layer/d.motion.tokens.yml': 'd: 4ms',
    'src/other.json': { e: '5ms' },
  });
  const { model, paths, studioPath } = await load({ dirs: ['src', 'layer'] });
  expect(Object.keys(model.tokens.duration).sort()).toEqual(['a', 'b', 'c', 'd']);
  expect(paths.filter(isTokenFile)).toHaveLength(4);
  expect(studioPath).toBe(join(root, 'src/studio.motion.tokens.json'));
});

test("the Studio's file overrides the others, with a note, and may refer to them", async () => {
  const { root, load } = project({
    'src/a.motion.tokens.json': { x: '1ms', y: '2ms' },
    'src/b.motion.tokens.json': { z: time('{x}') },
    'layer/studio.motion.tokens.json': { x: '7ms', y: '8ms' },
    'src/tuning/studio.motion.tokens.json': { x: '9ms', own: time('{z}') },
  });
  const { model, withoutStudio, studioPath, notes } = await load({ dirs: ['src', 'layer'] });
  const others = { 'duration-x': '7ms', 'duration-y': '8ms', 'duration-z': '1ms' };
  expect(cssOf(withoutStudio)).toEqual(others);
  expect(cssOf(model)).toEqual({ ...others, 'duration-x': '9ms', 'duration-own': '1ms' });
  expect(studioPath).toBe(join(root, 'src/tuning/studio.motion.tokens.json'));
  expect(notes).toContain('src/tuning/studio.motion.tokens.json overrides the duration "x".');
});

test('two other files that differ are refused, and a watcher still learns of both', async () => {
  const { load } = project({
    'src/a.motion.tokens.json': { x: '1ms' },
    'src/b.motion.tokens.json': { x: '2ms' },
    'src/studio.motion.tokens.json': { x: '3ms' },
  });
  const seen = [];
  expect(await refusal(load({ onPath: (path) => seen.push(path) }))).toMatch(/^src\/b.* in src\/a/);
  expect(seen).toHaveLength(3);
});

test('files come from the project and from packages, whatever those export', async () => {
  const { load } = project({
    'design/a.css': ':root { --a: 1ms }',
    '../node_modules/@ds/tokens/package.json': { exports: { './b': './dist/b.json' } },
    '../node_modules/@ds/tokens/dist/b.json': { b: '2ms' },
    '../node_modules/@ds/tokens/src/c.yaml': 'c: 3ms',
  });
  const { model } = await load({
    files: ['design/a.css', '@ds/tokens/b', '@ds/tokens/src/*.yaml'],
  });
  expect(Object.keys(model.tokens.duration)).toEqual(['a', 'b', 'c']);
  expect(await refusal(load({ files: ['@ds/gone.json'] }))).toMatch(/^@ds\/gone\.json: .*"files"/);
});

test('a resolver reads from its own folder and the project, and those files are watched', async () => {
  const { root, load } = project({
    '../ds/r.json': naming('sets/a.json'),
    '../ds/sets/a.json': { a: '1ms' },
    'src/r.motion.tokens.json': naming('../design/b.json'),
    'design/b.json': { b: '2ms' },
  });
  const { model, paths } = await load({ files: ['../ds/r.json'] });
  expect(cssOf(model)).toEqual({ 'duration-a': '1ms', 'duration-b': '2ms' });
  expect(paths).toContain(join(root, 'design/b.json'));
});

test('a resolver reads nothing from elsewhere, by any way of naming it', async () => {
  const { root, load } = project({ '../app-private/a.json': { a: '1ms' } });
  const outside = join(root, '../app-private/a.json');
  symlinkSync(outside, join(root, 'link.json'));
  for (const $ref of ['../app-private/a.json', '%2e%2e/app-private/a.json', outside, 'link.json']) {
    writeFileSync(join(root, 'r.json'), JSON.stringify(naming($ref)));
    expect(await refusal(load({ files: ['r.json'] }))).toContain('outside both its own folder');
  }
});

test.for([{ files: 'a.json' }, { mode: 1 }, { strict: 'yes' }, { unit: 'sec' }])(
  'the option %j is refused by name',
  async (options) => {
    expect(await refusal(project({}).load(options))).toContain(`"${Object.keys(options)}" must be`);
  },
);

describe('the option schemes', () => {
  const contexts = (values) =>
    Object.fromEntries(Object.entries(values).map(([mode, tokens]) => [mode, [tokens]]));
  const files = {
    'system.json': {
      resolutionOrder: [
        {
          name: 'pace',
          contexts: contexts({
            usual: { duration: { quick: '100ms', same: '50ms' } },
            'Very Calm': { duration: { quick: '300ms', same: '50ms' } },
            expressive: { duration: { quick: '200ms', same: '50ms' } },
          }),
        },
        {
          name: 'size',
          contexts: contexts({
            small: { duration: { far: '10ms' } },
            large: { duration: { far: '20ms' } },
          }),
        },
      ],
    },
    'src/app.motion.tokens.json': { duration: { fast: time('{duration.quick}') } },
  };
  const read = (options, more) =>
    project({ ...files, ...more }).load({ files: ['system.json'], ...options });
  const withScheme = (scheme) => ({
    $extensions: { 'quasar-app-extension-animate': { version: 4, schemes: { quiet: scheme } } },
  });

  test("a mode gives a scheme of what differs from the project's mode, aliases included", async () => {
    const { model } = await read({ mode: 'large', schemes: ['pace=Very Calm', 'large'] });
    expect(model.schemes).toEqual({
      'very-calm': { duration: { quick: 300, fast: 300 } },
      large: {},
    });
    expect(cssOf(model)).toMatchObject({ 'duration-fast': '100ms', 'duration-far': '20ms' });
  });

  test("a scheme can have several axes, and the project's files and the Studio tune it", async () => {
    const { model, withoutStudio } = await read(
      { schemes: { quiet: ['very calm', 'large'] } },
      {
        'src/more.motion.tokens.json': withScheme({ duration: { quick: 1 } }),
        'src/studio.motion.tokens.json': withScheme({ duration: { fast: 2 } }),
      },
    );
    expect(withoutStudio.schemes.quiet.duration).toEqual({ quick: 1, fast: 300, far: 20 });
    expect(model.schemes.quiet.duration).toEqual({ quick: 1, fast: 2, far: 20 });
  });

  test('a mode with the name of a built-in scheme keeps none of its values', async () => {
    const { model } = await read({ schemes: ['expressive'] });
    const tokens = resolveScheme(mergeModels(defaultModel, model), 'expressive');
    const changed = tokens.filter(({ token, alias }) => alias !== token);
    expect(changed.map(({ token }) => token).sort()).toEqual(['fast', 'quick']);
  });

  test('a mode that no file has is refused, with those that there are', async () => {
    await expect(read({ schemes: ['clam'] })).rejects.toThrow(/no mode "clam".*"Very Calm"/);
  });
});
