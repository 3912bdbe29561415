import { readFileSync } from 'node:fs';
import { defineConfig, parse } from '@terrazzo/parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import {
  changesFrom,
  checkTokenName,
  cssVariables,
  defaultModel,
  emptyModel,
  mergeModels,
  readTokens,
  staggerPatterns,
  TokenError,
  validateModel,
  writeCss,
  writeJson,
  writeScss,
} from '../../src/tokens/index.ts';

const seeded = { seed: 20_251_028, numRuns: 150 };
const plain = (value) => JSON.parse(JSON.stringify(value));
const reimport = async (content) => (await readTokens([{ name: 'file.json', content }])).model;

/** Words that mean something to the reader, to DTCG or to JavaScript. */
const loaded = [
  'value',
  'type',
  'description',
  'extensions',
  'duration',
  'stagger',
  'motion-x',
  'constructor',
  'unit',
  'comment',
  '0',
];
const name = fc.oneof(
  fc.constantFrom(...loaded),
  fc.stringMatching(/^[a-z0-9éß速][a-z0-9é_-]{0,8}$/),
);
const text = fc.oneof(
  fc.string({ unit: 'grapheme', minLength: 1 }),
  fc.constantFrom('{a.b}', '*/ } </style>', '#{1}'),
);
const number = (min, max) => fc.double({ min, max, noNaN: true });
const extensions = fc.dictionary(
  fc.oneof(fc.domain(), fc.constantFrom('mode', 'value', '$value', '__proto__')),
  fc.oneof(fc.jsonValue({ maxDepth: 3 }), fc.constant({ $ref: '#/nowhere', $value: '{nowhere}' })),
  { minKeys: 1, maxKeys: 3 },
);
const annotations = { description: text, extensions };
const tokens = (value) =>
  fc.dictionary(name, fc.record({ value, ...annotations }, { requiredKeys: ['value'] }), {
    maxKeys: 4,
  });
const time = number(0, 60_000);
const easing = fc.oneof(
  fc.tuple(number(0, 1), number(-3, 3), number(0, 1), number(-3, 3)),
  fc.record({ dampingRatio: number(0.05, 10), stiffness: number(1, 5000) }),
  fc.integer({ min: 2, max: 60 }).map((count) => `steps(${count}, jump-none)`),
  fc.integer({ min: -99, max: 199 }).map((stop) => `linear(0, ${stop / 100} 40%, 1)`),
);
const options = fc.record(
  {
    effect: fc.constantFrom('glideInUp', 'my-class'),
    duration: fc.oneof(name, time, fc.constant('.4s')),
    easing: fc.oneof(name, fc.constant('cubic-bezier(0.1, -1, 0.3, 2)')),
    distance: fc.oneof(number(-99, 99), fc.constant('calc(1rem + 2px)')),
    threshold: fc.oneof(number(0, 1), fc.constant('half')),
    offset: fc.record({ top: fc.integer() }),
    once: fc.boolean(),
    from: fc.constantFrom(...staggerPatterns),
    children: fc.constant('li > [data-x="1"]'),
  },
  { requiredKeys: [] },
);
const models = fc
  .record(
    {
      tokens: fc.record({
        duration: tokens(time),
        easing: tokens(easing),
        distance: tokens(
          fc.record({ value: number(-500, 500), unit: fc.constantFrom('px', 'rem') }),
        ),
        stagger: tokens(time),
      }),
      presets: fc.dictionary(
        name,
        fc.record({ options, description: text }, { requiredKeys: ['options'] }),
        { maxKeys: 3 },
      ),
      groups: fc.dictionary(
        fc.constantFrom('duration', 'easing', 'distance', 'stagger'),
        fc.record(annotations),
        { minKeys: 1 },
      ),
      ...annotations,
    },
    { requiredKeys: ['tokens', 'presets'] },
  )
  .map(plain);

test('export, then import, loses nothing, unknown $extensions included', async () => {
  await fc.assert(
    fc.asyncProperty(models, async (model) => {
      expect(JSON.stringify(await reimport(writeJson(model)), sortKeys)).toBe(
        JSON.stringify(model, sortKeys),
      );
    }),
    seeded,
  );
});

function sortKeys(_key, value) {
  const isRecord = value && typeof value === 'object' && !Array.isArray(value);
  return isRecord
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
}

test('the changes from the defaults, merged over them, give the whole again', () => {
  fc.assert(
    fc.property(models, (model) => {
      const draft = mergeModels(defaultModel, model);
      const changes = changesFrom(defaultModel, draft);
      expect(mergeModels(defaultModel, changes)).toEqual(draft);
      expect(changes.presets).not.toHaveProperty('heading');
    }),
    seeded,
  );
});

test('any JSON at all is read or refused, and never crashes the reader', async () => {
  const key = fc.constantFrom(
    '$value',
    '$type',
    '$ref',
    '$extends',
    '$root',
    '$extensions',
    'easing',
    'a',
    'b',
    'x1',
    'stiffness',
    'timingFunction',
    ...loaded,
  );
  const leaf = fc.constantFrom(
    null,
    true,
    0,
    0.5,
    200,
    '',
    '1s',
    '{a}',
    '{b}',
    '{a.b}',
    '#/a',
    '#/a/$value/0',
    'ms',
    'duration',
    'transition',
    'cubicBezier',
  );
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.array(leaf, { minLength: 4, maxLength: 4 }),
      fc.dictionary(key, tie('node'), { maxKeys: 4 }),
      fc.record({ $type: leaf, $value: tie('node') }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(fc.dictionary(key, node, { maxKeys: 3 }), async (file) => {
      const outcome = await reimport(JSON.stringify(file)).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(TokenError);
      else expect(validateModel(outcome)).toEqual([]);
    }),
    { ...seeded, numRuns: 2000 },
  );
});

test.for([
  ['the source file', readFileSync(fromRoot('src/tokens/motion.tokens.json'), 'utf8')],
  ['an export', writeJson(defaultModel)],
])('Terrazzo finds %s to be valid DTCG, with a description on each token', async ([, src]) => {
  const filename = new URL('file:///motion.tokens.json');
  const { tokens } = await parse(
    { filename, src },
    { config: defineConfig({}, { cwd: filename }) },
  );
  expect(Object.values(tokens).filter(({ $description }) => $description)).toHaveLength(37);
});

test('writing the default model gives the source file again', () => {
  const source = readFileSync(fromRoot('src/tokens/motion.tokens.json'), 'utf8');
  expect(JSON.parse(writeJson(defaultModel))).toEqual(JSON.parse(source));
});

test.for([writeCss, writeScss, writeJson].map((write) => [write.name, write]))(
  '%s lets no name, value or description become syntax',
  ([, write]) => {
    const withDuration = (name, token) => ({
      ...emptyModel(),
      tokens: { ...emptyModel().tokens, duration: { [name]: token } },
    });
    expect(() => write(withDuration("a': 1s); b { c", { value: 1 }))).toThrow(
      /duration\.a'.*The name/,
    );
    expect(() => write(withDuration('a', { value: '1ms; }' }))).toThrow(
      /duration\.a: .*not a usable number/,
    );
    expect(write(withDuration('a', { value: 1, description: '*/ </style>' }))).not.toContain(
      '</style>',
    );
  },
);

test('a curve that replaces a built-in spring clears its settling time', () => {
  const model = emptyModel();
  model.tokens.easing['spring-gentle'] = { value: [0, 0, 1, 1] };
  expect(cssVariables(model)['--motion-settle-spring-gentle']).toBe('initial');
});

test('a damaged draft is reported, whatever it holds', () => {
  for (const draft of [null, [], { tokens: {} }, { ...emptyModel(), presets: { a: null } }]) {
    expect(validateModel(draft)).toHaveLength(1);
  }
  expect(validateModel(defaultModel)).toEqual([]);
  expect(checkTokenName('fadeIn')).toContain('lower case');
});
