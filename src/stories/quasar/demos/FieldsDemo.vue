<script setup lang="ts">
import { QCard, QInput, QSelect } from 'quasar';
import { ref } from 'vue';

const name = ref('');
const note = ref('');
const pace = ref<string>();
</script>

<template>
  <QCard flat bordered class="q-pa-md q-gutter-y-sm">
    <QInput
      v-model="name"
      outlined
      label="Name"
      :error="name.length > 12"
      error-message="Twelve letters at most"
    />
    <QSelect v-model="pace" outlined label="Pace" :options="['Easy', 'Steady', 'Brisk']" />
    <QInput v-model="note" label="Note" />
  </QCard>
</template>
