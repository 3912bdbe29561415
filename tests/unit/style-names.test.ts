import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Project } from '../../src/extension/host/project.ts';
import { styleNamesOf, stylesIn } from '../../src/extension/on-demand/style-names.ts';
import { emptyModel, writeJson } from '../../src/tokens/index.ts';

const model = {
  ...emptyModel(),
  effects: { lift: { y: 12 }, tilt: { rotate: 5 } },
  presets: { media: { options: { effect: 'tiltIn' } }, list: { options: { exit: 'liftOut' } } },
};
const names = styleNamesOf(model, {});

test.for([
  ['effect="liftIn"', ['liftIn', 'liftOut']],
  ['preset="media"', ['tiltIn', 'tiltOut']],
  ['preset: media', ['tiltIn', 'tiltOut']],
  ['@media print { .text-h6 {} } // the social media', []],
  ['<main data-motion-scheme="productive">', ['scheme:productive']],
  ['{ expressive: "Lively" }', ['scheme:expressive']],
  ["'lift' + way", ['liftIn', 'liftOut']],
  ['transition-show="motion-menu"', ['motion-menu']],
  ['.q-transition--motion-sheet-enter-active {}', ['motion-sheet']],
  ['var(--motion-duration-fast)', []],
])('%s names %j', ([text, styles]) => {
  expect([...stylesIn(text, names)].sort()).toEqual(styles);
});

test.for([
  ['`${kind}In`', ['tiltIn', 'liftIn']],
  ['`motion-${name}`', ['motion-dialog', 'motion-hero']],
  ['animation: motion-liftIn 1s', ['liftIn']],
  ['<ul v-animate-list>', ['liftOut']],
  ['<AnimateRouterView />', ['motion-page']],
  ["<animate-router-view />\nmeta: { animate: 'hero' }", ['motion-hero']],
])('%s names %j among others', ([text, styles]) => {
  expect([...stylesIn(text, names)]).toEqual(expect.arrayContaining(styles));
});

async function build(options, files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'animate-styles-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries({
    'src/a.motion.tokens.json': writeJson(model),
    ...files,
  })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  const logger = { info: vi.fn(), warn: vi.fn() };
  const project = new Project(options, { root, label: (name) => name, logger });
  project.isBuild = true;
  await project.refresh();
  return { ...project.styles.only, warnings: logger.warn.mock.calls.flat() };
}

test('the option quasar brings the transitions of the popups that it adapts', async () => {
  const files = { 'node_modules/quasar/package.json': '{}' };
  const { presets } = await build({ onDemand: true, quasar: { except: ['QTooltip'] } }, files);
  expect(presets.sort()).toEqual(['dialog', 'menu', 'notification', 'sheet']);
});

test('content outside the source folder names effects, and an old build does not', async () => {
  const files = { 'content/home.md': 'effect: tiltOut', 'build/app.js': 'liftIn' };
  expect((await build({ onDemand: true }, files)).effects).toEqual(['tiltIn', 'tiltOut']);
});

test.for(['nuxt.config.ts', 'server/plugins/html.ts'])('%s names styles', async (file) => {
  const files = { [file]: "pageTransition: { name: 'motion-page' }" };
  expect((await build({ onDemand: true }, files)).presets).toEqual(['page']);
});

test('a preset among the options that misspells its effect gets a warning', async () => {
  expect((await build({ presets: { promo: { effect: 'liftInn' } } })).warnings).toEqual([
    expect.stringMatching(/option "presets".*promo.*Did you mean "liftIn"/),
  ]);
});

test('a listed transition brings its effects, and one that no file defines gets a warning', async () => {
  expect(await build({ onDemand: { include: ['motion-media', 'dropIn'] } })).toEqual({
    effects: ['tiltIn', 'tiltOut'],
    presets: ['media'],
    warnings: ['[animate] onDemand lists "dropIn", which no token file defines.'],
  });
});
