<script setup lang="ts">
import InlineCode from '../../ui/InlineCode.vue';
import StoryLink from '../shared/StoryLink.vue';

export interface Row {
  name: string;
  description: string;
  type?: string;
  default?: string;
  /** The story that shows it. */
  story?: string;
}

defineProps<{ rows: Row[] }>();
</script>

<template>
  <dl class="ui-card">
    <div v-for="row in rows" :key="row.name" class="member">
      <dt>
        <StoryLink v-if="row.story" :to="row.story" class="ui-link">{{ row.name }}</StoryLink>
        <template v-else>{{ row.name }}</template>
      </dt>
      <dd>
        <p class="ui-text"><InlineCode :text="row.description" /></p>
        <p v-if="row.type" class="facts">
          <code>{{ row.type }}</code>
          <span v-if="row.default">Default: <InlineCode :text="row.default" /></span>
        </p>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
dl,
dd {
  margin: 0;
}

.member {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 2.2fr);
  gap: 4px 24px;
  padding: 14px 20px;
}

.member + .member {
  border-top: 1px solid var(--ui-line);
}

dt {
  font: 500 13px / 24px var(--ui-font-code);
}

.ui-text {
  color: var(--ui-text);
}

.facts {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 16px;
  margin: 2px 0 0;
  color: var(--ui-muted);
  font-size: 13px;
}

.facts > code {
  color: var(--ui-cool);
}

@media (width < 600px) {
  .member {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
