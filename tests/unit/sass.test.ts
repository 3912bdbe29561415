import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as sass1 from 'sass';
import * as sass2 from 'sass2';
import { afterAll, describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/from-root.ts';
import { writeUtilities } from '../../src/tokens/write/utilities.ts';
import {
  cssVariables,
  defaultModel,
  emptyModel,
  writeCss,
  writeScss,
} from '../../src/tokens/index.ts';
import { CSS, importer, SCSS } from './support/sass-importer.ts';

const folder = mkdtempSync(join(tmpdir(), 'animate-sass-'));
afterAll(() => rmSync(folder, { recursive: true }));

const variablesIn = (css) =>
  Object.fromEntries(
    [
      ...css
        .split('[data-motion-scheme')[0]
        .matchAll(/^ {2}(--motion-(?:duration|easing|settle|distance|stagger)-[^:]+): (.*);/gm),
    ].map(([, name, value]) => [name, value]),
  );

describe.for([
  ['Sass 1', sass1],
  ['Sass 2', sass2],
])('%s', ([, sass]) => {
  /** Any warning is an error, except that `@import`, which Quasar injects, is deprecated. */
  const compile = (source, syntax = 'scss') =>
    sass.compileString(source, {
      syntax,
      importers: [importer],
      loadPaths: [folder, fromRoot('src/scss')],
      logger: {
        warn(message, { deprecationType }) {
          if (deprecationType?.id !== 'import' || !source.includes('@import'))
            throw new Error(message);
        },
      },
    }).css;
  const valueOf = (expression, settings = '') =>
    /value: (.*);/.exec(
      compile(`@use 'sass:map'; @use '${SCSS}' as * ${settings}; a { value: ${expression} }`),
    )[1];

  /** As Quasar compiles the package's stylesheet: it injects the variables after the last `@use`. */
  function injected(variables, extension = 'scss') {
    writeFileSync(join(folder, `quasar.variables.${extension}`), variables);
    const source = readFileSync(fromRoot('src/scss/css.scss'), 'utf8');
    const at = source.indexOf('\n', source.lastIndexOf('@use '));
    const injection = `@import 'quasar.variables.${extension}'; a { value: duration(fast) }`;
    return compile(source.slice(0, at) + injection + source.slice(at));
  }

  test('the token module emits no CSS', () => {
    expect(compile(`@use '${SCSS}';`)).toBe('');
  });

  test('the CSS variables equal the token file', () => {
    expect(variablesIn(compile(`@use '${CSS}';`))).toEqual(cssVariables(defaultModel));
  });

  test('functions and maps give the tokens, by quoted or bare names', () => {
    expect(valueOf(`duration(800ms) duration('800ms') duration(1s) duration(shape-change)`)).toBe(
      '800ms 800ms 1000ms 200ms',
    );
    expect(valueOf('easing(decelerate) distance(large) stagger(tight)')).toBe(
      'cubic-bezier(0, 0, 0.2, 1) 64px 40ms',
    );
    expect(valueOf('map.get($duration, fast) map.get($easing, accelerate)')).toBe(
      '500ms cubic-bezier(0.4, 0, 1, 1)',
    );
    expect(valueOf('settle(spring-bouncy)')).toBe('360ms');
  });

  test('settings merge into the defaults', () => {
    const settings = `with ($motion-durations: (800ms: 0.9s, 'hero': 2s), $motion-distances: (small: 1rem), $motion-staggers: (wave: 20ms))`;
    expect(
      valueOf(
        `duration('800ms') duration(hero) duration(fast) distance(small) stagger(wave)`,
        settings,
      ),
    ).toBe('0.9s 2s 500ms 1rem 20ms');
  });

  test.for([
    [
      '@forward in .scss',
      `@forward '${SCSS}' with ($motion-durations: (fast: 450ms, hero: 1s));`,
      'scss',
    ],
    ['@import in .scss', `$motion-durations: (fast: 450ms, hero: 1s); @import '${SCSS}';`, 'scss'],
    [
      '@forward in .sass',
      `@forward '${SCSS}' with ($motion-durations: (fast: 450ms, hero: 1s))`,
      'sass',
    ],
    ['@import in .sass', `$motion-durations: (fast: 450ms, hero: 1s)\n@import '${SCSS}'`, 'sass'],
  ])('an override by %s reaches functions, variables and classes', ([, variables, extension]) => {
    const css = injected(variables, extension);
    expect(css).toContain('value: 450ms');
    expect(css).toContain('--motion-duration-fast: 450ms');
    expect(css).toContain('.duration-hero[class]');
    expect(css.match(/(?<=Set in Sass: --motion-)\S+/g)).toEqual([
      'duration-fast',
      'duration-hero',
    ]);
  });

  test('it loads by @use from the indented syntax', () => {
    expect(
      compile(`@use '${SCSS}' as motion\na\n  top: motion.distance(small)`, 'indented'),
    ).toContain('top: 8px');
  });

  test("a stylesheet's own $duration doesn't break the functions", () => {
    expect(compile(`@import '${SCSS}'; $duration: 1s; a { value: duration(fast) }`)).toContain(
      '500ms',
    );
  });

  test('the block that the writer makes gives the same variables as the CSS writer', () => {
    const model = emptyModel();
    model.tokens.duration = {
      entrée: { value: 0.5 },
      '2s': { value: 2000 },
      red: { value: 1 },
      null: { value: 2 },
    };
    model.tokens.easing = { wobble: { value: { dampingRatio: 0.3, stiffness: 150 } } };
    model.tokens.distance = { far: { value: { value: -1.5, unit: 'rem' } } };
    model.tokens.stagger = { tight: { value: 30 } };
    expect(variablesIn(injected(writeScss(model)))).toEqual({
      ...cssVariables(defaultModel),
      ...cssVariables(model),
    });
  });

  test('without linear(), springs and linear() tokens fall back to curves', () => {
    const fallbacksIn = (css) =>
      css
        .split('@supports not (transition-timing-function: linear(0, 1))')[1]
        .split('}')[0]
        .match(/--motion-easing-.*(?=;)/g);
    const builtIn = fallbacksIn(compile(`@use '${CSS}';`));
    expect(builtIn).toEqual([
      '--motion-easing-spring-gentle: cubic-bezier(0.25, 1.08, 0.4, 1)',
      '--motion-easing-spring-snappy: cubic-bezier(0.25, 1.08, 0.4, 1)',
      '--motion-easing-spring-bouncy: cubic-bezier(0.25, 1.47, 0.4, 1)',
    ]);
    expect(fallbacksIn(writeCss(defaultModel))).toEqual(builtIn);

    const model = emptyModel();
    model.tokens.easing = {
      drop: { value: 'linear(0, 0.6 30%, 1.1 70%, 1)' },
      ticks: { value: 'steps(4)' },
    };
    const own = fallbacksIn(writeCss(model));
    expect(own).toEqual([expect.stringMatching(/^--motion-easing-drop: cubic-bezier/)]);
    expect(fallbacksIn(injected(writeScss(model)))).toEqual([...builtIn, ...own]);

    const byHand = '(spring-gentle: linear(0, 1), spring-snappy: ease-in)';
    expect(fallbacksIn(injected(`@forward '${SCSS}' with ($motion-easings: ${byHand});`))).toEqual([
      '--motion-easing-spring-gentle: ease',
      builtIn[2],
    ]);
    expect(valueOf('map.keys($motion-tokens)')).not.toContain('fallback');
  });

  test('a curve that replaces a spring loses its settling time', () => {
    const variables = variablesIn(
      injected(`@forward '${SCSS}' with ($motion-easings: (spring-gentle: ease));`),
    );
    expect(variables).not.toHaveProperty('--motion-settle-spring-gentle');
    expect(variables).toHaveProperty('--motion-settle-spring-snappy');
  });

  test("utility classes set animations and transitions, and leave Quasar's delay alone", () => {
    const css = compile(`@use '${CSS}';`).replace(/\s+/g, ' ');
    const delay = 'var(--motion-class-delay, var(--motion-duration-fast))';
    expect(css).toContain(
      `.delay-fast[class] { animation-delay: ${delay}; transition-delay: ${delay}; }`,
    );
    expect(css).not.toContain('.delay-1s');

    const classesIn = (text) => text.match(/\.[\w-]+\[class\] \{.*?\}/g).sort();
    expect(classesIn(writeUtilities(defaultModel))).toEqual(classesIn(css));
  });

  test('the transition mixin takes tokens and times, and respects reduced motion', () => {
    const include = (args) =>
      compile(`@use '${SCSS}' as *; a { @include motion-transition(${args}) }`).replace(
        /\s+/g,
        ' ',
      );
    const timing =
      'var(--motion-duration-fast, 500ms)) var(--motion-easing-accelerate, cubic-bezier(0.4, 0, 1, 1)) var(--motion-reduced-time, 50ms)';
    expect(include('opacity top, fast, accelerate, 50ms')).toBe(
      `a { transition: opacity var(--motion-reduced-fade, ${timing}, top var(--motion-reduced-time, ${timing}; } ` +
        '@media (prefers-reduced-motion: reduce) { a { transition: opacity var(--motion-reduced-fade, 0s); } }',
    );
    expect(include('color')).toMatch(
      /shape-change, 200ms.*cubic-bezier\(0.4, 0, 0.2, 1\).*@media.*transition: none/,
    );
    expect(include('scale, $easing: spring-bouncy')).toMatch(
      /360ms.*linear\(.*@supports not .*360ms.*cubic-bezier\(0.25, 1.47, 0.4, 1\).*@media/,
    );
  });

  test.for([
    ['duration(nope)', /Unknown duration "nope". Use one of: traverse-small-area, .*slower/],
    ['easing(nope)', /Unknown easing "nope".*standard/],
    ['distance(nope)', /Unknown distance "nope". Use one of: small, medium, large/],
    ['stagger(nope)', /Unknown stagger "nope". Use one of: tight, normal, slow/],
    ['settle(standard)', /Unknown spring "standard".*spring-gentle/],
  ])('%s fails and lists the valid names', ([call, message]) => {
    expect(() => valueOf(call)).toThrow(message);
  });

  test.for([
    ['$motion-durations: (fast: 200)', /duration "fast" must be a time/],
    ['$motion-staggers: (tight: -1ms)', /stagger "tight" must be a time of 0ms or more/],
    ['$motion-distances: (far: 10)', /distance "far" must have a unit/],
    [`$motion-durations: ('a } b': 1s)`, /has " " in its name/],
    ['$motion-easings: ease', /\$motion-easings must be a map/],
  ])('the setting %s fails with its cause', ([setting, message]) => {
    expect(() => valueOf('1', `with (${setting})`)).toThrow(message);
  });
});
