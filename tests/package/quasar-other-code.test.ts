// The behaviour among other people's code, once a production build has minified script and CSS.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { compile } from 'tailwindcss';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { copyExample } from './support/example.ts';
import { opacityOf, scrollTo, styleOf, useBrowser } from './support/page.ts';
import { serve } from './support/serve.ts';

const CENTRED = 'relative left-1/2 w-100 h-25 -translate-1/2';
const slow = (effect) => `v-animate="{ effect: '${effect}', duration: 60000 }"`;
const half = `<div id="a" style="height: 100px" v-animate="{ threshold: 'half' }" />`;
const gap = (height = 1500) => `<div style="height: ${height}px" />`;

const scenes = {
  copy: `${gap()}<p id="a" v-animate>Text</p>`,
  skeleton: '<q-skeleton id="a" animation="pulse" v-animate />',
  spinner: `<p id="a" class="animate-spin" ${slow('glideInUp')}>Text</p>`,
  centred: `${gap(200)}<p id="a" class="${CENTRED}" ${slow('glideInUp')}>Text</p>`,
  hero: `<div style="height: 100vh" /><p id="a" v-animate>Text</p>${gap()}`,
  element: '<component is="in-shadow" />',
  slotted: `<component is="shadow-scroller" id="host">${half}</component>`,
  moved: `<div style="position: fixed; inset: 0; overflow: hidden"><div id="page" style="transform: translateY(0)">${gap()}${half}${gap()}</div></div>`,
  direction: `<div lang="en" dir="rtl"><p id="rtl" class="animated glideInStart held">A</p><p id="played" ${slow('glideInStart')}>B</p>
    <p id="ltr" lang="ar" dir="ltr" class="animated glideInStart held">C</p></div>`,
  scroller: `<div style="height: 400px; overflow: auto"><p v-for="n in 300" :id="'n' + n" ${slow('glideInUp')}>Text</p></div>`,
  boxless: `${gap()}<p id="a" style="display: contents" v-animate="{ onEnd: (el) => (el.title = 'ended') }">Text</p>`,
};

const page = `
<template>${Object.entries(scenes)
  .map(([name, template]) => `<div v-if="scene === '${name}'" id="scene">${template}</div>`)
  .join('\n')}</template>
<script setup>
import { vAnimate } from 'quasar-app-extension-animate';
import css from 'quasar-app-extension-animate/css?inline';
import { defineCustomElement, h, withDirectives } from 'vue';
import './tailwind.css';

const scene = location.search.slice(1);
const render = () => h('div', { style: 'padding-top: 1500px' }, withDirectives(h('p', { id: 'a' }, 'Text'), [[vAnimate]]));
customElements.define('in-shadow', defineCustomElement({ styles: [css], render }));
customElements.define('shadow-scroller', class extends HTMLElement {
  connectedCallback() {
    this.attachShadow({ mode: 'open' }).innerHTML =
      '<div style="height: 300px; overflow: auto"><div style="padding: 500px 0"><slot></slot></div></div>';
  }
});
</script>
<style>.held { animation-play-state: paused }</style>`;

const newPage = useBrowser();
let site;

beforeAll(async () => {
  const theme = readFileSync(fileURLToPath(import.meta.resolve('tailwindcss/theme.css')), 'utf8');
  const tailwind = await compile(`${theme} @layer utilities { @tailwind utilities; }`);
  const app = copyExample();
  app.write('src/tailwind.css', tailwind.build([...CENTRED.split(' '), 'animate-spin']));
  app.write('src/App.vue', page);
  site = await serve(await app.build());
});
afterAll(() => site?.close());

async function open(scene) {
  const { page } = await newPage();
  await page.goto(`${site.url}?${scene}`);
  await page.locator('#scene').waitFor({ state: 'attached' });
  const state = (id = '#a') => page.locator(id).getAttribute('data-animate-state');
  const reach = (name, id) => expect.poll(() => state(id)).toBe(name);
  return {
    page,
    reach,
    async expectWaiting() {
      await page.evaluate(async () => {
        for (let frame = 0; frame < 12; frame++) await new Promise(requestAnimationFrame);
      });
      expect([await state(), await opacityOf(page, '#a')]).toEqual(['waiting', 0]);
    },
    async expectShown() {
      await reach('done');
      expect(await opacityOf(page, '#a')).toBe(1);
    },
    /** The element's `translate` at the start of its effect. */
    async startingTranslate(id = '#a') {
      await reach('running', id);
      await page.$eval(id, (el) =>
        Object.assign(el.getAnimations()[0], { playbackRate: 0, currentTime: 0 }),
      );
      return styleOf(page, id, 'translate');
    },
  };
}

const iterationsOf = (page) =>
  page.$eval('#a', (el) =>
    el.getAnimations().map((each) => `${each.effect.getTiming().iterations}`),
  );

test('a copy of what waits is shown', async () => {
  const { page, expectWaiting } = await open('copy');
  await expectWaiting();
  await page.$eval('#a', (el) => el.after(Object.assign(el.cloneNode(true), { id: 'copy' })));
  expect(await opacityOf(page, '#copy')).toBe(1);
});

test('a skeleton enters once, and pulses on', async () => {
  const { page, reach } = await open('skeleton');
  await reach('done');
  expect(await iterationsOf(page)).toEqual(['Infinity']);
});

test("an effect plays once beside Tailwind's spin", async () => {
  const { page, reach } = await open('spinner');
  await reach('running');
  expect(await iterationsOf(page)).toEqual(['Infinity', '1']);
});

test("an effect adds to Tailwind's translation", async () => {
  const { startingTranslate } = await open('centred');
  expect(await startingTranslate()).toBe('-50% calc(-50% + 24px)');
});

test('what follows a full-height hero waits for its first pixel', async () => {
  const { page, expectWaiting, expectShown } = await open('hero');
  await expectWaiting();
  await page.evaluate(() => scrollBy(0, 1));
  await expectShown();
});

test('in a custom element, it hides and then plays', async () => {
  const { page, expectWaiting, expectShown } = await open('element');
  await expectWaiting();
  await scrollTo(page, '#a');
  await expectShown();
});

test.each([
  ['slotted', (px) => (document.querySelector('#host').shadowRoot.firstChild.scrollTop = 200 + px)],
  [
    'moved',
    (px) =>
      (document.querySelector('#page').style.transform =
        `translateY(${innerHeight - 1500 - px}px)`),
  ],
])('the threshold holds for what is %s', async (scene, show) => {
  const { page, expectWaiting, expectShown } = await open(scene);
  await page.evaluate(show, 10);
  await expectWaiting();
  await page.evaluate(show, 52);
  await expectShown();
});

test('Start follows the nearest dir, and not the language', async () => {
  const { page, startingTranslate } = await open('direction');
  expect([
    await styleOf(page, '#rtl', 'translate'),
    await styleOf(page, '#ltr', 'translate'),
    await startingTranslate('#played'),
  ]).toEqual(['24px', '-24px', '24px']);
});

test('one of hundreds in a scroller starts within two frames', async () => {
  const { page, reach } = await open('scroller');
  await reach('running', '#n1');
  const state = await page.$eval('#n280', async (el) => {
    await new Promise(requestAnimationFrame);
    el.scrollIntoView();
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return el.dataset.animateState;
  });
  expect(state).toBe('running');
});

test('the built CSS has no :dir() or newer media syntax, and gives springs a fallback', async () => {
  const { page } = await open('copy');
  const css = await page.evaluate(async () => {
    const sheets = [...document.styleSheets].filter(({ href }) => href);
    return (await Promise.all(sheets.map(async ({ href }) => (await fetch(href)).text()))).join();
  });
  const ours = css
    .split('}')
    .filter((rule) => /motion-|data-animate/.test(rule))
    .join();
  expect(ours).not.toMatch(/:dir\(|:lang\(|\(not \(/);
  expect(css).toMatch(/--motion-easing-spring-gentle: ?cubic-bezier/);
});

test('an element with no box ends done, with its callback', async () => {
  const { page, reach } = await open('boxless');
  await reach('done');
  expect(await page.locator('#a').getAttribute('title')).toBe('ended');
});
