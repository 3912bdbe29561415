import fc from 'fast-check';
import { expect, test } from 'vitest';
import { patchTokenFile } from '../../src/extension/studio/patch-token-file.ts';
import { emptyModel, mergeModels, readTokens, writeJson } from '../../src/tokens/index.ts';

const read = async (content: string) => (await readTokens([{ name: 'file.json', content }])).model;

async function patch(text: string, edit: (model) => unknown) {
  const current = await read(text);
  const wanted = mergeModels(current);
  edit(wanted);
  const patched = patchTokenFile(text, current, wanted);
  expect(await read(patched)).toEqual(wanted);
  return patched;
}

const FILE = `// Tuned with the design team.
{
\t"color": { "$type": "color", "brand": { "$value": "#ff0000" } },
\t"duration": {
\t\t"$type": "duration",
\t\t"calm": { "$value": { "value": 0.64, /* measured */ "unit": "s" } }, // for teasers
\t\t// Leave this one.
\t\t"brisk": { "$value": ".2s" } // for menus
\t},
\t"Motion": { "Easing": { "Soft Out": { "$type": "cubicBezier", "$value": [0, 0, 0.2, 1] } } },
\t"$extensions": {
\t\t"quasar-app-extension-animate": {
\t\t\t"presets": {
\t\t\t\t"card": {
\t\t\t\t\t"effect": "scaleIn", // agreed
\t\t\t\t\t"duration": "calm",
\t\t\t\t},
\t\t\t},
\t\t},
\t},
}
`;

test.for([
  [
    'an option',
    (model) => (model.presets.card.options.duration = 9),
    '"duration": "calm"',
    '"duration": 9',
  ],
  [
    'a new option',
    (model) => (model.presets.card.options.delay = 9),
    '"calm",\n',
    '"calm",\n\t\t\t\t\t"delay": 9,\n',
  ],
  [
    'a removed option',
    (model) => delete model.presets.card.options.duration,
    '\t\t\t\t\t"duration": "calm",\n',
    '',
  ],
  [
    'a time in seconds',
    (model) => (model.tokens.duration.calm.value = 700),
    '0.64, /* measured */ "unit": "s"',
    '700, /* measured */ "unit": "ms"',
  ],
  [
    'a token in other groups',
    (model) => (model.tokens.easing['soft-out'].value[2] = 0.5),
    '0.2, 1]',
    '0.5, 1]',
  ],
])('%s changes only its own text', async ([, edit, before, after]) => {
  expect(await patch(FILE, edit)).toBe(FILE.replace(before, after));
});

test('a comment stays on its line when a token is added after it', async () => {
  const patched = await patch(FILE, (model) => (model.tokens.duration.long = { value: 900 }));
  expect(patched).toContain(
    '"brisk": { "$value": ".2s" }, // for menus\n\t\t"long": {\n\t\t\t"$value"',
  );
});

const name = fc.constantFrom('calm', 'brisk', 'entrée', 'constructor', '動き');
const entries = (fields: object) =>
  fc.dictionary(
    name,
    fc.record(
      { ...fields, description: fc.constantFrom('Slow.', '</b> "x" // y\n') },
      { requiredKeys: Object.keys(fields) },
    ),
    { maxKeys: 3, noNullPrototype: true },
  );
const easing = fc.constantFrom(
  [0, 0, 1, 1],
  [0.3, 0, 0, 1],
  { dampingRatio: 0.5, stiffness: 90 },
  'steps(3)',
);
const options = fc.record({ delay: fc.nat(900), once: fc.boolean() }, { requiredKeys: [] });
const models = fc
  .tuple(entries({ value: fc.nat(900) }), entries({ value: easing }), entries({ options }))
  .map(([duration, easing, presets]) =>
    mergeModels({ tokens: { ...emptyModel().tokens, duration, easing }, presets }),
  );

const commented = (text: string) => text.replace(/\n/g, (_, at) => ` // note ${at}\n`);
const minified = (text: string) => JSON.stringify(JSON.parse(text));

test('any file can be changed into any other, however it is formatted', async () => {
  const format = fc.constantFrom(String, commented, minified);
  await fc.assert(
    fc.asyncProperty(models, models, format, async (from, to, format) => {
      await patch(format(writeJson(from)), (model) => Object.assign(model, to));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('where nothing is removed, every comment stays', async () => {
  await fc.assert(
    fc.asyncProperty(models, models, async (from, more) => {
      const text = commented(writeJson(from));
      const patched = await patch(text, (model) => Object.assign(model, mergeModels(more, from)));
      expect(patched.match(/\/\/ note \d+/g)).toEqual(text.match(/\/\/ note \d+/g));
    }),
    { seed: 1, numRuns: 40 },
  );
});
