import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sourceAliases } from '../../scripts/source-aliases.ts';
import { markCss } from '../../src/extension/marks/mark-css.ts';
import { marksPlugin } from '../../src/extension/marks/vite.ts';
import { readSassMark } from '../../src/inspect/sass-values.ts';

const nowhere = () => ({ file: 'a.css' });

describe('a value from our Sass functions', () => {
  const root = mkdtempSync(join(tmpdir(), 'animate-marks-'));
  afterAll(() => rmSync(root, { recursive: true }));

  // What a rule holds, and each value that is traced: its tokens' factors, and any offset.
  const CASES = [
    ['transition: top duration(fast)', ['duration-fast*1']],
    ['transition: top duration(icon-animation)', ['duration-icon-animation*1']],
    ['transition: top duration("hero")', ['duration-hero*1']],
    ['transition: top duration(héros)', ['duration-héros*1']],
    ['transition: top duration(800ms)', ['duration-800ms*1']],
    ['transition: top settle(spring-bouncy)', ['settle-spring-bouncy*1']],
    ['transition: top 1.5*duration(fast)', ['duration-fast*1.5']],
    ['transition: top math.div(duration(fast), 4)', ['duration-fast*0.25']],
    ['transition: top (duration(fast) + 50ms) * 2', ['duration-fast*2 +100']],
    ['transition-delay: duration(fast) + stagger(tight) * 3', ['duration-fast*1 stagger-tight*3']],
    ['transition-delay: calc(var(--turn) * #{stagger(tight)})', ['stagger-tight*1']],
    ['transition: top 1s easing(standard)', ['easing-standard*1']],
    ['--time: #{duration(fast)}', ['duration-fast*1']],
    ['transition: top map.get($duration, fast)', ['duration-fast*1']],
    [
      'transition: top 500ms ease,\n left duration(icon-animation) easing(standard),\n right duration(fast)',
      ['duration-icon-animation*1', 'easing-standard*1', 'duration-fast*1'],
    ],
    ['$own: duration(fast); transition: top $own', ['duration-fast*1']],
    ['transition: top shared.$speed', ['duration-icon-animation*1']],
    ['transition: top map.get(shared.$speeds, brisk)', ['duration-fast*1']],
    ['transition: top shared.twice(fast)', ['duration-fast*2']],
    ['@include shared.fade(icon-animation)', ['duration-icon-animation*1']],
    ['@include shared.fade', ['duration-fast*1']],
    ['@each $name in hero { transition: top duration($name) }', ['duration-hero*1']],
    // The mixin writes the tokens' variables, which need no mark.
    ['@include motion-transition(top left, icon-animation, decelerate)', []],
    ['transition: top 500ms cubic-bezier(0.4, 0, 0.2, 1)', []],
    ['$own: 500ms; transition: top $own /* duration(fast) */', []],
    ['$own: duration(fast); @if true { $own: 501ms } transition: top $own', []],
  ];
  const API = `@use 'quasar-app-extension-animate/scss' as *`;
  const files = {
    'main.js': `import './app.scss'; import './Card.vue'; import './old.sass';`,
    '_shared.scss': `${API};
      $speed: duration(icon-animation) !default;
      $speeds: (calm: duration(slow), brisk: duration(fast));
      @function twice($name) { @return duration($name) * 2; }
      @mixin fade($name: fast) { transition: opacity duration($name); }`,
    'app.scss': `@use 'sass:map'; @use 'sass:math';
      ${API} with ($motion-durations: (hero: 1.5s, héros: 900ms));
      @use 'quasar-app-extension-animate/css';
      @use 'shared';
      ${CASES.map(([body], index) => `.case-${index} { ${body} }`).join('\n')}
      .d-#{duration(fast)} { order: duration(fast) == 500ms, easing(standard) == cubic-bezier(0.4, 0, 0.2, 1) }
      @keyframes a { to { animation-timing-function: easing(standard) } }`,
    'Card.vue': `<script>export default {}</script>\n<style lang="scss">\n${API};\n.card { transition: top duration(fast) }\n</style>`,
    'old.sass': `${API}\n.old\n  transition: top duration(fast) easing(standard)\n`,
  };

  async function compile(plugins) {
    const { output } = await build({
      root,
      configFile: false,
      logLevel: 'error',
      resolve: { alias: sourceAliases },
      plugins: [vue(), plugins],
      build: {
        write: false,
        cssMinify: false,
        rolldownOptions: { input: join(root, 'main.js'), external: ['vue'] },
      },
    });
    return output.find(({ fileName }) => fileName.endsWith('.css')).source;
  }

  let marked, plain;
  beforeAll(async () => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
    [marked, plain] = [await compile(marksPlugin()), await compile([])];
  }, 60_000);

  function traced(selector) {
    const tokens = [...marked.matchAll(/(--motion-\S+): (.+);/g)].map(([, name, css]) => [
      name,
      css,
    ]);
    const rule = marked
      .split(`${selector} {`)[1]
      .split('}')[0]
      .replace(/--animate-shorthand[^;]+/, '');
    return (rule.match(/--animate-sass-[^,]+/g) ?? [])
      .flatMap((mark) => readSassMark(mark, tokens) ?? [])
      .map(
        ({ factors, offset }) =>
          Object.entries(factors)
            .map(([name, by]) => `${name.slice('--motion-'.length)}*${by}`)
            .join(' ') + (offset ? ` +${offset}` : ''),
      );
  }

  it.each(CASES)('is traced from %j to %j', (body, expected) => {
    expect(traced(`.case-${CASES.findIndex(([each]) => each === body)}`)).toEqual(expected);
  });

  it('is traced in a component and in the indented syntax', () => {
    expect(traced('.card')).toEqual(['duration-fast*1']);
    expect(traced('.old')).toEqual(['duration-fast*1', 'easing-standard*1']);
  });

  it('compares and interpolates as it does in a build', () => {
    expect(marked).toMatch(/\.d-500ms \{\s+order: true, true;/);
  });

  it('plays as it does in a build, once the marks are taken off', () => {
    const bare = (css) =>
      css
        .replace(/--animate-(source|shorthand)-[^;]+; |\/\*\*\//g, '')
        .replace(/var\(--animate-sass-[^,]+, ((?:[^()]|\([^()]*\))+)\)/g, '$1')
        .replace(/\s+/g, '')
        .split('}');
    expect(bare(marked)).toEqual(bare(plain));
  });

  it('stays plain in keyframes, which take no variable', () => {
    expect(marked).toMatch(/to \{\s+animation-timing-function: cubic-bezier\(0.4, 0, 0.2, 1\);/);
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
