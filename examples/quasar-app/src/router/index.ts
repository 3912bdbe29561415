import { defineRouter } from '#q-app';
import { createMemoryHistory, createRouter, createWebHistory, START_LOCATION } from 'vue-router';
import CovePage from '../pages/CovePage.vue';
import LandingPage from '../pages/LandingPage.vue';
import TideTablePage from '../pages/TideTablePage.vue';

export default defineRouter(() =>
  createRouter({
    history: import.meta.env.QUASAR_SERVER ? createMemoryHistory() : createWebHistory(),
    scrollBehavior(to, from, saved) {
      // The reader may have scrolled the server's HTML already.
      if (from === START_LOCATION) return false;
      return saved ?? (to.hash ? { el: to.hash } : { top: 0 });
    },
    routes: [
      { path: '/', component: LandingPage },
      { path: '/coves/:slug', component: CovePage, props: true },
      { path: '/table', component: TideTablePage, meta: { animate: false } },
    ],
  }),
);
