<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { announce } from '../controls/announce.ts';
import ReachNote from '../app/ReachNote.vue';
import { descriptionOf, differsIn, findEntry, isToken, type EntryId } from '../draft/changes.ts';
import { discard, duplicate, freeName, rename, setDescription, type Edit } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { usersOf } from '../draft/uses.ts';
import IconButton from '../controls/IconButton.vue';
import { source } from '../preview/source.ts';
import StudioDialog from '../controls/StudioDialog.vue';
import MentionList from '../project/MentionList.vue';
import { findMentions } from '../project/mentions.ts';
import type { Mention } from '../project/protocol.ts';
import { baseModel } from '../project/project.ts';
import { EDITOR_HEADING_ID, focusEditor } from './focus-editor.ts';
import NameDialog from './NameDialog.vue';

const { entry } = defineProps<{ entry: EntryId }>();

const { model, edit } = useDraft();
const { select } = useSelection();

const isDuplicating = ref(false);
const isRenaming = ref(false);
const isDeleting = ref(false);
const mentions = shallowRef<Mention[] | undefined>([]);
const noun = computed(() => (isToken(entry) ? `${entry.kind} token` : entry.kind));
/** Whether it exists without the Studio's file, which can only override it. */
const isGiven = computed(() => !!findEntry(baseModel.value, entry));
const isBuiltIn = computed(() => !!findEntry(defaultModel, entry));
const isFromFile = computed(() => differsIn(baseModel.value, defaultModel, entry));
/** A built-in effect is the same in every app. */
const isFixed = computed(() => entry.kind === 'effect' && isBuiltIn.value);
const menuItem = computed(() => ({
  role: 'menuitem',
  class: 'items-center',
  clickable: true,
  disable: isGiven.value,
}));

function editAndSelect(change: Edit, name: string): void {
  const { kind } = entry;
  edit(change);
  select({ kind, name });
  void focusEditor();
}

/** Looks the entry up in the app's source. It is false if another has been opened meanwhile. */
async function lookUp(): Promise<boolean> {
  const { kind, name } = entry;
  mentions.value = await findMentions(entry);
  return entry.kind === kind && entry.name === name;
}

async function askToRename(): Promise<void> {
  isRenaming.value = await lookUp();
}

async function askToDelete(): Promise<void> {
  const { kind, name } = entry;
  const users = usersOf(model.value, entry);
  if (users.length > 0) {
    const isInScheme = users.some((each) => each.kind === 'scheme');
    const another = `Choose another ${kind === 'effect' ? kind : 'token'} in`;
    const names = users.map((each) => each.name).join(', ');
    announce(`${name} is in use. ${isInScheme ? 'Take it out of' : another} ${names} first.`);
    return;
  }
  if (!(await lookUp())) return;
  if (mentions.value?.length === 0) remove();
  else isDeleting.value = true;
}

function remove(): void {
  const { name } = entry;
  isDeleting.value = false;
  edit(discard(entry));
  announce(`Deleted ${name}. Undo brings it back.`);
  void focusEditor();
}
</script>

<template>
  <div class="heading">
    <div class="studio-row">
      <div class="name">
        <p class="studio-label">
          {{ isFromFile ? 'Project' : isBuiltIn ? 'Built-in' : 'Your' }} {{ noun }}
        </p>
        <h2 :id="EDITOR_HEADING_ID" class="ui-subheading" tabindex="-1">
          <bdi>{{ entry.name }}</bdi>
        </h2>
      </div>
      <IconButton
        v-if="entry.kind === 'effect' && !isGiven"
        icon="edit"
        label="Name this effect"
        @click="askToRename"
      />
      <IconButton icon="content_copy" label="Duplicate" @click="isDuplicating = true" />
      <IconButton
        v-if="isGiven && !isFixed"
        icon="restart_alt"
        :label="isFromFile ? 'Reset to the project’s token file' : 'Reset to default'"
        :disable="!differsIn(model, baseModel, entry)"
        @click="edit(discard(entry))"
      />
      <IconButton icon="more_vert" label="Rename or delete">
        <q-menu
          role="menu"
          auto-close
          class="studio-ui"
          anchor="bottom end"
          self="top end"
          :transition-duration="120"
        >
          <q-item v-bind="menuItem" @click="askToRename">Rename</q-item>
          <q-item v-bind="menuItem" @click="askToDelete">Delete</q-item>
          <p v-if="isGiven" class="why studio-hint">
            {{ isBuiltIn ? 'Every app has the built-in names.' : 'Another token file defines it.' }}
            Duplicate this one to get your own.
          </p>
        </q-menu>
      </IconButton>
    </div>
    <q-input
      :model-value="descriptionOf(model, entry)"
      aria-label="Description"
      placeholder="Say what it is for"
      :readonly="isFixed"
      dir="auto"
      autogrow
      borderless
      dense
      @update:model-value="edit(setDescription(entry, `${$event ?? ''}`), 'description')"
    />
    <ReachNote v-if="source === 'app'" />

    <NameDialog
      v-model="isDuplicating"
      :title="`Duplicate ${entry.name}`"
      action="Duplicate"
      :kind="entry.kind"
      :suggestion="freeName(model, entry, 'copy')"
      @named="editAndSelect(duplicate(entry, $event), $event)"
    />
    <NameDialog
      v-model="isRenaming"
      :title="`Rename ${entry.name}`"
      action="Rename"
      :kind="entry.kind"
      :suggestion="entry.name"
      @named="editAndSelect(rename(entry, $event), $event)"
    >
      <MentionList :name="entry.name" :mentions />
    </NameDialog>
    <StudioDialog v-model="isDeleting" :title="`Delete ${entry.name}`" :width="480">
      <MentionList :name="entry.name" :mentions />
      <template #actions>
        <q-btn flat no-caps label="Cancel" autofocus @click="isDeleting = false" />
        <q-btn unelevated no-caps color="primary" label="Delete anyway" @click="remove" />
      </template>
    </StudioDialog>
  </div>
</template>

<style scoped>
.heading {
  padding: 14px 16px 10px;
}

.studio-row {
  gap: 0;
}

.name {
  flex: 1;
  min-width: 0;
}

.q-item {
  min-width: 140px;
}

.why {
  max-width: 220px;
  padding: 4px 10px 8px;
}

h2 {
  outline-offset: 2px;
  font-size: 22px;
  overflow-wrap: anywhere;
}

.heading .q-field :deep(.q-field__control) {
  min-height: 0;
}

.heading .q-field :deep(textarea.q-field__native) {
  min-height: 0;
  margin-top: 4px;
  padding: 3px 0;
  border-bottom: 1px dashed transparent;
  color: var(--ui-muted);
}

.heading .q-field :deep(textarea.q-field__native:is(:hover, :focus)) {
  border-color: var(--ui-accent);
}
</style>
