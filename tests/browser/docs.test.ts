import {
  AnimateRouterView,
  AnimateText,
  vAnimateList,
  vAnimateShared,
} from 'quasar-app-extension-animate';
import { expect, test } from 'vitest';
import { h } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import { snippetsIn } from '../support/markdown.ts';
import { $$, gap, mount, observed, opacityOf, stateOf } from './support/page.ts';

const pages = import.meta.glob(['../../README.md', '../../docs/*.md'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const HIDDEN_BY_QUASAR = '.q-table__sort-icon, .q-select__focus-target';

// A warning, of Vue's or of ours, fails any test.
test.each(snippetsIn(pages, 'vue'))('the template at $place ends shown', async ({ code }) => {
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/', component: { render: () => h('p', 'A page') } }],
  });
  const template = /<template>([^]*)<\/template>/.exec(code)?.[1] ?? code;
  mount(`<main>${template}</main>${gap()}`, {
    state: { items: [{ id: 1, name: 'One' }], isSaved: true, isOpen: false },
    plugin: { presets: { teaser: { effect: 'scaleIn' } } },
    css: `.fade-enter-active { transition: opacity 50ms } .fade-enter-from { opacity: 0 }`,
    components: { AnimateRouterView, AnimateText },
    use: [
      router,
      (app) =>
        app.directive('animate-list', vAnimateList).directive('animate-shared', vAnimateShared),
    ],
  });
  await observed();

  expect($$('main *')).not.toEqual([]);
  await expect
    .poll(() =>
      $$(`main :not(${HIDDEN_BY_QUASAR})`).filter(
        (el) => opacityOf(el) < 1 || (stateOf(el) ?? 'done') !== 'done',
      ),
    )
    .toEqual([]);
});
