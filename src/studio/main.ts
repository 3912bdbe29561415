import 'quasar/dist/quasar.rtl.prod.css';
import 'quasar-app-extension-animate/css';
import 'quasar-app-extension-animate/css/catalog';
import '../ui/theme.css';
import '../ui/base.css';
import './shell/fonts.css';
import './shell/studio.css';

import { IconSet, Notify, Quasar } from 'quasar';
import iconSet from 'quasar/icon-set/svg-material-icons.js';
import { createApp, h } from 'vue';
import { followToolbar } from './shell/follow-toolbar.ts';
import { findIcon } from './controls/icons.ts';
import PresetStudioPage from './shell/PresetStudioPage.vue';
import StartFailure from './project/StartFailure.vue';
import { project, refreshProject } from './project/project.ts';

// A framed Nuxt app asks its parent. Else it opens its DevTools, and there this page once more.
Object.assign(window, { __NUXT_DEVTOOLS_DISABLE__: true });

await refreshProject();

createApp(() => h(project.value ? PresetStudioPage : StartFailure))
  .use(Quasar, { plugins: { Notify }, iconSet })
  .use(() => (IconSet.iconMapFn = findIcon))
  .use(followToolbar)
  .mount('#studio');
