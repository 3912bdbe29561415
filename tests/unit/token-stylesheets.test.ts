import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { loadProjectTokens } from '../../src/extension/token-files/index.ts';
import { cssOf, readNamed, refusal, time } from './support/tokens.ts';

const readCss = (text, options) => readNamed({ 'a.css': text }, options);

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'animate-stylesheets-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

describe('a value that is spread over several flat names', () => {
  const swoop = { 'easing-swoop': 'cubic-bezier(0.2, 0.7, 0.4, 1)' };

  test.for([
    '--ease-swoop-x0: .2; --ease-swoop-y0: .7; --ease-swoop-x1: .4; --ease-swoop-y1: 1',
    '--one: 1; --motion-easing-swoop-x1: .2; --motion-easing-swoop-y1: .7; --motion-easing-swoop-x2: .4; --motion-easing-swoop-y2: var(--one)',
    `--ease-swoop-x1: .2; --ease-swoop-y1: .7; --ease-swoop-x2: .4; --ease-swoop-y2: 1;
     --ease-swoop: cubic-bezier(var(--ease-swoop-x1), var(--ease-swoop-y1), var(--ease-swoop-x2), var(--ease-swoop-y2))`,
  ])('%s is one curve', async (variables) => {
    expect(await readCss(`:root { ${variables} }`)).toMatchObject({ css: swoop, notes: [] });
  });

  test('it is joined in JSON too, and so is a spring', async () => {
    const { model, notes } = await readNamed({
      'a.json': {
        ...{ easingSwoopX1: 0.2, easingSwoopY1: 0.7, easingSwoopX2: 0.4, easingSwoopY2: 1 },
        ...{ 'spring-pop-stiffness': 400, 'spring-pop-damping-ratio': 0.5 },
      },
    });
    expect(model.tokens.easing).toEqual({
      swoop: { value: [0.2, 0.7, 0.4, 1] },
      'spring-pop': { value: { stiffness: 400, dampingRatio: 0.5 } },
    });
    expect(notes).toEqual([]);
  });

  test("a gradient's line is no curve, and three numbers of four are named as left out", async () => {
    const { css, notes } = await readCss(`:root { --duration-a: 1s;
      --line-x1: 0; --line-y1: 0; --line-x2: 1; --line-y2: 1;
      --ease-cut-x1: 0; --ease-cut-y1: 0; --ease-cut-x2: 1 }`);
    expect(css).toEqual({ 'duration-a': '1000ms' });
    expect(notes).toEqual(Array(3).fill(expect.stringContaining('Left out --ease-cut')));
  });
});

describe('scopes', () => {
  const components = `:root { --paper: #fff; --duration-base: 50ms }
    .tray { --step: 2px; --tray-transition: translate .4s linear; --tray-distance: var(--step) }
    .chip { --step: 6px; --chip-duration: var(--duration-base); --chip-distance: var(--step) }
    @media (prefers-reduced-motion: reduce) {
      .tray { --tray-transition: translate 0s linear }
      .chip { --chip-duration: 0s }
    }`;

  test('those with names of their own are components, each with its own helpers', async () => {
    const { css, modes } = await readCss(components);
    expect(css).toEqual({
      'duration-base': '50ms',
      'duration-tray': '400ms',
      'duration-chip': '50ms',
      'easing-tray': 'cubic-bezier(0, 0, 1, 1)',
      'distance-tray': '2px',
      'distance-chip': '6px',
    });
    expect(modes).toEqual(['default', 'reduced-motion']);
  });

  test('a media query over many components is one mode, and their own names still work', async () => {
    const { css } = await readCss(components, { mode: 'reduced-motion' });
    expect(css).toMatchObject({ 'duration-tray': '0ms', 'duration-chip': '0ms' });
    expect((await readCss(components, { mode: 'tray' })).css['duration-tray']).toBe('400ms');
  });

  test.for(['.ui--airy', '.ui.airy', '.ui[data-size="airy"]', '.airy .ui'])(
    '%s is a mode that builds on .ui',
    async (selector) => {
      const text = `.ui { --duration-tick: 60ms; --inset: var(--room); --nudge: 3px }
        ${selector} { --room: 9px; --hint-motion-distance: var(--nudge) }`;
      const plain = await readCss(text);
      expect(plain.css).toEqual({ 'duration-tick': '60ms' });
      expect(plain.notes).toEqual([expect.stringContaining('Read the mode "ui"')]);
      const { css } = await readCss(text, { mode: plain.modes[1] });
      expect(css).toEqual({ 'duration-tick': '60ms', 'distance-hint': '3px' });
    },
  );

  test.for([
    ['that share a name', '.calm { --duration-b: 2s } .brisk { --duration-b: 3s }'],
    ['that set a name of the root', '.calm { --duration-a: 2s; --duration-b: 2s }'],
    ['that set what the root falls back from', '.calm { --own-duration: 2s }'],
    ['that are themes', '.dark { --duration-b: 2s } html.calm { --duration-c: 2s }'],
  ])('those %s are modes', async ([, scopes]) => {
    const { css, modes } = await readCss(
      `:root { --duration-a: var(--own-duration, 1s) } ${scopes}`,
    );
    expect(css).toEqual({ 'duration-a': '1000ms' });
    expect(modes).toContain('calm');
  });

  test("a component's fault or clash refuses nothing", async () => {
    const { css, notes } = await readNamed({
      'a.css':
        ':root { --duration-a: 1s } .x { --x-duration: var(--gone) } .y { --y-duration: 3s }',
      'b.json': { y: time('2s') },
    });
    expect(css).toEqual({ 'duration-a': '1000ms', 'duration-y': '2000ms' });
    expect(notes).toHaveLength(2);
  });
});

describe('Sass', () => {
  async function readProject(files) {
    const root = folderWith(files);
    mkdirSync(join(root, 'node_modules'), { recursive: true });
    symlinkSync(fromRoot('node_modules/sass'), join(root, 'node_modules/sass'), 'junction');
    const result = await loadProjectTokens({ root, dirs: [], files: [Object.keys(files)[0]] });
    return { ...result, root, css: cssOf(result.model) };
  }

  test('variables and maps are evaluated, with what the file loads', async () => {
    const { css, notes, paths, root } = await readProject({
      'css/motion.scss': Buffer.from(
        `\uFEFF@use 'sass:math'; @use 'base'; @use '~kit/pace';\r
        $primary: #06c; $enable-transitions: true; $unset-duration: null; $-duration-secret: 9s;
        $duration_tap: math.div(base.$beat, 2) !default;
        $tap: $duration-tap;
        $motion: (durations: (drift: pace.$drift), curves: (rise: (0.2, 0.7, 0.4, 1)));
        $trayTransition: translate 0.4s linear;
        :root { --duration-twice: #{base.$beat * 2}; }`,
        'utf16le',
      ),
      'css/_base.scss': '$beat: 120ms;',
      'node_modules/kit/_pace.scss': '$drift: 2s;',
    });
    expect(css).toEqual({
      'duration-twice': '240ms',
      'duration-tap': '60ms',
      'duration-drift': '2000ms',
      'duration-tray-transition': '400ms',
      'easing-rise': 'cubic-bezier(0.2, 0.7, 0.4, 1)',
      'easing-tray-transition': 'cubic-bezier(0, 0, 1, 1)',
    });
    expect(notes).toEqual([
      'Tokens skipped as not motion: 1.',
      expect.stringContaining('npx animate-tokens connect css/motion.scss'),
    ]);
    expect(paths).toContain(join(root, 'css/_base.scss'));
  });

  test('the indented syntax is read, and so is a module that has only values()', async () => {
    expect((await readProject({ 'a.sass': '$duration-tap: 30ms * 2\n' })).css).toEqual({
      'duration-tap': '60ms',
    });
    const module = "@function values($all: true) { @return ('duration-tap': 60ms); }";
    expect((await readProject({ 'a.scss': module })).css).toEqual({ 'duration-tap': '60ms' });
  });

  test("a variables file that forwards this package gives only the app's own tokens", async () => {
    const { css } = await readProject({
      'a.scss': `@forward '${fromRoot('src/scss')}'; $duration-tap: 60ms;`,
    });
    expect(css).toEqual({ 'duration-tap': '60ms' });
  });

  test('an error names its line', async () => {
    expect(await refusal(readProject({ 'a.scss': '$a: 1s;\n$b: $gone;' }))).toBe(
      "a.scss: Sass can't compile it at line 2: Undefined variable.",
    );
  });

  test('with no compiler, variables are refused and plain custom properties are read', async () => {
    const variables = '// Times\n$duration-tap: 60ms;';
    expect(await refusal(readNamed({ 'Pasted text': variables }))).toContain('own compiler');
    const plain = await readNamed({ 'a.scss': ':root { --duration-a: 1s }' });
    expect(plain).toMatchObject({ css: { 'duration-a': '1000ms' }, notes: [] });
    const mixed = await readNamed({ 'a.scss': '$b: 2s; :root { --duration-a: 1s }' });
    expect(mixed.css).toEqual(plain.css);
    expect(mixed.notes).toEqual([expect.stringContaining('only its plain custom properties')]);
  });

  test('a project that has no Sass is told to install it', () => {
    const root = folderWith({ 'a.scss': '$duration-tap: 60ms;' });
    const loader = pathToFileURL(fromRoot('src/extension/token-files/index.ts'));
    const script = `import('${loader}').then((m) => m.loadProjectTokens({ root: '.', dirs: [], files: ['./a.scss'] }))`;
    // Vitest puts the checkout's packages on NODE_PATH.
    const run = () =>
      execFileSync(process.execPath, ['-e', script], {
        cwd: root,
        env: {},
        stdio: 'pipe',
      });
    expect(run).toThrow('the project has none. Install one: npm i -D sass');
  });
});

describe('a script', () => {
  test.for([
    ['pace.ts', 'const pace = { tap: "60ms" } as const;'],
    ['pace.cjs', 'module.exports = { tap: "60ms" };'],
    ['Pasted text', '/* Times */\nexport default {\n  tap: "60ms",\n};'],
  ])('%s is refused as JavaScript', async ([name, text]) => {
    expect(await refusal(readNamed({ [name]: text }))).toContain('JavaScript, which is never run');
  });

  test('the command in the message gives a file that is read', async () => {
    const text = 'export const duration = { tap: "60ms" };';
    const message = await refusal(readNamed({ 'pace.mjs': text }));
    const [, script] = /node -e "(.+)" > tokens\.json$/.exec(message);
    const cwd = folderWith({ 'pace.mjs': text });
    const json = execFileSync(process.execPath, ['-e', script], { cwd });
    expect((await readNamed({ 'tokens.json': json })).css).toEqual({ 'duration-tap': '60ms' });
  });
});

describe.for([
  ['typed aliases', (to) => time(`{${to}}`)],
  ['aliases with no type', (to) => ({ $value: `{${to}}` })],
  ['formulas', (to) => time(`{${to}} * 1`)],
])('a chain of %s', ([, link]) => {
  const chain = (length) => [
    ['t0', { $value: '1ms' }],
    ...Array.from({ length }, (_, n) => [`t${n + 1}`, link(`t${n}`)]),
  ];
  const inBothOrders = (entries) =>
    [entries, entries.toReversed()].map((each) => ({ 'a.json': Object.fromEntries(each) }));

  test('is read up to 64, in either order', async () => {
    for (const files of inBothOrders(chain(64))) {
      expect((await readNamed(files)).css['duration-t64']).toBe('1ms');
    }
  });

  test.for([66, 500])('is refused at %i, in either order', async (length) => {
    for (const files of inBothOrders(chain(length))) {
      expect(await refusal(readNamed(files))).toContain('more than 64 deep');
    }
  });
});
