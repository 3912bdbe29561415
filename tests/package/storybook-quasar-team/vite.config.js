import { quasar } from '@quasar/vite-plugin';
import vue from '@vitejs/plugin-vue';
import { fileURLToPath } from 'node:url';
import animateTokens from 'quasar-app-extension-animate/vite';

const sassVariables = fileURLToPath(new URL('src/css/quasar.variables.scss', import.meta.url));

export default {
  plugins: [
    vue(),
    quasar({ sassVariables }),
    animateTokens({ dir: 'design', quasar: { except: ['QToggle'] } }),
  ],
};
