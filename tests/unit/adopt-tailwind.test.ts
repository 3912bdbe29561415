import { readFileSync } from 'node:fs';
import { compile } from 'tailwindcss';
import { describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import {
  adopt,
  component,
  createApp,
  markFallbacks,
  newTokensOf,
  QUASAR,
  reasonsOf,
  TOKEN_FILE,
  unmarked,
} from './support/adopt.ts';

describe('Tailwind 4', () => {
  const ENTRY = '@import "tailwindcss";\n';
  const adoptPage = (markup, css = '', files = {}) =>
    adopt({ 'src/app.css': ENTRY + css, 'src/A.vue': component(markup), ...files });

  /** The utilities that Tailwind makes for these classes, in its order. */
  async function utilitiesOf(css, classes) {
    const theme = readFileSync(fromRoot('node_modules/tailwindcss/theme.css'), 'utf8');
    const content = `${theme}\n@layer utilities { @tailwind utilities; }`;
    const loadStylesheet = async (path, base) => ({ path, base, content });
    const built = (await compile(css, { loadStylesheet })).build(classes);
    return /@layer utilities \{[^]*?\n\}/.exec(built)[0];
  }

  test('classes keep their names, so the same one wins, and the theme puts them on tokens', async () => {
    const markup = `<a class="transition duration-200 delay-75" :class="{ 'duration-700': on }" />
<a class="transition duration-300 md:[transition:none]" />`;
    const classes = ['duration-200', 'duration-700', 'duration-300', 'delay-75'];
    classes.push('md:[transition:none]');
    const app = await adoptPage(markup);
    expect(app.report.written).toEqual([TOKEN_FILE, 'src/app.css']);
    const after = markFallbacks(await utilitiesOf(app.read('src/app.css'), classes));
    expect(after.match(/transition-\w+: «\d+ms»/g)).toHaveLength(4);
    expect(unmarked(after)).toBe(await utilitiesOf(ENTRY, classes));
  });

  test('the default timing and the named curves move too, and a later run adds to the block', async () => {
    const app = await adoptPage('<a class="transition" /><a class="ease-out" />');
    app.write('src/B.vue', component('<a class="transition duration-300" />'));
    await app.run(['--write', '--force']);
    expect(app.read('src/app.css')).toBe(`@import "tailwindcss";

/* Tailwind's timing classes follow the motion tokens. */
@theme default inline {
  --transition-duration-300: var(--motion-duration-md, 300ms);
  --default-transition-duration: var(--motion-duration-simple-fade-in, 150ms);
  --default-transition-timing-function: var(--motion-easing-standard, cubic-bezier(0.4, 0, 0.2, 1));
  --ease-out: var(--motion-easing-decelerate, cubic-bezier(0, 0, 0.2, 1));
}
`);
    expect((await app.nextReport()).summary).toMatchObject({ total: 3, onTokens: 3 });
  });

  test.each([
    '<a class="md:delay-[«.2s»]!">delay-[.2s]</a>',
    '<a class="ease-[«cubic-bezier(0.1,_0.2,0.3,1)»]" />',
    `<a :class="[kind === 'delay-[1s]' ? 'delay-[«1s»]' : '']" />`,
    `<a class="duration-200" :class="{ 'duration-[«1s»] hover:duration-[«2s»]': on }" />`,
    '<Transition enter-active-class="duration-[«1s»]" leave-active-class="duration-[«2s»]" />',
    // Their names decide which wins.
    `<a class="duration-[1s]" :class="{ 'duration-[2s]': on }" />`,
    '<p class="duration-[1s]"><Child class="duration-[2s]" /></p>',
  ])('a value in brackets stays as the fallback, unless it has a rival: %s', async (marked) => {
    const app = await adoptPage(unmarked(marked));
    expect(markFallbacks(app.read('src/A.vue'))).toBe(component(marked));
    expect(app.read('src/A.vue')).not.toContain(', ');
  });

  test('@apply, @theme and classes in script move too', async () => {
    const css = '@theme { --animate-pop: pop «1s»; --animate-turn: turn 2s infinite }\n';
    const app = await adoptPage('', `${unmarked(css)}.a { @apply md:duration-300; }`, {
      'src/b.ts': "export const b = [cva('delay-[1s] duration-500'), 'p-2 duration-700']",
    });
    expect(markFallbacks(app.read('src/app.css'))).toContain(css);
    expect(app.read('src/app.css').match(/(?<=--transition-duration-)\d+/g)).toEqual([
      '300',
      '500',
      '700',
    ]);
    expect(markFallbacks(app.read('src/b.ts'))).toContain("cva('delay-[«1s»] duration-500')");
    expect(app.report.scriptLines).toMatchObject([{ file: 'src/b.ts', line: 1 }]);
  });

  test("the app's own value for a key moves where it is", async () => {
    const theme =
      '@theme { --transition-duration-300: «280ms»; --default-transition-duration: «1s» }';
    const app = await adoptPage(
      '<a class="duration-300" /><a class="transition" />',
      unmarked(theme),
    );
    expect(markFallbacks(app.read('src/app.css'))).toBe(ENTRY + theme);
  });

  test('with a prefix, only its classes count', async () => {
    const app = await adopt({
      'src/app.css': '@import "tailwindcss" prefix(tw);',
      'src/A.vue': component('<a class="tw:md:duration-300 duration-500" />'),
    });
    expect(Object.values(newTokensOf(app.report))).toEqual(['300ms']);
  });

  test("a curve that the theme has taken away doesn't come back", async () => {
    const app = await adoptPage('<a class="ease-out" />', '@theme { --ease-*: initial; }');
    expect(app.report.written).toEqual([]);
  });

  test.each([
    ['<a :class="`delay-${i}00`" />', '', /script puts the class together/],
    ['<a class="duration-250" />', '.duration-250 { top: 0 }', /defines or selects/],
    ['<a class="animate-[pop_1s]" />', '', /longer value/],
    ['<a class="duration-(--pace)" />', '', /from a variable/],
    ['<a class="[animation-delay:200ms]" />', '', /longer value/],
    [
      '<!-- motion-ignore -->\n<a\nclass="delay-75" />\n<b class="delay-75" />',
      '',
      /motion-ignore/,
    ],
    ['', '@reference "tailwindcss"; a { @apply duration-300 }', /@reference/],
  ])('%s %s is listed', async (markup, css, reason) => {
    const { report } = await adoptPage(markup, '', { 'src/b.css': css });
    expect(report.written).toEqual([]);
    expect(report.left).toMatchObject([{ reason: expect.stringMatching(reason) }]);
  });

  test("a loop's class is not listed", async () => {
    const { report } = await adoptPage('<a class="animate-spin duration-700" />');
    expect(report.summary.total).toBe(0);
  });

  test('the classes that an earlier release wrote are on the tokens', async () => {
    const { report } = await adoptPage(
      '<a class="transition ease-out delay-hover" /><a class="duration-(--motion-duration-fade)" />',
      '@import "quasar-app-extension-animate/tailwind";',
    );
    expect(report.summary).toMatchObject({ total: 4, onTokens: 4 });
  });
});

describe('Tailwind 3', () => {
  const adoptPage = (markup, config) =>
    adopt({ 'tailwind.config.js': `export default ${config}`, 'src/A.vue': component(markup) });
  const extensionOf = async (app) =>
    (await import(`data:text/javascript,${encodeURIComponent(app.read('tailwind.config.js'))}`))
      .default.theme.extend;

  test('the theme gets a key for each class, with the old value as the fallback', async () => {
    const app = await adoptPage(
      '<a class="transition-opacity duration-300 ease-out" /><a class="transition" />',
      "{ theme: { extend: { colors: { ink: '#000' } } } }",
    );
    expect(app.report.written).toEqual([TOKEN_FILE, 'tailwind.config.js']);
    expect(await extensionOf(app)).toEqual({
      colors: { ink: '#000' },
      transitionDuration: {
        300: 'var(--motion-duration-fade, 300ms)',
        DEFAULT: 'var(--motion-duration-simple-fade-in, 150ms)',
      },
      transitionTimingFunction: {
        out: 'var(--motion-easing-decelerate, cubic-bezier(0, 0, 0.2, 1))',
        DEFAULT: 'var(--motion-easing-standard, cubic-bezier(0.4, 0, 0.2, 1))',
      },
    });
  });

  test("the app's own duration-fast keeps its time, though our class of that name is 500 ms", async () => {
    const app = await adoptPage(
      '<a class="duration-fast" />',
      "{ theme: { extend: { transitionDuration: { fast: '120ms' } } } }",
    );
    expect(app.read('src/A.vue')).toContain('"duration-motion-app-fast"');
    expect((await extensionOf(app)).transitionDuration['motion-app-fast']).toBe(
      'var(--motion-duration-app-fast, 120ms)',
    );
  });

  test('with a prefix, only its classes count', async () => {
    const app = await adoptPage(
      '<a class="md:!tw-duration-300 duration-500 tw-delay-[1s] delay-[2s]" />',
      "{ prefix: 'tw-' }",
    );
    expect(Object.keys((await extensionOf(app)).transitionDuration)).toEqual(['300']);
    expect(markFallbacks(app.read('src/A.vue'))).toContain('tw-delay-[«1s»] delay-[2s]');
  });

  test.each([
    ['duration-400', '{}'],
    ['duration-300', "{ theme: { transitionDuration: { 0: '0s' } } }"],
  ])("%s doesn't start to count under %s", async (name, config) => {
    expect((await adoptPage(`<a class="${name}" />`, config)).report.written).toEqual([]);
  });

  test.each([
    ['duration-300', '{ theme: shared }', /not written out/],
    ['duration-300', '{ ...shared, theme: {} }', /not written out/],
    ['duration-300', '{ theme: { extend: { transitionDuration: { ...times } } } }', /not written/],
    ['duration-300', '{ presets: [shared] }', /a preset/],
    ['duration-300', '{ prefix }', /can't read/],
    ['duration-[1s]', "{ plugins: [require('tailwindcss-animate')] }", /ambiguous/],
  ])('%s stays under %s', async (name, config, reason) => {
    const { report } = await adoptPage(`<a class="${name}" />`, config);
    expect(report.written).toEqual([]);
    expect(reasonsOf(report)[name]).toMatch(reason);
  });

  test('a config above the app is read, and not written', async () => {
    const app = createApp({
      'tailwind.config.js': "export default { prefix: 'tw-' }",
      ...Object.fromEntries(Object.entries(QUASAR).map(([name, text]) => [`web/${name}`, text])),
      'web/src/A.vue': component('<a class="tw-duration-300 tw-delay-[1s]" />'),
    }).commit();
    const report = await app.report(['--write'], 'web');
    expect(report.written).toEqual([TOKEN_FILE, 'src/A.vue']);
    expect(reasonsOf(report)).toEqual({
      'duration-300': '../tailwind.config.js lies above the app, and others may share it',
    });
  });
});

test("UnoCSS's classes are counted, and left", async () => {
  const { report } = await adopt({
    'package.json': '{ "devDependencies": { "unocss": "66" } }',
    'src/A.vue': component(`<a class="transition-all duration-300" />
<a transition-colors-200 animate-delay-1s />
<a class="p-2 transition" />`),
  });
  expect(report.written).toEqual([]);
  expect(Object.keys(reasonsOf(report))).toEqual([
    'duration-300',
    'transition-colors-200',
    'animate-delay-1s',
    'transition',
  ]);
});

test('without Tailwind, its class names mean nothing', async () => {
  const { report } = await adopt({
    'src/A.vue': component('<a class="transition duration-300" />'),
  });
  expect(report.summary.total).toBe(0);
});
