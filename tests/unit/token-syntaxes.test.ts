import fc from 'fast-check';
import { dump } from 'js-yaml';
import { describe, expect, test } from 'vitest';
import {
  emptyModel,
  TokenError,
  validateModel,
  writeCss,
  writeJson,
} from '../../src/tokens/index.ts';
import { readNamed, refusal } from './support/tokens.ts';

const samples = {
  'a.json': `{ "duration": { "01": { "$value": "90ms" }, "long": { "$value": "{duration.01} * 2" } },
    "easing": { "enter": { "$value": [0.1, 0, 0.5, 1] } } }`,
  'a.json5': `// Times
    { duration: { '01': { $value: '90ms' }, long: { $value: '{duration.01} * 2', }, },
      easing: { enter: { $value: [.1, 0, +.5, 1.] } } }`,
  'a.yaml': `shared: &curve
  $type: cubicBezier
duration:
  01: { $value: 90ms }
  long:
    $value: "{duration.01} * 2"
easing:
  enter:
    <<: *curve
    $value: [.1, 0, 0.5, 1]
`,
  'a.css': `@layer theme { :root, :host {
    --duration-01: /* brisk */ .09s;
    --duration-long: calc(var(--duration-01) * 2);
    --ease-enter: cubic-bezier(.1, 0, .5, 1);
  } }`,
};
const sampleValues = {
  'duration-01': '90ms',
  'duration-long': '180ms',
  'easing-enter': 'cubic-bezier(0.1, 0, 0.5, 1)',
};

describe.for(Object.entries(samples))('%s', ([name, text]) => {
  test('it is read by its name, and by its looks when it is pasted', async () => {
    expect((await readNamed({ [name]: text })).css).toEqual(sampleValues);
    expect((await readNamed({ 'Pasted text': text })).css).toEqual(sampleValues);
  });

  test('it is read as Windows saves it', async () => {
    const content = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect((await readNamed({ [name]: content })).css).toEqual(sampleValues);
  });

  test('over 10 MB it is refused', async () => {
    const padded = text.padEnd(10 * 1024 * 1024 + 1);
    expect(await refusal(readNamed({ [name]: padded }))).toContain('larger than 10 MB');
  });

  test('with any edits it is read or refused, and never crashes the reader', async () => {
    const insertion = fc.constantFrom(
      '',
      ...'{}[]():;,"\'*&!#@-/\\\n 0',
      '<<: ',
      '*curve',
      '1e999',
    );
    const edit = fc.tuple(fc.nat(text.length), fc.nat(4), insertion);
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 3 }), async (edits) => {
        const edited = edits.reduce(
          (each, [at, cut, added]) => each.slice(0, at) + added + each.slice(at + cut),
          text,
        );
        const outcome = await readNamed({ [name]: edited }).catch((error) => error);
        if (outcome instanceof Error) {
          expect(outcome).toBeInstanceOf(TokenError);
          expect(outcome.problems[0].file).toBe(name);
        } else {
          expect(validateModel(outcome.model)).toEqual([]);
        }
      }),
      { seed: 12, numRuns: 250 },
    );
  });
});

describe('writing and reading again changes nothing', () => {
  const number = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
  const name = fc.oneof(
    fc.constantFrom('01', 'null', 'true', '1e3', 'value', 'ease-in', 'scale', 'duration'),
    fc.stringMatching(/^[a-z0-9é][a-z0-9_-]{0,6}$/),
  );
  const tokens = (value) => fc.dictionary(name, fc.record({ value }), { minKeys: 1, maxKeys: 3 });
  const models = fc
    .record({
      duration: tokens(number(0, 5000)),
      easing: tokens(
        fc.oneof(
          fc.tuple(number(0, 1), number(-2, 2), number(0, 1), number(-2, 2)),
          fc.constantFrom('steps(3, start)', 'linear(0, 1.2 40% 60%, 1)'),
        ),
      ),
      distance: tokens(fc.record({ value: number(-99, 99), unit: fc.constantFrom('px', 'rem') })),
      stagger: tokens(number(0, 500)),
    })
    .map((each) => JSON.parse(JSON.stringify({ ...emptyModel(), tokens: each })));

  test.for([
    [
      'a.json5',
      (model) =>
        writeJson(model)
          .replace(/"([$a-z]+)":/g, '$1:')
          .replaceAll('"', "'"),
    ],
    ['a.yaml', (model) => dump(JSON.parse(writeJson(model)))],
    ['a.css', (model) => writeCss(model)],
  ])('in %s', async ([file, write]) => {
    await fc.assert(
      fc.asyncProperty(models, async (model) => {
        expect((await readNamed({ [file]: write(model) }, { strict: true })).model).toEqual(model);
      }),
      { seed: 12, numRuns: 60 },
    );
  });
});

const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
const deepening = Array.from({ length: 70 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}]`);

test.for([
  ['broken JSON5', 'a.json5', '{\n a: 1 b: 2 }', /Broken JSON5 at line 2, column 7/],
  ['a repeated key in JSON5', 'a.json5', "{ x: '1s', x: '2s' }", /x: "x" is there twice/],
  ['65 levels of JSON5', 'a.json5', `${'{a:'.repeat(65)}1${'}'.repeat(65)}`, /64 levels/],
  ['50,000 levels of JSON5', 'a.json5', '['.repeat(50_000), /64 levels/],
  ['broken YAML', 'a.yml', 'a: 1\n b: [', /Broken YAML at line 2/],
  ['a repeated key in YAML', 'a.yml', 'x: 1s\nx: 2s', /x: "x" is there twice/],
  ['two YAML documents', 'a.yml', 'x: 1s\n---\ny: 2s', /several YAML documents/],
  ['a YAML alias with no anchor', 'a.yml', 'x: *y', /"\*y" has no anchor/],
  ['a YAML alias to itself', 'a.yml', 'x: &x { y: *x }', /64 levels/],
  ['YAML aliases that multiply', 'a.yml', ['a0: &a0 long-text', ...doubling].join('\n'), /10 MB/],
  ['YAML aliases that nest', 'a.yml', ['a0: &a0 1', ...deepening].join('\n'), /64 levels/],
  ['50,000 levels of YAML', 'a.yml', `a: ${'['.repeat(50_000)}`, /64 levels/],
  ['cut-off CSS', 'a.css', ':root {\n --x: 1s', /Broken CSS at line 1, column 1: Unclosed block/],
  ['65 levels of CSS', 'a.css', `${'a{'.repeat(65)}${'}'.repeat(65)}`, /64 levels/],
])('%s is refused with the cause', async ([, name, text, message]) => {
  expect(await refusal(readNamed({ [name]: text }))).toMatch(message);
});

test('in YAML an alias needs no quotes, and a tag runs nothing', async () => {
  const { css } = await readNamed({
    'a.yaml': 'duration:\n  base: 1s\n  menu: {duration.base}\nrun: !!js/function "process.exit()"',
  });
  expect(css).toEqual({ 'duration-base': '1000ms', 'duration-menu': '1000ms' });
});
