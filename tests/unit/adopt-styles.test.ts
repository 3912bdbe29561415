import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { compileString } from 'sass';
import { describe, expect, test } from 'vitest';
import {
  adopt,
  component,
  createApp,
  newTokensOf,
  QUASAR,
  reasonsOf,
  TOKEN_FILE,
} from './support/adopt.ts';
import { tokenFile } from '../package/support/token-file.ts';

const time = (name) => `var(--motion-duration-${name})`;
const curve = (name) => `var(--motion-easing-${name})`;

describe('what moves', () => {
  test.each([
    ['a.css', '.a { transition: color «.3s» «ease-in», color «300MS» «50ms» }'],
    ['a.css', '.a{-webkit-transition:top «1s»;TRANSITION-DELAY:«2s»!important}'],
    [
      'a.css',
      '.a { animation: «1s» /* 2s */ «cubic-bezier( .1,.2, .3,1 )» pop; content: "transition: 3s" }',
    ],
    [
      'a.css',
      '.a { transition: top «1s» «linear(0, 0.8, 1)»; animation-delay: calc(var(--i) * «80ms») }\n.b { --i: 2 }',
    ],
    [
      'a.css',
      ':root { --quick: «120ms» }\n@media (width > 1px) { .a { transition: top var(--quick) } }',
    ],
    [
      'a.scss',
      '.a { &-b { transition: // 9s\n top «1s»,\n left «2s»; } transition: { duration: «3s»; } }',
    ],
    [
      'a.scss',
      '$quick: «.2s» !default;\n@mixin move { transition: top $quick «ease-out»; }\n.a { @include move; }',
    ],
    [
      'a.sass',
      '@use "sass:math"\n// transition: 9s\n  still a comment 8s\n=move\n  transition: top «1s» // 7s\n\n.a,\n.b\n  +move\n  &:hover\n    animation: pop «2s» «ease»\n',
    ],
    [
      'A.vue',
      '<template><p style="transition: top «1s»">transition: top 5s</p></template>\n<style>.a { transition: top «2s» }</style>\n<style lang="sass" scoped>\n.a\n  transition: top «3s»\n</style>',
    ],
    ['A.vue', `<template><p :style="{ transitionDelay: on ? '«1s»' : '0s' }" /></template>`],
    ['A.vue', component(`<p :style="['transition: top «1s»', { transition: \`top «2s»\` }]" />`)],
  ])('only the times and curves change in %s: %j', async (name, marked) => {
    const app = await adopt({ [`src/${name}`]: marked.replace(/[«»]/g, '') });
    const result = app.read(`src/${name}`);
    expect(result.replace(/var\(--motion-[\w-]+\)/g, '«»')).toBe(marked.replace(/«.*?»/g, '«»'));
    expect(app.report.left).toEqual([]);
    const syntax = { scss: 'scss', sass: 'indented' }[name.split('.')[1]];
    if (syntax) expect(compileString(result, { syntax }).css).toContain('var(--motion-duration-');
  });

  test('each token has the value that it replaces', async () => {
    const rule = fc.tuple(
      fc.constantFrom('.a', '.a:hover', '.dialog', '.menu-enter-active', '.menu-leave-active'),
      fc.constantFrom('color', 'opacity', 'height', 'transform', 'all'),
      fc.integer({ min: 1, max: 30 }).map((step) => step * 25),
      fc.integer({ min: 1, max: 8 }).map((step) => step * 50),
      fc.constantFrom(
        [0.4, 0, 0.2, 1],
        [0, 0, 0.2, 1],
        [0.3, -0.5, 0.7, 1.5],
        [0.1, 0.1, 0.9, 0.9],
      ),
    );
    const spell = ([selector, property, duration, delay, bezier]) =>
      `${selector} { transition: ${property} ${duration}ms cubic-bezier(${bezier}) ${delay}ms }\n`;
    const css = fc.sample(rule, { seed: 1, numRuns: 400 }).map(spell).join('');
    const app = await adopt({ 'src/a.css': css });
    const { duration, easing } = (await app.model()).tokens;
    expect(app.report.summary.movable).toBe(1200);
    expect(
      app
        .read('src/a.css')
        .replace(/var\(--motion-duration-(.+?)\)/g, (_, name) => `${duration[name].value}ms`)
        .replace(
          /var\(--motion-easing-(.+?)\)/g,
          (_, name) => `cubic-bezier(${easing[name].value})`,
        ),
    ).toBe(css);
  });

  test("numbers in our own directives and components take tokens, and the app's other numbers don't", async () => {
    const app = await adopt({
      'src/A.vue':
        component(`<p v-animate="{ duration: 600, delay: '.2s', offset: 40, distance: 24 }" />
<ul v-animate-group='{ stagger: 70, easing: "ease-out" }' />
<AnimateItem duration="450ms" :delay="late ? 200 : 0" />
<Other :duration="450" /><p v-animate="{ duration: 'fast' }" /><p v-animate="{ delay: i * 50 }" />`),
    });
    expect(app.read('src/A.vue')).toBe(
      component(`<p v-animate="{ duration: '600ms', delay: 'reveal-delay', offset: 40, distance: 'medium' }" />
<ul v-animate-group='{ stagger: "reveal", easing: "reveal" }' />
<AnimateItem duration="reveal" :delay="late ? 'reveal-delay' : 0" />
<Other :duration="450" /><p v-animate="{ duration: 'fast' }" /><p v-animate="{ delay: i * 50 }" />`),
    );
    expect(newTokensOf(app.report)).toMatchObject({
      'duration reveal': '450ms',
      'stagger reveal': '70ms',
    });
    expect(reasonsOf(app.report)).toEqual({ 'i * 50': 'it is bound to a value in script' });
  });
});

describe('which token', () => {
  test("a hover doesn't follow the dialog's token, though both are 300 ms", async () => {
    const app = await adopt({
      'src/a.css': `.card { transition: transform .3s } .card:hover { transform: scale(2) }
.dialog-enter-active { transition: all .3s cubic-bezier(0, 0, 0.2, 1) }
a { transition: color .1s } b { transition: top .1s }`,
    });
    expect(app.read('src/a.css'))
      .toBe(`.card { transition: transform ${time('hover')} } .card:hover { transform: scale(2) }
.dialog-enter-active { transition: all ${time('traverse-large-area-open')} ${curve('decelerate')} }
a { transition: color ${time('color-change')} } b { transition: top ${time('move')} }`);
    expect(newTokensOf(app.report)).toEqual({
      'duration hover': '300ms',
      'duration move': '100ms',
    });
  });

  test.each([
    ['a token file', { 'src/brand.motion.tokens.json': tokenFile({ 'color-change': 180 }) }],
    ['Sass', { 'src/b.scss': "@use 'x' with ($motion-durations: (color-change: 180ms));" }],
    ['CSS', { 'src/b.css': '.dark { --motion-duration-color-change: 180ms }' }],
  ])('a default that %s changes no longer fits its old value', async (_, files) => {
    const app = await adopt({ ...files, 'src/a.css': 'a { transition: color 100ms }' });
    expect(app.report.newTokens).toMatchObject([{ value: '100ms' }]);
    expect(app.report.newTokens[0].name).not.toBe('color-change');
  });

  test('a later run uses what an earlier one made, and keeps what was tuned since', async () => {
    const app = await adopt({
      'src/a.css': 'a { transition: top 320ms } b { transition: opacity 90ms }',
    });
    app.write(TOKEN_FILE, app.read(TOKEN_FILE).replace(/\b90\b/, '95'));
    app.write('src/b.css', 'a { transition: left 320ms } b { transition: opacity 90ms }');
    await app.run(['--write', '--force']);
    expect(app.read('src/b.css')).toBe(
      `a { transition: left ${time('move')} } b { transition: opacity ${time('fade-fast')} }`,
    );
    expect((await app.model()).tokens.duration).toMatchObject({
      move: { value: 320 },
      fade: { value: 95 },
      'fade-fast': { value: 90 },
    });
  });

  test('--snap merges near values of one purpose into the commonest, and says which', async () => {
    const css = [
      'top 280ms',
      'top 300ms',
      'left 300ms',
      'top 900ms',
      'opacity 290ms',
      'color 110ms',
    ]
      .map((value) => `a { transition: ${value} }`)
      .join('\n');
    const app = createApp({ ...QUASAR, 'src/a.css': css });
    expect((await app.report()).merged).toEqual([]);
    expect(newTokensOf(await app.report(['--snap']))).toEqual({
      'duration move': '300ms',
      'duration move-slow': '900ms',
      'duration fade': '290ms',
    });
    expect((await app.run(['--snap'])).output).toContain(
      'Merged by --snap\n  280ms  →  300ms, the duration "move"\n  110ms  →  100ms, the duration "color-change"\n',
    );
  });

  test("no new token takes the name of one of the app's classes", async () => {
    const app = await adopt({
      'src/a.css': '.duration-move { color: red } a { transition: top 1s }',
    });
    expect(newTokensOf(app.report)).toEqual({ 'duration move-2': '1000ms' });
  });
});

describe('what stays', () => {
  test.each([
    ['a loop', 'a { animation: spin 1s ease infinite }'],
    ['a loop in longhands', 'a { animation-duration: 1s; animation-iteration-count: infinite }'],
    [
      "a loop's delay",
      '.dot { animation: b 1s infinite } .dot:last-child { animation-delay: .2s }',
    ],
    ['a zero time', 'a { transition: top 0s ease; animation-duration: 0.01ms !important }'],
    ["a keyframe's curve", '@keyframes a { 50% { animation-timing-function: ease-in } }'],
    ['a marked line', 'a { transition: top 1s; /* motion-ignore */ }'],
    ['the line under a mark', 'a {\n  /* motion-ignore */\n  transition: top 1s;\n}'],
  ])('%s is left alone, and not listed', async (_, css) => {
    const { report } = await adopt({ 'src/a.css': css });
    expect(report).toMatchObject({ written: [], summary: { total: 0 } });
  });

  test('a mark at the end of a line leaves the next line to move', async () => {
    const { report } = await adopt({
      'src/a.scss': 'a {\n  transition: top 1s; // motion-ignore\n  animation: b 2s;\n}',
    });
    expect(report.movable).toMatchObject([{ value: '2s' }]);
  });

  test.each([
    ['a.scss', 'a { transition: top $t * 2 }', /Sass arithmetic/],
    ['a.scss', 'a { transition: top 1s + 2s }', /Sass arithmetic/],
    ['a.scss', 'a { transition-delay: #{$i * 0.1}s }', /Sass arithmetic/],
    ['a.scss', 'a { transition: top math.div(1s, 3) }', /a function/],
    ['a.scss', '$t: 1s; a { transition: top $t; --half: #{$t * 0.5} }', /\$t is also used/],
    ['a.scss', 'a { @include transition(top 1s) }', /mixin/],
    [
      'a.css',
      ':root { --t: 1s } a { transition: top var(--t) } b { animation: c var(--t) infinite }',
      /--t is also used/,
    ],
    ['a.css', 'a { transition-duration: var(--theirs) }', /defines this variable/],
    ['a.css', 'a { animation-delay: -1s }', /negative/],
    ['a.less', 'a { transition: top 1s }', /doesn't read less/],
    ['A.vue', '<style>a { transition-duration: v-bind(time) }</style>', /bound/],
    ['A.vue', component('<p :style="{ transitionDelay: `${i}s` }" />'), /bound/],
    ['A.vue', component('<p :style="`transition-delay: ${i}s`" />'), /bound/],
    ['A.vue', component('<q-dialog transition-duration="500" />'), /takes a number/],
    ['a.scss', '@mixin move($d: 1s) { transition: top $d }', /defines this variable/],
    ['a.js', "export const style = { transition: 'top 1s' }", /string in script/],
  ])('%s is listed with the reason: %s', async (name, code, reason) => {
    const { report } = await adopt({ [`src/${name}`]: code });
    expect(report.written).toEqual([]);
    expect(report.left).toMatchObject([
      {
        reason: expect.stringMatching(reason),
        places: [{ file: `src/${name}`, line: expect.any(Number) }],
      },
    ]);
  });
});

describe('files as people save them', () => {
  const sources = {
    'a.css': (value) => `/* café */\na {\n\ttransition: top ${value};  \n}`,
    'a.sass': (value) => `// café\na\n\ttransition: top ${value}  \n\tcolor: red`,
    'A.vue': (value) =>
      `<template>café</template>\n<style>\na { transition: top ${value} }\n</style>`,
  };
  const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

  test.each([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['mixed line ends', (text) => Buffer.from(text.replace('\n', '\r\n'))],
    ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['emoji', (text) => Buffer.from(text.replace('café', '🎉🎉'))],
    ['Latin-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16LE', utf16],
    ['UTF-16BE', (text) => utf16(text).swap16()],
  ])('with %s, every other byte stays', async (_, save) => {
    const entries = Object.entries(sources);
    const app = await adopt(
      Object.fromEntries(entries.map(([name, write]) => [`src/${name}`, save(write('1s'))])),
    );
    for (const [name, write] of entries) {
      expect(readFileSync(join(app.root, 'src', name))).toEqual(save(write(time('move'))));
    }
    expect(app.report.movable[0].places.map(({ line }) => line)).toEqual([3, 3, 3]);
  });
});
