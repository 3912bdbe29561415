import 'quasar/dist/quasar.css';
import 'quasar-app-extension-animate/css';
import 'quasar-app-extension-animate/css/transitions';
import './styles.scss';

import * as quasar from 'quasar';
import { Quasar } from 'quasar';
import iconSet from 'quasar/icon-set/svg-material-icons.js';
import { AnimatePlugin } from 'quasar-app-extension-animate';
import { createApp } from 'vue';
import { createRouter, createWebHashHistory } from 'vue-router';
import DeskLayout from './DeskLayout.vue';
import HomePage from './HomePage.vue';
import PhotosPage from './PhotosPage.vue';
import PlansPage from './PlansPage.vue';
import ReportsPage from './ReportsPage.vue';

const components = Object.fromEntries(
  Object.entries(quasar).filter(([name]) => /^Q[A-Z]/.test(name)),
);
const routes = [
  { path: '/', component: HomePage },
  { path: '/reports', component: ReportsPage },
  { path: '/photos', component: PhotosPage },
  { path: '/plans', component: PlansPage, meta: { animate: 'shared-axis-z' } },
];

const dialogTime = Number(localStorage.getItem('dialog-time'));
if (dialogTime) quasar.QDialog.props.transitionDuration = { default: dialogTime };

createApp(DeskLayout)
  .use(Quasar, { components, iconSet })
  .use(createRouter({ history: createWebHashHistory(), routes }))
  .use(AnimatePlugin)
  .mount('#app');
