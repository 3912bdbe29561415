<script setup lang="ts">
import { AnimateRouterView } from 'quasar-app-extension-animate';

defineProps<{ preset?: string }>();
</script>

<template>
  <q-toolbar class="q-px-xs">
    <q-btn flat no-caps padding="sm" label="Back" @click="$router.back()" />
    <q-tabs no-caps dense class="col" active-color="primary">
      <q-route-tab to="/" exact label="Coves" />
      <q-route-tab to="/islands" label="Islands" />
      <q-route-tab to="/capes" label="Capes" />
    </q-tabs>
    <q-btn flat no-caps padding="sm" label="Log" @click="$router.push('/log')" />
  </q-toolbar>
  <q-separator />

  <div style="overflow: clip"><AnimateRouterView :preset /></div>
</template>
