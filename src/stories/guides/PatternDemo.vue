<script setup lang="ts">
import { vAnimateGroup, type StaggerPattern } from 'quasar-app-extension-animate';
import { computed, ref } from 'vue';
import { staggerPatterns } from '../../tokens/model/preset-rules.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import ChoiceGroup from '../shared/ChoiceGroup.vue';
import { directive } from '../shared/snippet.ts';

const from = ref<StaggerPattern>('ripple');
const take = ref(0);
const options = computed(() => ({ effect: 'bumpIn', from: from.value }));
const columns = 11;
const rows = 5;
const choices = Object.fromEntries(staggerPatterns.map((pattern) => [pattern, pattern]));
</script>

<template>
  <div class="ui-stack">
    <ChoiceGroup v-model="from" label="Pattern" :choices @choose="take++" />
    <div class="ui-card ui-dots">
      <div
        :key="take"
        v-animate-group="{ ...options, anchor: '.tiles', threshold: 'half' }"
        class="tiles manual-demo"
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
