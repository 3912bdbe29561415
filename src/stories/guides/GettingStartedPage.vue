<script setup lang="ts">
import { ref } from 'vue';
import { name, version } from '../../../package.json';
import CodeBlock from '../../ui/CodeBlock.vue';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import ReplayButton from '../shared/ReplayButton.vue';
import { elementSnippet } from '../shared/snippet.ts';
import StoryLink from '../shared/StoryLink.vue';
import FirstAnimation from './FirstAnimation.vue';
import firstAnimationCode from './FirstAnimation.vue?raw';

const install = `# in a clone of this repository
npm install && npm pack

# in your app
npm install path/to/${name}-${version}.tgz`;

const plainVue = `import '${name}/css';
import '${name}/css/catalog'; // Quasar's effects, if you want them
import { AnimatePlugin } from '${name}';

app.use(AnimatePlugin);`;

const tuned = elementSnippet({ preset: 'card', easing: 'spring-snappy', threshold: 'half' });
const inSass = `.menu {
  transition: opacity duration(simple-fade-in) easing(decelerate);
}`;

const nextSteps = [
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
    lead="Install the package, add one attribute, and scroll."
  >
    <ManualSection
      title="1. Install"
      text="The package is not on npm. Pack it, and install the tarball."
    >
      <CodeBlock :code="install" language="bash" />
    </ManualSection>

    <ManualSection
      title="2. Set up"
      text="With the Quasar CLI, one command registers the styles, the directives and the tokens. Any other Vue app imports the CSS."
    >
      <CodeBlock code="npx quasar ext invoke animate" language="bash" file="Quasar CLI" />
      <CodeBlock :code="plainVue" language="javascript" file="main.ts, in any other Vue app" />
    </ManualSection>

    <ManualSection
      title="3. Animate"
      text="`v-animate` plays one element, and `v-animate-group` plays its children in turn. After the set-up above, the import is optional."
    >
      <template #action><ReplayButton @click="take++" /></template>
      <div class="side-by-side">
        <CodeBlock :code="firstAnimationCode" />
        <div :key="take" class="result ui-card q-pa-lg"><FirstAnimation /></div>
      </div>
    </ManualSection>

    <ManualSection
      title="4. Tune"
      text="Options given beside a preset win over it. The same tokens serve your own styles."
    >
      <CodeBlock :code="tuned" />
      <CodeBlock :code="inSass" language="scss" />
    </ManualSection>

    <ManualSection title="Next">
      <div class="ui-grid" style="--min: 240px">
        <StoryLink v-for="{ to, title, text } in nextSteps" :key="to" :to class="next ui-card">
          <span class="ui-subheading">{{ title }}</span>
          <span class="ui-text">{{ text }}</span>
        </StoryLink>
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
  border-radius: 12px;
}

.next {
  display: grid;
  gap: 6px;
  padding: 22px;
  color: inherit;
  text-decoration: none;
}

.next:hover {
  border-color: var(--ui-accent);
}
</style>
