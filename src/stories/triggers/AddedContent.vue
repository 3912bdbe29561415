<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';
import { ref } from 'vue';

const { preset = 'list' } = defineProps<{ preset?: string }>();

const stops = ref(2);
const noticed = ref(0);

// Quasar passes a list of records, though its types say one.
function count(records: unknown): void {
  for (const record of records as MutationRecord[]) noticed.value += record.addedNodes.length;
}
</script>

<template>
  <div class="q-mx-auto q-pa-lg" style="max-width: 520px">
    <div class="row items-center justify-between q-mb-md">
      <q-btn unelevated no-caps color="primary" icon="add" label="Add stops" @click="stops += 2" />
      <span role="status">v-mutation saw {{ noticed }} arrive</span>
    </div>
    <div v-animate-group="preset" v-mutation.childList="count" class="q-gutter-y-sm">
      <q-card v-for="stop in stops" :key="stop" flat bordered class="q-px-md q-py-sm">
        Stop {{ stop }}
      </q-card>
    </div>
  </div>
</template>
