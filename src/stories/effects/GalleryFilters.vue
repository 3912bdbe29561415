<script setup lang="ts">
import ChoiceGroup from '../shared/ChoiceGroup.vue';
import LineIcon from '../shared/LineIcon.vue';
import { kindTitles } from './kinds.ts';

defineProps<{ count: string }>();

const query = defineModel<string>('query', { required: true });
const kind = defineModel<string>('kind', { required: true });
const kinds: Record<string, string> = { all: 'All', ...kindTitles };
</script>

<template>
  <div class="filters" role="search">
    <label class="search ui-card">
      <LineIcon name="search" />
      <input
        v-model="query"
        type="search"
        aria-label="Search effects"
        placeholder="Try “fade up” or “own”"
      />
      <span role="status">{{ count }}</span>
    </label>
    <ChoiceGroup v-model="kind" label="Kind" :choices="kinds" />
  </div>
</template>

<style scoped>
.filters {
  position: sticky;
  top: 0;
  z-index: 1;
  display: flex;
  flex-wrap: wrap;
  gap: 8px 12px;
  margin-block: -24px;
  padding-block: 12px;
  background: var(--ui-page);
}

.search {
  display: flex;
  flex: 1 1 240px;
  gap: 10px;
  padding-inline: 12px;
  align-items: center;
  height: 40px;
  border-radius: 12px;
  color: var(--ui-muted);
  font-size: 14px;
}

.search:focus-within {
  outline: 2px solid var(--ui-accent);
  outline-offset: -1px;
}

input {
  flex: 1;
  width: 0;
  height: 100%;
  border: 0;
  outline: 0;
  background: none;
  color: var(--ui-text);
}

input::placeholder {
  color: var(--ui-muted);
}
</style>
