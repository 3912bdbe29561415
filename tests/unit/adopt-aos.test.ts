import { describe, expect, test } from 'vitest';
import { adopt, component, createApp, QUASAR, reasonsOf } from './support/adopt.ts';

const IMPORTS = "import AOS from 'aos'\nimport 'aos/dist/aos.css'\n";
const setUp = (options = '') => `${IMPORTS}AOS.init(${options})\nstart()\n`;

const adoptPage = (markup, options = '', files = {}) =>
  adopt({ 'src/A.vue': component(markup), 'src/boot.js': setUp(options), ...files });

describe('elements', () => {
  test("an element becomes a preset with AOS's own defaults, and AOS goes", async () => {
    const app = await adoptPage('<p class="a" data-aos="fade-up">One</p>');
    expect(app.read('src/A.vue')).toBe(component(`<p class="a" v-animate="'reveal-up'">One</p>`));
    expect(app.read('src/boot.js')).toBe('start()\n');
    const { presets, tokens } = await app.model();
    expect(presets['reveal-up'].options).toEqual({
      effect: 'glideInUp',
      exit: 'glideOutDown',
      duration: '400ms',
      easing: 'reveal',
      distance: 'reveal',
      offset: { bottom: 120 },
      once: false,
      direction: 'down',
    });
    expect(tokens.easing.reveal.value).toEqual([0.25, 0.1, 0.25, 1]);
    expect(tokens.distance.reveal.value).toEqual({ value: 100, unit: 'px' });
  });

  test('an attribute that AOS has no use for stays', async () => {
    const app = await adoptPage('<p data-aos="fade-up" data-aos-section="a" />');
    expect(app.read('src/A.vue')).toBe(
      component(`<p v-animate="'reveal-up'" data-aos-section="a" />`),
    );
  });

  test('a hook that stays for its comment is listed, and one that goes is not', async () => {
    const script = (body) =>
      `import { onMounted } from 'vue'\n${IMPORTS}onMounted(() => {\n${body}\n})\n`;
    const { report } = await adoptPage('<p data-aos="fade-up" />', '', {
      'src/kept.js': script('// Once only\nAOS.init()'),
      'src/gone.js': script('AOS.init()'),
    });
    expect(report.setUp.map(({ step }) => step)).toContain(
      "Delete what is empty without AOS, if you don't need it: src/kept.js:4.",
    );
  });

  test('the preset has what most elements have, and each keeps what differs', async () => {
    const app = await adoptPage(
      `<p data-aos="fade-left" />
<p data-aos="fade-left" />
<p
  data-aos-duration="1200"
  data-aos="fade-left"
  :data-aos-delay="150"
  data-aos-anchor-placement="center-bottom"
  id="c"
/>`,
      "{ duration: 700, once: true, offset: 0, easing: 'ease-out-cubic' }",
    );
    expect(app.read('src/A.vue')).toBe(
      component(`<p v-animate="'reveal-left'" />
<p v-animate="'reveal-left'" />
<p
  v-animate="{ preset: 'reveal-left', duration: 'reveal-slow', delay: 'reveal-delay', threshold: 'half' }"
  id="c"
/>`),
    );
    expect((await app.model()).tokens).toMatchObject({
      duration: {
        reveal: { value: 700 },
        'reveal-slow': { value: 1200 },
        'reveal-delay': { value: 150 },
      },
      easing: { reveal: { value: [0.25, 0.46, 0.45, 0.94] } },
    });
  });

  test("a time that AOS has no rule for doesn't start to count", async () => {
    const { report } = await adoptPage(
      '<p data-aos="fade" data-aos-duration="333" data-aos-delay="75" />',
    );
    expect(report.movable).toMatchObject([
      { value: 'AOS fade, 400ms', becomes: `v-animate="'reveal-fade'"` },
    ]);
  });

  const list = (delays, more = '') =>
    `<ul id="a">${delays.map((delay) => `<li data-aos="fade-up" data-aos-delay="${delay}" />`).join('')}${more}</ul>`;

  test('delays that rise in step become a group', async () => {
    const app = await adoptPage(list([50, 200, 350]));
    expect(app.read('src/A.vue')).toBe(
      component(
        `<ul id="a" v-animate-group="{ preset: 'reveal-up', delay: 'reveal-delay', stagger: 'reveal' }"><li /><li /><li /></ul>`,
      ),
    );
    const { duration, stagger } = (await app.model()).tokens;
    expect([duration['reveal-delay'].value, stagger.reveal.value]).toEqual([50, 150]);
  });

  test.each([
    ['uneven steps', list([100, 200, 500])],
    ['a sibling that never moved', list([100, 200, 300], '<li />')],
  ])('there is no group with %s', async (_, markup) => {
    const app = await adoptPage(markup);
    expect(app.read('src/A.vue').match(/v-animate\S*=/g)).toEqual(Array(3).fill('v-animate='));
  });

  const loop = (delay, more = '') =>
    `<ul><li v-for="(item, i) in items" data-aos="fade-up" :data-aos-delay="${delay}" />${more}</ul>`;

  test.each([
    ['i * 50', 0, 50],
    ['100 * (i + 1)', 100, 100],
    ['`${200 + i * 150}`', 200, 150],
  ])('a delay of %s in a v-for becomes a group, and AOS goes', async (code, delay, step) => {
    const app = await adoptPage(loop(code));
    expect(app.read('src/A.vue')).toMatch(
      /<ul v-animate-group="[^"]+"><li v-for="\(item, i\) in items" \/><\/ul>/,
    );
    const { duration, stagger } = (await app.model()).tokens;
    const named = (option) => new RegExp(`${option}: '(.+?)'`).exec(app.read('src/A.vue'))?.[1];
    expect([duration[named('delay')]?.value ?? 0, stagger[named('stagger')].value]).toEqual([
      delay,
      step,
    ]);
    expect(app.read('src/boot.js')).toBe('start()\n');
  });

  test.each([
    ['(i % 3) * 100', '', '(i % 3) * 100'],
    ['i * 100', '<li />', 'i < 31 ? i * 100 : 0'],
  ])("a loop that can't be a group keeps its delay of %s", async (code, more, delay) => {
    const app = createApp({ ...QUASAR, 'src/A.vue': component(loop(code, more)) });
    await app.run(['--write', '--force']);
    expect(app.read('src/A.vue')).toContain(`v-animate="{ preset: 'reveal-up', delay: ${delay} }"`);
  });

  test.each([
    ['<p data-aos-delay="0"data-aos="fade-up">A</p>', '<p $>A</p>'],
    ['<p data-aos="fade-up" data-aos-delay="0"id="a" />', '<p $ id="a" />'],
    ['<p data-aos="fade-up" id=a data-aos-delay="0"/>', '<p $ id=a />'],
  ])('the attributes that stay in %s stay apart', async (before, after) => {
    const app = await adoptPage(before);
    expect(app.read('src/A.vue')).toBe(component(after.replace('$', `v-animate="'reveal-up'"`)));
  });

  test.each(['^2.3.4', '^3.0.0-beta.6'])(
    'AOS %s goes though its own class names are spelled out',
    async (aos) => {
      const app = await adoptPage(
        '<p data-aos="fade-up" />',
        "{\n  initClassName: 'aos-init', // at the start\n  animatedClassName: 'aos-animate',\n  useClassNames: false,\n}",
        { 'package.json': JSON.stringify({ dependencies: { aos } }) },
      );
      expect([app.read('src/boot.js'), app.report.left]).toEqual(['start()\n', []]);
    },
  );

  test.each([
    ["$aos-distance: 2rem;\n@import 'aos/src/sass/aos';", { value: 2, unit: 'rem' }],
    ["@use 'aos/src/sass/aos' with ($aos-distance: 30px);", { value: 30, unit: 'px' }],
    ['$aos-distance: 30px;', { value: 100, unit: 'px' }],
  ])("a fade travels as far as AOS's Sass had it: %j", async (scss, distance) => {
    const app = await adopt({
      'src/A.vue': component('<p data-aos="fade-up" />'),
      'src/a.scss': scss,
    });
    const { presets, tokens } = await app.model();
    expect(tokens.distance[presets['reveal-up'].options.distance].value).toEqual(distance);
  });

  test.each([
    ['', "odd ? 'reveal-left' : 'reveal-right'"],
    [' data-aos-anchor="#a"', "{ preset: odd ? 'reveal-left' : 'reveal-right', anchor: '#a' }"],
  ])('a choice between animations becomes one between presets: %j', async (more, value) => {
    const app = await adoptPage(`<p :data-aos="odd ? 'fade-left' : 'fade-right'"${more} />`);
    expect(app.read('src/A.vue')).toBe(component(`<p v-animate="${value}" />`));
    expect(app.read('src/boot.js')).toBe('start()\n');
  });

  test('each side of a choice keeps what differs from its own preset', async () => {
    const slow = '<p data-aos="fade-left" data-aos-duration="900" />';
    const app = await adoptPage(`${slow}${slow}<p :data-aos="odd ? 'fade-left' : 'fade-up'" />`);
    expect(app.read('src/A.vue')).toMatch(
      /"odd \? { preset: 'reveal-left', duration: '[\w-]+' } : 'reveal-up'"/,
    );
  });

  test("the report names a public stylesheet's rule for AOS's attributes", async () => {
    const files = { 'public/a.css': '[data-aos-delay] { transition-delay: 0s !important }' };
    const { report } = await adoptPage('<p data-aos="fade" />', '', files);
    expect(report.notes).toEqual([expect.stringMatching(/no longer apply.*public\/a\.css:1/)]);
  });

  test('a later run uses the presets of an earlier one', async () => {
    const app = await adoptPage('<p data-aos="fade-up" />');
    app.write('src/B.vue', component('<p data-aos="fade-up" />'));
    await app.run(['--write', '--force']);
    expect(app.read('src/B.vue')).toBe(app.read('src/A.vue'));
  });

  test('the report says where the look is only near, and when it found no AOS.init', async () => {
    const { report } = await adopt({ 'src/A.vue': component('<p data-aos="flip-up" />') });
    expect(report.notes).toEqual([
      'The timing is the same, but flipInX is the nearest effect to "flip-up".',
      "Found no call of AOS.init, so the presets have AOS's defaults.",
    ]);
  });
});

describe("AOS's set-up stays", () => {
  test.each([
    ['a bound animation', '<p :data-aos="name" />', {}, /data-aos is bound/],
    [
      'a bound delay',
      '<p data-aos="fade" :data-aos-delay="i * 50" />',
      {},
      /data-aos-delay is bound/,
    ],
    [
      'steps that AOS plays only in part',
      '<p v-for="(a, i) in b" data-aos="fade" :data-aos-delay="i * 80" />',
      {},
      /multiples of 50/,
    ],
    [
      'an object of attributes',
      `<p v-bind="{ 'data-aos': name }" />`,
      {},
      /no attribute of its own/,
    ],
    ['a public page', '', { 'public/a.html': '<p data-aos="fade">' }, /public\/a\.html:1/],
    ['markup in data', '', { 'src/a.json': '["<p data-aos=\\"fade\\">"]' }, /src\/a\.json:1/],
    [
      'a delay that a component hands to its root',
      '<MyCard data-aos-delay="100" />',
      { 'src/MyCard.vue': component('<p data-aos="fade" />') },
      /MyCard\.vue:2: it shares/,
    ],
    ['a choice of its own animation', `<p :data-aos="a ? 'fade' : 'wobble'" />`, {}, /"wobble"/],
    ["the app's own animation", '<p data-aos="wobble" />', {}, /not one of AOS's own/],
    ['an element under v-pre', '<div v-pre><p data-aos="fade" /></div>', {}, /v-pre/],
    ['a marked element', '<!-- motion-ignore -->\n<p data-aos="fade" />', {}, /motion-ignore/],
    [
      "the app's CSS",
      '<p data-aos="fade" />',
      { 'src/a.css': '[data-aos="fade"] { filter: blur(1px) }' },
      /own CSS/,
    ],
    ['a plain page', '', { 'index.html': '<p data-aos="fade"></p>' }, /outside a Vue component/],
    [
      'markup in a string',
      '',
      { 'src/b.js': `el.innerHTML = '<p data-aos="fade">'` },
      /string in script/,
    ],
    [
      'a broken file',
      '',
      { 'src/B.vue': '<template><p data-aos="fade"></template>' },
      /doesn't parse/,
    ],
    [
      'script that passes it on',
      '',
      { 'src/b.js': "import AOS from 'aos'\nprovide('aos', AOS)" },
      /passes it on/,
    ],
  ])('for %s, and the rest moves', async (_, markup, files, reason) => {
    const app = await adoptPage(`<h1 data-aos="fade-up" />\n${markup}`, '', files);
    expect(app.read('src/A.vue')).toBe(component(`<h1 v-animate="'reveal-up'" />\n${markup}`));
    expect(app.read('src/boot.js')).toBe(setUp());
    expect(app.report.notes).toEqual([expect.stringMatching(reason)]);
  });

  test('with every element, if script works out the options', async () => {
    const { report } = await adoptPage('<p data-aos="fade" />', '{ duration: slow ? 900 : 300 }');
    expect(report.written).toEqual([]);
    expect(reasonsOf(report)).toEqual({
      'data-aos="fade"': `script works out AOS's "duration" at src/boot.js:3`,
    });
  });

  test.each([
    [
      'a distance that Sass works out',
      { 'src/a.scss': "$aos-distance: $gap;\n@import 'aos/src/sass/aos';" },
    ],
    ["a theme's rule for its class", { 'public/theme.css': '.aos-animate .title { opacity: 1 }' }],
  ])('with the element, for %s', async (_, files) => {
    expect((await adoptPage('<p data-aos="fade-up" />', '', files)).report.written).toEqual([]);
  });

  test('in an app that shows no markup for it', async () => {
    expect((await adoptPage('<div v-html="page" />')).report.written).toEqual([]);
  });

  test('for what lies outside the folder that is named', async () => {
    const page = component('<p data-aos="fade" />');
    const app = createApp({
      ...QUASAR,
      'src/a/A.vue': page,
      'src/ab/B.vue': page,
      'src/boot.js': setUp('{ duration: 900 }'),
    });
    const report = await app.report(['--write', '--force'], 'src/a');
    expect(report.written).toEqual(['src/adopted.motion.tokens.json', 'src/a/A.vue']);
    expect(report.newTokens).toContainEqual({ kind: 'duration', name: 'reveal', value: '900ms' });
  });
});

describe('the last step', () => {
  const lastStepWith = async (files) =>
    (await adoptPage('<p data-aos="fade" />', '', files)).report.setUp.at(-1).step;

  test('says that AOS can be uninstalled if only prose names it', async () => {
    const step = await lastStepWith({ 'README.md': "`data-aos`, by `import 'aos'`" });
    expect(step).toMatch(/can uninstall/);
  });

  test.each([
    ['src/a.scss', "@import '~aos/src/sass/aos.scss';"],
    ['src/a.sass', '@import aos/src/sass/aos'],
    ['src/a.less', "@import (css) '../node_modules/aos/dist/aos.css';"],
    ['vitest.config.js', "export default { optimizeDeps: { include: ['aos'] } }"],
    ['index.html', '<link href="https://example.com/aos@2.3.1/dist/aos.css">'],
    ['src/a.test.js', "vi.mock('aos')"],
  ])('names %s instead, while that loads AOS', async (name, text) => {
    const step = await lastStepWith({ [name]: text });
    expect(step).toContain(`${name}:1`);
    expect(step).not.toMatch(/can uninstall/);
  });

  test("comes after AOS's stylesheet has left Nuxt's css", async () => {
    const host = { 'nuxt.config.ts': "export default { css: ['aos/dist/aos.css', '~/a.css'] }" };
    const app = await adopt({ 'app.vue': component('<p data-aos="fade" />') }, { host });
    expect(app.read('nuxt.config.ts')).toContain("css: ['~/a.css']");
    expect(app.report.setUp.at(-1).step).toMatch(/can uninstall/);
  });
});

test.each([
  ['a.js', `${IMPORTS}createApp(A).use(AOS.init()).mount('#a')`, "createApp(A).mount('#a')"],
  [
    'a.js',
    `${IMPORTS}boot(({ app }) => {\n  app.AOS = new AOS.init()\n  app.use(AOS)\n})`,
    'boot(({ app }) => {\n})',
  ],
  ['a.js', `${IMPORTS}if (ready) AOS.init()\nelse wait()`, 'if (ready) {}\nelse wait()'],
  ['a.js', `${IMPORTS}router.afterEach(() => AOS.refresh())`, 'router.afterEach(() => {})'],
  ['a.ts', `// @ts-expect-error no types\n${IMPORTS}start(); AOS.init();`, 'start(); '],
  ['a.css', "@import 'aos/dist/aos.css';\na { top: 0 }", 'a { top: 0 }'],
  [
    'B.vue',
    `<script setup>\nimport { onMounted, ref } from 'vue'\n${IMPORTS}onMounted(() => {\n  AOS.init()\n})\nref()\n</script>`,
    "<script setup>\nimport { ref } from 'vue'\nref()\n</script>",
  ],
  [
    'B.vue',
    `<script setup>\nimport { onMounted } from 'vue'\n${IMPORTS}onMounted(() => AOS.init())\n</script><template />`,
    '<script setup>\n</script><template />',
  ],
])('AOS is taken out of %s: %j', async (name, before, after) => {
  const app = await adopt({
    'src/A.vue': component('<p data-aos="fade" />'),
    [`src/${name}`]: before,
  });
  expect(app.read(`src/${name}`)).toBe(after);
});
