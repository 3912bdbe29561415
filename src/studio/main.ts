import 'quasar/dist/quasar.rtl.prod.css';
import 'quasar-app-extension-animate/css';
import 'quasar-app-extension-animate/css/catalog';
import '../ui/theme.css';
import '../ui/base.css';
import './fonts.css';
import './studio.css';

import { IconSet, Notify, Quasar } from 'quasar';
import iconSet from 'quasar/icon-set/svg-material-icons.js';
import { createApp, h } from 'vue';
import { followToolbar } from './follow-toolbar.ts';
import { findIcon } from './icons.ts';
import PresetStudioPage from './PresetStudioPage.vue';
import StartFailure from './project/StartFailure.vue';
import { project, refreshProject } from './project/project.ts';

await refreshProject();

createApp(() => h(project.value ? PresetStudioPage : StartFailure))
  .use(Quasar, { plugins: { Notify }, iconSet })
  .use(() => (IconSet.iconMapFn = findIcon))
  .use(followToolbar)
  .mount('#studio');
