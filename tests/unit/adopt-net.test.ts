import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readAosScript } from '../../src/cli/adopt/aos/scripts.ts';
import { detectHost } from '../../src/cli/adopt/project/host.ts';
import { checkEdits } from '../../src/cli/adopt/source/check-edits.ts';
import { parseScript } from '../../src/cli/adopt/source/script.ts';
import { SourceFile } from '../../src/cli/adopt/source/source-file.ts';
import { adopt, component } from './support/adopt.ts';

const fileOf = (name, text) => new SourceFile(name, { text, encode: Buffer.from });

/** Checks the edits that are marked in a text as `«old»new»`. */
function check(name, marked) {
  const parts = marked.split(/«([^»]*)»([^»]*)»/);
  const file = fileOf(name, parts.filter((_, index) => index % 3 !== 2).join(''));
  const edits = [];
  for (let index = 0, at = 0; index + 1 < parts.length; index += 3) {
    const start = at + parts[index].length;
    at = start + parts[index + 1].length;
    edits.push(file.replace({ start, end: at }, parts[index + 2]));
  }
  return checkEdits(file, edits);
}

describe('the check of an edited file', () => {
  test.each([
    ['a.js', 'a()\n«b()\n;»»(c)()'],
    ['a.js', 'x = [a, (b && c«», d»)]'],
    ['a.js', 'if (a) «b()»»\nc()'],
    ['a.js', 'a«»b»()'],
    ['a.js', 'a()«» //» + b()'],
    ['a.ts', "f('«a»'»')"],
    ['a.css', 'a { top: 0«;»» left: 0 }'],
    ['a.css', 'a { top: «0»var(--a» }'],
    ['a.scss', 'a { top: «0»0 //»; left: 0;\n}'],
    ['a.sass', 'a\n  top: 0\n«»b\n»  left: 0\n'],
    ['A.vue', component('<p« a="1"»»b="2" />')],
    ['A.vue', component('<i><p a=1« b="2"»»/></i>')],
    ['A.vue', component(`<p :class="['«a»b'c»']" />`)],
    ['A.vue', component('<p «a»v-b="{ c"» />')],
    ['A.vue', '<style>a { top: 0«;»» left: 0 }</style>'],
    ['A.vue', '<script setup>«a()»»</script>'],
    ['a.html', '<script>a()\n«b();»»(c)()</script>'],
    ['a.json', '{«»,,»}'],
  ])('fails %s: %j', (name, marked) => {
    expect(check(name, marked)).toEqual({ line: expect.any(Number), cause: expect.any(String) });
  });

  test.each([
    ['a.js', 'a()\n«b()\n»»;(c)()'],
    ['a.js', 'a(b)«».use(c)».mount()'],
    ['a.ts', 'f(`a «b»c» ${d}`)'],
    ['a.css', '«@import "a";\n»»a { top: «0»var(--a, 0)» }«»\n@theme { --a: 1s; }\n»'],
    [
      'a.css',
      '@theme {«»\n  --b: 2s;»\n  --a: 1s;«»\n  --c: 3s;»\n}\na { @apply a-[«1s»var(--a,1s)»] }',
    ],
    [
      'a.sass',
      '«@import a\n»»a\n  top: «0»var(--a, 0)» // b\n  b\n    left: «$a»var(--a, #{$a})»\n',
    ],
    ['A.vue', component(`<p «a»v-b="'c'"» :d="{ e: «1»'f'» }" style="top: «0»1px»"« g»» />`)],
  ])('passes %s: %j', (name, marked) => {
    expect(check(name, marked)).toBeUndefined();
  });

  test('a file that fails is left and named, and AOS stays for it while the rest moves', async () => {
    // Without its script, this would be no component.
    const renderless = "<script setup>\nimport AOS from 'aos'\nAOS.init()\n</script>\n";
    const app = await adopt({
      'src/A.vue': component('<p data-aos="fade" />'),
      'src/Start.vue': renderless,
      'src/boot.js': "import 'aos/dist/aos.css'\n",
    });
    expect(app.read('src/Start.vue')).toBe(renderless);
    expect(app.report.written).toEqual(['src/adopted.motion.tokens.json', 'src/A.vue']);
    expect(app.report.skipped).toMatchObject([{ file: 'src/Start.vue', reason: /left as it is/ }]);
  });
});

describe('over many spellings', () => {
  const settings = { seed: 26, numRuns: 400 };
  const newline = fc.constantFrom('\n', '\r\n');
  const commentsIn = (code) => code.match(/note \d+/g) ?? [];
  /** Gives each call and comment a number of its own. */
  const numbered = (code, count = 0) => code.replaceAll('#', () => count++);

  /** Runs a module's code, and gives what it logged. Its imports are among the globals. */
  function run(code, globals) {
    const logged = [];
    const log = (value) => (logged.push(value), log);
    const script = code
      .replace(/import [^']*'[^']*'/g, 'void 0;')
      .replace('export default', 'exported =');
    const context = { log, exported: undefined, ...globals(log) };
    runInNewContext(script, context);
    return { logged, exported: context.exported };
  }

  const { statements } = fc.letrec((tie) => ({
    statement: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        ...['log(#)', '(log)(#)', '[#].map(log)', '`${log(#)}`', '+log(#)', '/a/.test(log(#))'],
        '((AOS) => AOS.init(#))({ init: log })',
        ...[
          'AOS.init()',
          'AOS.init({\n  once: true,\n})',
          'AOS?.refresh()',
          'AOS\n  .refreshHard()',
        ],
        ...['app.use(AOS)', 'app.use(AOS.init()).use(#)', 'app\n  .use(#) // note #\n  .use(AOS)'],
        ...['app.AOS = new AOS.init()', 'if (window) AOS.init()', 'if (log(#)) AOS.init()'],
        ...['onMounted(() => AOS.init())', 'onMounted(() => (AOS.init()))'],
      ),
      fc
        .tuple(
          fc.constantFrom(
            'onMounted(() => {$})',
            'setTimeout(function () {$}, 5)',
            'if (window) {$}',
          ),
          tie('statements'),
        )
        .map(([around, inner]) => around.replace('$', () => `\n${inner}\n`)),
    ),
    statements: fc
      .array(
        fc.tuple(
          tie('statement'),
          fc.constantFrom(
            ';\n',
            '\n',
            '\n\n',
            '; ',
            '\n;',
            ' // note #\n',
            '; /* note # */ ',
            '\n// note #\n',
          ),
        ),
        { minLength: 1, maxLength: 4 },
      )
      .map((all) =>
        all.reduce(
          (code, [statement, end], index) =>
            code +
            (index > 0 && /^[([`+/]/.test(statement) && !all[index - 1][1].includes(';')
              ? ';'
              : '') +
            statement +
            end,
          '',
        ),
      ),
  }));

  test('a script without AOS does all else that it did, and keeps its comments', () => {
    const head =
      "import { createApp, onMounted } from 'vue'\nimport AOS from 'aos'\nconst app = createApp();\nAOS.refresh();\n";
    const globals = (log) => {
      const app = { use: (plugin) => (typeof plugin === 'number' && log(plugin), app) };
      const now = (callback) => void callback();
      return { window: {}, createApp: () => app, onMounted: now, setTimeout: now };
    };
    const AOS = { init: function () {}, refresh() {}, refreshHard() {} };
    const property = fc.property(statements, newline, (body, end) => {
      const file = fileOf('a.js', numbered(head + body).replaceAll('\n', end));
      const { removals, remains } = readAosScript(file, parseScript(file));
      expect([remains, checkEdits(file, removals)]).toEqual([[], undefined]);
      const after = file.withEdits(removals);
      expect(run(after, globals)).toEqual(run(file.text, (log) => ({ ...globals(log), AOS })));
      expect(commentsIn(after)).toEqual(commentsIn(file.text));
    });
    fc.assert(property, settings);
  });

  test('a config gains our plugin, and keeps its own plugins and comments', () => {
    const item = fc.constantFrom(
      '#',
      '(#)',
      '(true && #)',
      '((0, #) /* note # ) */)',
      '...[#]',
      '(\n# // note #\n)',
      'true ? # : (0)',
      "')'",
    );
    const gap = fc.constantFrom(', ', ',\n  ', ', // note #\n  ', ' /* note # */, ', '\n  , ');
    const tail = fc.constantFrom(
      '',
      ',',
      ',\n',
      ' // note #\n',
      ', // note #\n',
      ' /* note # */\n',
      '\n,',
    );
    const shape = fc.constantFrom(
      'export default { plugins: $ }',
      'export default define(() => ({ plugins: $.filter(Boolean) }));',
      'const plugins = $\nexport default { plugins }',
    );
    const head = fc.constantFrom(
      '',
      '#!/usr/bin/env node\n',
      '/* note 0 */ ',
      '// @ts-expect-error note 0\n',
      "'use strict'\n",
    );
    const globals = () => ({
      vue: () => 'vue',
      animateTokens: () => 'ours',
      define: (make) => make(),
    });
    const property = fc.property(
      head,
      shape,
      fc.array(fc.tuple(gap, item), { maxLength: 3 }),
      tail,
      newline,
      (top, around, items, last, end) => {
        const list = numbered(`[vue()${items.flat().join('')}${last}]`, 1);
        const code = `${top}import vue from '@vitejs/plugin-vue'\n${around.replace('$', list)}`;
        const file = fileOf('vite.config.js', code.replaceAll('\n', end));
        const { edits } = detectHost('.', [file]).missing;
        expect(checkEdits(file, edits)).toBeUndefined();
        const after = file.withEdits(edits);
        expect([...run(after, globals).exported.plugins]).toEqual([
          ...run(file.text, globals).exported.plugins,
          'ours',
        ]);
        expect(commentsIn(after)).toEqual(commentsIn(file.text));
        expect(after).not.toMatch(/@ts-expect-error.*\s+import animateTokens/);
      },
    );
    fc.assert(property, settings);
  });
});
