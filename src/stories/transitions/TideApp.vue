<script setup lang="ts">
import { AnimateRouterView } from 'quasar-app-extension-animate';

defineProps<{ preset?: string; keepAlive?: boolean }>();
</script>

<!-- Use as a layout, with the paths of your own routes. -->
<template>
  <q-toolbar>
    <q-btn flat no-caps label="Back" @click="$router.back()" />
    <q-btn flat no-caps label="Forward" @click="$router.forward()" />
    <q-space />
    <q-tabs no-caps shrink active-color="primary">
      <q-route-tab to="/" exact label="Today" />
      <q-route-tab to="/routes" label="Routes" />
    </q-tabs>
  </q-toolbar>
  <q-separator />

  <AnimateRouterView :preset :keep-alive />
</template>
