<script setup lang="ts">
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { model } from 'virtual:animate-storybook';
import { computed } from 'vue';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { isSameJson, own } from '../../tokens/model/json.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import ChangeBadge from '../shared/ChangeBadge.vue';
import FactList from '../shared/FactList.vue';
import { factsOf } from '../shared/presets.ts';
import { elementSnippet } from '../shared/snippet.ts';

const { options } = defineProps<{ options: AnimateGroupOptions }>();

const change = computed(() => {
  const { preset = 'default' } = options;
  const builtIn = own(defaultModel.presets, preset);
  if (!builtIn) return 'added';
  return isSameJson(builtIn.options, model.presets[preset]?.options) ? undefined : 'changed';
});
</script>

<template>
  <div class="preset-footer manual-text">
    <ChangeBadge :change />
    <FactList :facts="factsOf(options)" />
    <CodeBlock :code="elementSnippet(options)" />
  </div>
</template>

<style scoped>
.preset-footer {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 12px 24px;
  padding: 12px 20px;
  border-top: 1px solid var(--ui-line);
}

.fact-list {
  flex: 99 1 360px;
}

.code-block {
  flex: 1 1 auto;
}
</style>
