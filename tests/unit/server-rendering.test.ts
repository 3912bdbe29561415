import {
  AnimatePlugin,
  setMotion,
  setReducedMotion,
  useAnimate,
  useMotionTokens,
} from 'quasar-app-extension-animate';
import animateWhenVisible from 'quasar-app-extension-animate/when-visible';
import { expect, test } from 'vitest';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { presetsModule } from '../../src/extension/host/generated-code.ts';
import { emptyModel } from '../../src/tokens/index.ts';

function render(template, options, state = {}) {
  const app = createSSRApp({
    template,
    async setup() {
      useAnimate();
      // Lets other requests get in between.
      await Promise.resolve();
      return state;
    },
  });
  return renderToString(app.use(AnimatePlugin, options));
}

test('what waits for a trigger is sent as plain HTML', async () => {
  const html =
    await render(`<main><h1 v-animate>One</h1><ul v-animate-group><li>Two</li></ul><p data-animate>Three</p>
    <AnimateArea><AnimateItem>Four</AnimateItem></AnimateArea><p v-animate="{ trigger: 'mount', paused: true }">Five</p></main>`);
  expect(html.replace(/<[^>]*>/g, '')).toBe('OneTwoThreeFourFive');
  expect(html).not.toMatch(/data-animate-state|style=|class=/);
});

test('two requests at once each keep to their own presets', async () => {
  const request = (effect) =>
    render(`<p v-animate="'hero'" />`, { presets: { hero: { effect, trigger: 'mount' } } });
  const [first, second, third] = await Promise.all([
    request('zoomIn'),
    request('fadeIn'),
    render(`<p v-animate="'hero'" />`),
  ]);
  expect(first).toContain('class="animated zoomIn"');
  expect(second).toContain('class="animated fadeIn"');
  expect(third).toBe('<p></p>');
});

test("one request's motion mode does not reach the next", async () => {
  const template = `<p v-animate="{ trigger: 'mount' }" />`;
  const before = await render(template);
  await render(template, { motion: 'off' });
  setMotion('off');
  expect(await render(template)).toBe(before);
});

test("useMotionTokens gives the build's values", async () => {
  setMotion('reduce');
  setReducedMotion('fade');
  const app = createSSRApp({
    setup: () => useMotionTokens(),
    template: `<p>{{ [isReduced, duration('fast'), duration('spring-bouncy'), stagger('tight'), distance('large'),
      distance('2rem'), easing('accelerate'), ease('standard')(0.5).toFixed(3)].join(' ') }}</p>`,
  });
  expect(await renderToString(app)).toBe(
    '<p>false 500 360 40 64 32 cubic-bezier(0.4, 0, 1, 1) 0.776</p>',
  );
});

test("a project's tokens are among the build's values", async () => {
  const model = emptyModel();
  model.tokens.duration = { fast: { value: 90 }, hero: { value: 1200 } };
  const { tokenValues } = await import(
    `data:text/javascript,${encodeURIComponent(presetsModule(model))}`
  );
  expect(tokenValues).toMatchObject({
    '--motion-duration-fast': '90ms',
    '--motion-duration-hero': '1200ms',
    '--motion-distance-large': '64px',
  });
});

test('hostile options stay out of the HTML', async () => {
  const options = {
    trigger: 'mount',
    effect: '"><b>',
    duration: '1s;color:red',
    easing: 'x/*',
    distance: '}',
  };
  const html = await render('<p v-animate="options" />', undefined, { options });
  expect(html).toContain('&quot;&gt;&lt;b&gt;');
  expect(html).not.toMatch(/<b>|color|\/\*|}/);
});

test('v-appear sends what is hidden as hidden', async () => {
  expect(await render('<p v-appear="false" />')).toBe('<p data-animate-state="exited"></p>');
});

test('the adapter for plain pages does nothing on a server', () => {
  expect(() => animateWhenVisible().destroy()).not.toThrow();
});
