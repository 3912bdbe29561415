import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compileString, Logger } from 'sass';
import { expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { readQuasarOption } from '../../src/extension/quasar-motion/index.ts';
import { checkQuasarOption } from '../../src/extension/quasar-motion/option.ts';
import { rewriteStylesheet } from '../../src/extension/quasar-motion/stylesheet.ts';
import { hookQuasarImport } from '../../src/extension/quasar-motion/vite-plugins.ts';
import { followedBy, quasarParts } from '../../src/quasar/index.ts';
import { defaultModel } from '../../src/tokens/index.ts';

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
  ["import { Quasar } from 'quasar';", 'Quasar'],
  ['import {\n  Notify,\n  Quasar as Ui,\n} from "quasar"', 'Ui'],
  ["import { QBtn, useQuasar } from 'quasar';", undefined],
  ["import { type Quasar } from 'quasar';", undefined],
])('in Vite, %j brings the script along for %s', (code, name) => {
  const hooked = hookQuasarImport(code, { dir: QUASAR, except: [] });
  expect(/__adaptQuasar\((\w+)/.exec(hooked)?.[1]).toBe(name);
  expect(hooked.split('\n').length).toBe(code.split('\n').length);
});

const tableIn = (page: string, heading: string) =>
  readFileSync(fromRoot(page), 'utf8')
    .split(`## ${heading}\n`)[1]
    .split('\n## ')[0]
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

const code = (names: string[]) => names.map((name) => `\`${name}\``).join(', ');

test('the manual lists each part under the preset, or else the duration, that it follows', () => {
  const rows = Map.groupBy(quasarParts, ({ preset, timing, exit }) =>
    preset
      ? `preset ${code([preset])}`
      : code(timing ? [timing.duration, ...(exit ? [exit.duration] : [])] : []),
  );
  expect(tableIn('docs/quasar.md', 'What follows what')).toEqual(
    [...rows].map(([followed, parts]) => [
      followed,
      parts.map(({ name }) => name.toLowerCase()).join(', '),
    ]),
  );
});
