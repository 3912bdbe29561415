<script setup lang="ts">
import { computed, ref } from 'vue';
import { writeCss } from '../../tokens/write/css.ts';
import { writeSchemes } from '../../tokens/write/schemes.ts';
import { writeScss } from '../../tokens/write/scss.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import CopyButton from '../../ui/CopyButton.vue';
import InlineCode from '../../ui/InlineCode.vue';
import { writeTokenFile } from '../draft/shared-draft.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import SegmentedControl from '../controls/SegmentedControl.vue';
import StudioDialog from '../controls/StudioDialog.vue';
import { download, TOKEN_FILE_NAME } from './download.ts';
import { templateSnippet } from './template-snippet.ts';

/** Highlighting more characters than this would freeze the page. */
const LONGEST_SHOWN = 100_000;

const isOpen = defineModel<boolean>({ required: true });

const { model, changes, shared, isClean } = useDraft();
const { preset } = useSelection();

const outputs = {
  'Token file': {
    file: TOKEN_FILE_NAME,
    language: 'json',
    use: 'Put it anywhere under the app’s `src/`, in place of any file of this name. It holds all that was tuned in the Studio.',
    write: () => writeTokenFile(shared.value),
  },
  Sass: {
    file: 'quasar.variables.scss',
    language: 'scss',
    use: 'Use it in place of the plain `@forward` line. It holds your tokens and schemes, but no presets or effects.',
    write: () => writeScss(changes.value),
  },
  CSS: {
    file: 'motion.css',
    language: 'css',
    use: 'Load it after the package’s own CSS. It holds your tokens and schemes, but no presets or effects.',
    write: () => writeCss(changes.value) + (changes.value.schemes ? writeSchemes(model.value) : ''),
  },
  Template: {
    file: 'In a template',
    language: 'html',
    use: 'The preset in the preview, on one element and on a group.',
    write: () => templateSnippet(preset.value, model.value.presets[preset.value]!.options),
  },
} as const;

type Format = keyof typeof outputs;

const formats = (Object.keys(outputs) as Format[]).map((value) => ({ value, label: value }));
const format = ref<Format>('Token file');
const output = computed(() => outputs[format.value]);
const code = computed(() => output.value.write());
</script>

<template>
  <StudioDialog v-model="isOpen" title="Export" :width="680">
    <SegmentedControl v-model="format" label="Format" :options="formats" spread />
    <p class="ui-text">
      <InlineCode :text="output.use" />
      <template v-if="isClean"> You have changed nothing yet.</template>
    </p>
    <CodeBlock
      v-if="code.length <= LONGEST_SHOWN"
      :code="code"
      :language="output.language"
      :file="output.file"
    />
    <p v-else class="studio-row studio-hint">
      It is too long to show here. <CopyButton :text="code" :label="`Copy ${output.file}`" />
    </p>
    <template #actions>
      <q-btn
        :label="`Download ${TOKEN_FILE_NAME}`"
        icon="download"
        color="primary"
        unelevated
        no-caps
        @click="download(TOKEN_FILE_NAME, writeTokenFile(shared))"
      />
    </template>
  </StudioDialog>
</template>

<style scoped>
.ui-text {
  max-width: none;
  min-height: 3.2em;
}

.code-block :deep(pre) {
  height: min(38vh, 320px);
  overflow: auto;
}
</style>
