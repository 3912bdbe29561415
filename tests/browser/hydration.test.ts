import { Intersection } from 'quasar';
import { AnimatePlugin } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { compile, createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import {
  $,
  addHost,
  component,
  countRuns,
  expectShown,
  expectWaiting,
  frames,
  gap,
  holdAt,
  layers,
  LONG,
  observed,
  onCleanUp,
  opacityOf,
  runOut,
  scrollToCenter,
  stateOf,
  timingOf,
} from './support/page.ts';

/** Puts a server's HTML on the page, and gives the function that hydrates it. */
async function serve(template) {
  const create = () =>
    createSSRApp({ ...component(undefined), render: compile(template) })
      .directive('intersection', Intersection)
      .use(AnimatePlugin);
  const host = addHost(await renderToString(create()));
  await frames(2);
  return () => {
    const app = create();
    app.mount(host);
    onCleanUp(() => app.unmount());
  };
}

/** Watches an element on every frame, and gives the lowest opacity that it has had. */
function watchOpacity(target) {
  let lowest = opacityOf(target);
  let frame = requestAnimationFrame(function sample() {
    lowest = Math.min(lowest, opacityOf(target));
    frame = requestAnimationFrame(sample);
  });
  onCleanUp(() => cancelAnimationFrame(frame));
  return () => lowest;
}

describe.each(layers)('through $name', ({ on }) => {
  const page = `<main><h1 id="hero" ${on({ duration: 300 })}>Hero</h1>${gap()}<p id="below" ${on()}>Below</p></main>`;

  test("with no script, all of the server's text is visible", async () => {
    await serve(page);
    expect(['#hero', '#below'].map((id) => [$(id).textContent, opacityOf(id)])).toEqual([
      ['Hero', 1],
      ['Below', 1],
    ]);
  });

  test('after late hydration, what is on screen never hides, and the rest plays on view', async () => {
    const hydrate = await serve(page);
    const lowest = watchOpacity('#hero');
    hydrate();
    expect(opacityOf('#hero')).toBe(1);
    await expectWaiting('#below');
    await expectShown('#hero');
    expect(lowest()).toBe(1);
    const runs = countRuns('#below');
    scrollToCenter('#below');
    await expectShown('#below');
    expect(runs()).toBe(1);
  });
});

test("a group's members on screen never hide after hydration", async () => {
  const hydrate = await serve(
    `<ul v-animate-group><li id="first">One</li><li>${gap()}</li><li id="last">Two</li></ul>`,
  );
  const lowest = watchOpacity('#first');
  hydrate();
  await expectWaiting('#last');
  expect([lowest(), stateOf('#first')]).toEqual([1, 'done']);
});

describe("trigger: 'mount'", () => {
  const hero = `<h1 id="hero" class="title" :style="{ color: 'red' }" v-animate="{ trigger: 'mount', duration: ${LONG}, easing: 'linear' }">Hero</h1>`;

  test("plays from the server's HTML, and hydration carries the run on", async () => {
    const hydrate = await serve(hero);
    $('#hero').getAnimations()[0].currentTime = LONG / 2;
    expect(opacityOf('#hero')).toBeCloseTo(0.5, 1);
    hydrate();
    await frames(2);
    expect(timingOf('#hero').progress).toBeGreaterThanOrEqual(0.5);
    runOut('#hero');
    await expectShown('#hero');
    expect([$('#hero').className, $('#hero').style.cssText]).toEqual(['title', 'color: red;']);
  });

  test('does not play again if it ended before hydration', async () => {
    const hydrate = await serve(hero);
    await holdAt('#hero', 0.5);
    runOut('#hero');
    const lowest = watchOpacity('#hero');
    hydrate();
    await observed();
    await expectShown('#hero');
    expect(lowest()).toBe(1);
  });
});
