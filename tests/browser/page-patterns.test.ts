import { setMotion, setReducedMotion } from 'quasar-app-extension-animate';
import { describe, expect, test } from 'vitest';
import { nextTick } from 'vue';
import { $, boxOf, frames, LONG, onCleanUp, opacityOf, styleOf, warnings } from './support/page.ts';
import { SLOW_PATTERNS, poseOf } from './support/patterns.ts';
import { finishPage, go, holdPage, mountRouter, page } from './support/router.ts';
import { transitionsOf } from './support/transitions.ts';

const route = (id, animate, more) => ({
  path: `/${id}`,
  component: page(id, 200),
  meta: animate === undefined ? {} : { animate },
  ...more,
});
const tab = (id, order) => route(id, { preset: 'shared-axis-x', order });
const mountRoutes = (routes, options) => mountRouter(routes, { css: SLOW_PATTERNS, ...options });

/** How the old page looks half way out, and the new one half way in. */
async function halves(navigation, from, to) {
  await navigation;
  const poses = [];
  for (const [id, way] of [
    [from, 'leave'],
    [to, 'enter'],
  ]) {
    await holdPage(`#${id}`, way);
    poses.push(poseOf(`#${id}`));
    await finishPage(`#${id}`, way);
  }
  return poses;
}

/** The seconds and the curve of the next exit and entrance, which may be over before a poll. */
async function timingsOf(navigate) {
  const seen = new Map();
  const observer = new MutationObserver(() => {
    const el = $('.page[class*="-active"]');
    if (!el) return;
    const { transitionDuration, transitionTimingFunction } = styleOf(el);
    seen.set(el, [parseFloat(transitionDuration), transitionTimingFunction]);
  });
  observer.observe(document.body, { subtree: true, attributeFilter: ['class'] });
  onCleanUp(() => observer.disconnect());
  await navigate();
  await expect.poll(() => seen.size).toBe(2);
  return [...seen.values()];
}

const ONWARD = {
  'fade-through': [{}, { scale: 0.96 }],
  'shared-axis-x': [{ x: -15 }, { x: 15 }],
  'shared-axis-y': [{ y: -15 }, { y: 15 }],
  'shared-axis-z': [{ scale: 1.05 }, { scale: 0.9 }],
};
const onward = (preset) => ONWARD[preset].map((pose) => ({ ...pose, opacity: 0.5 }));
const back = (preset) => onward(preset).reverse();

async function expectAtOnce(navigation, id) {
  await navigation;
  await nextTick();
  await frames(1);
  expect([$('.page').id, opacityOf('.page'), transitionsOf('.page')]).toEqual([id, 1, []]);
}

describe.each(Object.keys(ONWARD))('%s', (preset) => {
  test('leads to its route, Back reverses it, and Forward plays it again', async () => {
    const { router } = await mountRoutes([route('a', 'card'), route('b', preset)]);
    expect(await halves(router.push('/b'), 'a', 'b')).toEqual(onward(preset));
    expect(await halves(go(router, -1), 'b', 'a')).toEqual(back(preset));
    expect(await halves(go(router, 1), 'a', 'b')).toEqual(onward(preset));
  });

  test("leaves in 90 ms and enters in 210, on Material's curves", async () => {
    const { router } = await mountRouter([route('a'), route('b', preset)], {
      css: ':root { --motion-easing-accelerate: cubic-bezier(0.4, 0, 1, 1) }',
    });
    expect(await timingsOf(() => router.push('/b'))).toEqual([
      [0.09, 'cubic-bezier(0.4, 0, 1, 1)'],
      [0.21, 'cubic-bezier(0, 0, 0.2, 1)'],
    ]);
  });
});

test('pages follow a scheme around them', async () => {
  const { router } = await mountRouter([route('a'), route('b', 'shared-axis-x')], {
    template: '<div data-motion-scheme="productive"><AnimateRouterView /></div>',
  });
  expect(await timingsOf(() => router.push('/b'))).toEqual([
    [0.06, 'cubic-bezier(0.2, 0, 1, 0.9)'],
    [0.14, 'cubic-bezier(0, 0, 0.38, 0.9)'],
  ]);
});

describe("with reducedMotion: 'fade'", () => {
  async function mountReduced(routes) {
    const css = `:root { --motion-duration-simple-fade-in: ${LONG}ms;
      --motion-duration-simple-fade-out: ${LONG}ms; --motion-easing-decelerate: linear }`;
    const { router } = await mountRouter(routes, { css });
    setReducedMotion('fade');
    setMotion('reduce');
    return router;
  }

  test.each(['page', 'shared-axis-x', 'shared-axis-z'])(
    '%s only fades, both ways',
    async (name) => {
      const router = await mountReduced([route('a'), route('b', name)]);
      const fades = [{ opacity: 0.5 }, { opacity: 0.5 }];
      expect(await halves(router.push('/b'), 'a', 'b')).toEqual(fades);
      expect(await halves(go(router, -1), 'b', 'a')).toEqual(fades);
    },
  );

  test('a route that asks for no motion has none', async () => {
    const router = await mountReduced([route('a'), route('b', false)]);
    await expectAtOnce(router.push('/b'), 'b');
  });
});

describe('order', () => {
  const tabs = [tab('a', 1), tab('b', 2), tab('c', 0)];

  test('each tab slides from its own side, by link and by history', async () => {
    const { router } = await mountRoutes(tabs);
    const [right, left] = [onward('shared-axis-x'), back('shared-axis-x')];
    expect(await halves(router.push('/b'), 'a', 'b')).toEqual(right);
    expect(await halves(router.push('/c'), 'b', 'c')).toEqual(left);
    expect(await halves(go(router, -1), 'c', 'b')).toEqual(right);
    expect(await halves(router.replace('/a'), 'b', 'a')).toEqual(left);
  });

  test('is mirrored in RTL', async () => {
    const { router } = await mountRoutes(tabs);
    document.documentElement.dir = 'rtl';
    onCleanUp(() => (document.documentElement.dir = 'ltr'));
    expect(await halves(router.push('/b'), 'a', 'b')).toEqual(back('shared-axis-x'));
    expect(await halves(go(router, -1), 'b', 'a')).toEqual(onward('shared-axis-x'));
  });

  test('a drill-down from a tab zooms, and a link to a tab goes forward', async () => {
    const { router } = await mountRoutes([...tabs, route('item', 'shared-axis-z')]);
    expect(await halves(router.push('/item'), 'a', 'item')).toEqual(onward('shared-axis-z'));
    expect(await halves(router.push('/c'), 'item', 'c')).toEqual(onward('shared-axis-x'));
    expect(await halves(go(router, -1), 'c', 'item')).toEqual(back('shared-axis-x'));
  });

  test('a link up from a later page reverses the motion of that page', async () => {
    const item = route('item', { preset: 'shared-axis-z', order: 9 });
    const { router } = await mountRoutes([...tabs, item]);
    await halves(router.push('/item'), 'a', 'item');
    expect(await halves(router.push('/a'), 'item', 'a')).toEqual(back('shared-axis-z'));
  });

  test("with no preset, it directs the view's", async () => {
    const { router } = await mountRoutes([route('a', { order: 1 }), route('b', { order: 0 })], {
      template: '<AnimateRouterView preset="shared-axis-y" />',
    });
    expect(await halves(router.push('/b'), 'a', 'b')).toEqual(back('shared-axis-y'));
  });
});

describe('meta.animate', () => {
  test('false leads there and back at once, and the next link moves', async () => {
    const { router } = await mountRoutes([
      route('a'),
      route('b', false),
      route('c', 'fade-through'),
    ]);
    await expectAtOnce(router.push('/b'), 'b');
    expect(await halves(router.push('/c'), 'b', 'c')).toEqual(onward('fade-through'));
    expect(await halves(go(router, -1), 'c', 'b')).toEqual(back('fade-through'));
    await expectAtOnce(go(router, -1), 'a');
  });

  test("a layout arrives by its own preset, and its tabs by theirs or their parent's", async () => {
    const children = [tab('b', 0), tab('c', 1), route('d')];
    const component = { template: '<div id="layout"><AnimateRouterView /></div>' };
    const { router } = await mountRoutes([
      route('a'),
      route('layout', 'shared-axis-z', { component, children }),
    ]);
    expect(await halves(router.push('/b'), 'a', 'layout')).toEqual(onward('shared-axis-z'));
    expect(await halves(router.push('/c'), 'b', 'c')).toEqual(onward('shared-axis-x'));
    expect(await halves(router.push('/d'), 'c', 'd')).toEqual(onward('shared-axis-z'));
  });

  test('a guard can choose it for one navigation', async () => {
    const { router } = await mountRoutes([route('a'), route('b', 'shared-axis-x')]);
    router.afterEach((to) => void (to.meta.animate = 'shared-axis-y'));
    expect(await halves(router.push('/b'), 'a', 'b')).toEqual(onward('shared-axis-y'));
  });

  test.each([
    [true, 'b'],
    [3, 'c'],
    [{ order: '1' }, 'd'],
    [{ name: 'card' }, 'e'],
  ])("%j gets a warning, and the view's preset plays", async (animate, id) => {
    const { router } = await mountRoutes([route('a'), route(id, animate)], {
      template: '<AnimateRouterView preset="fade-through" />',
    });
    expect(await halves(router.push(`/${id}`), 'a', id)).toEqual(onward('fade-through'));
    expect(warnings.splice(0)).toEqual([expect.stringContaining(`meta.animate of /${id} must`)]);
  });

  test('an unknown preset gets a warning, and the page shows', async () => {
    const { router } = await mountRoutes([route('a'), route('b', 'slide-left')]);
    await router.push('/b');
    await expect.poll(() => $('#b') && opacityOf('#b')).toBe(1);
    expect(warnings.splice(0)).toEqual([expect.stringContaining('slide-left')]);
  });
});

test.each([
  ['shared-axis-x', 'x'],
  ['shared-axis-y', 'y'],
])('under %s a page still slides while its fixed child stays', async (preset, axis) => {
  const component = page('b', 200, '<b id="fixed" style="position: fixed; inset: 9px">Up</b>');
  const { router } = await mountRoutes([route('a'), route('b', preset, { component })]);
  await router.push('/b');
  await finishPage('#a', 'leave');
  await holdPage('#b', 'enter');
  const [moving, fixed] = [boxOf('#b'), boxOf('#fixed')];
  await finishPage('#b', 'enter');
  expect([moving[axis] - boxOf('#b')[axis], fixed]).toEqual([expect.closeTo(15), boxOf('#fixed')]);
  expect(styleOf('#b').position).toBe('static');
});
