<script setup>
import { ref } from 'vue';

const tab = ref('Spring');
const seasons = ['Spring', 'Autumn'];
</script>

<template>
  <q-page padding>
    <q-tabs v-model="tab" no-caps>
      <q-tab v-for="name in seasons" :key="name" :name :label="name" />
    </q-tabs>
    <q-tab-panels
      v-model="tab"
      animated
      transition-prev="motion-shared-axis-x"
      transition-next="motion-shared-axis-x"
    >
      <q-tab-panel v-for="name in seasons" :key="name" :name>{{ name }} plans</q-tab-panel>
    </q-tab-panels>
  </q-page>
</template>
