import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import extension from '../../src/extension/quasar/index.ts';
import install from '../../src/extension/quasar/install.ts';
import prompts from '../../src/extension/quasar/prompts.ts';
import uninstall from '../../src/extension/quasar/uninstall.ts';

const LINE = "@forward 'quasar-app-extension-animate/scss';";

/** An app's folder and the API that the Quasar CLI would pass. Text stands for bytes, as Latin-1. */
function appWith(variables, options = {}) {
  const appDir = mkdtempSync(join(tmpdir(), 'animate-app-'));
  onTestFinished(() => rmSync(appDir, { recursive: true }));
  const file = join(appDir, 'src/css/quasar.variables.scss');
  mkdirSync(join(appDir, 'src/css'), { recursive: true });
  if (variables !== undefined) writeFileSync(file, variables, 'latin1');

  const config = { css: ['app.scss'], boot: ['mine'], build: {} };
  let extending;
  // It reads the app's folder, so it ends before that is removed.
  onTestFinished(() => extending);
  const api = {
    appDir,
    prompts: options,
    onExitLog: vi.fn(),
    hasPackage: () => true,
    afterDev() {},
    extendViteConf() {},
    extendQuasarConf: (extend) => (extending = extend(config)),
  };
  return { api, config, variables: () => readFileSync(file, 'latin1') };
}

test.for([
  ['an empty file', '', `${LINE}\n`],
  ['no last line end', '$a: 1;', `${LINE}\n$a: 1;`],
  [
    'CRLF and a legacy code page',
    '// caf\xE9\r\n$a: 1;\r\n',
    `${LINE}\r\n// caf\xE9\r\n$a: 1;\r\n`,
  ],
  ['a byte-order mark', '\xEF\xBB\xBF$a: 1;\n', `\xEF\xBB\xBF${LINE}\n$a: 1;\n`],
  ['@charset', '@charset "utf-8";\n$a: 1;\n', `@charset "utf-8";\n${LINE}\n$a: 1;\n`],
  ['the line in a comment', `// ${LINE}\n`, `${LINE}\n// ${LINE}\n`],
  ['the line in a block comment', `/*\n${LINE}\n*/`, `${LINE}\n/*\n${LINE}\n*/`],
])('with %s, install adds the line once and uninstall restores every byte', ([, before, after]) => {
  const { api, variables } = appWith(before);
  install(api);
  install(api);
  expect(variables()).toBe(after);
  uninstall(api);
  expect(variables()).toBe(before);
});

test("with the option quasar, install points to the manual's table of times", () => {
  const printed = (options) => {
    const { api } = appWith('', options);
    install(api);
    return api.onExitLog.mock.calls.join('\n');
  };
  const [, page, anchor] = /(docs\/\w+\.md)#([\w-]+)/.exec(printed({ quasar: true }));
  const section = readFileSync(new URL(`../../${page}`, import.meta.url), 'utf8')
    .split(/^## /m)
    .find((text) => text.toLowerCase().startsWith(anchor.replaceAll('-', ' ')));
  expect(section).toContain("| Quasar's time");
  expect(printed({})).not.toContain(page);
});

test.for([
  "@forward 'quasar-app-extension-animate/scss' with ($motion-durations: (a: 1s));\n",
  "@forward 'quasar-app-extension-animate/scss'\n  with ($motion-durations: (a: 1s));\n",
  "@import '~quasar-app-extension-animate/dist/animations';\n",
])("the user's own %j is never changed, and uninstall points to it", (text) => {
  const { api, variables } = appWith(text);
  install(api);
  uninstall(api);
  expect(variables()).toBe(text);
  expect(api.onExitLog).toHaveBeenLastCalledWith(expect.stringContaining('still loads'));
});

test("install says what to do when the file still imports the older extension's tokens", () => {
  const { api } = appWith("@import '~@dreamonkey/quasar-app-extension-animate/dist/animations';\n");
  install(api);
  expect(api.onExitLog).toHaveBeenCalledWith(expect.stringContaining('@dreamonkey'));
});

test('with no variables file, install creates none and says how to get the functions', () => {
  const { api, variables } = appWith(undefined);
  install(api);
  uninstall(api);
  expect(variables).toThrow('ENOENT');
  expect(api.onExitLog).toHaveBeenCalledWith(expect.stringContaining(LINE));
});

test.for([
  [{}, ['catalog.css', 'styles.scss', 'transitions.css', 'app.scss'], ['boot.js', 'mine']],
  [{ catalog: false, boot: false }, ['styles.scss', 'transitions.css', 'app.scss'], ['mine']],
])("the options %j put the extension's files before the app's", ([options, css, boot]) => {
  const { api, config } = appWith(LINE, options);
  extension(api);
  expect(config.css.map((path) => basename(path))).toEqual(css);
  expect(config.boot.map((path) => basename(path))).toEqual(boot);
});

test.for([
  [{ catalogue: false }, 'animate.catalogue is not an option'],
  [{ unit: 'sec' }, 'animate.unit must be "ms" or "s"'],
  [{ files: 'a.json' }, 'animate.files must be a list'],
  [{ mode: [1] }, 'animate.mode must be a name'],
  [{ schemes: 'calm' }, 'animate.schemes must list modes'],
  [{ schemes: ['default'] }, `animate.schemes can't name a scheme "default"`],
  [{ schemes: ['pace=calm', 'size=calm'] }, 'Two modes have that name'],
  [{ schemes: { '"]{}': 'calm' } }, 'must start with a letter'],
  [{ strict: 'yes' }, 'animate.strict must be true or false'],
  [{ studio: 'on' }, '"studio" must be true, false or an object'],
  [{ onDemand: ['fadeIn'] }, 'animate.onDemand must be true, false or { include'],
  [{ onDemand: { include: ['fadein'] } }, 'animate.onDemand lists "fadein", which is not'],
  [{ motion: 'none' }, 'animate.motion must be "user" or "reduce" or "off"'],
  [{ reducedMotion: true }, 'animate.reducedMotion must be "still" or "fade"'],
  [{ defaults: { duration: -1 } }, 'animate.defaults is wrong: "duration" must be'],
  [{ presets: { card: { efect: 'a' } } }, 'animate.presets is wrong: in "card", "efect" is not'],
  [{ boot: false, motion: 'off' }, 'animate.motion has no effect with "boot": false'],
])('the options %j are refused by name', ([options, message]) => {
  expect(() => extension(appWith('', options).api)).toThrow(message);
});

test('the boot file gives AnimatePlugin the defaults, presets and motion', () => {
  const options = { defaults: { once: false }, presets: { a: { delay: 1 } }, motion: 'reduce' };
  const { api } = appWith(LINE, { ...options, strict: true });
  extension(api);
  expect(readFileSync(join(api.appDir, '.quasar/animate/boot.js'), 'utf8')).toContain(
    `use(AnimatePlugin, ${JSON.stringify(options)})`,
  );
});

test('an unsupported CLI is refused before anything is written, with the versions that work', () => {
  const api = {
    ...appWith('').api,
    hasWebpack: true,
    hasPackage: (name) => name === 'quasar',
    getPackageVersion: () => '5.0.0',
  };
  expect(() => prompts(api)).toThrow(
    /with @quasar\/app-webpack 5\.0\.0\. .*app-vite 2\.x or 3\.x; @quasar\/app-webpack 4\.x/,
  );
});

test.for([
  [undefined, { quasar: true, onDemand: true }, 1],
  [{ other: {} }, { quasar: true, onDemand: true }, 1],
  [{ animate: {} }, {}, 0],
  [{ animate: { onDemand: false } }, { onDemand: false }, 0],
])('invoke, on the extensions %j, writes %j and prints %i lines', ([before, after, lines]) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { api } = appWith('');
  if (before) writeFileSync(join(api.appDir, 'quasar.extensions.json'), JSON.stringify(before));
  expect(prompts(api)).toEqual(after);
  expect(log).toHaveBeenCalledTimes(lines);

  const answers = {};
  prompts({ ...api, hasWebpack: true })[0].when(answers);
  expect(answers).toEqual(after);
});

test.for([
  [{}, { host: '0.0.0.0' }, 'http://localhost:9000/__animate/'],
  [{}, { host: '::' }, 'http://localhost:9000/__animate/'],
  [{}, { host: '::1' }, 'http://[::1]:9000/__animate/'],
  [{}, { host: 'shop.test', https: {} }, 'https://shop.test:9000/__animate/'],
  [{}, { host: '127.0.0.1', server: { type: 'https' } }, 'https://127.0.0.1:9000/__animate/'],
  [{ bex: true }, { host: 'localhost' }, undefined],
])('in the mode %j, on %j, the Studio’s address is printed as %s', ([mode, server, address]) => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const quasarConf = { devServer: { port: 9000, ...server } };
  extension({ ...appWith('').api, ctx: { mode }, afterDev: (hook) => hook({}, { quasarConf }) });
  expect(log.mock.calls.map(([line]) => line.split(' ').at(-1))).toEqual(address ? [address] : []);
});

test('a setting below the line, where Sass would ignore it, gets a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  extension(appWith(`$motion-durations: (a: 1s);\n${LINE}\n`).api);
  extension(appWith(`${LINE}\n$motion-easings: (a: ease);\n`).api);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('$motion-easings has no effect')]]);
});
