import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { emptyApp, installedFile } from './support/example.ts';
import { repository } from './support/pack.ts';
import { hiddenText, styleOf, useBrowser } from './support/page.ts';
import { run } from './support/run.ts';
import { serve } from './support/serve.ts';

const files = {
  'package.json': '{ "type": "module", "dependencies": { "aos": "2.3.4" } }',
  'vite.config.js': `import tailwind from '@tailwindcss/vite';
    import vue from '@vitejs/plugin-vue';
    export default { plugins: [vue(), tailwind()] };`,
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
  'src/main.js': `import AOS from 'aos';
    import 'aos/dist/aos.css';
    import { createApp } from 'vue';
    import App from './App.vue';
    import './style.css';
    createApp(App).mount('#app');
    AOS.init({ duration: 700, easing: 'ease-out-cubic', once: true });`,
  'src/style.css': `@import 'tailwindcss' source(none);\n@source './App.vue';`,
  'src/App.vue': `<template>
  <a id="plain" class="transition ease-out">Plain</a>
  <a id="variant" class="transition delay-75 duration-300 md:duration-[.45s]">Variant</a>
  <a id="curve" class="transition-colors ease-[cubic-bezier(.1,.2,.3,1)]">Curve</a>
  <a id="sass">Sass</a>
  <a id="applied">Applied</a>
  <main>
    <h2 id="heading" data-aos="fade-right" data-aos-duration="900" data-aos-delay="50">Heading</h2>
    <p id="flip" data-aos="flip-up">Flip</p>
    <div>
      <p id="one" data-aos="fade-up">One</p>
      <p id="two" data-aos="fade-up" data-aos-delay="150">Two</p>
      <p id="three" data-aos="fade-up" data-aos-delay="300">Three</p>
    </div>
    <div>
      <p v-for="(id, i) in ['first', 'second']" :id="id" data-aos="fade-up" :data-aos-delay="100 + i * 50">Row</p>
    </div>
    <p id="chosen" :data-aos="$attrs.odd ? 'fade-left' : 'fade-right'">Chosen</p>
  </main>
</template>
<style lang="sass">
$quick: .12s
main
  padding: 150vh 0 50vh
#sass
  transition: color $quick cubic-bezier(.5, 0, .5, 1), top 2s linear 1s
</style>
<style>
@reference './style.css';
#applied { @apply transition md:duration-500; }
</style>`,
};

const newPage = useBrowser();

/** Builds the app, and gives the timing that each element has or plays, by its id. */
async function timingOf(app) {
  await run(app.dir, process.execPath, installedFile('vite/bin/vite.js'), 'build');
  const site = await serve(app.path('dist'));
  onTestFinished(() => site.close());
  const { page, complaints } = await newPage();
  await page.goto(site.url);

  const timing = {};
  for (const id of ['plain', 'variant', 'curve', 'sass', 'applied']) {
    timing[id] = await styleOf(page, `#${id}`, 'transition');
  }
  // AOS hides a flip by turning it away, not by opacity.
  await expect
    .poll(() => hiddenText(page))
    .toEqual(expect.arrayContaining(['Heading', 'One', 'Two', 'Three']));
  await page.evaluate(() => {
    window.entrances = {};
    new MutationObserver(() => {
      for (const el of document.querySelectorAll('main [id]')) {
        const [animation] = el.getAnimations();
        if (!animation || !el.matches('.aos-animate, .animated')) continue;
        const { duration, delay } = animation.effect.getTiming();
        const family = animation.animationName ? 'animation' : 'transition';
        const easing = getComputedStyle(el)[`${family}TimingFunction`];
        window.entrances[el.id] ??= [Math.round(duration), Math.round(delay), easing];
      }
    }).observe(document.body, { subtree: true, attributes: true });
  });
  // AOS fades its elements out as it starts, and an entrance would only turn that round.
  await page.waitForFunction(() => document.getAnimations().length === 0);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await expect.poll(() => hiddenText(page)).toEqual([]);
  expect(complaints).toEqual([]);
  return { ...timing, ...(await page.evaluate(() => window.entrances)) };
}

test('an app on AOS, Tailwind and Sass moves as before after adopt --write, and then follows its tokens', async () => {
  const app = emptyApp();
  for (const [file, content] of Object.entries(files)) app.write(file, content);
  for (const name of ['aos', 'tailwindcss', '@tailwindcss/vite']) {
    const link = app.path(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(repository, 'node_modules', name), link, 'junction');
  }
  const before = await timingOf(app);
  expect(before.three).toEqual([700, 300, 'cubic-bezier(0.25, 0.46, 0.45, 0.94)']);
  expect(before.second).toEqual([700, 150, before.three[2]]);

  const cli = installedFile('quasar-app-extension-animate/dist/extension/cli.js');
  await run(app.dir, process.execPath, cli, 'adopt', '--write', '--force', '--check');
  app.remove('node_modules/aos');
  expect(await timingOf(app)).toEqual(before);

  const tokenFile = 'src/adopted.motion.tokens.json';
  app.write(
    tokenFile,
    app.read(tokenFile).replace(/\b(700|450|120)\b/g, (ms) => String(ms * 2)),
  );
  expect(await timingOf(app)).toMatchObject({
    one: [1400, 0, expect.any(String)],
    variant: expect.stringContaining(' 0.9s '),
    sass: expect.stringContaining('color 0.24s '),
  });
});
