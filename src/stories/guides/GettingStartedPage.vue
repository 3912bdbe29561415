<script setup lang="ts">
import { ref } from 'vue';
import { name, version } from '../../../package.json';
import CodeBlock from '../../ui/CodeBlock.vue';
import LinkCard from '../shared/LinkCard.vue';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import ReplayButton from '../shared/ReplayButton.vue';
import TokenOverride from '../shared/TokenOverride.vue';
import FirstAnimation from './FirstAnimation.vue';
import firstAnimationCode from './FirstAnimation.vue?raw';
import { main, ownStyles, pagesAndLists, viteConfig } from './getting-started-snippets.ts';

const install = `# in a clone of this repository
npm install && npm pack

# in your app
npm install path/to/${name}-${version}.tgz`;

const addon = `export default { addons: ['${name}/storybook'] };`;
const check = `export default { parameters: { animate: { check: 'error' } } };`;

const nextSteps = [
  {
    to: 'Quasar/What follows what/What follows what',
    title: 'See what follows what',
    text: 'Each of Quasar’s parts, and its token.',
  },
  { to: 'Effects/Gallery/Gallery', title: 'Find an effect', text: 'Play them all, and copy one.' },
  { to: 'Recipes/Overview', title: 'Paste a recipe', text: 'Lists, grids, dialogs and routes.' },
  { to: 'API/Reference/Reference', title: 'Look it up', text: 'Every option and export.' },
];

const take = ref(0);
</script>

<template>
  <ManualPage
    eyebrow="Guide"
    title="Getting started"
    lead="Install the package, change one token, and watch the whole app follow."
  >
    <ManualSection
      title="1. Install"
      text="The package is not on npm. Pack it, and install the tarball."
    >
      <CodeBlock :code="install" language="bash" />
    </ManualSection>

    <ManualSection
      title="2. Set up"
      text="With the Quasar CLI it is one command, and Quasar’s components follow the tokens from then on. Any other Vue app adds a Vite plugin, a Vue plugin and the stylesheets."
    >
      <CodeBlock code="npx quasar ext invoke animate" language="bash" file="Quasar CLI" />
      <CodeBlock :code="viteConfig" language="javascript" file="vite.config.ts, in any other app" />
      <CodeBlock :code="main" language="javascript" file="src/main.ts, in any other app" />
    </ManualSection>

    <ManualSection
      title="3. Change a token"
      text="This one, in either file, slows each page that enters, and Quasar’s drawers, dialogs and tab panels. Your own styles can use the same tokens, and `npx animate-tokens adopt` lists those that don’t yet."
    >
      <TokenOverride kind="duration" />
      <CodeBlock :code="ownStyles" language="css" />
    </ManualSection>

    <ManualSection
      title="4. Add motion of your own"
      text="Page changes and changing lists take a line each. `v-animate` plays one element as it comes into view, and `v-animate-group` its children in turn. After the set-up above, the import is optional."
    >
      <template #action><ReplayButton @click="take++" /></template>
      <CodeBlock :code="pagesAndLists" />
      <div class="side-by-side">
        <CodeBlock :code="firstAnimationCode" />
        <div :key="take" class="result ui-card manual-demo"><FirstAnimation /></div>
      </div>
    </ManualSection>

    <ManualSection
      title="5. Tune it while it runs"
      text="Start your dev server, and open the address that ends in `/__animate/`. Choose Pick, click anything that moves, and drag its curve. Save writes a token file, which your build then plays."
    />

    <ManualSection
      title="6. Keep it on the tokens"
      text="If you have a Storybook, add the addon. With `check`, a story fails its test when it plays a value of its own, and names the element and the file."
    >
      <CodeBlock :code="addon" language="javascript" file=".storybook/main.js" />
      <CodeBlock :code="check" language="javascript" file=".storybook/preview.js" />
    </ManualSection>

    <ManualSection title="Next">
      <div class="ui-grid" style="--min: 220px">
        <LinkCard v-for="step in nextSteps" :key="step.to" v-bind="step" />
      </div>
    </ManualSection>
  </ManualPage>
</template>

<style scoped>
.side-by-side {
  display: flex;
  flex-wrap: wrap;
  gap: 16px;
}

.side-by-side > :first-child {
  flex: 4 1 600px;
}

.result {
  flex: 1 1 220px;
  padding: 24px;
  border-radius: 12px;
}

.result :deep(h3) {
  margin: 0 0 12px;
  font: 650 22px / 1.2 var(--ui-font-display);
}

.result :deep(ul) {
  display: grid;
  gap: 6px;
  margin: 0;
  padding: 0;
  list-style: none;
}

.result :deep(li) {
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--ui-sunken);
}
</style>
