import { defineRouter } from '#q-app';
import { createMemoryHistory, createRouter, createWebHistory } from 'vue-router';
import CovePage from '../pages/CovePage.vue';
import LandingPage from '../pages/LandingPage.vue';
import TideTablePage from '../pages/TideTablePage.vue';

export default defineRouter(() =>
  createRouter({
    history: import.meta.env.QUASAR_SERVER ? createMemoryHistory() : createWebHistory(),
    scrollBehavior: (to, _from, saved) => saved ?? (to.hash ? { el: to.hash } : { top: 0 }),
    routes: [
      { path: '/', component: LandingPage },
      { path: '/coves/:slug', component: CovePage, props: true },
      { path: '/table', component: TideTablePage, meta: { animate: false } },
    ],
  }),
);
