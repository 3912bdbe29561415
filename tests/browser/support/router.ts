import { expect } from 'vitest';
import { nextTick } from 'vue';
import * as vueRouter5 from 'vue-router';
import { AnimateRouterView } from '../../../src/components/AnimateRouterView.ts';
import { $, frames, LONG, mount, onCleanUp } from './page.ts';
import { addTransitions, transitionsOf } from './transitions.ts';

/** The built-in `page`, slow and steady enough to be held at any point. */
export const SLOW_PAGE = `:root {
  --motion-duration-traverse-large-area-open: ${LONG}ms;
  --motion-duration-traverse-large-area-close: ${LONG}ms;
  --motion-easing-standard: linear;
  --motion-easing-accelerate: linear;
  --motion-distance-small: 40px;
}`;

export const QUICK_PAGE = `:root {
  --motion-duration-traverse-large-area-open: 20ms;
  --motion-duration-traverse-large-area-close: 20ms;
}`;

export const page = (id, height = 3000, content = 'Text') => ({
  name: `page-${id}`,
  template: `<div id="${id}" class="page" style="height: ${height}px">${content}</div>`,
});

export const savedOrTop = (to, from, saved) => saved ?? (to.hash ? { el: to.hash } : { top: 0 });

/** The browser's own, which saves scroll positions. WebKit allows it 100 changes in ten seconds. */
export function browserHistory({ createWebHashHistory } = vueRouter5) {
  startAt('#/a');
  return createWebHashHistory();
}

/** The same with routes in the path, so that a plain link to `#part` stays on its page. */
export function pathHistory({ createWebHistory } = vueRouter5) {
  startAt('/a');
  return createWebHistory();
}

function startAt(address) {
  const { href } = location;
  history.replaceState(null, '', address);
  onCleanUp(() => {
    history.replaceState(null, '', href);
    history.scrollRestoration = 'auto';
  });
}

function memoryHistory({ createMemoryHistory } = vueRouter5) {
  const history = createMemoryHistory();
  history.replace('/a');
  return history;
}

/** Mounts an app at `/a`. */
export async function mountRouter(
  routes,
  {
    template = '<AnimateRouterView />',
    presets,
    css = '',
    state,
    library = vueRouter5,
    plugins = () => [],
    ...options
  } = {},
) {
  addTransitions(presets);
  const router = library.createRouter({
    history: options.history ?? memoryHistory(library),
    routes: Array.isArray(routes)
      ? routes
      : Object.entries(routes).map(([path, component]) => ({ path, component })),
    scrollBehavior: savedOrTop,
    ...options,
  });
  onCleanUp(() => router.options.history.destroy());
  const views = { install: (app) => app.component('AnimateRouterView', AnimateRouterView) };
  const mounted = mount(template, {
    use: [...plugins(router), router, views],
    css: SLOW_PAGE + css,
    state,
  });
  await router.isReady();
  await frames(2);
  return { router, ...mounted };
}

/** Moves through the history, and waits until the router has followed. */
export function go(router, delta) {
  return new Promise((resolve) => {
    const stop = router.afterEach(() => resolve(stop()));
    router.go(delta);
  });
}

/** Waits until no page is leaving, hidden or entering. */
export async function atRest() {
  await nextTick();
  await expect.poll(() => $('[class*="motion-page-"], [style*="opacity"]')).toBeNull();
  await frames(1);
}

/** A page with async setup, which is ready when its `resolve` is called. */
export function asyncPage(id, height) {
  const { promise, resolve } = Promise.withResolvers();
  return { resolve, component: { ...page(id, height), setup: async () => void (await promise) } };
}

/** Waits for a page's exit or entrance, and holds it at a share of its duration. */
export async function holdPage(target, way, progress = 0.5) {
  await expect.poll(() => $(target)?.className ?? '').toContain(`-${way}-active`);
  expect(transitionsOf(target)).not.toEqual([]);
  for (const each of transitionsOf(target)) {
    each.pause();
    each.currentTime = each.effect.getComputedTiming().duration * progress;
  }
}

export async function finishPage(target, way) {
  await holdPage(target, way);
  for (const each of transitionsOf(target)) each.finish();
  await expect.poll(() => $(target)?.className ?? '').not.toContain(`-${way}-active`);
}

export async function finishChange(from, to) {
  await finishPage(from, 'leave');
  await finishPage(to, 'enter');
}
