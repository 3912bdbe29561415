import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { isScript, isStylesheet } from '../../src/extension/host/module-ids.ts';
import { findOldVersion } from '../../src/extension/host/versions.ts';
import { addImports } from '../../src/extension/on-demand/add-imports.ts';
import { hookQuasarImport } from '../../src/extension/quasar-motion/hook-import.ts';
import { loadsTokens } from '../../src/extension/quasar/variables-file.ts';
import { definePreviewPlugin } from '../../src/extension/storybook/preview-plugin.ts';
import { mixinCheckPlugin } from '../../src/extension/vite/mixin-check.ts';

const PACKAGE = manifest.name;

function folderWith(path: string, content: string) {
  const dir = mkdtempSync(join(tmpdir(), 'animate-hooks-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  mkdirSync(join(dir, path, '..'), { recursive: true });
  writeFileSync(join(dir, path), content);
  return dir;
}

test('no peer has a range, which npm would enforce', () => {
  expect(new Set(Object.values(manifest.peerDependencies))).toEqual(new Set(['*']));
});

test.for([
  ['9.1.20', 'needs storybook 10.6 or later, and this project has 9.1.20.'],
  ['10.5.9', 'needs storybook 10.6 or later, and this project has 10.5.9.'],
  ['10.6.0', undefined],
  ['10.10.1', undefined],
  ['12.0.0-beta.1', undefined],
])('of Storybook %s, the addon says %s', ([version, message]) => {
  const dir = folderWith('node_modules/storybook/package.json', JSON.stringify({ version }));
  expect(findOldVersion('storybook', '10.6', join(dir, '.storybook'))).toBe(message);
});

test.for([
  ['/a/App.html?vue&type=template&src=true&lang.js', 'script'],
  ['/a/index.html?html-proxy&index=0.js', 'script'],
  ['/a/theme.css.ts', 'script'],
  ['/a/normalize.css/index.js', 'script'],
  ['/a/App.vue?vue&type=style&index=0&lang.scss', 'stylesheet'],
  ['/a/index.html?html-proxy&inline-css&index=0.css', 'stylesheet'],
  ['/a/App.vue?vue&type=i18n&index=0&lang.json', 'neither'],
  ['/a/main.js?raw', 'neither'],
  ['/a/main.css?url', 'neither'],
])('the module %s is %s', ([id, kind]) => {
  expect([isScript(id), isStylesheet(id)]).toEqual([kind === 'script', kind === 'stylesheet']);
});

describe('the script of the option quasar', () => {
  const hook = (code) => hookQuasarImport(code, { dir: '', except: [] });

  test.for([
    ["import { Quasar } from 'quasar';", 'Quasar'],
    ['import {\n  Notify,\n  Quasar as Ui,\n} from "quasar"', 'Ui'],
    ["import a from 'a'; import{Quasar as q}from'quasar'", 'q'],
    ["import * as Q from 'quasar'; app.use(Q.Quasar)", 'Q.Quasar'],
    ["import Ui from 'quasar/src/vue-plugin.js'", 'Ui'],
    ["export { Quasar } from 'quasar'", '__quasar0'],
    ["const { Quasar } = await import('quasar')", 'quasar.Quasar'],
  ])('comes along with %j, which keeps its lines', ([code, plugin]) => {
    expect(/__adaptQuasar\(([\w.]+)/.exec(hook(code))?.[1]).toBe(plugin);
    expect(hook(code).split('\n').length).toBe(code.split('\n').length);
  });

  test.for([
    "import { /* Quasar plugins */ Notify } from 'quasar'",
    "import { Notify as Quasar } from 'quasar'",
    "import { type Quasar } from 'quasar'",
    "/*\nimport { Quasar } from 'quasar'\n*/",
    "export const guide = `\nimport { Quasar } from 'quasar'\n`",
  ])('leaves %j as it is', (code) => {
    expect(hook(code)).toBe(code);
  });
});

describe('a library', () => {
  const add = (code) =>
    addImports(code, '/app/node_modules/ui/index.js', {
      isOnDemand: true,
      hasCatalog: true,
      sourceDirs: [],
    });

  test.for([
    'import { resolveDirective as r } from "vue"; r("animate")',
    'import * as v from "vue"; (0, v.resolveDirective)(`animate`)',
    'import { K as resolveDirective$1 } from "./chunk.js"; resolveDirective$1("animate")',
  ])('gets the directive that %j resolves', (code) => {
    expect(add(code)).toMatch(/import \{ vAnimate as .*__animate_offered\(.animate.\)/);
  });

  test('in CommonJS gets it by require, after its "use strict"', () => {
    const code = add(
      '"use strict"; const e = require("vue"); exports.a = () => e.resolveDirective("animate")',
    );
    expect(code).toMatch(/^"use strict";.*const \{ vAnimate: .*require\(/);
    expect(code).not.toContain('import ');
  });

  test('keeps a string that only looks like a compiled template', () => {
    const sample = `'resolveDirective("appear")'`;
    expect(add(`export const sample = ${sample}`)).toBeUndefined();
  });
});

test.for([
  [`import { AnimateMixin as Mixin } from '${PACKAGE}'`, true],
  [`import * as animate from '${PACKAGE}'; export default [animate.AnimateMixin]`, true],
  [`import { useAnimate /* was AnimateMixin */ } from '${PACKAGE}'`, false],
  [`/*\nimport { AnimateMixin } from '${PACKAGE}'\n*/`, false],
])('with no Options API, whether %j is refused is %s', ([code, isRefused]) => {
  const plugin = mixinCheckPlugin();
  plugin.configResolved({ define: { __VUE_OPTIONS_API__: false } });
  const check = expect(() => plugin.transform(code, '/app/main.js'));
  if (isRefused) check.toThrow("needs Vue's Options API");
  else check.not.toThrow();
});

test('the addon joins a definePreview that is renamed, and leaves a comment about it alone', () => {
  const comment = '// definePreview() lists the addons.\n';
  const source = `${comment}import { definePreview as define } from 'sb';\nexport default define({});`;
  const { code } = definePreviewPlugin('/app').transform(source, '/app/preview.js');
  expect(code.startsWith(comment)).toBe(true);
  expect(code).toMatch(/addons: \[__animate.*\(define\)\(\{\}\);$/);
});

test('a URL in the variables file starts no comment', () => {
  const line = `@use 'fonts' with ($from: 'https://example.com'); @forward '${PACKAGE}/scss';`;
  expect(loadsTokens(join(folderWith('a.scss', line), 'a.scss'))).toBe(true);
});
