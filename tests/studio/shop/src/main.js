import './styles.scss';
import 'quasar-app-extension-animate/css/transitions';

import { AnimatePlugin } from 'quasar-app-extension-animate';
import { createApp } from 'vue';
import { createRouter, createWebHashHistory } from 'vue-router';
import CrowdPage from './CrowdPage.vue';
import HomePage from './HomePage.vue';
import ShopLayout from './ShopLayout.vue';

const routes = [
  { path: '/', component: HomePage },
  { path: '/crowd', component: CrowdPage },
];

createApp(ShopLayout)
  .use(createRouter({ history: createWebHashHistory(), routes }))
  .use(AnimatePlugin, { presets: { hero: { effect: 'scaleIn', duration: 150 } } })
  .mount('#app');
