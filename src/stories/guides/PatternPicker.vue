<script setup lang="ts">
import { vAnimateGroup, type StaggerPattern } from 'quasar-app-extension-animate';
import { computed, ref } from 'vue';
import CodeBlock from '../../ui/CodeBlock.vue';
import { directive } from '../shared/snippet.ts';
import { patterns } from '../../ui/patterns.ts';

const from = ref<StaggerPattern>('ripple');
const take = ref(0);
const options = computed(() => ({ effect: 'bumpIn', from: from.value }));
const columns = 11;
const rows = 5;

function choose(pattern: StaggerPattern): void {
  from.value = pattern;
  take.value++;
}
</script>

<template>
  <div class="ui-stack">
    <div class="patterns" role="group" aria-label="Pattern">
      <button
        v-for="(_, pattern) in patterns"
        :key="pattern"
        type="button"
        :aria-pressed="pattern === from"
        @click="choose(pattern)"
      >
        {{ pattern }}
      </button>
    </div>
    <div class="ui-card ui-dots">
      <div
        :key="take"
        v-animate-group="{ ...options, anchor: '.tiles', threshold: 'half' }"
        class="tiles"
      >
        <i
          v-for="tile in columns * rows"
          :key="tile"
          :style="{ '--across': ((tile - 1) % columns) / columns + tile / columns / rows / 4 }"
        />
      </div>
    </div>
    <CodeBlock :code="`<div ${directive('v-animate-group', options)}>…</div>`" />
  </div>
</template>

<style scoped>
.patterns {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
}

button {
  padding: 6px 14px;
  border: 1px solid var(--ui-line);
  border-radius: 999px;
  background: var(--ui-surface);
  color: inherit;
  font-size: 14px;
  cursor: pointer;
}

button[aria-pressed='true'] {
  border-color: var(--ui-text);
  background: var(--ui-text);
  color: var(--ui-page);
}

.tiles {
  display: grid;
  grid-template-columns: repeat(v-bind(columns), 1fr);
  gap: clamp(3px, 1vw, 10px);
  max-width: 760px;
  margin-inline: auto;
  padding: clamp(16px, 4vw, 40px);
}

i {
  border-radius: 26%;
  background: color-mix(in oklch, #6a4bff, #ff7a59 calc(var(--across) * 86%));
  aspect-ratio: 1;
}
</style>
