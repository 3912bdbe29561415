<script setup lang="ts">
defineProps<{ icon: string; label: string }>();
</script>

<template>
  <q-btn flat padding="7px" :icon="icon" :aria-label="label" :title="label" :ripple="false">
    <slot />
  </q-btn>
</template>
