<script setup lang="ts">
import { vAnimate, vAnimateGroup } from 'quasar-app-extension-animate';
</script>

<template>
  <h3 v-animate class="text-h5 q-mt-none q-mb-md">This week</h3>

  <q-list v-animate-group="'list'" bordered separator>
    <q-item v-for="day in 3" :key="day" class="items-center">Day {{ day }}</q-item>
  </q-list>
</template>
