import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileString } from 'sass';
import { afterAll, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { loadProjectTokens } from '../../src/extension/token-files/index.ts';
import { readTokens } from '../../src/tokens/index.ts';

const cwd = mkdtempSync(join(tmpdir(), 'animate-cli-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const ours = (duration, presets) => ({
  $extensions: { 'quasar-app-extension-animate': { version: 3, presets } },
  duration: { $type: 'duration', ...duration },
});

const scheme = (duration) => ({
  $extensions: { 'quasar-app-extension-animate': { version: 4, schemes: { calm: { duration } } } },
});

const files = {
  'scheme.json': scheme({ fast: 640, normal: 'slow' }),
  'misspelt.json': scheme({ fats: 640 }),
  'team.motion.tokens.json': ours(
    { brisk: { $value: '100ms' }, calm: { $value: '700ms' } },
    { promo: { effect: 'scaleIn', duration: 'calm' }, aside: { effect: 'blurIn' } },
  ),
  'other.motion.tokens.json': ours({ brisk: { $value: '90ms' } }, {}),
  'studio.motion.tokens.json': ours(
    { brisk: { $value: '140ms' }, lazy: { $value: '{duration.calm}' } },
    { promo: { effect: 'glideInUp', duration: 'brisk' } },
  ),
  'base.json': { duration: { quick: { value: 2 } }, ink: { type: 'color', value: '#000' } },
  'uses.json': { menu: { $value: '{duration.quick}' } },
  'paces.json': { resolutionOrder: [{ contexts: { usual: [], calm: [{ $ref: 'calm.json' }] } }] },
  'calm.json': { duration: { quick: '300ms', early: '-1s' } },
  'colours.json': { ink: { type: 'color', value: '#000' } },
  'effects.json': {
    $extensions: { 'quasar-app-extension-animate': { version: 4, effects: { lift: { y: 12 } } } },
  },
};
for (const [name, content] of Object.entries(files))
  writeFileSync(join(cwd, name), JSON.stringify(content));

const app = join(cwd, 'app');
for (const name of ['team.motion.tokens.json', 'studio.motion.tokens.json'])
  cpSync(join(cwd, name), join(app, name));

const cli = (...args) =>
  spawnSync(process.execPath, [fromRoot('src/cli/index.ts'), ...args], {
    cwd,
    encoding: 'utf8',
  });

test('the result goes to standard output, and the notes beside it', () => {
  expect(cli('uses.json', 'base.json', '--unit', 's', '--format', 'css')).toMatchObject({
    status: 0,
    stdout: ':root {\n  --motion-duration-menu: 2000ms;\n  --motion-duration-quick: 2000ms;\n}\n',
    stderr:
      'base.json: Read times with no unit as seconds, as asked.\nRead 2 motion tokens and 0 presets. Skipped 1 other token.\n',
  });
});

test('the format is SCSS unless another is asked for', () => {
  expect(cli('base.json', '--unit=ms').stdout).toMatch(/^@forward .* with \(\n.*\n.*'quick': 2ms/);
  expect(
    JSON.parse(cli('base.json', '--unit=ms', '--format=json').stdout).duration.quick.$value,
  ).toEqual({ value: 2, unit: 'ms' });
});

test('JSON carries effects, and another format says that it has none', () => {
  expect(JSON.parse(cli('effects.json', '--format=json').stdout)).toMatchObject(
    files['effects.json'],
  );
  expect(cli('effects.json').stderr).toMatch(/and 1 effect\.[^]*Effects are written only with/);
});

test('each format carries a scheme', () => {
  const json = cli('scheme.json', '--format=json');
  expect(JSON.parse(json.stdout)).toMatchObject(files['scheme.json']);
  expect(json.stderr).toContain('and 1 scheme.');

  const load = (name) => `@use '${pathToFileURL(fromRoot(`src/scss/${name}`))}';`;
  const scss = cli('scheme.json').stdout.replace(
    'quasar-app-extension-animate/scss',
    pathToFileURL(fromRoot('src/scss/_index.scss')),
  );
  const compiled = compileString(scss + load('css.scss'), { loadPaths: [cwd] }).css;
  for (const css of [cli('scheme.json', '--format=css').stdout, compiled]) {
    const [, rule] = /:root\[data-motion-scheme="?calm"?\] \{([^}]*)/.exec(css);
    expect(rule).toContain('--motion-duration-fast: 640ms;');
    expect(rule).toContain('--motion-duration-normal: var(--motion-base-duration-slow);');
  }
});

test.for([
  ['team.motion.tokens.json', 'studio.motion.tokens.json'],
  ['./studio.motion.tokens.json', 'team.motion.tokens.json'],
])("the Studio's file wins, so the tuned set is that of the build: %j", async (paths) => {
  const { stdout, stderr, status } = cli(...paths, '--format=json');
  expect(status).toBe(0);
  expect(stderr).toContain('overrides the duration "brisk", the preset "promo".');
  const exported = await readTokens([{ name: 'all.json', content: stdout }]);
  const built = await loadProjectTokens({ root: app, dirs: ['.'] });
  expect(exported.model).toEqual(built.model);
  expect(exported.model.presets.promo.options.effect).toBe('glideInUp');
  expect(cli(...paths, '--format=css').stdout).toContain('--motion-duration-brisk: 140ms;');
});

test('--mode picks a mode, and what is left out is named', () => {
  expect(cli('paces.json', '--mode', 'calm', '--format', 'css')).toMatchObject({
    status: 0,
    stdout: ':root {\n  --motion-duration-quick: 300ms;\n}\n',
    stderr: expect.stringMatching(/also has "usual"\.\ncalm\.json: Left out duration\.early: /),
  });
});

test('--help lists the options', () => {
  expect(cli('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/--format[^]*--unit/),
  });
});

test.for([
  [['base.json'], 1, /^base\.json: duration\.quick: .*--unit/],
  [['uses.json'], 1, /^uses\.json: menu: .*missing/],
  [['calm.json', '--strict'], 1, /^calm\.json: duration\.early: .*negative/],
  [['colours.json'], 1, /^colours\.json: Found no motion tokens/],
  [['base.json', 'gone.json', '--unit=s'], 1, /^gone\.json: There is no such file/],
  [['team.motion.tokens.json', 'other.motion.tokens.json'], 1, /brisk/],
  [['misspelt.json'], 1, /^misspelt\.json: scheme calm: .*"fats"/],
  [['.'], 1, /This is a folder/],
  [[], 2, /Name at least one token file/],
  [['base.json', '--format=less'], 2, /--format must be one of scss, css, json/],
  [['base.json', '--fromat'], 2, /Unknown option '--fromat'/],
])('%j exits with %i, prints no result and names the cause', ([args, status, message]) => {
  expect(cli(...args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('a misspelt command is not taken for a file', () => {
  const { status, stderr } = cli('adpot');
  expect(status).toBe(2);
  expect(stderr).toContain('There is no command "adpot". Did you mean "adopt"?');
});
