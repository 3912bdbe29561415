<script setup lang="ts">
import { differences } from '../draft/changes.ts';
import { applyShared, type SharedDraft } from '../draft/shared-draft.ts';
import { useDraft } from '../draft/use-draft.ts';
import { downloadKept } from '../exchange/download.ts';
import { useImport } from '../exchange/use-import.ts';
import { useOpenedLink } from '../exchange/use-opened-link.ts';
import NoticeBar from '../controls/NoticeBar.vue';
import { baseModel, project, projectProblem, refreshProject } from '../project/project.ts';
import ReleasedDraftNotice from '../project/ReleasedDraftNotice.vue';
import { counted } from '../controls/wording.ts';

defineEmits<{ choose: [] }>();

const { storageState, unreadable, isStale } = useDraft();
const importer = useImport();
const { link, setAside, clear } = useOpenedLink();

/** A link holds all of its sender's file, most of which may be saved here too. */
function countChanges(draft: SharedDraft): number {
  const saved = project.value.file.model;
  return differences(saved, applyShared(saved, draft, baseModel.value)).length;
}

const storageAdvice = {
  blocked: 'This browser blocks storage, so the draft lasts only while this tab is open.',
  full: 'This browser’s storage is full, so your latest changes are not saved. Deleting kept drafts makes room.',
};
</script>

<template>
  <NoticeBar v-if="projectProblem" icon="report" is-problem>
    {{ projectProblem }} Your draft is kept.
    <template #actions><q-btn flat no-caps label="Try again" @click="refreshProject" /></template>
  </NoticeBar>

  <NoticeBar v-if="isStale" icon="report" is-problem>
    {{ project.filePath }} has changed since this draft began.
    <template #actions>
      <q-btn flat no-caps label="Choose what to keep" @click="$emit('choose')" />
    </template>
  </NoticeBar>

  <ReleasedDraftNotice />

  <NoticeBar v-if="storageState !== 'working'" icon="cloud_off" is-problem>
    {{ storageAdvice[storageState] }} Export or share your work before you leave.
  </NoticeBar>

  <NoticeBar v-if="unreadable" icon="report" is-problem>
    {{ unreadable.message }} It is under Kept drafts, untouched.
    <template #actions>
      <q-btn flat no-caps label="Download it" @click="downloadKept(unreadable.text)" />
      <q-btn flat no-caps label="Dismiss" @click="unreadable = undefined" />
    </template>
  </NoticeBar>

  <NoticeBar v-if="link?.draft" icon="link">
    This link brings {{ counted(countChanges(link.draft), 'change') }}. Your draft stays as it is
    until you apply them.
    <template #actions>
      <q-btn flat no-caps label="Keep for later" @click="setAside" />
      <q-btn
        unelevated
        no-caps
        color="primary"
        label="Review"
        @click="importer.readText('The link', link.fragment, clear)"
      />
    </template>
  </NoticeBar>
  <NoticeBar v-else-if="link" icon="link_off" is-problem>
    {{ link.problem }} It is under Kept drafts, and your own draft is untouched.
    <template #actions><q-btn flat no-caps label="Dismiss" @click="setAside" /></template>
  </NoticeBar>
</template>
