<script setup lang="ts">
import { AnimateTransition } from 'quasar-app-extension-animate';
</script>

<!-- Use as a layout, with the paths of your own routes. Each page needs one root element. -->
<template>
  <q-tabs no-caps active-color="primary">
    <q-route-tab to="/" exact label="Today" />
    <q-route-tab to="/routes" label="Routes" />
    <q-route-tab to="/saved" label="Saved" />
  </q-tabs>
  <q-separator />

  <router-view v-slot="{ Component, route }">
    <AnimateTransition
      effect="glideInUp"
      exit="fadeOut"
      duration="shape-change"
      mode="out-in"
      appear
    >
      <component :is="Component" :key="route.path" />
    </AnimateTransition>
  </router-view>
</template>
