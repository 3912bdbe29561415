import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { compileString } from 'sass';
import { build } from 'vite';
import { afterAll, describe, expect, it } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { markCss } from '../../src/extension/marks/mark-css.ts';
import { marksPlugin } from '../../src/extension/marks/vite.ts';
import { readSassMark } from '../../src/inspect/sass-values.ts';

const nowhere = () => ({ file: 'a.css' });
const compile = (scss) => compileString(scss, { loadPaths: [fromRoot('src/scss')] }).css;

describe('a value from our Sass functions', () => {
  const settings = `@use 'motion-marks' with ($is-on: true); @use 'api' as * with ($motion-durations: (hero: 1.5s, héros: 900ms));`;
  const tokens = [
    ...compile(`${settings} @use 'variables';`).matchAll(/(--motion-\S+): (\S+);/g),
  ].map(([, variable, css]) => [variable, css]);
  const read = (value) => {
    const css = markCss(compile(`${settings} a { top: ${value} }`), nowhere);
    const [, mark, plain] = /top: var\((\S+), (.*)\);/.exec(css) ?? [];
    return mark && { plain, ...readSassMark(mark, tokens) };
  };

  it.each([
    ['duration(fast)', '500ms', { 'duration-fast': 1 }, 0],
    ['duration(icon-animation)', '500ms', { 'duration-icon-animation': 1 }, 0],
    ['duration(hero)', '1.5s', { 'duration-hero': 1 }, 0],
    ['duration(héros)', '900ms', { 'duration-héros': 1 }, 0],
    ['settle(spring-bouncy)', '360ms', { 'settle-spring-bouncy': 1 }, 0],
    ['duration(fast) * 1.5', '750ms', { 'duration-fast': 1.5 }, 0],
    ['duration(fast) + 50ms', '550ms', { 'duration-fast': 1 }, 50],
    ['duration(fast) + stagger(tight) * 3', '620ms', { 'duration-fast': 1, 'stagger-tight': 3 }, 0],
    ['easing(standard)', 'cubic-bezier(0.4, 0, 0.2, 1)', { 'easing-standard': 1 }, 0],
  ])('is traced from %s to its tokens, and plays as it would', (value, plain, named, offset) => {
    const factors = Object.fromEntries(
      Object.entries(named).map(([name, by]) => [`--motion-${name}`, by]),
    );
    expect(read(value)).toEqual({ plain, factors, offset });
  });

  it('is told from one that equals it, and from any long fraction', () => {
    expect(read('500ms')).toBeUndefined();
    expect(read('calc(100ms / 3)')).toEqual({ plain: '33.333ms' });
  });

  it('has no mark unless they are turned on', () => {
    expect(compile(`@use 'api' as *; a { top: duration(fast) easing(standard) }`)).toContain(
      'top: 500ms cubic-bezier(0.4, 0, 0.2, 1);',
    );
  });

  it('stays plain in keyframes, which take no variable', () => {
    const scss = `${settings} @keyframes a { to { animation-timing-function: easing(standard) } }`;
    expect(markCss(compile(scss), nowhere)).toContain('function: cubic-bezier(0.4, 0, 0.2, 1);');
  });
});

describe('the place of a timing', () => {
  const root = mkdtempSync(join(tmpdir(), 'animate-marks-'));
  afterAll(() => rmSync(root, { recursive: true }));

  it('is the line of its partial, component or stylesheet, also once minified', async () => {
    const files = {
      'main.js': `import './Card.vue'; import './app.scss'; import './old.sass'; import './plain.css';`,
      'Card.vue': `<script>export default {}</script>\n\n<style lang="scss">\n.a {\n  &:hover { transition: color .3s }\n}\n</style>`,
      'app.scss': `@use 'part';`,
      '_part.scss': `$time: 1s;\n\n.b {\n  transition: color $time;\n}`,
      'old.sass': `.c\n  transition: top 2s\n.d\n  transition: top 2s\n`,
      'plain.css': `\n.e { --time: 3s }`,
    };
    mkdirSync(join(root, 'src'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, 'src', name), text);
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'error',
      plugins: [vue(), marksPlugin(), marksPlugin()],
      build: {
        write: false,
        rolldownOptions: { input: join(root, 'src/main.js'), external: ['vue'] },
      },
    });
    const { source } = output.find(({ fileName }) => fileName.endsWith('.css'));
    expect(source.match(/(?<=")src[^"]+/g)).toEqual([
      'src/Card.vue:5',
      'src/_part.scss:4',
      'src/old.sass:2',
      'src/old.sass:4',
      'src/plain.css:2',
    ]);
  });

  it('stays text, whatever the file is called', () => {
    const css = markCss('a { transition: top 1s }', () => ({ file: '"}</style>.css', line: 1 }));
    expect(css).toContain('"%22%7d%3c/style%3e.css:1"');
  });

  it('is left out of CSS that has a fault, which the browser may still forgive', () => {
    expect(markCss('a { transition: top 1s', nowhere)).toBe('a { transition: top 1s');
  });
});
