import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import postcss from 'postcss';
import * as sass1 from 'sass';
import * as sass2 from 'sass2';
import { afterAll, describe, expect, test } from 'vitest';
import { loadProjectTokens } from '../../src/extension/token-files/load-project-tokens.ts';
import {
  changesFrom,
  defaultModel,
  mergeModels,
  schemeBetween,
  writeJson,
  writeSchemes,
  writeScss,
} from '../../src/tokens/index.ts';
import { writeSassLayer } from '../../src/tokens/write/scss.ts';
import { CSS, importer, SCSS } from './support/sass-importer.ts';
import { ours, readNamed, refusal, time } from './support/tokens.ts';

const folder = mkdtempSync(join(tmpdir(), 'animate-schemes-'));
afterAll(() => rmSync(folder, { recursive: true }));

const quiet = {
  $description: 'For reading.',
  duration: { fast: 400, '600ms': 'faster', slow: '400ms', hero: '0.2s' },
  easing: {
    standard: { dampingRatio: 0.7, stiffness: 300 },
    emphasized: 'spring-snappy',
    'spring-bouncy': 'ease-out',
    decelerate: [0, 0, 0.5, 1],
    accelerate: 'linear(0, 0.2 50%, 1)',
  },
  distance: { medium: 8, large: '1.5rem' },
};
const file = { duration: { hero: time('900ms') }, ...ours({ version: 4, schemes: { quiet } }) };
const { model } = await readNamed({ 'a.json': file });

/** The declarations of the rules for schemes, each with all that holds it. */
function schemeDeclarations(css) {
  const lines = [];
  postcss.parse(css).walkDecls(({ prop, value, parent }) => {
    const line = `${parent.parent.params ?? ''} ${parent.selector} ${prop}: ${value}`;
    if (line.includes('data-motion-scheme')) lines.push(line.replace(/["\s]/g, ''));
  });
  return lines.map((line) => line.replace(/:where\(\[.*?\]\):where/, ':where(known):where')).sort();
}

describe('in token files', () => {
  test('a scheme is written and read back as it was, in format version 4', async () => {
    const written = writeJson(model);
    expect(JSON.parse(written).$extensions['quasar-app-extension-animate'].version).toBe(4);
    expect((await readNamed({ 'b.json': written })).model.schemes).toEqual({ quiet });
  });

  test('a file adds to a built-in scheme, and only what it changes is exported', async () => {
    const schemes = { productive: { duration: { fast: 100 } } };
    const tuned = mergeModels(
      defaultModel,
      (await readNamed({ 'a.json': ours({ schemes }) })).model,
    );
    expect(tuned.schemes.productive.duration).toMatchObject({ fast: 100, faster: 150 });
    expect(tuned.schemes.productive.distance.medium).toBe(8);
    expect(changesFrom(defaultModel, tuned).schemes).toEqual(schemes);
  });

  test('two files may add to one scheme, but not give one token two values', async () => {
    const withDuration = (duration) => ours({ schemes: { quiet: { duration } } });
    const a = withDuration({ fast: 100 });
    const both = await readNamed({ 'a.json': a, 'b.json': withDuration({ slow: 200 }) });
    expect(both.model.schemes.quiet.duration).toEqual({ fast: 100, slow: 200 });
    expect(await refusal(readNamed({ 'a.json': a, 'b.json': withDuration({ fast: 1 }) }))).toBe(
      'b.json: scheme quiet, duration.fast: a.json defines it differently. Keep one, or rename one.',
    );
  });

  test.for([
    [{ default: {} }, /scheme default: The name "default" is taken/],
    [{ 'a"] *': {} }, /must start with a letter/],
    [{ quiet: 3 }, /scheme quiet: A scheme is an object/],
    [{ quiet: { durations: {} } }, /"durations" is not a kind of token/],
    [{ quiet: { duration: { fast: -1 } } }, /The duration "fast": It must be .* not -1/],
    [{ quiet: { duration: { fast: '1s; color: red' } } }, /The duration "fast": It must be/],
    [{ quiet: { duration: { 'a: b': 1 } } }, /The duration "a: b": The name/],
    [{ quiet: { easing: { standard: 'cubic-bezier(2, 0, 0, 1)' } } }, /a valid CSS easing/],
    [{ quiet: { easing: { standard: { stiffness: 1 } } } }, /dampingRatio must be from/],
    [{ quiet: { distance: { small: null } } }, /The distance "small": It must be/],
  ])('%j is refused with its file and its cause', async ([schemes, cause]) => {
    const message = await refusal(readNamed({ 'a.json': ours({ schemes }) }));
    expect(message).toMatch(/^a\.json: scheme /);
    expect(message).toMatch(cause);
  });

  test.for([
    [{ fats: 100 }, 'It sets the duration "fats", which no token file has. Use one of'],
    [{ fast: 'fastr' }, 'It sets "fast" to the duration "fastr", which no token file has.'],
  ])('a project fails for the unknown token in %j', async ([duration, cause]) => {
    const content = JSON.stringify(ours({ schemes: { quiet: { duration } } }));
    writeFileSync(join(folder, 'a.motion.tokens.json'), content);
    expect(await refusal(loadProjectTokens({ root: folder, dirs: ['.'] }))).toContain(
      `a.motion.tokens.json: scheme quiet: ${cause}`,
    );
  });

  test('the scheme between two sets holds only the tokens that differ', async () => {
    const read = async (hero) =>
      (await readNamed({ 'a.json': { duration: { hero: time(hero), tap: time('50ms') } } })).model;
    expect(schemeBetween(await read('900ms'), await read('300ms'))).toEqual({
      duration: { hero: 300 },
    });
  });
});

describe.for([
  ['Sass 1', sass1],
  ['Sass 2', sass2],
])('in %s', ([, sass]) => {
  const compile = (source) =>
    sass.compileString(`${source}\n@use '${CSS}';`, { importers: [importer] }).css;
  const withSchemes = (map) => compile(`@use '${SCSS}' with ($motion-schemes: ${map});`);
  function withLayer(layer) {
    const path = join(folder, '_layer.scss');
    writeFileSync(path, layer);
    const files = importer.findFileUrl(SCSS).href.replace('_index', '_motion-token-files');
    return compile(
      `@use '${pathToFileURL(path)}';\n@use '${files}' with ($tokens: layer.$tokens);`,
    );
  }

  test('token files, their export and the compiled CSS all give the same rules', () => {
    const expected = schemeDeclarations(writeSchemes(model));
    expect(expected).toContain(
      '[data-motion-scheme=quiet],:root[data-motion-scheme=quiet]--motion-duration-slow:var(--motion-base-duration-400ms)',
    );
    expect(schemeDeclarations(withLayer(writeSassLayer(model)))).toEqual(expected);
    expect(schemeDeclarations(compile(writeScss(model)))).toEqual(expected);
  });

  test('schemes that are unused are left out, and with none there is no rule', () => {
    const css = withLayer(writeSassLayer(model, ['expressive']));
    expect(schemeDeclarations(css)).toEqual(
      schemeDeclarations(writeSchemes(model, ['expressive'])),
    );
    expect(css).not.toContain('expressive');
    const all = ['quiet', 'productive', 'expressive'];
    expect(withLayer(writeSassLayer(model, all)) + writeSchemes(model, all)).not.toContain(
      'scheme',
    );
  });

  test('a value is a number, a CSS value or a name', () => {
    const css = withSchemes(
      `(calm: (duration: (fast: 120, 600ms: 400ms, slow: '400ms', slower: faster), distance: (small: 2)))`,
    );
    for (const line of [
      'duration-fast: 120ms',
      'duration-600ms: 400ms',
      'duration-slow: var(--motion-base-duration-400ms)',
      'duration-slower: var(--motion-base-duration-faster)',
      'distance-small: 2px',
    ]) {
      expect(css).toContain(`--motion-${line};`);
    }
  });

  test.for([
    ['(calm: (duration: (fats: 1ms)))', 'sets the unknown duration "fats". Use one of: traverse'],
    [
      '(calm: (duration: (fast: fastr)))',
      'sets the duration "fast" to fastr, which is no duration',
    ],
    ['(calm: (duration: (fast: 3px)))', 'to 3px, which is no duration'],
    ['(calm: (easing: (standard: 3)))', 'which is no easing'],
    ['(calm: (durations: ()))', 'has "durations", which is not a kind of token'],
    ['(calm: 3)', 'The scheme "calm" must be a map'],
    ['(default: ())', 'be named "default"'],
    ['3', '$motion-schemes must be a map'],
  ])('%s fails with its cause', ([map, cause]) => {
    expect(() => withSchemes(map)).toThrow(cause);
  });
});
