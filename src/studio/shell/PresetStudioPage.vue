<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import PresetEditor from '../editors/PresetEditor.vue';
import TokenEditor from '../editors/TokenEditor.vue';
import EffectEditor from '../effects/EffectEditor.vue';
import ExportDialog from '../exchange/ExportDialog.vue';
import ImportDialog from '../exchange/ImportDialog.vue';
import KeptDialog from '../exchange/KeptDialog.vue';
import ShareDialog from '../exchange/ShareDialog.vue';
import { useFileDrop } from '../exchange/use-file-drop.ts';
import { provideImport } from '../exchange/use-import.ts';
import LibraryPanel from '../library/LibraryPanel.vue';
import PickedPanel from '../pick/PickedPanel.vue';
import { usePicked } from '../pick/use-picked.ts';
import PreviewPanel from '../preview/PreviewPanel.vue';
import { loadSampleEffects } from '../preview/sample-effects.ts';
import { source } from '../preview/source.ts';
import { followEditedWay } from '../preview/way.ts';
import { project, refreshProject } from '../project/project.ts';
import SaveDialog from '../project/SaveDialog.vue';
import SchemeEditor from '../schemes/SchemeEditor.vue';
import StudioHeader from './StudioHeader.vue';
import StudioNotices from './StudioNotices.vue';
import { useUndoKeys } from './use-undo-keys.ts';

const { endGesture } = useDraft();
const { preset, token, effect, scheme } = useSelection();
const { picked } = usePicked();
const importer = provideImport();
const isDragging = useFileDrop(importer);
useUndoKeys();
followEditedWay();
// Here, so that it lasts as long as the page.
useLiveDraft();
loadSampleEffects();

if (project.value.appPath) source.value = 'app';
// The designer may come back from an editor or a pull.
if (project.value.canSave) addEventListener('focus', refreshProject);

const editor = useTemplateRef('editor');
watch(picked, (next) => next && editor.value?.scrollTo(0, 0));
watch([effect, scheme], () => editor.value?.scrollTo(0, 0));

const open = ref({ save: false, export: false, share: false, kept: false });
</script>

<template>
  <main class="studio studio-ui" @pointerdown.capture="endGesture" @focusin="endGesture">
    <StudioHeader @open="open[$event] = true" />
    <StudioNotices @choose="open.save = true" />
    <div class="panels">
      <LibraryPanel class="library" />
      <PreviewPanel class="preview" />
      <section ref="editor" class="editor" aria-label="Editor">
        <PickedPanel v-if="picked" :picked="picked" />
        <template v-if="!picked || picked.entry">
          <TokenEditor v-if="token" :token="token" />
          <EffectEditor v-else-if="effect" :key="effect" :name="effect" />
          <SchemeEditor v-else-if="scheme" :key="scheme" :name="scheme" />
          <PresetEditor v-else :name="preset" />
        </template>
      </section>
    </div>
    <div v-if="isDragging" class="drop-veil ui-heading">Drop token files to import them</div>

    <SaveDialog v-model="open.save" />
    <ImportDialog />
    <ExportDialog v-model="open.export" />
    <ShareDialog v-model="open.share" />
    <KeptDialog v-model="open.kept" />
  </main>
</template>

<style scoped>
.studio {
  display: flex;
  flex-direction: column;
  height: 100dvh;
}

.panels {
  display: grid;
  flex: 1;
  grid-template: 'library preview editor' minmax(0, 1fr) / 268px minmax(0, 1fr) 324px;
  min-height: 0;
}

.library {
  grid-area: library;
}

.preview {
  grid-area: preview;
}

.editor {
  grid-area: editor;
  overflow: hidden auto;
  border-inline-start: 1px solid var(--ui-line);
  background: var(--ui-surface);
  scrollbar-width: thin;
}

.drop-veil {
  position: fixed;
  z-index: 7000;
  inset: 12px;
  display: grid;
  place-items: center;
  padding: 24px;
  border: 2px dashed var(--ui-accent);
  border-radius: var(--ui-radius);
  background: color-mix(in srgb, var(--ui-accent-soft) 94%, transparent);
  color: var(--ui-accent);
  text-align: center;
  pointer-events: none;
}

@media (width < 1080px) {
  .panels {
    grid-template: 'library library' auto 'preview editor' minmax(0, 1fr) / minmax(0, 1fr) 324px;
  }
}

@media (width < 720px) {
  .studio {
    height: auto;
  }

  .panels {
    display: block;
  }

  .editor {
    border-top: 1px solid var(--ui-line);
    border-inline-start: 0;
  }

  /* What takes the focus must not stop under the sticky stage. */
  :global(html:has(.studio)) {
    scroll-padding-top: 38dvh;
  }
}
</style>
