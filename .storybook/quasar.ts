// Loaded by the first story that needs it.

import '@quasar/extras/material-icons/material-icons.css';
import 'quasar/src/css/index.sass';

import { Dark, Dialog, Lang, Notify, Quasar } from 'quasar';
import { watch, type App } from 'vue';
import { isDark, isRtl } from './appearance.ts';

let isFollowing = false;

export function installQuasar(app: App): void {
  app.use(Quasar, { plugins: { Dialog, Notify } });
  if (isFollowing) return;
  isFollowing = true;
  watch(isDark, (dark) => Dark.set(dark), { immediate: true, flush: 'sync' });
  watch(isRtl, (rtl) => Lang.set({ ...Lang.props, rtl }), { immediate: true, flush: 'sync' });
}
