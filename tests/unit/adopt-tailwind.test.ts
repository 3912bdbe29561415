import { describe, expect, test } from 'vitest';
import { adopt, component, newTokensOf, reasonsOf } from './support/adopt.ts';

describe('Tailwind 4', () => {
  const adoptPage = (markup, css = '', files = {}) =>
    adopt({
      'src/app.css': `@import "tailwindcss";\n${css}`,
      'src/A.vue': component(markup),
      ...files,
    });

  test.each([
    ['<a class="transition hover:scale-110 «duration-300»">duration-300</a>', 'duration-hover'],
    ['<a class="transition-colors md:«duration-100»!" />', 'duration-color-change'],
    ['<a class="transition-transform duration-0 «delay-[.2s]»" />', 'delay-move-delay'],
    [
      '<a class="transition-transform duration-0 «ease-[cubic-bezier(0.1,_0.2,0.3,1)]»" />',
      'ease-move',
    ],
    [
      `<a :class="[kind === 'duration-300' ? 'transition-opacity «duration-300»' : '']" />`,
      'duration-fade',
    ],
    [`<a :class="{ 'transition-opacity «duration-300»': on }" />`, 'duration-fade'],
    [
      '<Transition leave-active-class="transition-opacity «duration-75»" />',
      'duration-simple-fade-out',
    ],
    [`<a :class="'transition-opacity ' + (on ? '«duration-300»' : '')" />`, 'duration-fade'],
    // Our own class of that name would time the entrance too.
    [
      '<p v-animate class="transition-opacity «duration-300»" />',
      'duration-(--motion-duration-fade)',
    ],
  ])('%s', async (marked, becomes) => {
    const app = await adoptPage(marked.replace(/[«»]/g, ''));
    expect(app.read('src/A.vue')).toBe(component(marked.replace(/«.*»/, becomes)));
  });

  test('the entry is imported once, which moves the default timing and the named curves', async () => {
    const app = await adoptPage('<a class="transition ease-out" />');
    expect(app.report).toMatchObject({ written: ['src/app.css'], summary: { movable: 2 } });
    expect(app.read('src/app.css')).toBe(
      '@import "tailwindcss";\n@import "quasar-app-extension-animate/tailwind";\n',
    );
  });

  test('@apply, @theme and class helpers in script move too', async () => {
    const app = await adoptPage(
      '',
      '@theme { --animate-pop: pop 1s; --animate-turn: turn 2s infinite }\n.a { @apply transition-opacity md:duration-300; }',
      { 'src/b.ts': "export const b = cva('transition-opacity duration-300')" },
    );
    expect(app.read('src/app.css')).toContain(
      '@theme { --animate-pop: pop var(--motion-duration-pop); --animate-turn: turn 2s infinite }\n.a { @apply transition-opacity md:duration-(--motion-duration-fade); }',
    );
    expect(app.read('src/b.ts')).toContain(
      "'transition-opacity duration-(--motion-duration-fade)'",
    );
  });

  test('classes stay if Sass imports Tailwind', async () => {
    const { report } = await adopt({
      'src/app.scss': "@import 'tailwindcss';",
      'src/A.vue': component('<a class="duration-300" />'),
    });
    expect(report.written).toEqual([]);
    expect(reasonsOf(report)['duration-300']).toMatch(/only in plain CSS/);
  });

  test("a class that script builds, or that the app defines, stays; a loop's is not listed", async () => {
    const markup =
      '<a :class="`delay-${i}00`" /><a :class="\'duration-1\' + i" /><a class="duration-250" /><a class="animate-spin duration-700" />';
    const app = await adoptPage(markup, '.duration-250 { top: 0 }');
    expect(app.report.written).toEqual([]);
    expect(Object.values(reasonsOf(app.report))).toEqual([
      'script puts the class together',
      'script puts the class together',
      'the app defines or selects .duration-250 itself',
    ]);
  });
});

describe('Tailwind 3', () => {
  const adoptPage = (markup, theme) =>
    adopt({
      'tailwind.config.js': `export default { theme: ${theme} }`,
      'src/A.vue': component(markup),
    });
  const extensionOf = async (app) =>
    (await import(`data:text/javascript,${encodeURIComponent(app.read('tailwind.config.js'))}`))
      .default.theme.extend;

  test('the theme gets a key for each token, and its defaults follow them', async () => {
    const app = await adoptPage(
      '<a class="transition-opacity duration-300 ease-out" /><a class="transition" />',
      "{ extend: { colors: { ink: '#000' } } }",
    );
    expect(app.read('src/A.vue')).toContain('"transition-opacity duration-motion-fade ease-out"');
    expect(await extensionOf(app)).toEqual({
      colors: { ink: '#000' },
      transitionDuration: {
        'motion-fade': 'var(--motion-duration-fade)',
        DEFAULT: 'var(--motion-duration-transition)',
      },
      transitionTimingFunction: {
        out: 'var(--motion-easing-decelerate)',
        DEFAULT: 'var(--motion-easing-standard)',
      },
    });
    expect(newTokensOf(app.report)).toEqual({
      'duration fade': '300ms',
      'duration transition': '150ms',
    });
  });

  test("the app's own duration-fast keeps its time, though our class of that name is 500 ms", async () => {
    const app = await adoptPage(
      '<a class="duration-fast" />',
      "{ extend: { transitionDuration: { fast: '120ms' } } }",
    );
    expect(app.read('src/A.vue')).toContain('"duration-motion-app-fast"');
    expect((await extensionOf(app)).transitionDuration['motion-app-fast']).toBe(
      'var(--motion-duration-app-fast)',
    );
    expect(newTokensOf(app.report)).toEqual({ 'duration app-fast': '120ms' });
  });

  test("a number that this version lacks doesn't start to count", async () => {
    expect((await adoptPage('<a class="duration-400" />', '{}')).report.written).toEqual([]);
  });

  test('classes stay if the theme is not written out', async () => {
    const { report } = await adoptPage('<a class="duration-300" />', 'shared');
    expect(report.written).toEqual([]);
    expect(reasonsOf(report)['duration-300']).toMatch(/not written out/);
  });
});

test('without Tailwind, its class names mean nothing', async () => {
  const { report } = await adopt({
    'src/A.vue': component('<a class="transition duration-300" />'),
  });
  expect(report.summary.total).toBe(0);
});
