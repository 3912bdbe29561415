<script setup lang="ts">
import { vAnimate, vAnimateGroup } from 'quasar-app-extension-animate';
import { ref } from 'vue';

const isOpen = ref(false);
const ways = [
  { icon: 'link', label: 'Copy a link' },
  { icon: 'download', label: 'Download the track' },
  { icon: 'print', label: 'Print the map' },
];
</script>

<template>
  <q-btn unelevated no-caps size="lg" color="primary" label="Save route" @click="isOpen = true" />

  <q-dialog v-model="isOpen" aria-label="Route saved">
    <q-card class="q-pa-lg text-center" style="width: 360px">
      <q-avatar
        v-animate="{ effect: 'bumpIn', delay: 150 }"
        size="64px"
        color="primary"
        text-color="white"
        icon="check"
      />
      <h2 class="text-h5 text-weight-bold q-my-md">Route saved</h2>
      <div v-animate-group="{ preset: 'list', delay: 250 }" class="column q-gutter-y-sm">
        <q-btn v-for="way in ways" :key="way.label" v-close-popup v-bind="way" outline no-caps />
      </div>
    </q-card>
  </q-dialog>
</template>
