import type { RouteRecordRaw } from 'vue-router';
import HarbourList from './HarbourList.vue';
import HarbourPlace from './HarbourPlace.vue';
import TidePage from './TidePage.vue';

// The tabs name no preset, so they take the view's: <AnimateRouterView preset="shared-axis-x" />
export const routes: RouteRecordRaw[] = [
  {
    path: '/',
    component: HarbourList,
    props: { title: 'Coves', first: 0 },
    meta: { animate: { order: 0 } },
  },
  {
    path: '/islands',
    component: HarbourList,
    props: { title: 'Islands', first: 3 },
    meta: { animate: { order: 1 } },
  },
  {
    path: '/capes',
    component: HarbourList,
    props: { title: 'Capes', first: 6 },
    meta: { animate: { order: 2 } },
  },
  { path: '/places/:id', component: HarbourPlace, props: true, meta: { animate: 'shared-axis-z' } },
  {
    path: '/log',
    component: TidePage,
    props: { title: 'Your log', seed: 1 },
    meta: { animate: 'fade-through' },
  },
];
