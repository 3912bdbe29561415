<script setup lang="ts" generic="Value extends string | number">
defineProps<{ label: string; options: { label: string; value: Value; disable?: boolean }[] }>();

const model = defineModel<Value>({ required: true });
</script>

<template>
  <q-btn-toggle
    v-model="model"
    class="segmented"
    role="group"
    :aria-label="label"
    :options="options"
    :ripple="false"
    toggle-color="picked"
    toggle-text-color="picked"
    padding="2px 10px"
    unelevated
    no-caps
    no-wrap
  />
</template>

<style scoped>
.segmented {
  padding: 2px;
  border-radius: 9px;
  background: color-mix(in srgb, var(--ui-line) 55%, transparent);
  color: var(--ui-muted);
}

.segmented.q-btn-group > :deep(.q-btn.q-btn-item) {
  min-height: 26px;
  border-radius: 7px !important;
  font-size: 12.5px;
}

.segmented :deep(.bg-picked) {
  background: var(--ui-surface);
  box-shadow: 0 1px 2px rgb(20 12 50 / 14%);
  color: var(--ui-accent);
}

.body--dark .segmented :deep(.bg-picked) {
  background: color-mix(in srgb, var(--ui-accent) 10%, var(--ui-line));
}
</style>
