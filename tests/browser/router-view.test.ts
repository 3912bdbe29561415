import { setMotion } from 'quasar-app-extension-animate';
import { describe, expect, test, vi } from 'vitest';
import { createSSRApp, h, nextTick, reactive } from 'vue';
import { createMemoryHistory, createRouter, onBeforeRouteLeave, useRoute } from 'vue-router';
import { renderToString } from 'vue/server-renderer';
import { AnimateRouterView } from '../../src/components/AnimateRouterView.ts';
import {
  $,
  $$,
  addHost,
  boxOf,
  expectShown,
  expectWaiting,
  frames,
  gap,
  LONG,
  mount,
  onCleanUp,
  opacityOf,
  runOut,
  warnings,
} from './support/page.ts';
import {
  browserHistory,
  finishChange,
  finishPage,
  go,
  holdPage,
  mountRouter,
  page,
} from './support/router.ts';
import { like, lookOf, transitionsOf } from './support/transitions.ts';

const pages = { '/a': page('a'), '/b': page('b'), '/c': page('c'), '/short': page('short', 100) };
const shown = () => $$('.page').map(({ id }) => id);
const slow = (preset) => ({ test: { duration: LONG, easing: 'linear', ...preset } });

describe('a change of page', () => {
  test('one page lifts away, then the next rises, and is left as it was written', async () => {
    const { router } = await mountRouter(pages);
    expect([opacityOf('#a'), transitionsOf('#a')]).toEqual([1, []]);
    await router.push('/b');
    await holdPage('#a', 'leave');
    expect(lookOf('#a')).toMatchObject(like({ y: -20, opacity: 50 }));
    expect(shown()).toEqual(['a']);
    await finishPage('#a', 'leave');
    await holdPage('#b', 'enter');
    expect(lookOf('#b')).toMatchObject(like({ y: 20, opacity: 50 }));
    await finishPage('#b', 'enter');
    expect(shown()).toEqual(['b']);
    expect([$('#b').className, $('#b').style.cssText]).toEqual(['page', 'height: 3000px;']);
  });

  test.each([
    ['the default preset', undefined, 'y', 20],
    ['a slide', { effect: 'slideInRight', exit: 'slideOutLeft' }, 'x', 100],
  ])('with %s, Back plays the other way, and Forward does not', async (_, preset, axis, half) => {
    const { router } = await mountRouter(pages, {
      template: `<AnimateRouterView preset="${preset ? 'test' : 'page'}" />`,
      presets: slow(preset),
      css: '.page { width: 200px }',
    });
    await router.push('/b');
    await finishChange('#a', '#b');
    for (const [delta, from, to] of [
      [-1, '#b', '#a'],
      [1, '#a', '#b'],
    ]) {
      await go(router, delta);
      await holdPage(from, 'leave');
      expect(boxOf(from)[axis]).toBeCloseTo(-delta * half, 0);
      await finishPage(from, 'leave');
      await holdPage(to, 'enter');
      expect(boxOf(to)[axis]).toBeCloseTo(delta * half, 0);
      await finishPage(to, 'enter');
    }
  });

  test('a query or a hash replays nothing, and a param does', async () => {
    const component = { template: '<p id="item">{{ $route.params.id }}{{ $route.query.q }}</p>' };
    const { router } = await mountRouter({ '/:id': component });
    const item = $('#item');
    await router.push('/a?q=1#item');
    await frames(2);
    expect([$('#item'), item.textContent, transitionsOf(item)]).toEqual([item, 'a1', []]);
    await router.push('/b');
    await holdPage('#item', 'leave');
    expect(item.textContent).toBe('a1');
    await finishChange('#item', '#item');
    expect($('#item').textContent).toBe('b');
  });

  test('the old page stays until a lazy route has loaded', async () => {
    const { promise, resolve } = Promise.withResolvers();
    const { router } = await mountRouter({ ...pages, '/lazy': () => promise });
    void router.push('/lazy');
    await frames(3);
    expect([opacityOf('#a'), transitionsOf('#a')]).toEqual([1, []]);
    resolve(page('lazy'));
    await finishChange('#a', '#lazy');
    expect(shown()).toEqual(['lazy']);
  });

  test("a page's own guard can stop it, and it gets its props and the view's attributes", async () => {
    const component = {
      props: ['id', 'title'],
      template: '<p id="a">{{ id }} {{ title }}</p>',
      setup: () => void onBeforeRouteLeave(() => false),
    };
    const { router } = await mountRouter(
      [
        { path: '/b', component: page('b') },
        { path: '/:id', component, props: true },
      ],
      { template: '<AnimateRouterView title="Tides" />' },
    );
    await router.push('/b');
    await frames(2);
    expect([$('#a').textContent, transitionsOf('#a')]).toEqual(['a Tides', []]);
  });

  test('entrances play on the arriving page for what is in view once it has scrolled', async () => {
    const onStart = vi.fn();
    const target = (id) => `<p id="${id}" v-animate="{ duration: 20, onStart }">Text</p>`;
    const component = {
      ...page('b', 3000, target('top') + gap(1200) + target('low')),
      methods: { onStart },
    };
    const { router } = await mountRouter({ ...pages, '/b': component });
    scrollTo(0, 1000);
    await router.push('/b');
    await finishChange('#a', '#b');
    await expectShown('#top');
    await expectWaiting('#low');
    expect(onStart).toHaveBeenCalledOnce();
  });

  test('a page that fills the screen brings up no scrollbar as it moves', async () => {
    const { router } = await mountRouter({ '/a': page('a', 600), '/b': page('b', 600) });
    await router.push('/b');
    await finishPage('#a', 'leave');
    await holdPage('#b', 'enter');
    const overflows = [document.documentElement, document.body].map(
      (el) => getComputedStyle(el).overflowY,
    );
    expect(overflows).toContain('hidden');
    expect(boxOf('#b').width).toBe(800);
  });
});

describe('scroll', () => {
  test.each([
    ['a scrollBehavior', {}],
    ['no scrollBehavior', { scrollBehavior: undefined }],
  ])('with %s, the old page stays put, and Back from a short page returns', async (_, options) => {
    const { router } = await mountRouter(pages, { history: browserHistory(), ...options });
    scrollTo(0, 1200);
    await router.push('/short');
    await holdPage('#a', 'leave', 0);
    await frames(3);
    expect([scrollY, boxOf('#a').y]).toEqual([1200, -1200]);
    await finishChange('#a', '#short');
    expect(scrollY).toBe(0);

    await go(router, -1);
    await finishPage('#short', 'leave');
    await holdPage('#a', 'enter');
    expect(scrollY).toBe(1200);
  });

  test.each([
    ['a scrollBehavior', {}],
    ['no scrollBehavior', { scrollBehavior: undefined }],
  ])('with %s, Back and Forward each leave in place and arrive in theirs', async (_, options) => {
    const { router } = await mountRouter(pages, { history: browserHistory(), ...options });
    scrollTo(0, 1200);
    await router.push('/b');
    await finishChange('#a', '#b');
    scrollTo(0, 500);
    for (const [delta, from, left, to, arrived] of [
      [-1, '#b', 500, '#a', 1200],
      [1, '#a', 1200, '#b', 500],
    ]) {
      await go(router, delta);
      await holdPage(from, 'leave');
      await frames(3);
      expect(scrollY).toBe(left);
      await finishChange(from, to);
      expect(scrollY).toBe(arrived);
    }
  });

  test.each(['page', 'test'])(
    'a hash link lands on its target, with the preset %s',
    async (name) => {
      const component = page('b', 3000, `${gap(1400)}<div id="part">Text</div>`);
      const { router } = await mountRouter(
        { ...pages, '/b': component },
        { template: `<AnimateRouterView preset="${name}" />`, presets: slow({ effect: 'zoomIn' }) },
      );
      await router.push('/b#part');
      await finishChange('#a', '#b');
      await frames(2);
      expect([scrollY, boxOf('#part').y]).toEqual([1400, 0]);
    },
  );

  test('the arriving page is never seen at the old scroll position', async () => {
    const { router } = await mountRouter(pages, {
      css: ':root { --motion-duration-traverse-large-area-close: 30ms }',
    });
    scrollTo(0, 1200);
    await router.push('/b');
    while (!$('#b')) await frames(1);
    expect(scrollY).toBe(0);
    expect(opacityOf('#b')).toBeLessThan(0.1);
  });
});

describe('quick navigation', () => {
  test('a page that is passed during an exit never shows, nor scrolls', async () => {
    const scrollBehavior = vi.fn(() => ({ top: 300 }));
    const { router } = await mountRouter(pages, { scrollBehavior });
    scrollBehavior.mockClear();
    await router.push('/b');
    await holdPage('#a', 'leave');
    await router.push('/c');
    await finishChange('#a', '#c');
    expect([shown(), scrollY]).toEqual([['c'], 300]);
    expect(scrollBehavior.mock.calls.map(([to]) => to.path)).toEqual(['/c']);
  });

  test('a page that is left as it arrives turns round with no jump', async () => {
    const { router } = await mountRouter(pages);
    await router.push('/b');
    await finishPage('#a', 'leave');
    await holdPage('#b', 'enter');
    const halfWay = lookOf('#b');
    await router.push('/c');
    await holdPage('#b', 'leave', 0);
    expect(lookOf('#b')).toEqual(like(halfWay));
    await finishChange('#b', '#c');
  });

  test('a page that Back passes over keeps its own position', async () => {
    const { router } = await mountRouter(pages, { history: browserHistory() });
    await router.push('/b');
    await finishChange('#a', '#b');
    scrollTo(0, 700);
    await router.push('/c');
    await finishChange('#b', '#c');
    scrollTo(0, 100);
    await go(router, -1);
    await holdPage('#c', 'leave');
    await go(router, -1);
    await finishChange('#c', '#a');
    await go(router, 1);
    await finishChange('#a', '#b');
    expect(scrollY).toBe(700);
  });

  test.each([false, true])(
    'any run of them ends on the last page, with keepAlive %s',
    async (keepAlive) => {
      const { router } = await mountRouter(pages, {
        template: `<AnimateRouterView :keep-alive="${keepAlive}" />`,
        css: `:root { --motion-duration-traverse-large-area-open: 25ms;
        --motion-duration-traverse-large-area-close: 25ms }`,
      });
      for (const [index, id] of [...'babcacbabacbcab'].entries()) {
        await router.push(`/${id}`);
        await frames(index % 4);
        expect(shown()).toHaveLength(1);
      }
      await expect.poll(() => [shown(), $('#b')?.className]).toEqual([['b'], 'page']);
      await expect.poll(() => $('#b').style.cssText).toBe('height: 3000px;');
    },
  );
});

describe('fixed children', () => {
  const sticky = (id) => ({
    template: `<QPage id="${id}">${gap(2800)}<QPageSticky><b id="fixed">Up</b></QPageSticky></QPage>`,
  });

  test.each([
    ['the default preset', undefined],
    ['a glide', { effect: 'glideInUp' }],
    ['a slide', { effect: 'slideInRight' }],
    ['a blur', { effect: 'blurIn' }],
    ['keyframes', { effect: 'tada', exit: 'tada' }],
    ["keyframes of one's own that rotate", { effect: 'tiltIn', exit: 'tiltOut' }],
  ])('stay in place, and fade with their page, with %s', async (_, preset) => {
    const { router } = await mountRouter(
      { '/a': sticky('a'), '/b': sticky('b') },
      {
        template: `<QLayout><QPageContainer>
          <AnimateRouterView preset="${preset ? 'test' : 'page'}" />
        </QPageContainer></QLayout>`,
        presets: slow(preset),
        css: `@keyframes tiltIn { from { opacity: 0; rotate: 9deg } }
          @keyframes tiltOut { to { opacity: 0; rotate: 9deg } }`,
      },
    );
    const box = boxOf('#fixed');
    await router.push('/b');
    for (const [target, way] of [
      ['#a', 'leave'],
      ['#b', 'enter'],
    ]) {
      await holdPage(target, way);
      expect([boxOf('#fixed'), opacityOf(target)]).toEqual([box, expect.closeTo(0.5)]);
      await finishPage(target, way);
    }
    expect($('#b').style.transform).toBe('');
  });
});

describe('nested views and KeepAlive', () => {
  const layout = (view) => ({ template: `<div id="layout">Menu<${view} /></div>` });
  const nested = (view) => [
    {
      path: '/',
      component: layout(view),
      children: ['a', 'b'].map((id) => ({ path: id, component: page(id) })),
    },
    { path: '/c', component: page('c') },
  ];

  test('only the view whose page changes plays', async () => {
    const { router } = await mountRouter(nested('AnimateRouterView'));
    const outer = $('#layout');
    scrollTo(0, 900);
    await router.push('/b');
    await holdPage('#a', 'leave');
    expect([transitionsOf(outer), scrollY]).toEqual([[], 900]);
    await finishChange('#a', '#b');
    expect([$('#layout'), scrollY]).toEqual([outer, 0]);

    await router.push('/c');
    await holdPage('#layout', 'leave');
    expect(transitionsOf('#b')).toEqual([]);
    await finishChange('#layout', '#c');
  });

  test('the outer page can change while the inner one leaves', async () => {
    const { router } = await mountRouter(nested('AnimateRouterView'));
    scrollTo(0, 900);
    await router.push('/b');
    await holdPage('#a', 'leave');
    await router.push('/c');
    await finishChange('#layout', '#c');
    expect([shown(), scrollY]).toEqual([['c'], 0]);
  });

  test.each(['RouterView', 'AnimateRouterView'])(
    'a kept layout leaves with the child it had in its %s, and returns with the new one',
    async (view) => {
      const { router } = await mountRouter(nested(view), {
        template: '<AnimateRouterView keep-alive />',
      });
      const outer = $('#layout');
      await router.push('/c');
      await holdPage('#layout', 'leave');
      expect([shown(), transitionsOf('#a')]).toEqual([['a'], []]);
      await finishChange('#layout', '#c');
      await router.push('/b');
      await finishPage('#c', 'leave');
      await holdPage('#layout', 'enter');
      expect([$('#layout'), shown(), transitionsOf('#b')]).toEqual([outer, ['b'], []]);
    },
  );

  test('a kept page keeps its state and its route, and follows its own query', async () => {
    const component = {
      setup: () => ({ route: useRoute() }),
      template: '<p id="item">{{ route.params.id }}{{ route.query.q }}<input /></p>',
    };
    const { router } = await mountRouter(
      { '/b': page('b'), '/:id': component },
      { template: '<AnimateRouterView keep-alive />' },
    );
    $('input').value = 'Typed';
    await router.push('/a?q=1');
    await router.push('/b');
    await holdPage('#item', 'leave');
    expect($('#item').textContent).toBe('a1');
    await finishChange('#item', '#b');
    await router.push('/a');
    await finishChange('#b', '#item');
    expect([$('#item').textContent, $('input').value, opacityOf('#item')]).toEqual([
      'a',
      'Typed',
      1,
    ]);
    expect($('#item').getAttributeNames()).toEqual(['id']);
  });

  test("`include` goes by the pages' own names", async () => {
    setMotion('off');
    const { router } = await mountRouter(pages, {
      template: `<AnimateRouterView :keep-alive="{ include: 'page-a' }" />`,
    });
    const seen = [$('#a')];
    for (const id of 'bab') {
      await router.push(`/${id}`);
      await nextTick();
      seen.push($(`#${id}`));
    }
    expect([seen[2] === seen[0], seen[3] === seen[1]]).toEqual([true, false]);
  });

  test('a named view leaves where the next route has no page for it', async () => {
    const { router } = await mountRouter(
      [
        { path: '/a', components: { default: page('a'), side: page('side') } },
        { path: '/b', component: page('b') },
      ],
      { template: '<AnimateRouterView /><AnimateRouterView name="side" />' },
    );
    await router.push('/b');
    await holdPage('#side', 'leave');
    await finishChange('#a', '#b');
    await finishPage('#side', 'leave');
    expect(shown()).toEqual(['b']);
  });
});

describe('content is never lost', () => {
  test.each([
    ['no root yet', '<p v-if="false" id="a">Text</p>'],
    ['only text', 'Text'],
  ])('a page with %s makes way at once', async (_, template) => {
    const { router } = await mountRouter({ ...pages, '/a': { template } });
    await router.push('/b');
    await finishPage('#b', 'enter');
    expect([$('#a'), opacityOf('#b')]).toEqual([null, 1]);
  });

  test('a page with several roots leaves as one', async () => {
    const template = '<p id="a">One</p><p id="second">Two</p>';
    const { router } = await mountRouter({ ...pages, '/a': { template } });
    await router.push('/b');
    await holdPage('#a', 'leave');
    await holdPage('#second', 'leave');
    expect([opacityOf('#a'), opacityOf('#second')]).toEqual([
      expect.closeTo(0.5),
      expect.closeTo(0.5),
    ]);
    runOut('#second');
    await frames(2);
    expect([opacityOf('#second'), $('#b')]).toEqual([0, null]);
    await finishChange('#a', '#b');
  });

  test('a comment above its root does not keep a page from leaving', async () => {
    const template = '<!-- Note --><p id="a">Text</p>';
    const { router } = await mountRouter({ ...pages, '/a': { template } });
    await router.push('/b');
    await finishChange('#a', '#b');
  });

  test('a page that swaps its own root does so at once', async () => {
    const state = reactive({ isLoaded: false });
    const template = '<p v-if="isLoaded" id="loaded">Text</p><p v-else id="a">Wait</p>';
    await mountRouter({ '/a': { template, data: () => state } });
    state.isLoaded = true;
    await nextTick();
    expect([$('#a'), opacityOf('#loaded')]).toEqual([null, 1]);
  });

  test.each(['reduce', 'off'])('with the motion mode %s, pages change at once', async (mode) => {
    const { router } = await mountRouter(pages);
    setMotion(mode);
    scrollTo(0, 900);
    await router.push('/b');
    await frames(1);
    expect([shown(), opacityOf('#b'), scrollY]).toEqual([['b'], 1, 0]);
  });

  test('a change of motion mode ends an exit that is under way', async () => {
    const { router } = await mountRouter(pages);
    await router.push('/b');
    await holdPage('#a', 'leave');
    setMotion('reduce');
    await expect.poll(shown).toEqual(['b']);
    expect(opacityOf('#b')).toBe(1);
  });

  test.each(['nothing', 'a "b" {'])(
    'the preset %s is warned of, and pages change',
    async (preset) => {
      const { router } = await mountRouter(pages, {
        template: '<AnimateRouterView :preset />',
        state: { preset },
      });
      await router.push('/b');
      await expect.poll(() => warnings.length).toBe(1);
      expect([shown(), opacityOf('#b')]).toEqual([['b'], 1]);
      expect(warnings.splice(0)[0]).toContain(
        `no transition for the preset ${JSON.stringify(preset)}`,
      );
    },
  );

  test('with no router, it says what it needs', () => {
    mount('<AnimateRouterView />', { components: { AnimateRouterView } });
    expect(warnings.splice(0)).toEqual([expect.stringContaining('needs vue-router')]);
  });

  test.each([false, true])(
    'it renders on a server and hydrates, with keepAlive %s',
    async (keepAlive) => {
      async function createPages() {
        const routes = [{ path: '/a', component: { render: () => h('p', { id: 'a' }, 'Text') } }];
        const router = createRouter({ history: createMemoryHistory(), routes });
        await router.push('/a');
        return createSSRApp(AnimateRouterView, { keepAlive }).use(router);
      }
      const server = await createPages();
      const host = addHost(await renderToString(server));
      const painted = $('#a');
      const client = await createPages();
      client.mount(host);
      onCleanUp(() => client.unmount());
      expect([$('#a'), opacityOf('#a')]).toEqual([painted, 1]);
    },
  );
});
