import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { loadProjectTokens } from '../../src/extension/token-files/index.ts';
import { connect } from '../../src/tokens/connect/connect.ts';
import { writeConnection } from '../../src/tokens/connect/write-connection.ts';
import { defaultModel, emptyModel, mergeModels, validateModel } from '../../src/tokens/index.ts';
import { readWithOverrides } from '../../src/tokens/read/read-tokens.ts';
import { asContent, curve, ours, readNamed, time } from './support/tokens.ts';

const times = (values) =>
  Object.fromEntries(Object.entries(values).map(([name, ms]) => [name, time(`${ms}ms`)]));

const scale = {
  duration: times({ 'quick-1': 80, 'quick-2': 120, 'medium-1': 240, 'slow-1': 420, 'slow-2': 700 }),
  easing: {
    standard: { calm: curve([0.3, 0, 0.4, 0.9]), expressive: curve([0.5, 0.1, 0.3, 1]) },
    entrance: { calm: curve([0, 0, 0.4, 0.9]), expressive: curve([0, 0, 0.25, 1]) },
    exit: curve([0.6, 0.1, 0.8, 0.95]),
  },
};

async function choicesFor(content) {
  const { model: system } = await readNamed({ 'a.json': content });
  const { links, model } = connect(system);
  return {
    follows: Object.fromEntries(links.map(({ name, match }) => [name, match?.name])),
    presets: Object.fromEntries(
      Object.entries(model.presets).map(([name, { options }]) => [name, options]),
    ),
    whole: mergeModels(defaultModel, system, model),
  };
}

describe('matching', () => {
  test('a plain scale is matched by value, and curves by their job', async () => {
    const { follows, presets } = await choicesFor(scale);
    expect(follows).toMatchObject({
      'simple-fade-out': 'quick-1',
      'traverse-large-area-open': 'medium-1',
      standard: 'standard-calm',
      emphasized: 'standard-expressive',
      decelerate: 'entrance-calm',
      'emphasized-decelerate': 'entrance-expressive',
      accelerate: 'exit',
      'spring-gentle': undefined,
    });
    expect(presets.default).toMatchObject({ duration: 'slow-1', easing: 'entrance-calm' });
    expect(presets.hero).toMatchObject({ duration: 'slow-2', effect: 'glideInUp' });
    expect(presets.menu).toMatchObject({ exitDuration: 'medium-1', exitEasing: 'standard-calm' });
    expect(presets.tooltip.exitEasing).toBe('exit');
    expect(Object.keys(presets)).toEqual(Object.keys(defaultModel.presets));
  });

  test('curves whose names say nothing are matched by their shape', async () => {
    const easing = {
      a: curve([0.5, 0, 1, 1]),
      b: curve([0, 0, 0.3, 1]),
      c: curve([0.5, 0, 0.3, 1]),
      d: curve([0.3, 1.6, 0.6, 1]),
      e: curve([0, 0, 1, 1]),
    };
    expect((await choicesFor({ easing })).follows).toMatchObject({
      accelerate: 'a',
      decelerate: 'b',
      standard: 'c',
      overshoot: 'd',
    });
  });

  test('purpose wins over value, and a token for one thing is not taken for another', async () => {
    const { follows, presets } = await choicesFor({
      duration: {
        ...times({ hover: 300, modal: 100, 'toast-enter': 500, 'toast-exit': 90, normal: 220 }),
        ...times({ spinner: 200, 'tooltip-delay': 150 }),
        medium: { ...time('400ms'), $description: 'Dropdowns, as they open.' },
      },
    });
    expect(follows).toMatchObject({
      'color-change': 'hover',
      'traverse-large-area-open': 'modal',
      'traverse-small-area': 'normal',
      'shape-change': 'normal',
      'traverse-medium-area-open': 'medium',
    });
    expect(presets.notification).toMatchObject({
      duration: 'toast-enter',
      exitDuration: 'toast-exit',
    });
    expect(presets.tooltip.duration).toBe('normal');
    expect(presets.card.duration).toBe('medium');
  });

  test("a system's named steps win over the primitives under them", async () => {
    const primitives = { base: { duration: times({ 100: 100, 500: 500, 600: 600, 800: 800 }) } };
    const { follows, presets } = await choicesFor({
      ...primitives,
      duration: times({ long: 500 }),
    });
    expect([presets.heading.duration, presets.hero.duration]).toEqual(['long', 'long']);
    expect(follows['color-change']).toBe('base-100');
    expect((await choicesFor(primitives)).presets.hero.duration).toBe('base-800');
  });

  test("a system's own `fast` doesn't hurry the card", async () => {
    const near = await choicesFor({ duration: times({ fast: 150, slow: 450 }) });
    expect(near.presets.card.duration).toBe('slow');
    const far = await choicesFor({ duration: times({ fast: 50 }) });
    expect(far.presets.card.duration).toBe(500);
  });

  test('distances and stagger steps follow too', async () => {
    const { presets } = await choicesFor({
      distance: { near: { $value: '0.5rem' }, far: { $value: '32px' } },
      stagger: times({ rows: 30 }),
    });
    expect(presets.card).toMatchObject({ distance: 'far', stagger: 'rows' });
    expect(presets.list.distance).toBe('near');
  });

  test('for any scale, tokens named for a value keep it, and no exit outlasts its entrance', () => {
    const scales = fc.uniqueArray(fc.integer({ min: 0, max: 1500 }), {
      minLength: 1,
      maxLength: 8,
    });
    fc.assert(
      fc.property(scales, (values) => {
        const system = emptyModel();
        values.forEach((value, index) => (system.tokens.duration[`step-${index}`] = { value }));
        const whole = mergeModels(defaultModel, system, connect(system).model);
        const ms = (name) => whole.tokens.duration[name].value;
        expect(validateModel(whole)).toEqual([]);
        expect(['400ms', '600ms', '800ms', '1s', 'fast'].map(ms)).toEqual([
          400, 600, 800, 1000, 500,
        ]);
        for (const { options } of Object.values(whole.presets)) {
          if (!options.exitDuration) continue;
          expect(ms(options.exitDuration)).toBeLessThanOrEqual(ms(options.duration));
        }
      }),
      { seed: 19, numRuns: 60 },
    );
  });
});

describe("a system with components' tokens", () => {
  const OUT = 'cubic-bezier(0, 0, 0.2, 1)';
  const IN = 'cubic-bezier(0.4, 0, 1, 1)';
  const BOTH = 'cubic-bezier(0.4, 0, 0.2, 1)';
  const pair = (ms, timingFunction, $description) => ({
    $type: 'transition',
    $value: { duration: `${ms}ms`, timingFunction },
    $description,
  });
  const components = {
    'badge-enter': pair(400, OUT),
    'badge-exit': pair(75, IN),
    'badge-shift': pair(200, BOTH),
    'enter-stamp': pair(600, OUT),
    'rowitem-pressed': pair(100, BOTH),
    'iconography-enter-fade': pair(150, OUT),
    'panel-content-enter': pair(300, OUT),
    'card-hover': pair(900, BOTH),
  };
  const general = {
    duration: times({ xshort: 90, short: 160, long: 260, xlong: 450 }),
    easing: {
      'out-plain': curve([0.3, 1, 0.6, 1]),
      'in-plain': curve([0.7, 0, 0.8, 0.5]),
      inout: curve([0.6, 0, 0, 1]),
    },
  };

  test.for(['', 'acme-'])(
    'nothing follows another component, with the prefix %j',
    async (prefix) => {
      const named = (tokens) =>
        Object.fromEntries(Object.entries(tokens).map(([name, each]) => [prefix + name, each]));
      const { follows, presets } = await choicesFor({
        duration: named(general.duration),
        easing: named(general.easing),
        transition: named(components),
      });
      const chosen = [follows, ...Object.values(presets)].flatMap(Object.values);
      expect(Object.keys(named(components)).filter((name) => chosen.includes(name))).toEqual([]);
      expect([follows.standard, follows.accelerate]).toEqual([
        `${prefix}inout`,
        `${prefix}in-plain`,
      ]);
      expect(presets.text).toMatchObject({
        duration: `${prefix}xlong`,
        easing: `${prefix}out-plain`,
      });
    },
  );

  test("no match is better than another component's token", async () => {
    const { follows } = await choicesFor({
      duration: times({ instant: 0 }),
      transition: components,
    });
    expect(Object.values(follows).filter(Boolean)).toEqual([]);
  });

  test('a component takes its own time and its own curve, each way', async () => {
    const { presets } = await choicesFor({
      ...general,
      transition: {
        ...components,
        'modal-enter': pair(250, BOTH),
        'modal-exit': pair(200, IN),
        'side-panel-open': pair(220, OUT),
        hint: pair(110, OUT, 'For tooltips.'),
      },
    });
    expect(presets.dialog).toMatchObject({
      duration: 'modal-enter',
      easing: 'modal-enter',
      exitDuration: 'modal-exit',
      exitEasing: 'modal-exit',
    });
    expect(presets.sheet).toMatchObject({ duration: 'side-panel-open', easing: 'side-panel-open' });
    expect(presets.tooltip.duration).toBe('hint');
  });

  test('named styles are for anything, in a system that has nothing else', async () => {
    const transition = { breezy: pair(200, OUT), stately: pair(500, BOTH) };
    expect((await choicesFor({ transition })).follows).toMatchObject({
      'shape-change': 'breezy',
      standard: 'stately',
    });
  });
});

describe('the aliases follow a later change', () => {
  test.for([
    ['DTCG', 'a.json', (ms) => ({ pace: { 'Hover / Tint': time(`${ms}ms`) } })],
    ['bare numbers', 'a.yaml', (ms) => `duration:\n  hover: ${ms}`],
    [
      'a transition',
      'a.json',
      (ms) => ({
        'a/b': {
          hover: { $type: 'transition', $value: { duration: `${ms}ms`, timingFunction: 'ease' } },
        },
      }),
    ],
    ['a CSS variable', 'a.css', (ms) => `:root { --x-duration-hover: ${ms}ms }`],
    [
      "a component's shorthand",
      'a.css',
      (ms) => `:root { --a: 0 } .a { --link-transition: color ${ms}ms ease }`,
    ],
  ])('of %s', async ([, name, write]) => {
    const files = [{ name, content: asContent(write(70)) }];
    const { model, sources } = await readWithOverrides(files, [], {});
    const connected = writeConnection(connect(model), sources);
    const { css } = await readNamed({ [name]: write(130), 'connected.json': connected });
    expect(css['duration-color-change']).toBe('130ms');
  });
});

function projectWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'animate-connect-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  function write(name, content) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), asContent(content));
  }
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    write,
    load: (options) => loadProjectTokens({ root, dirs: ['src'], ...options }),
    cli: (...args) =>
      spawnSync(process.execPath, [fromRoot('src/cli/index.ts'), 'connect', ...args], {
        cwd: root,
        encoding: 'utf8',
      }),
  };
}

describe('in a project', () => {
  const files = ['kit/motion.json'];

  test('the notes name the command, whose file connects the system and ends them', async () => {
    const project = projectWith({ 'node_modules/kit/motion.json': scale });
    expect((await project.load({ files })).notes).toEqual([
      'The 10 imported tokens drive no preset and no built-in token. To make those follow, run: npx animate-tokens connect kit/motion.json',
    ]);

    const { stdout, stderr, status } = project.cli(...files);
    expect(status).toBe(0);
    expect(stderr).toMatch(/^simple-fade-out \(75ms\) +quick-1 \(80ms\) +value$/m);
    expect(stderr).toMatch(/^hero +slow-2 \(700ms\), entrance-expressive$/m);
    expect(stderr).toContain('"files": ["kit/motion.json"]');

    project.write('src/connected.motion.tokens.json', stdout);
    const { model, notes } = await project.load({ files });
    expect(model.tokens.duration['simple-fade-out'].value).toBe(80);
    expect(notes).toEqual([]);
  });

  test("the command leaves what the app's own files define, so the two agree", async () => {
    const project = projectWith({
      'node_modules/kit/motion.json': scale,
      'src/own.motion.tokens.json': {
        duration: { 'color-change': time('{duration.slow-2}') },
        ...ours({ presets: { card: { effect: 'scaleIn' } } }),
      },
      // As a shell leaves the file that it redirects to.
      'src/kit.motion.tokens.json': '',
    });
    const { stdout, stderr } = project.cli(...files);
    expect(stderr).toContain('Left as your token files have them: color-change, card.');

    project.write('src/kit.motion.tokens.json', stdout);
    const { model } = await project.load({ files });
    expect(model.tokens.duration['color-change'].value).toBe(700);
    expect(model.presets.card.options).toEqual({ effect: 'scaleIn' });
    expect(model.presets.hero.options.duration).toBe('slow-2');
  });

  test('a token that replaces a default is named, with the presets that it changes', async () => {
    const system = { duration: times({ fast: 150, slower: 900 }) };
    const project = projectWith({ 'node_modules/kit/motion.json': system });
    expect((await project.load({ files })).notes).toEqual([
      'node_modules/kit/motion.json: Its duration "fast" replaces the default, so 500ms becomes 150ms in the preset "card".',
      expect.stringContaining('npx animate-tokens connect kit/motion.json'),
    ]);
    const inCode = { presets: { card: { duration: 'slower' } } };
    expect((await project.load({ files, inCode })).notes).toEqual([]);
  });

  test.for([
    ['a preset', ours({ presets: { teaser: { duration: 'slow-1' } } })],
    [
      'a token that only components follow',
      { duration: { 'color-change': time('{duration.quick-1}') } },
    ],
  ])('tokens that drive %s need no note', async ([, own]) => {
    const project = projectWith({
      'node_modules/kit/motion.json': scale,
      'src/own.motion.tokens.json': own,
    });
    expect((await project.load({ files })).notes).toEqual([]);
  });

  test("a system in the source folder gets the note, and a token of the app's own doesn't", async () => {
    const notesOf = async (content) =>
      (await projectWith({ 'src/a.motion.tokens.json': content }).load()).notes;
    expect(await notesOf(scale)).toEqual([expect.stringContaining('connect src/a.motion')]);
    expect(await notesOf({ duration: times({ teaser: 650 }) })).toEqual([]);
  });

  test('the command refuses a file in which nothing fits, and prints no token file', () => {
    const project = projectWith({ 'a.json': { duration: times({ spinner: 900 }) } });
    expect(project.cli('a.json')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'a.json: Found no token that fits one of ours.\n',
    });
  });
});
