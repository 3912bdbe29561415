<script setup lang="ts">
import { model } from 'virtual:animate-storybook';
import { ref } from 'vue';
import { own } from '../../tokens/model/json.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import InlineCode from '../../ui/InlineCode.vue';
import { schemeNames } from '../addon/scheme-override.ts';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import ReplayButton from '../shared/ReplayButton.vue';
import SchemeSample from './SchemeSample.vue';
import SchemeTable from './SchemeTable.vue';

const schemes = schemeNames();
const describe = (name: string): string =>
  name === 'default'
    ? 'The tokens’ own values, which hold wherever no scheme is on.'
    : (own(model.schemes ?? {}, name)?.$description ?? '');
const take = ref(0);
</script>

<template>
  <ManualPage
    eyebrow="Foundations"
    title="Schemes"
    lead="A scheme gives some tokens other values, so one attribute changes the feel of an app or a section."
  >
    <ManualSection
      title="Side by side"
      text="Each plays the same presets: `heading`, `card` and `list`."
    >
      <template #action><ReplayButton @click="take++" /></template>
      <div class="ui-grid" style="--min: 260px">
        <article v-for="scheme in schemes" :key="scheme" class="scheme ui-card">
          <SchemeSample :key="take" :scheme />
          <div class="words ui-stack">
            <h3 class="ui-subheading">{{ scheme }}</h3>
            <p class="ui-text"><InlineCode :text="describe(scheme)" /></p>
          </div>
        </article>
      </div>
    </ManualSection>

    <ManualSection title="What each changes" text="A token that no scheme changes is left out.">
      <SchemeTable :schemes />
    </ManualSection>

    <ManualSection
      title="Switch one on"
      text="Put the attribute on `<html>` or on any element. The toolbar does so for every story."
    >
      <CodeBlock code='<section data-motion-scheme="productive">…</section>' />
    </ManualSection>
  </ManualPage>
</template>

<style scoped>
.scheme {
  overflow: hidden;
}

.words {
  --gap: 8px;

  padding: 18px;
}

.words .ui-text {
  font-size: 14px;
}
</style>
