// The patterns of vue-router's guide. Each runs with <RouterView>, which shows that what it expects is
// right, and with <AnimateRouterView>, on vue-router 4 and 5.

import { describe, expect, test, vi } from 'vitest';
import { defineAsyncComponent, h, onUnmounted, reactive, ref, watch } from 'vue';
import * as vueRouter5 from 'vue-router';
import * as vueRouter4 from 'vue-router-4';
import { DataLoaderPlugin, defineBasicLoader } from 'vue-router/experimental';
import { $, frames, gap } from './support/page.ts';
import {
  asyncPage,
  atRest,
  browserHistory,
  go,
  mountRouter,
  page,
  pathHistory,
  QUICK_PAGE,
} from './support/router.ts';

const says = (text, options) => ({ template: `<p>${text}</p>`, ...options });
const text = () => $('main').textContent;
const a = says('A');
const b = says('B');

const SLOT = '<component :is="Component" />';
const inSlot = (content) => `<View v-slot="{ Component, route }">${content}</View>`;

describe.each([
  ['RouterView', 4, vueRouter4],
  ['AnimateRouterView', 4, vueRouter4],
  ['RouterView', 5, vueRouter5],
  ['AnimateRouterView', 5, vueRouter5],
])('<%s> on vue-router %i', (tag, version, library) => {
  const { onBeforeRouteLeave, onBeforeRouteUpdate, useRoute } = library;
  const withTag = (template) => template.replaceAll(/(?<=<\/?)View\b/g, tag);
  const layout = (name, options) => ({
    template: withTag(`<div>${name}<View /></div>`),
    ...options,
  });

  /** What keeps pages alive: the slot, and for us also the prop. */
  const KEPT = [inSlot(`<KeepAlive>${SLOT}</KeepAlive>`)];
  if (tag !== 'RouterView') KEPT.push('<View keep-alive />');
  const AWAITED = [
    '<Suspense><View /></Suspense>',
    inSlot(`<Suspense v-if="Component">${SLOT}</Suspense>`),
    inSlot(`<KeepAlive v-if="Component"><Suspense>${SLOT}</Suspense></KeepAlive>`),
    inSlot(`<Suspense v-if="Component" :key="route.path">${SLOT}</Suspense>`),
  ];

  async function start(routes, template = '<View />', options = {}) {
    const { router, ...mounted } = await mountRouter(routes, {
      template: `<main>${withTag(template)}</main>`,
      css: QUICK_PAGE,
      library,
      ...options,
    });
    /** Goes to each place in turn, and gives what the view says at each. */
    async function visit(...places) {
      const texts = [];
      for (const place of places) {
        await (typeof place === 'number' ? go(router, place) : router.push(place));
        await atRest();
        texts.push(text());
      }
      return texts;
    }
    return { router, visit, ...mounted };
  }

  describe('matching', () => {
    test('a page follows its params, by $route and by useRoute', async () => {
      const user = says('{{ $route.params.id }}{{ route.params.id }}{{ route.query.q }}', {
        setup: () => ({ route: useRoute() }),
      });
      const { visit } = await start({ '/a': a, '/users/:id': user, '/:rest(.*)*': says('None') });
      const texts = await visit('/users/1', '/users/2', '/users/2?q=x', '/no/such', -1);
      expect(texts).toEqual(['11', '22', '22x', 'None', '22x']);
    });

    test('nested routes show in nested views, also under a parent with no component', async () => {
      const children = [
        { path: '', component: says('Home') },
        {
          path: 'posts',
          children: [{ path: ':post', component: says('{{ $route.params.post }}') }],
        },
      ];
      const { visit } = await start([
        { path: '/a', component: a },
        { path: '/users/:id', component: layout('{{ $route.params.id }}:'), children },
      ]);
      const texts = await visit('/users/1', '/users/1/posts/x', '/users/2/posts/y', '/a');
      expect(texts).toEqual(['1:Home', '1:x', '2:y', 'A']);
    });

    test('named views each show their own page, with their own props', async () => {
      const side = says('{{ id }}', { props: ['id'] });
      const { visit } = await start(
        [
          { path: '/a', component: a },
          { path: '/b/:id', components: { default: b, side }, props: { side: true } },
        ],
        '<View /><View name="side" />',
      );
      expect(await visit('/b/1', '/b/2', '/a')).toEqual(['B1', 'B2', 'A']);
    });

    test('a redirect leads to its target, and an alias keeps the page', async () => {
      const { visit } = await start([
        { path: '/a', component: a },
        { path: '/b', alias: '/also', component: b },
        { path: '/old', redirect: '/b' },
      ]);
      expect(await visit('/old')).toEqual(['B']);
      const element = $('p');
      await visit('/also');
      expect($('p')).toBe(element);
    });

    test('props come from params, an object or a function', async () => {
      const component = says('{{ id }}', { props: ['id'] });
      const { visit } = await start([
        { path: '/a', component, props: { id: 'fixed' } },
        { path: '/users/:id', component, props: true },
        { path: '/search', component, props: ({ query }) => ({ id: query.q }) },
      ]);
      const texts = await visit('/users/1', '/search?q=x', '/search?q=y', '/a');
      expect(texts).toEqual(['1', 'x', 'y', 'fixed']);
    });

    test('lazy, functional and added routes show, and a removed one is replaced', async () => {
      const functional = Object.assign(() => h('p', 'Function'), { displayName: 'Function' });
      const { router, visit } = await start({ '/a': a, '/b': async () => b, '/f': functional });
      router.addRoute({ path: '/new', name: 'new', component: says('First') });
      expect(await visit('/b', '/f', '/new')).toEqual(['B', 'Function', 'First']);
      router.addRoute({ path: '/new', name: 'new', component: says('Second') });
      expect(await visit('/new')).toEqual(['Second']);
    });

    test('the prop `route` shows another route than the current one', async () => {
      const { router, state, visit } = await start({ '/a': a, '/b': b }, '<View :route />', {
        state: { route: undefined },
      });
      state.route = Object.freeze(router.resolve('/b'));
      expect(await visit('/a?q')).toEqual(['B']);
      state.route = undefined;
      await atRest();
      expect(text()).toBe('A');
    });
  });

  describe('guards and fetching', () => {
    const post = says('{{ post }}', {
      data: () => ({ post: '' }),
      beforeRouteEnter: async (to) => (vm) => (vm.post = `Post ${to.params.id}`),
      beforeRouteUpdate(to) {
        this.post = `Post ${to.params.id}`;
      },
    });
    const posts = { '/a': says('A{{ post }}', { data: () => ({ post: '' }) }), '/posts/:id': post };

    test.each(['<View />', ...KEPT, AWAITED[0]])(
      'each guard gets its own page, in %s',
      async (view) => {
        const { visit } = await start(posts, view);
        const texts = await visit(
          '/posts/1',
          '/posts/2',
          '/a',
          '/posts/3',
          '/a',
          '/posts/1',
          '/posts/2',
        );
        expect(texts).toEqual(['Post 1', 'Post 2', 'A', 'Post 3', 'A', 'Post 1', 'Post 2']);
      },
    );

    test.each([
      [['/posts/1', '/posts/2'], 'Post 2'],
      [['/posts/1', '/posts/1?q'], 'Post 1'],
      [['/posts/1', '/a', '/posts/2'], 'Post 2'],
    ])('guards fetch for %j in quick succession', async (places, last) => {
      const { router } = await start(posts);
      for (const place of places) await router.push(place);
      await atRest();
      expect(text()).toBe(last);
    });

    test('a page that is left and returned to at once is new, and its guard fetches', async () => {
      const { router, visit } = await start(posts);
      await visit('/posts/1');
      const element = $('p');
      await router.push('/a');
      expect(await visit('/posts/2')).toEqual(['Post 2']);
      await router.push('/a');
      expect(await visit('/posts/2')).toEqual(['Post 2']);
      expect($('p')).not.toBe(element);
    });

    test("a nested page's guards fetch when its layout's param changes", async () => {
      const { visit } = await start([
        { path: '/a', component: a },
        { path: '/:id', component: layout('In '), children: [{ path: 'post', component: post }] },
      ]);
      expect(await visit('/1/post', '/2/post')).toEqual(['In Post 1', 'In Post 2']);
    });

    test.each(['<View />', ...KEPT])('onBeforeRouteUpdate updates the page in %s', async (view) => {
      const user = says('{{ trail }}', {
        setup() {
          const trail = ref(useRoute().params.id);
          onBeforeRouteUpdate((to) => void (trail.value += to.params.id));
          return { trail };
        },
      });
      const { visit } = await start({ '/a': a, '/users/:id': user }, view);
      expect(await visit('/users/1', '/users/2', '/users/1')).toEqual(['1', '12', '121']);
    });

    test.each(['<View />', ...KEPT, ...AWAITED.slice(0, 2)])(
      'a leave guard is asked on the page that shows, after a change of param, in %s',
      async (view) => {
        const asked = [];
        const form = says('Form', {
          setup: () => void onBeforeRouteLeave(() => !asked.push('composed')),
          beforeRouteLeave() {
            asked.push(this.$el === $('p'));
          },
        });
        const { visit } = await start({ '/a': a, '/forms/:id': form }, view);
        expect(await visit('/forms/1', '/forms/2', '/a')).toEqual(['Form', 'Form', 'Form']);
        expect(asked).toEqual([true, 'composed']);
      },
    );

    test('a global guard can redirect or refuse, and a failure is reported', async () => {
      const { router, visit } = await start({ '/a': a, '/b': b, '/admin': a, '/closed': a });
      router.beforeEach((to) => ({ '/admin': '/b', '/closed': false })[to.path]);
      expect(await visit('/admin', '/closed')).toEqual(['B', 'B']);
      expect(library.isNavigationFailure(await router.push('/closed'))).toBe(true);
    });

    test("a page's watchers fetch for its own params, and never for the next page's", async () => {
      const fetched = { composed: [], options: [] };
      const user = says('{{ $route.params.id.length }}', {
        setup() {
          const route = useRoute();
          watch(
            () => route.params.id,
            (id) => fetched.composed.push(id),
            { immediate: true },
          );
        },
        watch: {
          '$route.params.id': { handler: (id) => fetched.options.push(id), immediate: true },
        },
      });
      const { visit } = await start({ '/a': a, '/users/:id': user });
      await visit('/users/1', '/users/2', '/a');
      expect(fetched).toEqual({ composed: ['1', '2'], options: ['1', '2'] });
    });

    test('a page is not rendered with what the app clears as it navigates', async () => {
      const store = reactive({ user: { name: 'Ann' } });
      const child = says('{{ store.user.name }}', { setup: () => ({ store }) });
      const { router, visit } = await start({
        '/a': { render: () => h('div', h(child)) },
        '/b': b,
      });
      router.afterEach(() => (store.user = null));
      expect(await visit('/b')).toEqual(['B']);
    });

    test('the hooks of two pages run in order', async () => {
      const calls = [];
      const hooks = ['created', 'mounted', 'beforeUnmount', 'unmounted'];
      const logged = (name) =>
        says(
          name,
          Object.fromEntries(hooks.map((hook) => [hook, () => calls.push(`${name} ${hook}`)])),
        );
      const { visit } = await start({ '/a': logged('a'), '/b': logged('b') });
      await visit('/b');
      expect(calls.slice(2)).toEqual(['a beforeUnmount', 'b created', 'a unmounted', 'b mounted']);
    });

    test('a page can redirect as it is made', async () => {
      const leaves = says('Never', {
        created() {
          this.$router.replace('/b');
        },
      });
      const { router } = await start({ '/a': a, '/b': b, '/leaves': leaves });
      await router.push('/leaves');
      await expect.poll(text).toBe('B');
      await atRest();
    });

    test.runIf(version === 5)('a data loader gives a page its data', async () => {
      const useUser = defineBasicLoader(async (to) => `User ${to.params.id}`);
      const component = says('{{ data }}', { setup: () => ({ data: useUser().data }) });
      const { visit } = await start(
        [
          { path: '/a', component: a },
          { path: '/users/:id', component, meta: { loaders: [useUser] } },
        ],
        '<View />',
        { plugins: (router) => [(app) => app.use(DataLoaderPlugin, { router })] },
      );
      expect(await visit('/users/1', '/users/2', '/a')).toEqual(['User 1', 'User 2', 'A']);
    });
  });

  describe('the slot and attributes', () => {
    test('attributes and listeners go to the page', async () => {
      const onSaved = vi.fn();
      const form = { emits: ['saved'], template: `<p @click="$emit('saved', 1)">Form</p>` };
      const { visit } = await start(
        { '/a': a, '/b': form },
        '<View class="wide" @saved="onSaved" />',
        {
          state: { onSaved },
        },
      );
      await visit('/b');
      $('p').click();
      expect([$('p').className, onSaved.mock.calls]).toEqual(['wide', [[1]]]);
    });

    test('the slot passes props and slots, and takes a ref to the page', async () => {
      const component = (name) => says(`${name}{{ note }}<slot />`, { name, props: ['note'] });
      const { state, visit, vm } = await start(
        { '/a': component('A'), '/b': component('B') },
        inSlot('<component :is="Component" ref="page" :note>{{ route.path }}</component>'),
        { state: { note: 1 } },
      );
      expect([await visit('/b'), vm.$refs.page.$options.name]).toEqual([['B1/b'], 'B']);
      state.note = 2;
      await expect.poll(text).toBe('B2/b');
    });

    test('the slot can render around the page, and where there is none', async () => {
      const { visit } = await start(
        [
          { path: '/a', component: a },
          { path: '/b', components: { side: b } },
        ],
        inSlot(`<input /><div v-if="Component">${SLOT}</div><i v-else>Nothing</i>`),
      );
      const input = $('input');
      expect(await visit('/b', '/a')).toEqual(['Nothing', 'A']);
      expect($('input')).toBe(input);
    });

    test('a key in the slot makes a new page', async () => {
      const { visit } = await start(
        { '/a': a },
        inSlot('<component :is="Component" :key="route.fullPath" />'),
      );
      const element = $('p');
      await visit('/a?q');
      expect($('p')).not.toBe(element);
    });

    test.each([SLOT, `<KeepAlive><Suspense>${SLOT}</Suspense></KeepAlive>`])(
      "the app's own Transition plays once around %s",
      async (content) => {
        const onAfterLeave = vi.fn();
        const { visit } = await start(
          { '/a': a, '/b': b },
          inSlot(
            `<Transition v-if="Component" mode="out-in" @after-leave="onAfterLeave">${content}</Transition>`,
          ),
          { state: { onAfterLeave } },
        );
        await visit('/b');
        await expect.poll(() => [text(), $('p')?.className]).toEqual(['B', '']);
        expect(onAfterLeave).toHaveBeenCalledOnce();
      },
    );

    test.each(KEPT)('a kept page has its state, and its watchers go on, in %s', async (view) => {
      const store = reactive({ count: 0 });
      const calls = [];
      const form = says('<input />{{ store.count }}', {
        setup() {
          watch(store, () => calls.push('watched'));
          onUnmounted(() => calls.push('unmounted'));
          return { store };
        },
        activated: () => calls.push('activated'),
        deactivated: () => calls.push('deactivated'),
      });
      const { visit } = await start({ '/a': form, '/b': b }, view);
      $('input').value = 'Typed';
      await visit('/b');
      store.count++;
      expect([await visit('/a'), $('input').value]).toEqual([['1'], 'Typed']);
      expect(calls).toEqual(['activated', 'deactivated', 'watched', 'activated']);
    });
  });

  describe('Suspense', () => {
    test.each(AWAITED)('a page with async setup shows when it is ready, in %s', async (view) => {
      const slow = asyncPage('slow');
      const { router, visit } = await start({ '/a': a, '/slow': async () => slow.component }, view);
      await router.push('/slow');
      await frames(3);
      slow.resolve();
      await expect.poll(text).toBe('Text');
      expect(await visit('/a', '/slow')).toEqual(['A', 'Text']);
    });

    // Inside a Suspense, RouterView itself stays empty here.
    test.each(AWAITED.slice(tag === 'RouterView' ? 1 : 0))(
      'a page that is not ready can be passed over, in %s',
      async (view) => {
        const slow = asyncPage('slow');
        const { visit } = await start({ '/a': a, '/b': b, '/slow': slow.component }, view);
        const texts = await visit('/slow', '/a', '/slow', '/b');
        slow.resolve();
        await frames(2);
        expect([texts[1], texts[3], text()]).toEqual(['A', 'B', 'B']);
      },
    );

    test("a Suspense's own fallback shows after its timeout", async () => {
      const slow = asyncPage('slow');
      const { router } = await start(
        { '/a': a, '/slow': slow.component },
        inSlot(
          `<Suspense v-if="Component" :timeout="0">${SLOT}<template #fallback><p>Wait</p></template></Suspense>`,
        ),
      );
      await router.push('/slow');
      await expect.poll(text).toBe('Wait');
      slow.resolve();
      await expect.poll(text).toBe('Text');
      await atRest();
    });

    test('a Suspense further out waits for the first page, along with its other content', async () => {
      const [slow, header] = [asyncPage('slow'), asyncPage('header')];
      await start(
        { '/a': slow.component },
        '<Suspense><div><TopBar /><View /></div><template #fallback>Wait</template></Suspense>',
        { plugins: () => [(app) => app.component('TopBar', header.component)] },
      );
      header.resolve();
      await frames(2);
      expect(text()).toBe('Wait');
      slow.resolve();
      await expect.poll(text).toBe('TextText');
    });

    test('an error in async setup reaches the app, and the next page shows', async () => {
      const errorHandler = vi.fn();
      const broken = says('Broken', { setup: async () => Promise.reject(new Error('No data')) });
      const { visit } = await start({ '/a': a, '/b': b, '/broken': broken }, AWAITED[1], {
        plugins: () => [(app) => Object.assign(app.config, { errorHandler })],
      });
      expect((await visit('/broken', '/b'))[1]).toBe('B');
      expect(errorHandler.mock.calls.map(([{ message }]) => message)).toEqual(['No data']);
    });

    test("with no Suspense, a page doesn't wait for its lazy components", async () => {
      const Chart = defineAsyncComponent({
        loader: () => new Promise(() => {}),
        loadingComponent: says('Loading'),
        delay: 0,
      });
      const { visit } = await start({ '/a': a, '/b': { render: () => h('div', h(Chart)) } });
      expect(await visit('/b')).toEqual(['Loading']);
    });
  });

  describe('scroll', () => {
    const far = page('b', 3000, `<a href="#far">Far</a>${gap(1400)}<div id="far">Text</div>`);
    const tall = { '/a': page('a'), '/b': far };
    const farTop = () => Math.round($('#far').getBoundingClientRect().top);
    const scrolled = () => Math.round(scrollY);

    test('scrollBehavior goes to the top, to a hash and to a saved position, also late', async () => {
      const scrollBehavior = async (to, from, saved) => {
        await frames(1);
        return saved ?? (to.hash ? { el: to.hash, top: 10 } : { top: 0 });
      };
      const history = browserHistory(library);
      const { visit } = await start(tall, '<View />', { history, scrollBehavior });
      scrollTo(0, 700);
      await visit('/b#far');
      await expect.poll(farTop).toBe(10);
      await visit(-1);
      await expect.poll(scrolled).toBe(700);
      await visit('/b');
      await expect.poll(scrolled).toBe(0);
    });

    test('with no scrollBehavior, Back and Forward restore, also around a plain link to a part', async () => {
      const history = pathHistory(library);
      const { visit } = await start(tall, '<View />', { history, scrollBehavior: undefined });
      scrollTo(0, 700);
      await visit('/b');
      expect(scrolled()).toBe(700);
      scrollTo(0, 200);
      $('a').click();
      await expect.poll(farTop).toBe(0);
      await frames(2);
      const atPart = scrolled();
      for (const [delta, top] of [
        [-1, 200],
        [1, atPart],
        [-2, 700],
        [1, 200],
      ]) {
        await visit(delta);
        await expect.poll(scrolled).toBe(top);
      }
      $('a').click();
      await expect.poll(farTop).toBe(0);
    });

    test("an app that has turned the browser's restoration off is not scrolled", async () => {
      const options = { history: browserHistory(library), scrollBehavior: undefined };
      history.scrollRestoration = 'manual';
      const { visit } = await start(tall, '<View />', options);
      scrollTo(0, 700);
      await visit('/b');
      scrollTo(0, 200);
      await visit(-1);
      expect(scrolled()).toBe(200);
    });
  });
});
