import { describe, expect, test } from 'vitest';
import { ours, readNamed, refusal, time } from './support/tokens.ts';

const base = (value) => ({ duration: { base: time(value) } });
const baseIn = async (files, mode) => (await readNamed(files, { mode })).css['duration-base'];

describe('Tokens Studio', () => {
  const sets = {
    brand: base('80ms'),
    core: { duration: { base: time('50ms'), long: time('{duration.base} * 4') } },
    calm: base('200ms'),
  };
  const $metadata = { tokenSetOrder: ['core', 'brand', 'calm'] };
  const theme = (name, calm) => ({
    name,
    group: 'Pace',
    selectedTokenSets: { calm, brand: 'enabled', core: 'source' },
  });
  const $themes = [theme('Usual', 'disabled'), theme('Calm', 'enabled')];

  test('with no themes the last set in the order wins, in arithmetic too', async () => {
    const { css } = await readNamed({ 'a.json': { calm: sets.calm, ...sets, $metadata } });
    expect(css).toEqual({ 'duration-base': '200ms', 'duration-long': '800ms' });
  });

  test.for([
    ['one file', { 'a.json': { ...sets, $metadata, $themes } }],
    [
      'a folder',
      {
        ...Object.fromEntries(Object.entries(sets).map(([name, set]) => [`t/${name}.json`, set])),
        't/$themes.json': $themes,
        't/$metadata.json': $metadata,
      },
    ],
  ])('in %s the first theme is the default, and a mode picks another', async ([, files]) => {
    expect(await readNamed(files)).toMatchObject({
      css: { 'duration-base': '80ms', 'duration-long': '320ms' },
      modes: ['Usual', 'Calm'],
      notes: [expect.stringContaining('Read the mode "Usual" of "Pace". It also has "Calm".')],
    });
    expect(await baseIn(files, 'calm')).toBe('200ms');
  });
});

describe('a resolver', () => {
  const resolver = {
    version: '2025.10',
    sets: { core: { sources: [{ $ref: './sets/core.yaml' }, { menu: time('{duration.base}') }] } },
    modifiers: {
      pace: { default: 'usual', contexts: { calm: [{ $ref: 'calm.json#/slow' }], usual: [] } },
    },
    resolutionOrder: [
      { $ref: '#/sets/core' },
      { $ref: '#/modifiers/pace' },
      { type: 'modifier', name: 'size', contexts: { usual: [], huge: [{ menu: time('2s') }] } },
    ],
  };
  const files = {
    'calm.json': { slow: { duration: { base: { $value: 400 } } } },
    'r.json': resolver,
    'sets/core.yaml': 'duration:\n  base: { $type: duration, $value: 100ms }',
  };
  const ordered = (...resolutionOrder) => ({ 'r.json': { ...resolver, resolutionOrder } });

  test('it gives the default contexts, and its files are read only through it', async () => {
    const { css, modes } = await readNamed(files);
    expect(css).toEqual({ 'duration-base': '100ms', 'duration-menu': '100ms' });
    expect(modes).toEqual(['calm', 'usual', 'huge']);
  });

  test('aliases follow the chosen contexts, one for each modifier', async () => {
    expect((await readNamed(files, { mode: 'calm' })).css['duration-menu']).toBe('400ms');
    expect((await readNamed(files, { mode: ['pace=calm', 'huge'] })).css).toEqual({
      'duration-base': '400ms',
      'duration-menu': '2000ms',
    });
  });

  test('in a browser, where files have no folders, it finds them by name', async () => {
    const { 'sets/core.yaml': core, ...others } = files;
    expect(await baseIn({ ...others, 'core.yaml': core })).toBe('100ms');

    const twins = ordered({ $ref: 'a/core.yaml' }, { $ref: 'b/core.yaml' });
    expect(await refusal(readNamed({ ...twins, 'core.yaml': core }))).toContain('told apart');
  });

  test('a later source replaces a preset', async () => {
    const card = (effect) => ours({ presets: { card: { effect } } });
    const { model } = await readNamed(ordered({ sources: [card('fadeIn'), card('scaleIn')] }));
    expect(model.presets.card.options.effect).toBe('scaleIn');
  });

  const doubling = Array.from({ length: 30 }, (_, n) => [
    n,
    { sources: [{ $ref: `#/sets/${n + 1}` }, { $ref: `#/sets/${n + 1}` }] },
  ]);
  const withSets = (sets) => ({ 'r.json': { sets, resolutionOrder: [{ $ref: '#/sets/0' }] } });

  test.for([
    [
      'a file that was not given',
      { 'r.json': resolver },
      /"sets\/core\.yaml", but it is not among/,
    ],
    ['an address', ordered({ $ref: 'https://tokens.invalid/a.json' }), /nothing is fetched/],
    ['a missing set', ordered({ $ref: '#/sets/gone' }), /points at no set/],
    ['a wrong default', ordered({ default: 'x', contexts: { y: [] } }), /has no context "x"/],
    ['a circle', withSets({ 0: { sources: [{ $ref: '#/sets/0' }] } }), /Circular \$ref/],
    ['sets that multiply', withSets({ ...Object.fromEntries(doubling), 30: {} }), /10000 sources/],
  ])('%s is refused', async ([, given, message]) => {
    expect(await refusal(readNamed(given))).toMatch(message);
  });

  test('an unknown mode is refused with those that exist', async () => {
    expect(await refusal(readNamed(files, { mode: 'clam' }))).toBe(
      'The token files have no mode "clam". Use one of "calm", "usual", "huge".',
    );
  });
});

describe("Figma's variables", () => {
  const alias = (id) => ({ type: 'VARIABLE_ALIAS', id });
  const byId = (...items) => Object.fromEntries(items.map((item) => [item.id, item]));
  const variable = (id, name, resolvedType, usual, calm = usual) => ({
    id,
    name,
    resolvedType,
    variableCollectionId: 'c',
    valuesByMode: { usual, calm },
  });
  const modes = [
    { modeId: 'calm', name: 'Calm' },
    { modeId: 'usual', name: 'Usual' },
  ];
  const meta = {
    variableCollections: byId(
      { id: 'c', name: 'Core', defaultModeId: 'usual', modes },
      {
        id: 'k',
        name: 'Kids',
        isExtension: true,
        parentVariableCollectionId: 'c',
        modes: [{ modeId: 'k/calm', parentModeId: 'calm', name: 'Calm' }],
        variableOverrides: { t: { 'k/calm': 2 } },
      },
    ),
    variables: byId(
      variable('b', 'Duration/Base', 'FLOAT', 90, 250),
      variable('m', 'menu/open', 'FLOAT', alias('b')),
      variable('t', 'sheet', 'TIMING', 0.30000001192092896),
      variable('e', 'pop', 'EASING', { type: 'EASE_OUT_BACK' }),
      variable('i', 'ink', 'COLOR', alias('in another file')),
      { ...variable('d', 'duration/old', 'FLOAT', 70), deletedButReferenced: true },
    ),
  };
  const files = { 'a.json': { status: 200, error: false, meta } };

  test('the default mode is read, with aliases, timings in seconds and easings', async () => {
    const { css, skipped, modes: names } = await readNamed(files);
    expect(css).toEqual({
      'duration-base': '90ms',
      'duration-menu-open': '90ms',
      'duration-sheet': '300ms',
      'easing-pop': 'cubic-bezier(0.45, 1.45, 0.8, 1)',
    });
    expect(skipped).toBe(1);
    expect(names).toEqual(['Calm', 'Usual', 'Kids/Calm']);
  });

  test("an extended collection's mode overrides the one that it inherits", async () => {
    expect((await readNamed(files, { mode: 'Kids/Calm' })).css).toMatchObject({
      'duration-menu-open': '250ms',
      'duration-sheet': '2000ms',
    });
  });
});

describe('CSS', () => {
  const files = {
    'a.css': `
      @property --duration-hold { syntax: '<time>'; initial-value: 3s }
      @theme { --speed: 1; --duration-base: calc(100ms * var(--speed)); --ink: var(--gone) }
      :where(html) { --menu-transition: opacity var(--duration-base) var(--ease-own, ease-out) }
      [data-pace='calm'] { --speed: 3 }
      .dark { --ink: #fff }
      @media (prefers-reduced-motion: reduce) { :root { --duration-base: 0s } }
      @keyframes spin { to { --duration-base: 9s } }`,
  };

  test('the root is the default, and scopes that could change motion are modes', async () => {
    const { css, modes } = await readNamed(files);
    expect(css).toEqual({
      'duration-hold': '3000ms',
      'duration-base': '100ms',
      'duration-menu': '100ms',
      'easing-menu': 'cubic-bezier(0, 0, 0.58, 1)',
    });
    expect(modes).toEqual(['default', 'calm', 'reduced-motion']);
    expect(await baseIn(files, 'calm')).toBe('300ms');
    expect(await baseIn(files, 'reduced-motion')).toBe('0ms');
  });

  test("another file's variable beats a fallback", async () => {
    const { css } = await readNamed({ ...files, 'b.css': ':root { --ease-own: steps(2) }' });
    expect(css['easing-menu']).toBe('steps(2)');
  });
});

test("Theo's props take their aliases from the files that it imports", async () => {
  const { css } = await readNamed({
    'aliases/time.yml': 'aliases:\n  BRISK: 0.1s\n  UNUSED: 9s',
    'props/time.yml': `imports: [../aliases/time.yml]\nprops:\n  DURATION_BRISK: { value: '{!BRISK}' }`,
  });
  expect(css).toEqual({ 'duration-brisk': '100ms' });
});

test('a group named props beside others is only a group', async () => {
  const { css } = await readNamed({ 'a.yml': 'props: { x: 1ms }\nduration: { y: 2ms }' });
  expect(css).toEqual({ 'duration-props-x': '1ms', 'duration-y': '2ms' });
});

test('values under $extensions.mode are modes', async () => {
  const files = {
    'a.json': { duration: { base: { ...time('1s'), $extensions: { mode: { calm: '2s' } } } } },
  };
  expect([await baseIn(files), await baseIn(files, 'calm')]).toEqual(['1000ms', '2000ms']);
});

test('a $ref to a group inherits it, and tokens beside the $ref win', async () => {
  const { css } = await readNamed({
    'a.json': {
      tip: { $ref: '#/menu' },
      menu: { $ref: '#/core', close: time('3ms') },
      core: { open: time('1ms'), close: time('2ms') },
      one: { $ref: '#/tip/open' },
    },
  });
  expect(css).toEqual({
    'duration-core-open': '1ms',
    'duration-core-close': '2ms',
    'duration-menu-open': '1ms',
    'duration-menu-close': '3ms',
    'duration-tip-open': '1ms',
    'duration-tip-close': '3ms',
    'duration-one': '1ms',
  });
});

test('groups that double one another are refused', async () => {
  const groups = Array.from({ length: 30 }, (_, n) => [
    `g${n + 1}`,
    { a: { $extends: `{g${n}}` }, b: { $extends: `{g${n}}` } },
  ]);
  const file = { g0: { x: time('1s') }, ...Object.fromEntries(groups) };
  expect(await refusal(readNamed({ 'a.json': file }))).toContain('more than 200000 tokens');
});
