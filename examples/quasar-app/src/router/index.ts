import { defineRouter } from '#q-app';
import { createMemoryHistory, createRouter, createWebHistory } from 'vue-router';
import LandingPage from '../pages/LandingPage.vue';
import TideTablePage from '../pages/TideTablePage.vue';

export default defineRouter(() =>
  createRouter({
    history: import.meta.env.QUASAR_SERVER ? createMemoryHistory() : createWebHistory(),
    routes: [
      { path: '/', component: LandingPage },
      { path: '/table', component: TideTablePage },
    ],
  }),
);
