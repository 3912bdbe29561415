// The one page that every host shows. Each of its times can come from one source only.

import { tokenFile } from '../../package/support/token-file.ts';

export const PACKAGE = 'quasar-app-extension-animate';

export const template = `<main>
  <button @click="clicks++">Clicks: {{ clicks }}</button>
  <section :key="clicks" style="margin: 200vh 0 50vh">
    <p id="preset" v-animate="'teaser'">A token file's preset</p>
    <p id="override" v-animate="{ duration: 'fast' }">An override</p>
    <p id="option" v-animate="'coded'">A preset among the options</p>
    <p id="named" v-animate="{ duration: 'vendor' }">A token from the files option</p>
    <p id="shaped" v-animate="'lifted'">A token file's effect</p>
    <div data-motion-scheme="calm"><p id="scheme" v-animate="{ duration: 'paced' }">A mode as a scheme</p></div>
    <AnimateItem id="catalog" effect="bounceIn">A component, with one of Quasar's effects</AnimateItem>
  </section>
</main>`;

/** What the page plays, in ms. */
export const played = {
  preset: 444,
  override: 450,
  option: 321,
  named: 333,
  shaped: 234,
  scheme: 567,
  catalog: 750,
};

/** What every host prints of the token files. */
export const WARNING = /shapes\.motion\.tokens\.json.*"liftInn".*Did you mean "liftIn"\?/;

export const component = (script = '', extra = '') => `<script setup>
import { ref } from 'vue';
${script}
const clicks = ref(0);
</script>
<template>${template.replace('</section>', `${extra}</section>`)}</template>`;

export const sassOverride = '$motion-durations: (fast: 450ms)';
export const codedPresets = { coded: { effect: 'scaleIn', duration: 321 } };
export const tokenOptions = { files: ['design/motion.json', 'design/pace.css'], schemes: ['calm'] };

/** The token files of an app whose source folder is `dir`. */
export const tokenFiles = (dir: string) => ({
  [`${dir}/shop/shop.motion.tokens.json`]: tokenFile(
    { brand: 444 },
    { teaser: { effect: 'scaleIn', duration: 'brand', easing: 'ease-in' } },
  ),
  [`${dir}/shapes.motion.tokens.json`]: tokenFile(
    {},
    {
      lifted: { effect: 'liftIn', duration: 234 },
      misspelt: { effect: 'liftInn' },
    },
    { effects: { lift: { y: 40, scale: 0.6, rotate: 20, blur: 8, fade: [0, 0.5] } } },
  ),
  'design/pace.css': ':root { --duration-paced: 123ms } .calm { --duration-paced: 567ms }',
  'design/motion.json': tokenFile({ vendor: 333 }),
});
