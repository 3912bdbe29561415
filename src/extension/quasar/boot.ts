import { AnimatePlugin } from 'quasar-app-extension-animate';
import type { App } from 'vue';

export default function boot({ app }: { app: App }): void {
  app.use(AnimatePlugin);
}
