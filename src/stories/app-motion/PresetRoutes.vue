<script setup lang="ts">
const { preset = 'page' } = defineProps<{ preset?: string }>();
</script>

<!-- Use as a layout, with the paths of your own routes. Each page needs one root element. -->
<template>
  <q-tabs no-caps active-color="primary">
    <q-route-tab to="/" exact label="Today" />
    <q-route-tab to="/routes" label="Routes" />
  </q-tabs>
  <q-separator />

  <router-view v-slot="{ Component, route }">
    <Transition :name="`motion-${preset}`" mode="out-in">
      <component :is="Component" :key="route.path" />
    </Transition>
  </router-view>
</template>
