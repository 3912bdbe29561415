import { describe, expect, test } from 'vitest';
import { cssVariables, readTokens } from '../../src/tokens/index.ts';
import { asContent, cssOf, curve, ours, refusal, time } from './support/tokens.ts';

const asFiles = (contents) =>
  contents.map((content, index) => ({ name: `${'abc'[index]}.json`, content: asContent(content) }));
const read = (...contents) => readTokens(asFiles(contents));
const valuesOf = async (...contents) => cssOf((await read(...contents)).model);
const refusalOf = (...contents) => refusal(read(...contents));

describe('spellings', () => {
  test.for([
    { $type: 'duration', $value: { value: 150, unit: 'ms' } },
    { $type: 'duration', $value: { value: '0.15', unit: 'S' } },
    { $type: 'duration', $value: '150ms' },
    { $type: 'duration', $value: ' 150\u00a0MS ' },
    { $type: 'duration', $value: '.15s' },
    { $type: 'duration', $value: 0.15000000596046448 },
    { $type: 'duration', $value: '150' },
    { $type: 'color', $value: '150ms' },
    { $type: 'cubicBezier', $value: '150ms' },
    { type: 'time', value: '150ms' },
    { type: 'number', value: 0.15, unit: 's' },
    { value: { value: 150, unit: 'ms' } },
    '150ms',
  ])('%j is 150ms', async (quick) => {
    expect(await valuesOf({ quick })).toEqual({ 'duration-quick': '150ms' });
  });

  test.for([
    curve([0.42, 0, 1, 1]),
    curve(['0.42', '0', '1', '1']),
    curve('cubic-bezier(.42,0,1,1)'),
    curve('0.42, 0, 1, 1'),
    curve('ease-in'),
    curve('EASE_IN'),
    curve({ x1: 0.41999998688697815, x2: 1, y1: 0, y2: 1 }),
    { $type: 'duration', $value: [0.42, 0, 1, 1] },
    { type: 'other', value: 'Cubic-Bezier(0.42, 0, 1, 1)' },
  ])('%j is the curve of ease-in', async (exit) => {
    expect(await valuesOf({ exit })).toEqual({ 'easing-exit': 'cubic-bezier(0.42, 0, 1, 1)' });
  });

  test("a preset's threshold may be a number written as text", async () => {
    const { model } = await read(ours({ presets: { p: { threshold: '0.25', duration: '200' } } }));
    expect(model.presets.p.options).toEqual({ threshold: 0.25, duration: '200' });
  });

  test('a type on the group holds for its tokens', async () => {
    const file = { speed: { $type: 'duration', inner: { quick: { $value: 120 } } } };
    expect(await valuesOf(file)).toEqual({ 'duration-speed-inner-quick': '120ms' });
  });

  test('a path tells staggers and distances from other times and lengths', async () => {
    const length = { $type: 'dimension', $value: { value: 2, unit: 'rem' } };
    const file = {
      motion: { stagger: { wave: time('30ms') }, distance: { far: length, near: { value: 4 } } },
      gap: length,
    };
    expect(await valuesOf(file)).toEqual({
      'stagger-wave': '30ms',
      'distance-far': '2rem',
      'distance-near': '4px',
    });
  });

  test('a transition gives a duration, an easing and any delay', async () => {
    const transition = ($value) => ({ $type: 'transition', $value });
    const file = {
      open: transition({ duration: '200ms', timingFunction: [0, 0, 0.5, 1] }),
      close: transition('100ms linear 50ms'),
      same: { $value: '{open}' },
    };
    expect(await valuesOf(file)).toEqual({
      'duration-open': '200ms',
      'easing-open': 'cubic-bezier(0, 0, 0.5, 1)',
      'duration-close': '100ms',
      'duration-close-delay': '50ms',
      'easing-close': 'cubic-bezier(0, 0, 1, 1)',
      'duration-same': '200ms',
      'easing-same': 'cubic-bezier(0, 0, 0.5, 1)',
    });
  });

  test("a Figma plugin's transitions are in seconds, and its springs are physical", async () => {
    const value = {
      duration: 2,
      easingType: 'spring',
      easingFunction: { mass: 2, stiffness: 200, damping: 20 },
    };
    const file = {
      motion: {
        'Slide Over': {
          description: null,
          type: 'custom-transition',
          value,
          extensions: { tool: { id: 1 } },
        },
      },
      color: { red: { type: 'color', value: '#f00' }, description: 'Reds' },
      sizes: { 32: { type: 'dimension', value: 32 } },
    };
    const { model, notes, skipped } = await readTokens(asFiles([file]), { unit: 'ms' });
    expect(model.tokens.duration).toEqual({
      'slide-over': { value: 2000, extensions: { tool: { id: 1 } } },
    });
    expect(model.tokens.easing['slide-over'].value).toEqual({ dampingRatio: 0.5, stiffness: 100 });
    expect(notes).toEqual([expect.stringMatching(/^a\.json: .*Figma.*seconds/)]);
    expect(skipped).toBe(2);
  });

  test("Tokens Studio's sets are no part of a name or an alias", async () => {
    const file = {
      core: { duration: { quick: { type: 'number', value: '120' } } },
      brand: { duration: { menu: { type: 'other', value: '{duration.quick}' } } },
      $themes: [],
    };
    expect(await valuesOf(file)).toEqual({ 'duration-quick': '120ms', 'duration-menu': '120ms' });
  });

  test('what is not motion is skipped, even where it is broken or looks like a curve', async () => {
    const { model, skipped } = await read({
      ink: { $type: 'color', $value: '{nowhere}' },
      padding: { value: [0, 1, 0, 1] },
      fill: { value: 'linear' },
      weight: { $type: 'number', $value: 400 },
      stagger: { from: { $type: 'color', $value: '#000' } },
    });
    expect(cssVariables(model)).toEqual({});
    expect(skipped).toBe(5);
  });
});

describe('names', () => {
  test.for([
    [{ duration: { fast: { '01': time('1ms') } } }, 'fast-01'],
    [{ 'Motion/Duration/Extra Long': time('1ms') }, 'extra-long'],
    [{ 'duration-fadeIn': time('1ms') }, 'fade-in'],
    [{ modal: { duration: time('1ms') } }, 'modal'],
    [{ duration: { 'Entre\u0301e': time('1ms') } }, 'entrée'],
    [{ duration: { 速い: time('1ms') } }, '速い'],
    [{ duration: { value: time('1ms') } }, 'value'],
    [{ duration: { constructor: time('1ms') } }, 'constructor'],
    [{ duration: { menu: { $root: time('1ms') } } }, 'menu'],
    ['{ "__proto__": { "$value": "1ms" } }', 'proto__'],
  ])('%j is named %s', async ([file, name]) => {
    expect(await valuesOf(file)).toEqual({ [`duration-${name}`]: '1ms' });
  });

  test.for(['a;b', 'a}b', '#{1+1}', 'a"b', "a'b", '</style>', 'a\nb'])(
    '%j is refused by name',
    async (name) => {
      expect(await refusalOf({ duration: { [name]: time('1ms') } })).toContain(
        `a.json: duration.${name.replace('\n', ' ')}: The name holds`,
      );
    },
  );

  test('two names that collapse into one are refused in our own format, with both', async () => {
    expect(await refusalOf({ ...ours({}), 'Fade In': time('1ms'), 'fade-in': time('1ms') })).toBe(
      'a.json: fade-in: It and Fade In both become the duration "fade-in". Rename one.',
    );
  });

  test('two files may repeat a name, but not disagree on it', async () => {
    expect(await valuesOf({ x: time('1s') }, { x: time('1000ms') })).toEqual({
      'duration-x': '1000ms',
    });
    expect(await refusalOf({ x: time('1s') }, { x: time('2s') })).toMatch(
      /^b\.json: x: .*2000 here and 1000 in a\.json/,
    );
    const withCard = (effect) => ours({ presets: { card: { effect } } });
    expect(await refusalOf(withCard('fadeIn'), withCard('zoomIn'))).toMatch(
      /^b\.json: preset card: a\.json defines it differently/,
    );
  });
});

describe('aliases', () => {
  test('they cross files, in any order, and reach springs and plain numbers', async () => {
    const uses = {
      menu: { $type: 'transition', $value: { duration: '{alias}', timingFunction: '{soft}' } },
      alias: time('{scale.200.value}'),
    };
    const defines = {
      scale: { 200: { $type: 'number', $value: 200 } },
      soft: curve({ dampingRatio: 1, stiffness: 100 }),
    };
    const { model } = await read(uses, defines);
    expect(model.tokens.duration).toEqual({ menu: { value: 200 }, alias: { value: 200 } });
    expect(model.tokens.easing.menu.value).toEqual({ dampingRatio: 1, stiffness: 100 });
  });

  test('$ref reaches tokens and the parts of values', async () => {
    const file = {
      base: time({ value: 80, unit: 'ms' }),
      zero: { $type: 'number', $value: 0 },
      soft: curve([0.3, '{zero}', 0.6, 1]),
      whole: { $ref: '#/base' },
      part: time({ value: { $ref: '#/base/$value/value' }, unit: 's' }),
      mixed: curve([{ $ref: '#/soft/$value/2' }, 0, 1, 1]),
    };
    expect(await valuesOf(file)).toMatchObject({
      'duration-whole': '80ms',
      'duration-part': '80000ms',
      'easing-soft': 'cubic-bezier(0.3, 0, 0.6, 1)',
      'easing-mixed': 'cubic-bezier(0.6, 0, 1, 1)',
    });
  });

  test('groups inherit through $extends, and their own tokens win', async () => {
    const file = {
      c: { $extends: '{b}' },
      a: { x: time('1ms'), y: time('2ms') },
      b: { $extends: '{a}', y: time('3ms') },
    };
    expect(await valuesOf(file)).toMatchObject({
      'duration-b-x': '1ms',
      'duration-b-y': '3ms',
      'duration-c-y': '3ms',
    });
  });

  test('they resolve in a file of many batches', async () => {
    const tokens = Array.from({ length: 300 }, (_, index) => [
      `t${index}`,
      time(index < 150 ? `{t${index + 150}}` : `${index}ms`),
    ]);
    const { model } = await read(Object.fromEntries(tokens));
    expect(Object.values(model.tokens.duration).map(({ value }) => value)).toEqual(
      tokens.map((_, index) => 150 + (index % 150)),
    );
  });
});

describe('bare numbers', () => {
  const times = (...values) =>
    Object.fromEntries(values.map((value, index) => [`t${index}`, time(value)]));

  test('values that allow one reading decide for the whole file, and a note says so', async () => {
    const { model, notes } = await read(times(1, 300), { x: time(0.25), y: time(2) });
    expect(Object.values(model.tokens.duration).map(({ value }) => value)).toEqual([
      1, 300, 250, 2000,
    ]);
    expect(notes).toEqual([
      'a.json: Read times with no unit as milliseconds, since t1 is 300.',
      'b.json: Read times with no unit as seconds, since x is 0.25.',
    ]);
  });

  test.for([[[1, 2]], [[0.2, 300]]])(
    '%j asks for the unit, which then decides',
    async ([values]) => {
      expect(await refusalOf(times(...values))).toMatch(/^a\.json: t0: .*--unit/);
      const { model } = await readTokens(asFiles([times(...values)]), { unit: 's' });
      expect(model.tokens.duration.t1.value).toBe(values[1] * 1000);
    },
  );

  test('zero needs no unit', async () => {
    expect(await valuesOf(times(0))).toEqual({ 'duration-t0': '0ms' });
  });
});

describe('files', () => {
  const clean = '{\n"Entrée": { "$type": "duration", "$value": "200ms" }\n}';
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.for([
    ['a byte-order mark', Buffer.from(`\uFEFF${clean}`)],
    ['a byte-order mark in text', `\uFEFF${clean}`],
    ['UTF-16 LE', utf16(`\uFEFF${clean}`)],
    ['UTF-16 BE', utf16(`\uFEFF${clean}`).swap16()],
    ['UTF-16 with no mark', utf16(clean)],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['comments', `// Motion\n${clean.replace('{\n', '{ /* times */\n')}`],
    ['trailing commas', clean.replace('" }', '", },')],
    ['a Markdown fence', `\`\`\`json\n${clean}\n\`\`\`\n`],
    ['a decomposed accent', clean.normalize('NFD')],
  ])('a file with %s reads as the clean one', async ([, content]) => {
    expect(await valuesOf(content)).toEqual({ 'duration-entrée': '200ms' });
  });

  const chain = Object.fromEntries(
    Array.from({ length: 5000 }, (_, index) => [`t${index}`, time(`{t${index + 1}}`)]),
  );

  test.for([
    ['an empty file', ' ', /^a\.json: The file is empty/],
    ['a list', '[]', /^a\.json: A token file is one JSON object/],
    [
      'broken JSON',
      '{\n"x": { "$value": 1 "y": 2 } }',
      /^a\.json: x: Broken JSON at line 2, column 20: comma expected/,
    ],
    ['a cut-off file', '{ "x": {', /^a\.json: Broken JSON .*end of the file/],
    ['a legacy code page', Buffer.from(clean, 'latin1'), /^a\.json: Line 2 is not valid UTF-8/],
    ['a repeated key', '{ "x": "1ms", "x": "2ms" }', /^a\.json: x: "x" is there twice/],
    ['a file over 10 MB', new Uint8Array(10 * 1024 * 1024 + 1), /^a\.json: .*larger than 10 MB/],
    ['65 levels', `${'{"a":'.repeat(65)}1${'}'.repeat(65)}`, /^a\.json: .*more than 64 levels/],
    ['a million levels', '['.repeat(1e6), /^a\.json: .*more than 64 levels/],
    ['a missing alias', { x: time('{y.z}') }, /^a\.json: x: The alias \{y\.z\} is missing/],
    [
      'a missing alias with no type',
      { x: { value: '{y}' } },
      /^a\.json: x: The alias \{y\} is missing/,
    ],
    [
      'a $ref to another file',
      { x: time({ $ref: 'other.json#/y/$value' }) },
      /^a\.json: x: The alias \{y\} is missing/,
    ],
    [
      'a circular alias',
      { x: time('{y}'), y: time('{x}') },
      /^a\.json: x: Circular alias: x → y → x/,
    ],
    ['an alias to itself', { x: { $value: '{x}' } }, /^a\.json: x: Circular alias: x → x/],
    ['an endless chain', chain, /^a\.json: t0: Its aliases are more than 64 deep/],
    [
      'an alias to a colour',
      { x: time('{y}'), y: { $type: 'color', $value: '#fff' } },
      /^a\.json: x: .*of type "color"/,
    ],
    [
      'circular $extends',
      { a: { $extends: '{b}' }, b: { $extends: '{a}' } },
      /^a\.json: a: Circular \$extends/m,
    ],
    ['missing $extends', { a: { $extends: '{b}' } }, /^a\.json: a: .*no file defines/],
    ['a negative time', { x: time('-0.2s') }, /^a\.json: x: A time can't be negative/],
    ['an endless time', '{ "x": { "$value": { "value": 1e999, "unit": "ms" } } }', /^a\.json: x: /],
    ['an unknown unit', { x: time('2min') }, /^a\.json: x: .*Unknown unit min/],
    [
      'a decimal comma',
      { duration: { x: { value: '0,2s' } } },
      /^a\.json: duration\.x: "0,2s" is not a time/,
    ],
    ['a value with syntax', { x: time('1s; } a { color: red') }, /^a\.json: x: .* is not a time/],
    [
      'an x outside 0 to 1',
      { ...ours({}), ok: time('1s'), x: curve([0, 0, 1.2, 1]) },
      /^a\.json: x: \[0,0,1\.2,1\].*x values must be between 0-1/,
    ],
    ['three handles', { x: curve([0, 0, 1]) }, /^a\.json: x: \[0,0,1\] is not a valid cubicBezier/],
    ['no steps', { x: curve('steps(0)') }, /^a\.json: x: "steps\(0\)" is not a cubic Bézier/],
    [
      'a spring that never rests',
      { x: curve({ stiffness: 100, damping: 0 }) },
      /^a\.json: x: A spring's dampingRatio/,
    ],
    [
      'a misspelt $value',
      { x: { $type: 'duration', $valeu: '1s' } },
      /^a\.json: x: It has "\$valeu" but no "\$value"/,
    ],
    ['a newer format', ours({ version: 5, scenes: [] }), /^a\.json: .*format version 5.*Update/],
    [
      'an unknown option',
      ours({ presets: { p: { speed: 1 } } }),
      /^a\.json: preset p: "speed" is not an option/,
    ],
    [
      'a threshold of 50',
      ours({ presets: { p: { threshold: 50 } } }),
      /^a\.json: preset p: "threshold" must be/,
    ],
    [
      'a negative delay',
      ours({ presets: { p: { delay: '-1s' } } }),
      /^a\.json: preset p: "delay" must be/,
    ],
    [
      "a preset's bad curve",
      ours({ presets: { p: { easing: 'cubic-bezier(2,0,1,1)' } } }),
      /^a\.json: preset p: .*x from 0 to 1/,
    ],
    [
      'an option with syntax',
      ours({ presets: { p: { easing: 'ease}</style>' } } }),
      /^a\.json: preset p: "easing" must be/,
    ],
    [
      'a preset name with syntax',
      ours({ presets: { "p';": {} } }),
      /^a\.json: preset p';: The name/,
    ],
  ])('%s is refused with the file and the cause', async ([, content, message]) => {
    expect(await refusalOf(content)).toMatch(message);
  });

  test('64 levels are read', async () => {
    expect((await read(`${'{"a":'.repeat(64)}1${'}'.repeat(64)}`)).skipped).toBe(1);
  });

  test('one message lists the faults of several tokens', async () => {
    expect(
      (await refusalOf({ x: time('soon') }, { y: curve('springy') })).split('\n'),
    ).toHaveLength(2);
  });
});
