import { existsSync, globSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { compileString, Logger } from 'sass';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { readOptions } from '../../src/extension/quasar/options.ts';
import { readDraft } from '../../src/studio/draft/draft-format.ts';
import {
  checkSchemeTokens,
  defaultModel,
  readTokens,
  settleTime,
  tokenKinds,
} from '../../src/tokens/index.ts';
import { snippetsIn } from '../support/markdown.ts';
import { importer, SCSS } from './support/sass-importer.ts';

const pages = Object.fromEntries(
  globSync(['*.md', 'docs/**/*.md'], { cwd: fromRoot('') }).map((path) => [
    path,
    readFileSync(fromRoot(path), 'utf8'),
  ]),
);

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

const linksIn = (text) => [...text.matchAll(/\]\((?!https:)([^)]+)\)/g)].map(([, link]) => link);

function targetOf(path, link) {
  const [file] = link.split('#');
  return file ? posix.join(posix.dirname(path), file) : path;
}

test.each(Object.entries(pages))('the links in %s lead to files and headings', (path, text) => {
  const broken = linksIn(text).filter((link) => {
    const [target, anchor] = [targetOf(path, link), link.split('#')[1]];
    return anchor
      ? !anchorsOf(pages[target] ?? '').includes(anchor)
      : !existsSync(fromRoot(target));
  });
  expect(broken).toEqual([]);
});

test('the pages that ship link only to what ships with them', () => {
  const outside = Object.entries(pages)
    .filter(([path]) => path.startsWith('docs/'))
    .flatMap(([path, text]) => linksIn(text).map((link) => [path, targetOf(path, link)]))
    .filter(([, target]) => !/^(docs\/|(README|CONTRIBUTING)\.md$|LICENSE$)/.test(target));
  expect(outside).toEqual([]);
});

test.each(snippetsIn(pages, 'scss'))('the Sass at $place compiles', ({ code }) => {
  // As in a Quasar app, where the functions are global.
  const source = /@(use|forward|import)/.test(code) ? code : `@use '${SCSS}' as *;\n${code}`;
  const { css } = compileString(source, { importers: [importer], logger: Logger.silent });
  // Sass passes a function that it doesn't know through.
  expect(css).not.toMatch(/\b(duration|easing|settle|distance|stagger)\(/);
});

/** The JSON that has this text, on a topic's page or on its page under `internals`. */
function jsonIn(name, text) {
  const paths = Object.keys(pages).filter(
    (path) => path.startsWith('docs/') && path.includes(name),
  );
  const some = Object.fromEntries(paths.map((path) => [path, pages[path]]));
  return snippetsIn(some, 'json').find(({ code }) => code.includes(text)).code;
}

test('the token file, the draft and the options in the docs are read', async () => {
  const { model } = await readTokens([{ name: 'docs', content: jsonIn('token-files', 'teaser') }]);
  expect(model.tokens.duration[model.presets.teaser.options.duration].value).toBe(650);
  expect(readDraft('docs', jsonIn('studio', 'swoop')).changes.presets.card.options.easing).toBe(
    'swoop',
  );
  expect(readOptions(JSON.parse(jsonIn('install', '"catalog"')).animate).catalog).toBe(false);
});

test('the effect and the scheme in the docs are read, and name tokens that exist', async () => {
  const read = async (page, text) =>
    (await readTokens([{ name: 'docs', content: jsonIn(page, text) }])).model;
  expect((await read('effects', 'lift')).effects.lift.out).toEqual({ y: 0, scale: 1.05 });
  const { quiet } = (await read('schemes', 'quiet')).schemes;
  expect(checkSchemeTokens(quiet, defaultModel)).toEqual([]);
});

function spell(value) {
  if (typeof value === 'number') return `${value}ms`;
  if (Array.isArray(value)) return value.join(', ');
  if (value.unit) return `${value.value}${value.unit}`;
  return `damping ratio ${value.dampingRatio}, stiffness ${value.stiffness}; ${settleTime(value)}ms`;
}

test('the tables of defaults say what the token file says', () => {
  const tables = pages['docs/tokens.md'].split('## The defaults')[1];
  const rows = [...tables.matchAll(/^\| `(.+?)` +\| (.+?) +\| (.+?) +\|$/gm)];
  expect(rows.map((row) => row.slice(1))).toEqual(
    tokenKinds.flatMap((kind) =>
      Object.entries(defaultModel.tokens[kind]).map(([name, { value, description }]) => [
        name,
        spell(value),
        description,
      ]),
    ),
  );
});

test('the page on tokens names every built-in preset', () => {
  const section = pages['docs/tokens.md'].split('## Presets')[1].split('\n## ')[0];
  const names = Object.keys(defaultModel.presets);
  expect(names.filter((name) => !section.includes(`\`${name}\``))).toEqual([]);
});
