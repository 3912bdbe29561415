import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { compileString } from 'sass';
import { describe, expect, test } from 'vitest';
import {
  adopt,
  component,
  markFallbacks,
  newTokensOf,
  reasonsOf,
  unmarked,
} from './support/adopt.ts';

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
      '$quick: .2s !default;\n@mixin move { transition: top «$quick» «ease-out»; }\n.a { @include move; }',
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
    ['a.css', 'a { transition: /* https://example.com */ top «1s», left «2s» }'],
    ['a.css', 'a { animation: «ease-in» «1s» ease-out; transition: top «1s» linear }'],
    ['a.css', 'a { animation: «1s» linear ease-out 2 alternate both, "b" «2s» steps(2, end) }'],
    // A browser can't judge this one today either.
    ['a.css', 'a { transition: var(--what) «1s» «ease» 0 }'],
  ])(
    'only the times and curves change in %s, and each stays as the fallback: %j',
    async (name, marked) => {
      const app = await adopt({ [`src/${name}`]: unmarked(marked) });
      const result = app.read(`src/${name}`);
      expect(markFallbacks(result)).toBe(marked);
      expect(app.report.left).toEqual([]);
      const syntax = { scss: 'scss', sass: 'indented' }[name.split('.')[1]];
      if (syntax) expect(compileString(result, { syntax }).css).toContain('var(--motion-duration-');
    },
  );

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
    expect(app.report.newTokens.length).toBeLessThanOrEqual(app.report.summary.distinct);
    expect(
      app
        .read('src/a.css')
        .replace(/var\(--motion-duration-(.+?),.+?\)/g, (_, name) => `${duration[name].value}ms`)
        .replace(
          /var\(--motion-easing-(.+?),.+?\)\)/g,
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

describe('a declaration that browsers drop', () => {
  test.each([
    'transition: all .3s ease 0',
    'transition: top .3s, left 2',
    'transition: top left .3s',
    'transition: top .3s 1s 2s',
    'transition: top .3s, none',
    'transition: top .3s,',
    'transition: top .3s cubic-bezier(2, 0, 0, 1)',
    'transition: top .3s ease-in-out-back',
    'transition: inherit .3s',
    'transition-duration: .3s .5s',
    'transition-duration: .3s, -1s',
    'transition-delay: .3s ease',
    'transition-timing-function: ease, quick',
    'animation: a b 1s',
    'animation: a 1s ease cubic-bezier(0, 0, 1, 1)',
    'animation: a 1s 2 3',
  ])('%s gets no var(), which would make it win', async (declaration) => {
    const { report } = await adopt({ 'src/a.css': `a { ${declaration} }` });
    expect(report.written).toEqual([]);
    expect(Object.values(reasonsOf(report))).toContainEqual(expect.stringMatching(/invalid/));
  });

  test('a recent form stays where an older one comes before it', async () => {
    const marked = 'a { transition: top «1s»; transition: top 1s linear(0, 0.8, 1) }';
    const app = await adopt({ 'src/a.css': unmarked(marked) });
    expect(markFallbacks(app.read('src/a.css'))).toBe(marked);
  });
});

describe('a Sass variable', () => {
  const USE = 'a { transition: top $speed }';
  const MOVED_USE = 'a { transition: top «$speed» }';

  /** Each file is given as it should end up. */
  async function expectMarked(files, isCommitted = true) {
    const entries = Object.entries(files);
    const given = Object.fromEntries(entries.map(([name, text]) => [name, unmarked(text)]));
    const app = await adopt(given, { isCommitted });
    for (const [name, text] of entries) expect(markFallbacks(app.read(name))).toBe(text);
    return app;
  }

  test.each([
    [{ 'src/_a.scss': '$speed: «.3s»;', 'src/b.scss': `@import 'a';\n${USE}\n${USE}` }],
    [{ 'src/a.scss': '$speed: «.3s»; $all: top $speed «ease», left «1s»; a { transition: $all }' }],
    [{ 'src/_a.scss': '$speed: «.3s»;', 'src/b.scss': "@use 'a'; a { transition: a.$speed }" }],
  ])('moves where it is defined if every use is known: %j', (files) => expectMarked(files));

  test("each component's own variable moves, even in a workspace", () =>
    expectMarked(
      {
        'src/A.vue': `<style lang="scss">$speed: «.3s»; ${USE}</style>`,
        'src/B.vue': `<style lang="scss">$speed: «.5s»; ${USE}</style>`,
      },
      false,
    ));

  test.each([
    ['a sum', { 'src/b.scss': "@use 'a'; b { transition-delay: a.$speed * 2 }" }],
    ['a loop', { 'src/b.scss': "@use 'a'; b { animation: c a.$speed infinite }" }],
    ['a library', { 'src/b.scss': "@import 'a', 'library/a';" }],
    ['a library that a config imports', { 'x.config.js': `const data = '@import "library";'` }],
    ['a prefix', { 'src/b.scss': "@forward 'a' as app-*;" }],
    ['an inner package', { 'ui/package.json': '{}', 'ui/A.vue': '' }],
    ["the app's own users", { 'package.json': '{ "exports": "./src/_a.scss" }' }],
  ])('keeps its definition, and its plain uses move, if %s may need the number', (_, files) =>
    expectMarked({ 'src/_a.scss': `$speed: .3s;\n${MOVED_USE}`, ...files }),
  );

  test('keeps its definition where a sibling package could load it', () =>
    expectMarked({ 'src/_a.scss': `$speed: .3s;\n${MOVED_USE}` }, false));

  test('one that is part of another is not moved under a sum with that other', async () => {
    const scss = '$base: .3s; $speed: $base; b { top: $speed * 2 }';
    const app = await expectMarked({ 'src/a.scss': `${scss} ${MOVED_USE}` });
    expect(compileString(app.read('src/a.scss')).css).toMatch(/top var\(.*, 0.3s\)/);
  });

  test.each([
    ['two values', `$speed: .3s; @if $x { $speed: .5s } ${USE}`],
    ['a default that is configured', `$speed: .3s !default; ${USE}`, "@use 'a' with ($speed: 1s);"],
    ["a default under a library's value", `@import 'library'; $speed: .3s !default; ${USE}`],
    ['a parameter of the same name', `$speed: .3s; @mixin a($speed) { ${USE} }`],
    ["another rule's local one", `b { $speed: .3s } ${USE}`],
    ["a library's namesake", "@use 'library'; $speed: .3s; a { transition: top library.$speed }"],
    ['a part that makes the declaration invalid', '$wait: 0; a { transition: top 1s ease $wait }'],
    ['a list that is taken apart', '$all: top 1s; a { transition: $all; top: nth($all, 2) * 2 }'],
    ['itself', '$speed: $speed 1s; a { transition: top $speed }'],
  ])('with %s, it stays, and is listed', async (_, scss, other = '') => {
    const { report } = await expectMarked({ 'src/a.scss': scss, 'src/b.scss': other });
    expect(report.written).toEqual([]);
    expect(report.left).not.toEqual([]);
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
    ['a.scss', '$slow: $t * 2; a { transition: top $slow }', /Sass arithmetic/],
    ['a.scss', 'a { transition: top 1s + 2s }', /Sass arithmetic/],
    ['a.scss', 'a { transition-delay: #{$i * 0.1}s }', /Sass arithmetic/],
    ['a.scss', 'a { transition: top math.div(1s, 3) }', /a function/],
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
    ['a.scss', '@mixin move($d: 1s) { transition: top $d }', /a parameter/],
    ['a.js', "export const style = { transition: 'top 1s' }", /string in script/],
    ['a.js', 'el.style.transition = `top ${time}ms`', /string in script/],
    ['a.js', "sheet.insertRule('a { transition: top 1s }')", /string in script/],
    ['a.js', 'el.animate(frames, { duration: 300 })', /takes a number/],
    ['a.html', '<style>a { transition: top 1s }</style>', /outside a Vue component/],
    ['a.css', ':root { --el-transition-duration: .2s }', /a library may/],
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
      expect(readFileSync(join(app.root, 'src', name))).toEqual(
        save(write('var(--motion-duration-move, 1s)')),
      );
    }
    expect(app.report.movable[0].places.map(({ line }) => line)).toEqual([3, 3, 3]);
  });
});
