import { describe, expect, test } from 'vitest';
import { $, $$, boxOf, frames, LONG, opacityOf } from './support/page.ts';
import {
  browserHistory,
  finishChange,
  finishPage,
  go,
  holdPage,
  mountRouter,
} from './support/router.ts';
import {
  copyOf,
  expectBox,
  expectFlight,
  expectNoFlight,
  framesInFlight,
  holdFlight,
  isHidden,
  land,
  layers,
  place,
  press,
  real,
  shared,
} from './support/shared.ts';

const HERO = { x: 300, y: 100, width: 400, height: 300 };

const grid = {
  template: `<div id="grid">
    <div v-for="n in 30" :id="'card' + n" :key="n" class="card" style="height: 100px">
      <div v-animate-shared="'photo-' + n" class="photo" style="width: 120px; height: 80px">{{ n }}</div>
      <a :id="'link' + n" @click="$router.push('/photos/' + n)">Open</a>
    </div>
  </div>`,
};
const HERO_TAG = `<div id="hero" v-animate-shared="'photo-' + id" style="${place(300, 100, 400, 300)}">{{ id }}</div>`;
const photo = {
  props: ['id'],
  template: `<div id="photo" style="height: 900px">${HERO_TAG}</div>`,
};
const other = { template: '<div id="other">Other</div>' };

function mountShop(template, { page = photo, ...options } = {}) {
  const routes = [
    { path: '/a', component: grid },
    { path: '/photos/:id', component: page, props: true },
    { path: '/featured', component: page, props: { id: '2' } },
    { path: '/other', component: other },
  ];
  return mountRouter(routes, { template, plugins: () => [shared], ...options });
}

const inSlot = (content) =>
  `<RouterView v-slot="{ Component, route }"><template v-if="Component">${content}</template></RouterView>`;
const PAGE = '<component :is="Component" :key="route.path" />';
const css =
  '.fade-enter-from, .fade-leave-to { opacity: 0 } .fade-enter-active, .fade-leave-active { transition: opacity 60ms }';
const fade = (content) => `<Transition name="fade" mode="out-in">${content}</Transition>`;
const asyncPhoto = { ...photo, setup: async () => void (await frames(3)) };

/** Ends the exits and entrances of pages, until a flight is under way. */
async function untilFlight() {
  await expect
    .poll(() => {
      for (const page of $$('#grid, #photo'))
        for (const each of page.getAnimations()) each.finish();
      return framesInFlight().length;
    })
    .toBe(1);
  for (const each of document.getAnimations()) {
    if (each.effect.target.matches('#grid, #photo')) each.finish();
  }
}

describe.each([
  ['AnimateRouterView', '<AnimateRouterView />'],
  ['AnimateRouterView that keeps pages alive', '<AnimateRouterView keep-alive />'],
  ['AnimateRouterView with an async page', '<AnimateRouterView />', asyncPhoto],
  ['RouterView', '<RouterView />'],
  ['RouterView and KeepAlive', inSlot(`<KeepAlive>${PAGE}</KeepAlive>`)],
  ['Suspense, as in NuxtPage', inSlot(`<Suspense>${PAGE}</Suspense>`), asyncPhoto],
  [
    'KeepAlive and Suspense',
    inSlot(`<KeepAlive><Suspense>${PAGE}</Suspense></KeepAlive>`),
    asyncPhoto,
  ],
  ['a transition and Suspense', inSlot(fade(`<Suspense>${PAGE}</Suspense>`)), asyncPhoto],
])('under %s', (name, template, page) => {
  test('a card of a scrolled grid opens into its page, and comes back to its place', async () => {
    // An app has to put off its own scroll until the page is there, as Nuxt does.
    const scrollBehavior = async (to, from, saved) => {
      const selector = to.path === '/a' ? '#grid' : '#photo';
      while (!name.startsWith('Animate') && !real(selector)) await frames(1);
      return saved ?? { top: 0 };
    };
    const { router } = await mountShop(template, {
      page,
      css,
      history: browserHistory(),
      scrollBehavior,
    });
    scrollTo(0, 1000);
    await frames(2);
    const card = boxOf('#card13 .photo');
    for (let round = 0; round < 2; round++) {
      press('#link13');
      await untilFlight();
      await frames(3);
      await holdFlight(1);
      expectBox('animate-frame', HERO);
      await land();
      expect(isHidden('#hero')).toBe(false);

      await go(router, -1);
      await untilFlight();
      await frames(3);
      await expectFlight(HERO, card);
      await land();
      expect($$('.photo').filter((each) => each.getAnimations().length)).toEqual([]);
    }
  });
});

describe('while the old page fades', () => {
  test.each([
    ['a click', () => press('#link2'), 1],
    ['router.push to a route that names it', (router) => router.push('/photos/2'), 1],
    ['router.push with nothing to go by', (router) => router.push('/featured'), 6],
  ])('the element stays in sight after %s', async (_, navigate, copies) => {
    const { router } = await mountShop('<AnimateRouterView />');
    const card = boxOf('#card2 .photo');
    await navigate(router);
    await holdPage('#grid', 'leave', 0.9);
    expect(opacityOf('#grid')).toBeLessThan(0.5);
    expect(layers()).toHaveLength(copies);
    expectBox(copyOf('#card2 .photo'), card);
    expect(isHidden('#card2 .photo')).toBe(true);
    await untilFlight();
    await expect.poll(() => layers().length).toBe(1);
    await expectFlight(card, HERO);
  });

  test('a link that has nothing to do with the cards keeps none in sight', async () => {
    await mountShop(
      `<nav><a id="away" @click="$router.push('/other')">Other</a></nav><AnimateRouterView />`,
    );
    press('#away');
    await holdPage('#grid', 'leave');
    expect(layers()).toEqual([]);
  });

  test.each([
    ['in the navigation', '<nav>LINK</nav>', '/other', 0],
    ['anywhere else', 'LINK', '/other', 0],
    ['to the grid', '<nav>LINK</nav>', '/a', 1],
  ])(
    'of what has flown in, a link %s keeps it in sight only if it leads back',
    async (_, around, to, kept) => {
      const link = `<a id="away" @click="$router.push('${to}')">Away</a>`;
      await mountShop(`<div>${around.replace('LINK', link)}<AnimateRouterView /></div>`);
      press('#link2');
      await untilFlight();
      await land();
      press('#away');
      await holdPage('#photo', 'leave');
      expect(layers()).toHaveLength(kept);
    },
  );

  test('a link in the navigation keeps no lone picture in sight', async () => {
    const { router } = await mountShop(
      `<div><nav><a id="away" @click="$router.push('/other')">Other</a></nav><AnimateRouterView /></div>`,
    );
    await router.push('/other');
    await finishChange('#grid', '#other');
    await expect.poll(() => layers()).toEqual([]);
    await router.push('/featured');
    await finishChange('#other', '#photo');
    press('#away');
    await holdPage('#photo', 'leave');
    expect(layers()).toEqual([]);
  });

  test('Back sends it to where it was', async () => {
    const { router } = await mountShop('<AnimateRouterView />');
    press('#link2');
    await holdPage('#grid', 'leave');
    await frames(2);
    await go(router, -1);
    await untilFlight();
    await land();
    expect(isHidden('#card2 .photo')).toBe(false);
  });
});

test('it lands on the box at rest of a page that is still entering', async () => {
  await mountShop('<AnimateRouterView />', { css: '#photo { position: relative }' });
  const card = boxOf('#card2 .photo');
  press('#link2');
  await finishPage('#grid', 'leave');
  await holdPage('#photo', 'enter', 0.2);
  expect(boxOf(real('#hero')).y).toBeGreaterThan(HERO.y + 10);
  await expectFlight(card, HERO);
});

test('Back in mid-flight turns it round where it is', async () => {
  const { router } = await mountShop('<AnimateRouterView />');
  const card = boxOf('#card2 .photo');
  press('#link2');
  await untilFlight();
  await holdFlight(0.5);
  const halfway = boxOf('animate-frame');
  await go(router, -1);
  await holdPage('#photo', 'leave');
  expectBox('animate-frame', halfway);
  await untilFlight();
  await expectFlight(halfway, card);
});

describe('the other end', () => {
  const late = (wait) => ({
    props: ['id'],
    data: () => ({ isReady: false }),
    async mounted() {
      await wait();
      this.isReady = true;
    },
    template: `<div id="photo"><template v-if="isReady">${HERO_TAG}</template></div>`,
  });

  test('is flown to if it is a little late', async () => {
    await mountShop('<RouterView />', { page: late(() => frames(2)) });
    const card = boxOf('#card2 .photo');
    press('#link2');
    await expectFlight(card, HERO);
  });

  test('just shows if it is very late, and the copy has gone by then', async () => {
    const { promise, resolve } = Promise.withResolvers();
    await mountShop('<RouterView />', { page: late(() => promise) });
    press('#link2');
    await expect.poll(() => real('#photo') && layers().length).toBe(0);
    await expectNoFlight(resolve);
    expect(isHidden('#hero')).toBe(false);
  });

  test('is not flown to if the page has it off screen', async () => {
    await mountShop('<RouterView />', { css: '#hero { top: 2000px !important }' });
    await expectNoFlight(() => press('#link2'));
    expect(isHidden('#hero')).toBe(false);
  });
});

test('a card that is deleted after a navigation does not linger', async () => {
  const page = {
    data: () => ({ isThere: true }),
    template: `<div><p v-if="isThere" id="row" v-animate-shared="{ id: 'row', duration: ${LONG} }" @click="isThere = false">Row</p></div>`,
  };
  const { router } = await mountShop('<RouterView />', { page });
  await router.push('/featured');
  await frames(3);
  press('#row');
  await frames(1);
  expect([$('#row'), layers()]).toEqual([null, []]);
});
