<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { differences, differsIn, findEntry, type EntryId } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import EntryList, { type EntryRow } from '../controls/EntryList.vue';
import ProblemList from '../exchange/ProblemList.vue';
import StudioDialog from '../controls/StudioDialog.vue';
import { counted } from '../controls/wording.ts';
import { moversUsing } from '../motions/find.ts';
import { describeChange } from './describe-change.ts';
import MentionList from './MentionList.vue';
import { findMentions } from './mentions.ts';
import { baseModel, project, savedModel } from './project.ts';
import type { Mention } from './protocol.ts';
import TextDiff from './TextDiff.vue';
import { useSave } from './use-save.ts';

const isOpen = defineModel<boolean>({ required: true });

const { model, changes, basedOn, unsaved, isStale, catchUp } = useDraft();
const { preview, problem, isBusy, askForPreview, save } = useSave(isOpen);
const primary = { unelevated: true, noCaps: true, color: 'primary' };

function describeMine(id: EntryId): EntryRow {
  if (findEntry(changes.value, id)) {
    return { ...id, outcome: describeChange(savedModel.value, model.value, id) };
  }
  if (findEntry(baseModel.value, id)) return { ...id, outcome: 'reset' };
  const users = moversUsing(id).length;
  if (users === 0) return { ...id, outcome: 'removed' };
  return { ...id, outcome: `removed, but used by ${counted(users, 'element')}`, isWarning: true };
}

/** The names that the save takes away, with the source files that still use them. */
const lostNames = shallowRef<(EntryId & { mentions?: Mention[] })[]>([]);
watch(isOpen, async (isShown) => {
  lostNames.value = [];
  const lost = isShown ? unsaved.value.filter((id) => !findEntry(model.value, id)) : [];
  lostNames.value = await Promise.all(
    lost.map(async (id) => ({ ...id, mentions: await findMentions(id) })),
  );
});

function choose(keeps: 'both' | 'file'): void {
  if (keeps === 'file' || !project.value.canSave) isOpen.value = false;
  catchUp(keeps);
}

const theirs = computed(() => {
  const [older, newer] = [basedOn.value.model, project.value.file.model];
  return differences(older, newer).map((id) => {
    const isWarning = differsIn(changes.value, older, id) && differsIn(changes.value, newer, id);
    return { ...id, outcome: isWarning ? 'you changed it too' : 'changed there', isWarning };
  });
});
</script>

<template>
  <StudioDialog
    v-model="isOpen"
    :title="isStale ? 'The file has changed' : 'Save to the project'"
    :width="680"
    :focus-key="`${isStale}`"
  >
    <template v-if="isStale">
      <p class="ui-text" role="alert">
        <code>{{ project.filePath }}</code> has changed since this draft began. Nothing was
        overwritten.
        <template v-if="theirs.length === 0"
          >No token, preset, effect or scheme in it differs.</template
        >
      </p>
      <EntryList v-if="theirs.length" label="What changed in the file" :rows="theirs" />
      <p class="studio-hint">
        If you keep both, yours wins where both changed the same option. If you take the file, your
        draft goes to Kept drafts.
      </p>
    </template>
    <template v-else>
      <p class="ui-text">
        This {{ project.file.revision ? 'changes' : 'creates' }}
        <code>{{ project.filePath }}</code>, and no other file.
      </p>
      <EntryList v-if="unsaved.length" label="What will change" :rows="unsaved.map(describeMine)" />
      <MentionList
        v-for="{ kind, name, mentions } in lostNames"
        :key="`${kind} ${name}`"
        :name
        :mentions
      />
      <TextDiff v-if="preview" :before="preview.before" :after="preview.after" />
      <ProblemList
        v-if="problem"
        title="Not saved. Your draft is kept."
        :problems="problem.split('\n').map((cause) => ({ cause }))"
      />
    </template>

    <template #actions>
      <q-btn flat no-caps label="Cancel" @click="isOpen = false" />
      <template v-if="isStale">
        <q-btn flat no-caps label="Take the file" @click="choose('file')" />
        <q-btn v-bind="primary" label="Keep both" @click="choose('both')" />
      </template>
      <q-btn
        v-else-if="problem && !preview"
        v-bind="primary"
        label="Try again"
        @click="askForPreview"
      />
      <q-btn
        v-else
        v-bind="primary"
        label="Save"
        :disable="!preview"
        :aria-busy="isBusy"
        @click="save"
      />
    </template>
  </StudioDialog>
</template>
