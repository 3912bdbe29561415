import { describe, expect, test } from 'vitest';
import { RouterView } from 'vue-router';
import * as experimental from 'vue-router/experimental';
import { $, $$, frames, warnings } from './support/page.ts';
import {
  atRest,
  browserHistory,
  finishChange,
  go,
  holdPage,
  mountRouter,
  page,
  QUICK_PAGE,
} from './support/router.ts';

const { MatcherPatternPathDynamic, MatcherPatternPathStatic, normalizeRouteRecord } = experimental;

const record = (name, path, component, rest) =>
  normalizeRouteRecord({ name, path, components: { default: component }, ...rest });
const at = (path) => new MatcherPatternPathStatic(path);
const shown = () => $$('.page').map(({ id }) => id);

function mountExperimental(records, { view, plugins = () => [], ...options } = {}) {
  const resolver = experimental.createFixedResolver(records);
  const createRouter = ({ history, scrollBehavior }) =>
    experimental.experimental_createRouter({ history, scrollBehavior, resolver });
  return mountRouter([], {
    library: { createRouter },
    history: browserHistory(),
    plugins: (router) => [(app) => view && app.component('RouterView', view), ...plugins(router)],
    ...options,
  });
}

const layout = record('in', at('/in'), {
  template: '<div id="layout"><AnimateRouterView /></div>',
});
const records = [
  record('a', at('/a'), page('a')),
  record(
    'user',
    new MatcherPatternPathDynamic(/^\/users\/([^/]+)$/, { id: [] }, ['users', 1]),
    { ...page('user', 3000, '{{ id }}'), props: ['id'] },
    { props: { default: true } },
  ),
  layout,
  record('child', at('/in/child'), page('child'), { parent: layout }),
];

describe.each([
  ["the stable router's RouterView", RouterView],
  ['its own RouterView', experimental.RouterView],
])('the experimental router, with %s', (_, view) => {
  test('pages change with motion, for a new param too, and a layout stays', async () => {
    const { router } = await mountExperimental(records, { view });
    await router.push('/users/1');
    await finishChange('#a', '#user');
    await router.push('/users/2');
    await holdPage('#user', 'leave');
    expect($('#user').textContent).toBe('1');
    await finishChange('#user', '#user');
    expect($('#user').textContent).toBe('2');

    await router.push('/in');
    await finishChange('#user', '#layout');
    const outer = $('#layout');
    await router.push('/in/child');
    await holdPage('#child', 'enter');
    expect($('#layout')).toBe(outer);
  });

  test('its ScrollRestoration scrolls the arriving page, and not the one that leaves', async () => {
    const { router } = await mountExperimental(records, {
      view,
      scrollBehavior: undefined,
      template:
        '<AnimateRouterView v-slot="{ Component }"><ScrollKeeper /><component :is="Component" /></AnimateRouterView>',
      plugins: (router) => [
        (app) =>
          app.use(experimental.ScrollRestoration, {
            router,
            capture: experimental.SCROLL_RESTORATION_CAPTURE_DEFAULT,
            restore: experimental.SCROLL_RESTORATION_RESTORE_DEFAULT,
          }),
        (app) =>
          app.component('ScrollKeeper', {
            setup: () => void experimental.useScrollRestoration(),
            render: () => null,
          }),
      ],
    });
    scrollTo(0, 900);
    await router.push('/users/1');
    await holdPage('#a', 'leave');
    await frames(2);
    expect(scrollY).toBe(900);
    await finishChange('#a', '#user');
    expect(scrollY).toBe(0);
    await go(router, -1);
    await finishChange('#user', '#a');
    expect(scrollY).toBe(900);
  });
});

test('with no RouterView registered, pages and nested pages still show, and it says what is missing', async () => {
  const { router } = await mountExperimental(records, { css: QUICK_PAGE });
  expect(shown()).toEqual(['a']);
  await router.push('/users/1');
  await atRest();
  expect($('#user').textContent).toBe('1');
  await router.push('/in/child');
  await atRest();
  expect($('#layout > #child')).not.toBeNull();
  expect(warnings.splice(0)).toEqual([expect.stringContaining("app.component('RouterView'")]);
});
