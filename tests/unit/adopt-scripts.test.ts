import { describe, expect, test } from 'vitest';
import { adopt, component } from './support/adopt.ts';

const IMPORT = "import AOS from 'aos'\n";
const PAGE = { 'src/A.vue': component('<p data-aos="fade" />') };
const setUp = (code, markup = '<p />') =>
  `<script setup>\n${code}\n</script>\n${component(markup)}`;

describe('a name is followed to its binding', () => {
  test.each([
    "import { AOS } from './native.js'\nAOS.pay(order)\nAOS.init({ duration: 900 })\n",
    'const AOS = connect()\nAOS.pay(order)\n',
    'export function pay(AOS) {\n  AOS.pay(order)\n}\n',
    'AOS.pay(order)\n',
  ])('an AOS that is something else stays, with or without the library: %j', async (code) => {
    for (const files of [{}, { ...PAGE, 'src/boot.js': `${IMPORT}AOS.init()\n` }]) {
      const app = await adopt({ ...files, 'src/pay.js': code });
      expect(app.read('src/pay.js')).toBe(code);
      expect(app.report.movable.map(({ value }) => value)).not.toContain('AOS fade, 900ms');
    }
  });

  test.each([
    'function pay(AOS) { AOS.refresh() }',
    'function pay({ sdk: AOS }) { AOS.refresh() }',
    'function pay() { AOS.refresh(); { var AOS = sdk } }',
    'for (const AOS of all) { AOS.refresh() }',
    'try { go() } catch (AOS) { AOS.refresh() }',
    '{ class AOS {}; AOS.refresh() }',
  ])('an inner AOS hides the import: %s', async (inner) => {
    const app = await adopt({ ...PAGE, 'src/a.js': `${IMPORT}AOS.init()\n${inner}\n` });
    expect(app.read('src/a.js')).toBe(`${inner}\n`);
  });

  test.each([
    ['its result is read', `${IMPORT}app.AOS = AOS.init()\nexport const all = () => app.AOS`],
    ['an argument does something', `${IMPORT}AOS.refresh(save())`],
    ['it is exported', "export { default as scroll } from 'aos'"],
    ['it is loaded late', "const { default: lib } = await import('aos')\nlib.refresh()"],
    ['it is on the window', `${IMPORT}AOS.init()\nwindow.AOS?.refresh()`],
    ['something other than an app uses it', `${IMPORT}registry.use(AOS)`],
    ['script sets its attribute', `${IMPORT}AOS.init()\nel.dataset.aos = 'fade'`],
  ])('AOS stays if %s', async (_, code) => {
    const app = await adopt({ ...PAGE, 'src/a.js': code });
    expect(app.read('src/a.js')).toBe(code);
    expect(app.report.notes).toEqual(
      expect.arrayContaining([expect.stringMatching(/stays, for src\/a\.js/)]),
    );
  });

  test('AOS stays if the template calls it', async () => {
    const code = setUp(`${IMPORT}AOS.init()`, '<img @load="AOS.refresh()" />');
    expect((await adopt({ ...PAGE, 'src/B.vue': code })).read('src/B.vue')).toBe(code);
  });
});

test.each([
  ['a guard semicolon', 'a()\nAOS.init()\n;(async () => b())()\n', 'a()\n;(async () => b())()\n'],
  ['a guard that is needed now', 'a()\nAOS.init();\n[1].map(b)\n', 'a()\n;[1].map(b)\n'],
  ['a comment on the line', 'AOS.init() // after the fonts\n', '// after the fonts\n'],
  [
    'a hook with a comment',
    'onMounted(() => {\n  // Add the map here.\n  AOS.init()\n})\n',
    'onMounted(() => {\n  // Add the map here.\n})\n',
  ],
  [
    'a hook of the same name',
    "import { onMounted } from './mine'\nonMounted(() => AOS.init())\n",
    "import { onMounted } from './mine'\nonMounted(() => {})\n",
  ],
  ['a condition that does something', 'if (load()) {\n  AOS.init()\n}\n', 'if (load()) {\n}\n'],
  [
    'a comment in a chain',
    'createApp(A) // the app\n  .use(AOS).mount(el)\n',
    'createApp(A) // the app\n  .mount(el)\n',
  ],
  ['one blank line', 'a()\n\nAOS.init()\n\nb()\n', 'a()\n\nb()\n'],
])('taking AOS out keeps %s', async (_, before, after) => {
  expect((await adopt({ ...PAGE, 'src/a.js': IMPORT + before })).read('src/a.js')).toBe(after);
});

test('hooks, timers and checks for a browser go if they were there for AOS alone', async () => {
  const app = await adopt({
    ...PAGE,
    'src/B.vue': setUp(`import { nextTick, onMounted, ref } from 'vue'
${IMPORT}onMounted(() => {
  if (typeof window !== 'undefined') AOS.init()
  nextTick(() => setTimeout(() => AOS.refresh(), 100))
})
ref()`),
    'src/d.js': `${IMPORT}defineNuxtPlugin((nuxt) => {\n  if (process.client) nuxt.hook('page:finish', () => AOS.init())\n})`,
    'src/C.vue': `<script>\n${IMPORT}export default {\n  name: 'C',\n  mounted() {\n    AOS.init()\n  },\n}\n</script>`,
  });
  expect(app.read('src/B.vue')).toBe(setUp("import { ref } from 'vue'\nref()"));
  expect(app.read('src/d.js')).toBe('defineNuxtPlugin((nuxt) => {\n})');
  expect(app.read('src/C.vue')).toBe("<script>\nexport default {\n  name: 'C',\n}\n</script>");
});

describe('the set-up', () => {
  const OURS = "import animateTokens from 'quasar-app-extension-animate/vite'\n";
  const VUE = "import vue from '@vitejs/plugin-vue'\n";
  const MAIN = "import { createApp } from 'vue'\ncreateApp(App).mount('#app')\n";
  const config = (plugins) => `${VUE}export default { plugins: ${plugins} }\n`;
  const adoptVite = (files) =>
    adopt(
      { ...PAGE, ...files },
      { host: { 'vite.config.js': config('[vue()]'), 'src/main.js': MAIN } },
    );

  test.each([
    ['[vue(), (isProd && legacy())]', '[vue(), (isProd && legacy()), animateTokens()]'],
    ['[vue(), ((a) /* ) */)]', '[vue(), ((a) /* ) */), animateTokens()]'],
    ['[vue(), ...more].filter(Boolean)', '[vue(), ...more, animateTokens()].filter(Boolean)'],
    ['[\n  vue(), // Vue\n]', '[\n  vue(), // Vue\n  animateTokens(),\n]'],
    ['[\n  vue() // Vue\n]', '[\n  vue(), // Vue\n  animateTokens()\n]'],
  ])('our plugin joins %j as an item of its own', async (before, after) => {
    const app = await adoptVite({ 'vite.config.js': config(before) });
    expect(app.read('vite.config.js')).toBe(OURS + config(after));
  });

  test.each([
    ['', '// @ts-expect-error no types\n'],
    ['', '/* eslint-disable-next-line import/order */\n// It has no types.\n\n'],
    ['// @ts-nocheck\n/// <reference types="vitest" />\n', '// @ts-ignore\n'],
    [`// ${OURS}`, ''],
  ])('an import lands after %j and before %j', async (above, below) => {
    const app = await adoptVite({ 'vite.config.js': above + below + config('[vue()]') });
    expect(app.read('vite.config.js')).toBe(
      above + OURS + below + config('[vue(), animateTokens()]'),
    );
  });

  test("a name that the app has already isn't taken", async () => {
    const own = "import animateTokens from './mine.js'\n";
    const app = await adoptVite({ 'vite.config.js': own + config('[vue(), animateTokens()]') });
    expect(app.read('vite.config.js')).toContain('[vue(), animateTokens(), animateTokens2()]');
  });

  test("each page's entry gets the directives, and a createApp that isn't Vue's doesn't", async () => {
    const client = "import { createApp } from './main.js'\nconst { app } = createApp()\n";
    const app = await adoptVite({
      'admin.html': '<script type="module" src="/src/admin.js"></script>',
      'src/admin.js': "import { createApp as make } from 'vue'\nmake(Admin).mount('#app')\n",
      'src/entry-client.js': client,
    });
    expect(app.read('src/admin.js')).toContain('make(Admin).use(AnimatePlugin).mount');
    expect(app.read('src/entry-client.js')).toBe(client);
  });

  test.each(["'web'", "resolve(__dirname, './web')"])(
    "the token file goes under Vite's root: %s",
    async (root) => {
      const app = await adoptVite({ 'vite.config.js': config(`[vue()], root: ${root}`) });
      expect(app.report.tokenFile).toBe('web/src/adopted.motion.tokens.json');
    },
  );

  test("a spread in Nuxt's config may bring modules, so the step is left to the user", async () => {
    const host = { 'nuxt.config.ts': 'export default defineNuxtConfig({ ...shared })' };
    const app = await adopt(PAGE, { host });
    expect(app.read('nuxt.config.ts')).toBe(host['nuxt.config.ts']);
    expect(app.report.setUp).toContainEqual(
      expect.objectContaining({ step: expect.stringContaining('modules'), isManual: true }),
    );
  });

  test('the report gives every line of script that changes', async () => {
    const { report } = await adoptVite({
      'src/main.js': `${MAIN}${IMPORT}AOS.init({\n  once: true,\n})\n`,
    });
    const lines = report.setUp
      .flatMap((step) => step.lines)
      .filter(({ file }) => file === 'src/main.js');
    expect(lines.map(({ line, before, after }) => [line, before, after])).toEqual([
      [1, undefined, "import { AnimatePlugin } from 'quasar-app-extension-animate'"],
      [1, undefined, "import 'quasar-app-extension-animate/css'"],
      [2, "createApp(App).mount('#app')", "createApp(App).use(AnimatePlugin).mount('#app')"],
      [3, "import AOS from 'aos'", undefined],
      [4, 'AOS.init({', undefined],
      [5, 'once: true,', undefined],
      [6, '})', undefined],
    ]);
  });
});
