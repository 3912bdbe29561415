import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileString, Logger } from 'sass';
import { expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { readQuasarOption } from '../../src/extension/quasar-motion/index.ts';
import { checkQuasarOption } from '../../src/extension/quasar-motion/option.ts';
import { rewriteStylesheet } from '../../src/extension/quasar-motion/stylesheet.ts';
import { followedBy, quasarParts, type QuasarPart } from '../../src/quasar/index.ts';
import { defaultModel, presetOptions } from '../../src/tokens/index.ts';
import { partsIn, rangeOf } from '../quasar/support/manual.ts';

const QUASAR = fromRoot('node_modules/quasar');
const released = readFileSync(`${QUASAR}/dist/quasar.css`, 'utf8');

function emptyFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'animate-quasar-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  return dir;
}

/** An installed Quasar that has this stylesheet. */
function quasarWith(css: string) {
  const dir = emptyFolder();
  mkdirSync(join(dir, 'dist'));
  for (const file of ['quasar.css', 'quasar.prod.css']) writeFileSync(join(dir, 'dist', file), css);
  return dir;
}

function rewrite(css: string, dir = QUASAR) {
  const warnings = [];
  const result = rewriteStylesheet(css, { dir, except: [] }, (text) => warnings.push(text));
  return { css: result, warnings };
}

test('the table names only tokens and presets that are built in', () => {
  const { presets, durations, easings } = followedBy(...quasarParts);
  expect(Object.keys(defaultModel.presets)).toEqual(expect.arrayContaining(presets));
  expect(Object.keys(defaultModel.tokens.duration)).toEqual(expect.arrayContaining(durations));
  expect(Object.keys(defaultModel.tokens.easing)).toEqual(expect.arrayContaining(easings));
});

test('without Quasar in the project, the option says what to do', () => {
  const root = emptyFolder();
  expect(readQuasarOption(false, root, 'animate.quasar')).toBeUndefined();
  expect(() => readQuasarOption(true, root, 'animate.quasar')).toThrow(
    /^animate\.quasar .* there is no Quasar in .*Install "quasar", or take the option out/,
  );
});

test.each([
  ['yes', /must be true, false or \{ except/],
  [{ except: 'QDrawer' }, /must be true, false or \{ except/],
  [{ exept: [] }, /must be true, false or \{ except/],
  [{ except: ['QDrawr'] }, /can't leave out "QDrawr".*QDrawer/],
  [{ except: [7] }, /can't leave out 7/],
])('the option %j is refused with its reason', (option, reason) => {
  expect(checkQuasarOption(option)).toMatch(reason);
});

test("a stylesheet that is not Quasar's, or is on the tokens already, is left alone", () => {
  expect(rewrite('.q-item { transition: color 0.3s }').css).toBeUndefined();
  expect(rewrite(rewrite(released).css).css).toBeUndefined();
});

test('endless animations stay as they are', () => {
  const loopsIn = (css) => css.match(/animation:[^;}]*infinite[^;}]*/g);
  expect(loopsIn(released).length).toBeGreaterThan(10);
  expect(loopsIn(rewrite(released).css)).toEqual(loopsIn(released));
});

test.each([
  ['a part that the table lacks', '.q-novelty { transition: color 0.3s }'],
  ['a time that is worked out', '.q-item { transition: color calc(2 * var(--q-pace)) }'],
  ['separate properties', '.q-item { transition-property: color; transition-duration: 0.3s }'],
])('in a changed Quasar, %s keeps its own motion, and the rest follows', (_name, rule) => {
  const changed = `${released}\n${rule}`;
  const { css, warnings } = rewrite(changed, quasarWith(changed));
  expect([css.endsWith(rule), warnings]).toEqual([true, []]);
  expect(css).toContain('--motion-duration-color-change');
});

test('a Quasar whose files have moved gives a warning, and keeps its stylesheet', () => {
  expect(rewrite(released, emptyFolder())).toEqual({
    css: undefined,
    warnings: [expect.stringContaining("Quasar's stylesheet keeps its own motion")],
  });
});

test("a time that an app sets by one of Quasar's Sass variables is kept", () => {
  const { css } = compileString(
    `$button-transition: 0.77s ease-in;\n@import 'src/css/index.sass';`,
    { loadPaths: [QUASAR], logger: Logger.silent },
  );
  const rewritten = rewrite(css).css;
  expect(rewritten).toMatch(/box-shadow var\(--motion-no-fade, 0\.77s\) ease-in/);
  expect(rewritten).toContain('--motion-duration-color-change');
});

test.each([
  ['stands apart', released],
  ['is in the shorthand', released.replace(/;\s+transition-delay: 0.14s/g, ' 0.14s')],
])('a delay that %s stays the same share of its token', (_name, css) => {
  expect(/\.q-slider__pin \{[^}]*/.exec(rewrite(css).css)[0]).toContain(
    'var(--motion-no-travel, calc(var(--motion-duration-traverse-small-area) * 0.5))',
  );
});

const code = (names: string[]) => [...new Set(names)].map((name) => `\`${name}\``).join(', ');
const msOf = (token: string) => defaultModel.tokens.duration[token].value;

/** A part's time by the built-in tokens, as the manual writes it. */
function timeOf(part: QuasarPart) {
  const { timing, exit, colors, named } = part;
  if (named) return rangeOf(followedBy(part).durations.map(msOf));
  const preset = presetOptions(defaultModel)[part.preset];
  const [open, close] = preset
    ? [preset.duration, preset.exitDuration]
    : [timing.duration, exit?.duration];
  const main = close ? `${msOf(open)} in, ${msOf(close)} out` : `${msOf(open)}`;
  const hasOtherColors = colors && msOf(colors.duration) !== msOf(open);
  return hasOtherColors ? `${main}, colours ${msOf(colors.duration)}` : main;
}

test("the manual gives each part's time, and the preset or the durations that it follows", () => {
  const rows = partsIn(readFileSync(fromRoot('docs/quasar.md'), 'utf8'));
  expect(rows.map(({ name, time, follows }) => [name, time, follows])).toEqual(
    quasarParts.map((part) => [
      part.name,
      timeOf(part),
      part.preset
        ? `preset ${code([part.preset])}`
        : code([part.timing, part.exit, part.colors].flatMap((each) => each?.duration ?? [])) +
          (part.named ? ' and others' : ''),
    ]),
  );
});
