<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { describeSource, type Source } from '../../inspect/index.ts';
import { announce } from '../controls/announce.ts';
import { project } from '../project/project.ts';
import type { SourceLine } from '../project/protocol.ts';
import { request } from '../project/request.ts';

/** Where a value is written. With a dev server, it opens there in the editor. */
const { source, value, text } = defineProps<{
  source: Source;
  /** The value and its element's first words, which find the line where no stylesheet holds it. */
  value: string;
  text: string;
}>();

const file = computed(() => source.file!.replace(`${project.value.root}/`, ''));
const found = ref<number>();
const line = computed(() => source.line ?? found.value);
const place = computed(() => describeSource({ file: file.value, line: line.value }));
const canOpen = computed(() => project.value.canSave && !/^(\.\.|\/|\w+:)/.test(file.value));

watchEffect(async (onCleanup) => {
  found.value = undefined;
  if (source.line || !canOpen.value) return;
  let isCurrent = true;
  onCleanup(() => (isCurrent = false));
  // The file alone is still of use.
  const answer = await request<SourceLine>('./locate', { file: file.value, value, text }).catch(
    () => {},
  );
  if (isCurrent) found.value = answer?.line;
});

async function open(): Promise<void> {
  try {
    await request('./open', { file: file.value, line: line.value });
  } catch (error) {
    announce((error as Error).message);
  }
}
</script>

<template>
  <button
    v-if="canOpen"
    type="button"
    class="ui-link"
    title="Open in your editor"
    dir="ltr"
    @click="open"
  >
    {{ place }}<q-icon name="open_in_new" size="13px" />
  </button>
  <span v-else dir="ltr">{{ place }}</span>
</template>

<style scoped>
button {
  padding: 0;
  border: 0;
  background: none;
  font: inherit;
  text-align: start;
  text-decoration: underline;
  overflow-wrap: anywhere;
  cursor: pointer;
}

.q-icon {
  margin-inline-start: 4px;
}
</style>
