// Types for what only a host makes global: the Quasar extension, the Nuxt module or the Vite plugin.
// `AnimatePlugin` leaves these out, so that an app which doesn't use them doesn't carry them.

import type { AnimateRouterView } from './components/AnimateRouterView.ts';
import type { AnimateText } from './components/AnimateText.ts';
import type { vAnimateList } from './directives/v-animate-list.ts';
import type { vAnimateShared } from './directives/v-animate-shared.ts';

declare module 'vue' {
  interface GlobalDirectives {
    vAnimateList: typeof vAnimateList;
    vAnimateShared: typeof vAnimateShared;
  }
  interface GlobalComponents {
    AnimateRouterView: typeof AnimateRouterView;
    AnimateText: typeof AnimateText;
  }
}
