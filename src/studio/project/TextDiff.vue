<script setup lang="ts">
import { structuredPatch } from 'diff';
import { computed } from 'vue';

const MOST_LINES = 400;
/** How long the comparison may take, in ms. */
const TIME_LIMIT = 1000;

const { before, after } = defineProps<{ before: string; after: string }>();

const tags: Record<string, string> = { '+': 'ins', '-': 'del' };
const lines = computed(() =>
  structuredPatch('', '', before, after, '', '', { context: 2, timeout: TIME_LIMIT })
    ?.hunks.flatMap((hunk, index) => (index > 0 ? [' …', ...hunk.lines] : hunk.lines))
    .filter((line) => !line.startsWith('\\')),
);
</script>

<template>
  <div
    v-if="lines?.length"
    class="diff"
    role="group"
    aria-label="Changed lines"
    tabindex="0"
    dir="ltr"
  >
    <component
      :is="tags[line[0]!] ?? 'span'"
      v-for="(line, index) in lines.slice(0, MOST_LINES)"
      :key="index"
      >{{ line }}</component
    >
    <span v-if="lines.length > MOST_LINES"> … and {{ lines.length - MOST_LINES }} more lines</span>
  </div>
  <p v-else-if="!lines" class="studio-hint">Too many lines change to show them here.</p>
</template>

<style scoped>
.diff {
  display: grid;
  grid-template-columns: minmax(max-content, 100%);
  max-height: min(36vh, 320px);
  padding-block: 8px;
  overflow: auto;
  border: 1px solid var(--ui-line);
  border-radius: 12px;
  color: var(--ui-muted);
  font: 12px / 19px var(--ui-font-code);
  scrollbar-width: thin;
}

.diff > * {
  padding-inline: 12px;
  text-decoration: none;
  white-space: pre;
}

ins {
  background: color-mix(in srgb, var(--ui-cool) 9%, var(--ui-surface));
  color: var(--ui-cool);
}

del {
  background: color-mix(in srgb, var(--ui-warm) 9%, var(--ui-surface));
  color: var(--ui-warm);
}
</style>
