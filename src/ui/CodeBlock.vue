<script setup lang="ts">
import { computed } from 'vue';
import CopyButton from './CopyButton.vue';
import { highlight, type Language } from './highlight.ts';

const { code, language = 'html' } = defineProps<{
  code: string;
  language?: Language;
  /** The name of the file that the code belongs in. */
  file?: string;
}>();

const html = computed(() => highlight(code.trim(), language));
</script>

<template>
  <div class="code-block ui-card" dir="ltr">
    <div v-if="file" class="file">{{ file }}</div>
    <!-- eslint-disable-next-line vue/no-v-html -- the highlighter escapes its input -->
    <pre tabindex="0"><code v-html="html" /></pre>
    <CopyButton class="copy" :text="code.trim()" :label="`Copy ${file ?? 'the code'}`" />
  </div>
</template>

<style scoped>
.code-block {
  position: relative;
  min-width: 0;
  border-radius: 12px;
}

.file {
  padding: 12px 18px;
  border-bottom: 1px solid var(--ui-line);
  color: var(--ui-muted);
  font: 12px / 20px var(--ui-font-code);
}

pre {
  margin: 0 44px 0 0;
  padding: 12px 0 12px 18px;
  overflow-x: auto;
  font-size: 13px;
  line-height: 22px;
  scrollbar-width: thin;
}

.copy {
  position: absolute;
  top: 7px;
  right: 7px;
}

:deep(:is(.hljs-keyword, .hljs-name, .hljs-selector-class, .hljs-built_in)) {
  color: var(--ui-accent);
}

:deep(:is(.hljs-attr, .hljs-attribute, .hljs-variable, .hljs-number, .hljs-literal)) {
  color: var(--ui-warm);
}

:deep(.hljs-string) {
  color: var(--ui-cool);
}

:deep(:is(.hljs-comment, .hljs-tag)) {
  color: var(--ui-muted);
}
</style>
