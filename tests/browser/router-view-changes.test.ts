import { setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { nextTick, reactive } from 'vue';
import { $, $$, catchErrors, frames, onCleanUp, opacityOf, warnings } from './support/page.ts';
import {
  asyncPage,
  atRest,
  browserHistory,
  finishChange,
  finishPage,
  go,
  holdPage,
  mountRouter,
  page,
  QUICK_PAGE,
} from './support/router.ts';
import { transitionsOf } from './support/transitions.ts';

const pages = { '/a': page('a'), '/b': page('b'), '/c': page('c') };
const shown = () => $$('.page').map(({ id }) => id);
const inSlot = (content) =>
  `<AnimateRouterView v-slot="{ Component }">${content}</AnimateRouterView>`;
const PAGE = '<component :is="Component" />';

function expectAtRest(id) {
  expect([shown(), opacityOf(`#${id}`), transitionsOf(`#${id}`)]).toEqual([[id], 1, []]);
}

describe('a page with async setup', () => {
  describe.each([
    '<AnimateRouterView />',
    '<AnimateRouterView keep-alive />',
    '<Suspense><AnimateRouterView /></Suspense>',
    inSlot(`<Suspense v-if="Component">${PAGE}</Suspense>`),
    inSlot(`<KeepAlive v-if="Component"><Suspense>${PAGE}</Suspense></KeepAlive>`),
  ])('in %s', (template) => {
    test('the old page stays until it is ready, then leaves, and it enters', async () => {
      const { component, resolve } = asyncPage('slow');
      const mounted = vi.fn();
      const routes = { ...pages, '/slow': async () => ({ ...component, mounted }) };
      const { router } = await mountRouter(routes, { template });
      scrollTo(0, 900);
      await router.push('/slow');
      await frames(3);
      expectAtRest('a');
      resolve();
      await holdPage('#a', 'leave');
      expect([shown(), scrollY, mounted.mock.calls]).toEqual([['a'], 900, []]);
      await finishChange('#a', '#slow');
      expect([shown(), scrollY, mounted.mock.calls]).toEqual([['slow'], 0, [[]]]);
    });

    test('Back while it waits ends on the old page, which is live again', async () => {
      const state = reactive({ count: 0 });
      const a = { ...page('a', 100, '{{ count }}'), data: () => state };
      const routes = { '/a': a, '/slow': asyncPage('slow').component };
      const { router } = await mountRouter(routes, { template, css: QUICK_PAGE });
      await router.push('/slow');
      await frames(1);
      await go(router, -1);
      await atRest();
      expectAtRest('a');
      state.count++;
      await expect.poll(() => $('#a').textContent).toBe('1');
    });

    test('any run of navigations ends on the last page', async () => {
      const late = (id, count) => ({ ...page(id), setup: async () => void (await frames(count)) });
      const routes = { '/a': page('a'), '/b': late('b', 1), '/c': late('c', 3) };
      const { router } = await mountRouter(routes, { template, css: QUICK_PAGE });
      for (const [index, id] of [...'babcacbabacbcabcbac'].entries()) {
        await router.push(`/${id}`);
        await frames(index % 7);
        expect(shown()).toHaveLength(1);
      }
      await expect.poll(shown).toEqual(['c']);
      await atRest();
      expectAtRest('c');
    });
  });

  test.each(['user', 'off'])(
    'Back finds its scroll position, with the motion mode %s',
    async (mode) => {
      setMotion(mode);
      const a = { ...page('a'), setup: async () => void (await frames(3)) };
      const { router } = await mountRouter(
        { '/a': a, '/b': page('b', 100) },
        {
          template: '<Suspense><AnimateRouterView /></Suspense>',
          history: browserHistory(),
          css: QUICK_PAGE,
        },
      );
      await expect.poll(shown).toEqual(['a']);
      await frames(1);
      scrollTo(0, 1200);
      await router.push('/b');
      await atRest();
      await go(router, -1);
      await expect.poll(() => [shown(), scrollY]).toEqual([['a'], 1200]);
    },
  );

  test('the fallback enters if it takes long, and leaves when it is ready', async () => {
    const { component, resolve } = asyncPage('slow');
    const events = [];
    const { router } = await mountRouter(
      { ...pages, '/slow': async () => component },
      {
        template: `<AnimateRouterView @before-leave="log" @after-enter="log">
          <template #fallback><p id="wait" class="page">Wait</p></template>
        </AnimateRouterView>`,
        state: { log: ({ id }) => events.push(id) },
      },
    );
    await router.push('/slow');
    await frames(1);
    await finishChange('#a', '#wait');
    expectAtRest('wait');
    resolve();
    await finishChange('#wait', '#slow');
    await expect.poll(() => events).toEqual(['a', 'slow']);
  });

  test('the fallback is passed over if it is ready by the end of the exit', async () => {
    const { component, resolve } = asyncPage('slow');
    const { router } = await mountRouter(
      { ...pages, '/slow': component },
      { template: '<AnimateRouterView><template #fallback>Wait</template></AnimateRouterView>' },
    );
    await router.push('/slow');
    await holdPage('#a', 'leave');
    resolve();
    await frames(1);
    await finishChange('#a', '#slow');
  });

  test('the old page comes back if a slow one is asked for during its exit', async () => {
    const { component, resolve } = asyncPage('slow');
    const { router } = await mountRouter(
      { ...pages, '/slow': component },
      { template: '<Suspense><AnimateRouterView /></Suspense>' },
    );
    await router.push('/b');
    await holdPage('#a', 'leave');
    await router.push('/slow');
    await finishChange('#a', '#a');
    resolve();
    await finishChange('#a', '#slow');
  });
});

describe('a page that leaves', () => {
  test.each([
    '<AnimateRouterView />',
    '<AnimateRouterView keep-alive />',
    inSlot(`<KeepAlive>${PAGE}</KeepAlive>`),
  ])('keeps its look in %s, and is up to date when it returns', async (template) => {
    const store = reactive({ title: 'Old' });
    const child = { template: '<b>{{ $route.params.id }}{{ title }}</b>', data: () => store };
    const item = {
      components: { child },
      template: '<p id="item">{{ $route.params.id }}<child /></p>',
    };
    const { router } = await mountRouter({ '/b': page('b'), '/:id': item }, { template });
    await router.push('/b');
    store.title = 'New';
    await holdPage('#item', 'leave');
    expect($('#item').textContent).toBe('aaOld');
    await finishChange('#item', '#b');
    await router.push('/a');
    await finishChange('#b', '#item');
    expect($('#item').textContent).toBe('aaNew');
  });

  test('takes no more input in what it has teleported', async () => {
    const a = page('a', 100, '<Teleport to="body"><input id="far" /></Teleport>');
    const { router } = await mountRouter({ ...pages, '/a': a });
    await router.push('/b');
    await holdPage('#a', 'leave');
    $('#far').focus();
    expect(document.activeElement).not.toBe($('#far'));
  });

  test('moves with all that the slot renders around it', async () => {
    const { router } = await mountRouter(pages, {
      template: inSlot(`<div id="frame">${PAGE}</div>`),
    });
    await router.push('/b');
    await holdPage('#frame', 'leave');
    expect([shown(), transitionsOf('#a')]).toEqual([['a'], []]);
    await finishChange('#frame', '#frame');
    expect([shown(), opacityOf('#frame')]).toEqual([['b'], 1]);
  });

  test("is left to the app's own Transition in the slot", async () => {
    const template = inSlot(`<Transition :css="false">${PAGE}</Transition>`);
    const { router } = await mountRouter(pages, { template });
    await router.push('/b');
    await frames(2);
    expectAtRest('b');
  });
});

describe('pages change at once', () => {
  function hideTab() {
    vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
    document.dispatchEvent(new Event('visibilitychange'));
  }

  async function mountAtB(options) {
    const { router } = await mountRouter(pages, { history: browserHistory(), ...options });
    await router.push('/b');
    await finishChange('#a', '#b');
    return router;
  }

  test('in a hidden tab', async () => {
    const { router } = await mountRouter(pages);
    hideTab();
    await router.push('/b');
    await nextTick();
    expectAtRest('b');
  });

  test('when the tab is hidden during an exit', async () => {
    const { router } = await mountRouter(pages);
    await router.push('/b');
    await holdPage('#a', 'leave');
    hideTab();
    await frames(1);
    expectAtRest('b');
  });

  test('on a Back that the browser has animated, and not on the next link', async () => {
    // Only a real swipe sets this.
    const { prototype } = PopStateEvent;
    const real = Object.getOwnPropertyDescriptor(prototype, 'hasUAVisualTransition');
    const router = await mountAtB();
    Object.defineProperty(prototype, 'hasUAVisualTransition', { value: true, configurable: true });
    onCleanUp(() => {
      delete prototype.hasUAVisualTransition;
      if (real) Object.defineProperty(prototype, 'hasUAVisualTransition', real);
    });
    await go(router, -1);
    await frames(1);
    expectAtRest('a');
    await router.push('/c');
    await finishChange('#a', '#c');
  });

  test('where the browser restores the scroll itself, as on an entry that was reloaded', async () => {
    const router = await mountAtB({ scrollBehavior: undefined });
    scrollTo(0, 500);
    history.scrollRestoration = 'auto';
    await go(router, -1);
    await finishChange('#b', '#a');
    await go(router, 1);
    await expect.poll(() => scrollY).toBe(500);
    expectAtRest('b');
  });

  test('but not after a return from the back/forward cache, where the old page stays put', async () => {
    const router = await mountAtB({ scrollBehavior: undefined });
    scrollTo(0, 500);
    dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
    expect(history.scrollRestoration).toBe('auto');
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    await go(router, -1);
    await finishChange('#b', '#a');
    await go(router, 1);
    await holdPage('#a', 'leave');
    await frames(3);
    expect(scrollY).toBe(0);
    await finishChange('#a', '#b');
    expect(scrollY).toBe(500);
  });
});

describe('events', () => {
  async function mountLogged(routes = pages) {
    const events = [];
    const { router } = await mountRouter(routes, {
      template: `<AnimateRouterView
        @before-leave="log('leave', $event)" @after-enter="log('enter', $event)" />`,
      state: { log: (way, el) => events.push(`${way} ${el.id} ${el.isConnected} ${el.className}`) },
    });
    return { router, events };
  }
  const BOTH = ['leave a true page', 'enter b true page'];

  test('come before the exit and after the entrance, and not for the first page or a query', async () => {
    const { router, events } = await mountLogged();
    await router.push('/a?q');
    await router.push('/b');
    await finishPage('#a', 'leave');
    await holdPage('#b', 'enter');
    expect(events).toEqual(BOTH.slice(0, 1));
    await finishPage('#b', 'enter');
    await expect.poll(() => events).toEqual(BOTH);
  });

  test.each(['reduce', 'off'])('also fire with the motion mode %s', async (mode) => {
    const { router, events } = await mountLogged();
    setMotion(mode);
    await router.push('/b');
    await frames(1);
    expect(events).toEqual(BOTH);
  });

  test('a listener that throws is reported, and the page changes', async () => {
    const errors = catchErrors();
    const fail = () => {
      throw new Error('No luck');
    };
    const template = '<AnimateRouterView @before-leave="fail" />';
    const { router } = await mountRouter(pages, { template, state: { fail } });
    await router.push('/b');
    await finishChange('#a', '#b');
    expect([errors, warnings.splice(0)]).toEqual([
      [expect.stringContaining('No luck')],
      [expect.stringContaining('event handler')],
    ]);
  });

  test('after-enter is only for a page that has come to rest', async () => {
    const { router, events } = await mountLogged();
    await router.push('/b');
    await finishPage('#a', 'leave');
    await holdPage('#b', 'enter');
    await router.push('/c');
    await finishChange('#b', '#c');
    await expect
      .poll(() => events.filter((each) => each.startsWith('enter')))
      .toEqual(['enter c true page']);
  });

  test.each(['user', 'off'])(
    "after-enter can focus the new page's heading, with the motion mode %s",
    async (mode) => {
      setMotion(mode);
      const { router } = await mountRouter(
        { '/a': page('a'), '/b': page('b', 3000, '<h1 tabindex="-1">B</h1>') },
        {
          template: '<AnimateRouterView @after-enter="focusHeading" />',
          state: { focusHeading: (el) => el.querySelector('h1')?.focus({ preventScroll: true }) },
          css: QUICK_PAGE,
        },
      );
      await router.push('/b');
      await expect.poll(() => document.activeElement.tagName).toBe('H1');
    },
  );
});

describe('what counts as a new page', () => {
  const item = { template: '<p id="item">{{ $route.fullPath }}</p>' };

  test('pageKey can make one of a query, and none of a param', async () => {
    const { router } = await mountRouter(
      { '/b': page('b'), '/:id': item },
      { template: '<AnimateRouterView :page-key="(route) => route.query.tab" />' },
    );
    const first = $('#item');
    await router.push('/other');
    await frames(2);
    expect([$('#item'), first.textContent, transitionsOf(first)]).toEqual([first, '/other', []]);
    await router.push('/other?tab=2');
    await finishChange('#item', '#item');
    expect($('#item')).not.toBe(first);
    await router.push('/b?tab=2');
    await finishChange('#item', '#b');
  });

  test.each(['beforeRouteEnter', 'beforeRouteUpdate'])(
    'a page with %s stays, and is still, when a param changes',
    async (guard) => {
      const { router } = await mountRouter({ '/:id': { ...item, [guard]: () => true } });
      const first = $('#item');
      await router.push('/other');
      await frames(2);
      expect([$('#item'), first.textContent, transitionsOf(first)]).toEqual([first, '/other', []]);
    },
  );
});
