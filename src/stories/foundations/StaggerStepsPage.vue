<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';
import CodeBlock from '../../ui/CodeBlock.vue';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import { groupSnippet } from '../shared/snippet.ts';
import OverrideSection from './OverrideSection.vue';
import { tokensOf } from './token-views.ts';
import TokenCard from './TokenCard.vue';

const msPerPixel = 6;
</script>

<template>
  <ManualPage
    eyebrow="Foundations"
    title="Stagger steps"
    lead="The time between one member of a group and the next. The more members, the shorter the step."
  >
    <ManualSection
      title="On a timeline"
      text="Each bar is one member’s run. Hover, focus or tap a picture to play it."
    >
      <div class="ui-grid">
        <TokenCard v-for="token in tokensOf('stagger')" :key="token.name" :token>
          <span
            v-animate-group="{ effect: 'wipeIn', stagger: token.name }"
            class="timeline"
            :data-token="token.name"
          >
            <i
              v-for="member in 5"
              :key="member"
              :style="{ marginInlineStart: `${((member - 1) * token.amount) / msPerPixel}px` }"
            />
          </span>
        </TokenCard>
      </div>
    </ManualSection>
    <ManualSection
      title="In a template"
      text="Only what enters together is staggered, and steps shorten so that nothing waits more than ten."
    >
      <CodeBlock :code="groupSnippet({ preset: 'list', stagger: 'slow' })" />
    </ManualSection>
    <OverrideSection kind="stagger" />
  </ManualPage>
</template>

<style scoped>
.timeline {
  display: grid;
  gap: 10px;
  margin: 36px 28px;
  padding-block: 8px;
  border-inline-start: 1px solid var(--ui-muted);
}

i {
  width: 66px;
  height: 16px;
  border-radius: 5px;
  background: var(--ui-gradient);
}
</style>
