// tests/package/getting-started.test.ts builds an app from these.

const PACKAGE = 'quasar-app-extension-animate';

export const viteConfig = `import vue from '@vitejs/plugin-vue';
import animateTokens from '${PACKAGE}/vite';

export default { plugins: [vue(), animateTokens()] };`;

export const main = `import { createApp } from 'vue';
import { AnimatePlugin } from '${PACKAGE}';
import '${PACKAGE}/css';
import '${PACKAGE}/css/catalog'; // Quasar's 98 effects
import '${PACKAGE}/css/transitions'; // pages and transitions
import App from './App.vue';
import router from './router'; // if you have one

createApp(App).use(router).use(AnimatePlugin).mount('#app');`;

export const ownStyles = `.tag {
  transition: color var(--motion-duration-color-change) var(--motion-easing-standard);
}`;

export const pagesAndLists = `<AnimateRouterView /> <!-- in place of <router-view /> -->

<ul v-animate-list>
  <li v-for="item in items" :key="item">{{ item }}</li>
</ul>`;
