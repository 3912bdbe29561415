// Built for Node by render.ts.

import '../preview.css';
import './page.css';

import { createSSRApp, h } from 'vue';
import { renderToString } from 'vue/server-renderer';
import IntroductionHero from '../../src/stories/guides/IntroductionHero.vue';

export const body: string = await renderToString(
  createSSRApp(() => h('main', { class: 'ui-page' }, h(IntroductionHero, { isTextShown: true }))),
);
