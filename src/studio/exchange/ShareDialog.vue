<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import { useCopy } from '../../ui/use-copy.ts';
import { listEntries } from '../draft/changes.ts';
import { writeLink } from '../draft/link-format.ts';
import { useDraft } from '../draft/use-draft.ts';
import StudioDialog from '../controls/StudioDialog.vue';
import { studioAddress } from './address.ts';

/** Some chat and mail programs cut an address that is longer. */
const SAFE_LENGTH = 2000;

const isOpen = defineModel<boolean>({ required: true });

const { shared } = useDraft();
const isEmpty = computed(
  () => listEntries(shared.value.changes).length + shared.value.removed.length === 0,
);
const { outcome, copy } = useCopy();
const link = ref('');

watchEffect(async () => {
  if (!isOpen.value) return;
  const draft = shared.value;
  link.value = '';
  const fragment = isEmpty.value ? '' : await writeLink(draft);
  if (draft === shared.value) link.value = studioAddress(fragment);
});
</script>

<template>
  <StudioDialog v-model="isOpen" title="Share this draft">
    <p v-if="isEmpty" class="ui-text">
      You have changed nothing yet, so this only opens the Studio.
    </p>
    <p v-else class="ui-text">
      The link itself holds the draft as it is now; nothing is uploaded. Whoever opens it reviews
      the changes before they touch a draft of their own.
    </p>
    <q-input
      :model-value="link"
      aria-label="Link"
      dir="ltr"
      readonly
      outlined
      dense
      @focus="($event.target as HTMLInputElement).select?.()"
    />
    <p v-if="link.length > SAFE_LENGTH" class="studio-error">
      At {{ link.length.toLocaleString('en') }} characters, some apps may cut it short. The token
      file is safer.
    </p>
    <template #actions>
      <span class="studio-hint" role="status">{{ outcome }}</span>
      <q-btn
        label="Copy the link"
        icon="content_copy"
        color="primary"
        :disable="!link"
        unelevated
        no-caps
        @click="copy(link)"
      />
    </template>
  </StudioDialog>
</template>
