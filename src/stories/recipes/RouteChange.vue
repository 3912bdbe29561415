<script setup lang="ts">
import { AnimateRouterView } from 'quasar-app-extension-animate';
</script>

<!-- Use as a layout, with the paths of your own routes. -->
<template>
  <q-tabs no-caps active-color="primary">
    <q-route-tab to="/" exact label="Today" />
    <q-route-tab to="/routes" label="Routes" />
    <q-route-tab to="/saved" label="Saved" />
  </q-tabs>
  <q-separator />

  <AnimateRouterView />
</template>
