import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import postcss from 'postcss';
import { compileString } from 'sass';
import { afterAll, expect, test } from 'vitest';
import { loadProjectTokens } from '../../src/extension/token-files/load-project-tokens.ts';
import { writeEffects, writeJson, writeTransitions } from '../../src/tokens/index.ts';
import { writeSassLayer } from '../../src/tokens/write/scss.ts';
import { CSS, importer, SCSS } from './support/sass-importer.ts';
import { ours, readNamed, refusal } from './support/tokens.ts';

const folder = mkdtempSync(join(tmpdir(), 'animate-effects-'));
afterAll(() => rmSync(folder, { recursive: true }));

const effects = {
  lift: { y: 12, scale: 0.92, fade: [0, 0.35], out: { y: 0, scale: 1.05 } },
  'entrée-2': { x: '-large', rotate: 5, blur: 2, origin: 'top', fadeEasing: 'standard' },
  '3d': { collapse: 'width', $description: '*/ } body { display: none }' },
};
const presets = { menu: { effect: 'entrée-2In' }, tile: { effect: '3dIn' } };
const { model } = await readNamed({ 'a.json': ours({ version: 4, effects, presets }) });

function load(extension) {
  writeFileSync(join(folder, 'a.motion.tokens.json'), JSON.stringify(ours(extension)));
  return loadProjectTokens({ root: folder, dirs: ['.'] });
}

function declarationsOf(css) {
  const lines = [];
  postcss.parse(css).walkDecls(({ prop, value, parent }) => {
    lines.push(`${parent.parent.params ?? ''} ${prop}: ${value}`.replace(/\s/g, ''));
  });
  return lines;
}

test('effects are written and read back as they were, in format version 4', async () => {
  const written = writeJson(model);
  expect(JSON.parse(written).$extensions['quasar-app-extension-animate'].version).toBe(4);
  expect((await readNamed({ 'b.json': written })).model.effects).toEqual(effects);
});

test.for([
  [{ lift: { scal: 1 } }, '"scal" is not a key of an effect. Use opacity, x, y, scale'],
  [{ lift: { opacity: 2 } }, '"opacity" must be a number from 0 to 1, not 2.'],
  [{ lift: { fade: [0.5, 0.2] } }, '"fade" must be a start and a later end'],
  [{ lift: { y: '1px; color: red' } }, '"y" must be a number of pixels'],
  [{ lift: { origin: 'top } *{' } }, '"origin" must be a transform-origin'],
  [{ lift: { out: { blur: -1 } } }, 'In "out", "blur" must be'],
  [{ lift: [] }, 'An effect is an object'],
  [{ 'a{b': {} }, 'The name "a{b" must start with a letter'],
  [{ zoom: {} }, 'The name "zoom" is taken: zoomIn is built in.'],
  [{ scale: { scale: 0.5 } }, 'The name "scale" is taken'],
])('%j is refused with the file, the effect and the cause', async ([effects, cause]) => {
  expect(await refusal(readNamed({ 'a.json': ours({ effects }) }))).toContain(
    `a.json: effect ${Object.keys(effects)[0]}: ${cause}`,
  );
});

test('two files may not give one effect two shapes', async () => {
  const files = { 'a.json': ours({ effects }), 'b.json': ours({ effects: { lift: { y: 1 } } }) };
  expect(await refusal(readNamed(files))).toContain('b.json: effect lift: a.json defines it');
});

test.for([
  ['glideInUpp', 'glideInUp'],
  ['glidInUp', 'glideInUp'],
  ['litfIn', 'liftIn'],
  ['lift', 'liftIn'],
])('a preset that names %s is told of %s', async ([effect, meant]) => {
  expect((await load({ effects, presets: { tile: { effect } } })).warnings).toEqual([
    `a.motion.tokens.json: preset tile: "effect" is "${effect}", which is no known effect. Did you mean "${meant}"?`,
  ]);
});

test("a preset that names a class of the app's own gets no warning", async () => {
  expect((await load({ presets: { tile: { effect: 'tiltIn' } } })).warnings).toEqual([]);
});

test.for([
  ['duration', 'fsat', 'fast'],
  ['exitEasing', 'standrd', 'standard'],
  ['distance', 'larg', 'large'],
])('a preset whose %s is %s is told of %s', async ([option, name, meant]) => {
  expect((await load({ presets: { tile: { [option]: name } } })).warnings).toEqual([
    `a.motion.tokens.json: preset tile: "${option}" is "${name}", which no token file has. Did you mean "${meant}"?`,
  ]);
});

test('a CSS value, and a token that Sass may add, get no warning', async () => {
  const presets = { tile: { duration: '450ms', delay: 'brand', easing: 'ease-in' } };
  expect((await load({ presets })).warnings).toEqual([]);
});

test('a misspelt key of the extension gets a warning, and that of another tool does not', async () => {
  const $extensions = { 'quasar-app-extension-animat': { presets }, 'com.figma': {} };
  writeFileSync(join(folder, 'a.motion.tokens.json'), JSON.stringify({ $extensions }));
  expect((await loadProjectTokens({ root: folder, dirs: ['.'] })).warnings).toEqual([
    expect.stringContaining('Nothing under "quasar-app-extension-animat" is read.'),
  ]);
});

test('an unknown curve fails, and an unknown distance, which Sass may add, is a warning', async () => {
  expect(await refusal(load({ effects: { lift: { fadeEasing: 'standrd' } } }))).toContain(
    'effect lift: "fadeEasing" is "standrd", which no token file has.',
  );
  const { warnings } = await load({ effects: { lift: { y: 'huge' } } });
  expect(warnings).toEqual([expect.stringContaining('No token file has the distance "huge"')]);
});

test('through Sass, an effect has every declaration that it has in the compiled CSS', () => {
  writeFileSync(join(folder, '_layer.scss'), writeSassLayer(model));
  const files = importer.findFileUrl(SCSS).href.replace('_index', '_motion-token-files');
  const { css } = compileString(
    `@use 'layer'; @use '${files}' with ($tokens: layer.$tokens); @use '${CSS}';`,
    { importers: [importer], loadPaths: [folder] },
  );
  const expected = declarationsOf(writeEffects(model));
  expect(expected).toContainEqual(expect.stringMatching(/liftOutopacity:0$/));
  expect(declarationsOf(css)).toEqual(expect.arrayContaining(expected));
  expect(css).not.toContain('body');
});

test("effects and their transitions are plain CSS to Sass, which an app's bundler may run on them", () => {
  const { css } = compileString(writeEffects(model) + writeTransitions(model), { syntax: 'css' });
  expect(css).toContain('.motion-tile-enter-from');
});
