<script setup lang="ts">
const { label = 'Replay' } = defineProps<{ label?: string }>();
</script>

<template>
  <q-btn class="replay" flat no-caps no-wrap padding="6px 14px 6px 10px" :ripple="false">
    <q-icon name="replay" size="17px" />
    {{ label }}
  </q-btn>
</template>

<style scoped>
.replay {
  flex: none;
  background: var(--ui-accent-soft);
  color: var(--ui-accent);
}

.q-icon {
  margin-inline-end: 6px;
}
</style>
