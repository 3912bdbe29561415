import { existsSync, globSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { compileString, Logger } from 'sass';
import { expect, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { readOptions } from '../../src/extension/quasar/options.ts';
import { readDraft } from '../../src/studio/draft/draft-format.ts';
import { defaultModel, readTokens, settleTime, tokenKinds } from '../../src/tokens/index.ts';
import { snippetsIn } from '../support/markdown.ts';
import { importer, SCSS } from './support/sass-importer.ts';

const pages = Object.fromEntries(
  globSync(['*.md', 'docs/*.md'], { cwd: fromRoot('') }).map((path) => [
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

test.each(Object.entries(pages))('the links in %s lead to files and headings', (path, text) => {
  const links = [...text.matchAll(/\]\((?!https:)([^)]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? posix.join(posix.dirname(path), file) : path;
    return anchor
      ? !anchorsOf(pages[target] ?? '').includes(anchor)
      : !existsSync(fromRoot(target));
  });
  expect(broken).toEqual([]);
});

test.each(snippetsIn(pages, 'scss'))('the Sass at $place compiles', ({ code }) => {
  // As in a Quasar app, where the functions are global.
  const source = /@(use|forward|import)/.test(code) ? code : `@use '${SCSS}' as *;\n${code}`;
  const { css } = compileString(source, { importers: [importer], logger: Logger.silent });
  // Sass passes a function that it doesn't know through.
  expect(css).not.toMatch(/\b(duration|easing|settle|distance|stagger)\(/);
});

const jsonIn = (path) => snippetsIn({ [path]: pages[path] }, 'json')[0].code;

test('the token file, the draft and the options in the docs are read', async () => {
  const { model } = await readTokens([{ name: 'docs', content: jsonIn('docs/token-files.md') }]);
  expect(model.tokens.duration[model.presets.teaser.options.duration].value).toBe(650);
  expect(readDraft('docs', jsonIn('docs/studio.md')).presets.card.options.easing).toBe('swoop');
  expect(readOptions(JSON.parse(jsonIn('docs/install.md')).animate).catalog).toBe(false);
});

function spell(value) {
  if (typeof value === 'number') return `${value} ms`;
  if (Array.isArray(value)) return value.join(', ');
  if (value.unit) return `${value.value} ${value.unit}`;
  return `damping ratio ${value.dampingRatio}, stiffness ${value.stiffness}; ${settleTime(value)} ms`;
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
