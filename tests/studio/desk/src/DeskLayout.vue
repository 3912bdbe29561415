<script setup>
import { ref } from 'vue';

const hasDrawer = ref(false);
</script>

<template>
  <q-layout>
    <q-header>
      <q-toolbar><q-btn label="Menu" flat @click="hasDrawer = !hasDrawer" /></q-toolbar>
    </q-header>
    <q-drawer v-model="hasDrawer" show-if-above bordered>
      <q-item to="/" exact>Home</q-item>
      <q-item to="/reports">Reports</q-item>
    </q-drawer>
    <q-page-container>
      <AnimateRouterView />
    </q-page-container>
  </q-layout>
</template>
