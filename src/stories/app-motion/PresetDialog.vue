<script setup lang="ts">
import { ref } from 'vue';

const { preset = 'dialog' } = defineProps<{ preset?: string }>();
const isOpen = ref(false);
</script>

<template>
  <q-btn unelevated no-caps size="lg" color="primary" label="Name route" @click="isOpen = true" />

  <q-dialog
    v-model="isOpen"
    :transition-show="`motion-${preset}`"
    :transition-hide="`motion-${preset}`"
    aria-label="Name this route"
  >
    <q-card class="q-pa-lg column q-gutter-y-md" style="width: 360px">
      <h2 class="text-h5 text-weight-bold q-ma-none">Name this route</h2>
      <q-input model-value="North cove loop" label="Name" outlined autofocus />
      <q-btn v-close-popup unelevated no-caps color="primary" label="Save" />
    </q-card>
  </q-dialog>
</template>
