<script setup lang="ts">
import { computed } from 'vue';
import { TokenError, type Problem } from '../../tokens/model/problems.ts';

const { problems } = defineProps<{ title: string; problems: Problem[] }>();

/** The reader's advice on `--unit` is for the command line. Here there are buttons. */
const lines = computed(() =>
  new TokenError(problems.map((problem) => ({ ...problem, needsUnit: undefined }))).message.split(
    '\n',
  ),
);
</script>

<template>
  <div class="problems" role="alert">
    <strong>{{ title }}</strong>
    <p v-for="line in lines" :key="line">{{ line }}</p>
  </div>
</template>

<style scoped>
.problems {
  padding: 10px 14px;
  border-radius: 12px;
  background: color-mix(in srgb, var(--ui-warm) 9%, var(--ui-surface));
  font-size: 13px;
  overflow-wrap: anywhere;
}

strong {
  color: var(--ui-warm);
  font-weight: 600;
}

p {
  margin: 4px 0 0;
}
</style>
