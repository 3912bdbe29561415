<script setup lang="ts">
import type { Driver } from '../../inspect/types.ts';
import { driverInShort } from './titles.ts';

/** A motion by name, over what drives it. */
defineProps<{ name: string; driver: Driver; detail?: string; isActive?: boolean }>();

const KINDS = { preset: 'Preset', token: 'Token', own: 'Own value' };
</script>

<template>
  <q-item role="button" clickable :active="isActive" :aria-current="isActive" :class="driver.kind">
    <i aria-hidden="true" />
    <bdi class="name ellipsis-2-lines">{{ name }}</bdi>
    <span class="driver ellipsis">
      {{ KINDS[driver.kind] }} <bdi>{{ driverInShort(driver) }}</bdi>
      <template v-if="detail"> · {{ detail }}</template>
    </span>
  </q-item>
</template>

<style scoped>
.q-item.q-item {
  display: grid;
  grid-template-columns: 16px minmax(0, 1fr);
  align-content: center;
  padding-block: 6px;
}

/* The shape tells them apart as well as the colour. */
i {
  grid-row: span 2;
  width: 8px;
  height: 8px;
  margin-top: 5px;
  border-radius: 50%;
  background: var(--ui-cool);
}

.own i {
  border: 1.5px solid var(--ui-warm);
  background: none;
}

.name {
  font-weight: 500;
  line-height: 18px;
  overflow-wrap: anywhere;
}

.driver {
  color: var(--ui-muted);
  font-size: 11.5px;
}

.driver bdi {
  color: var(--ui-text);
  font: 11px var(--ui-font-code);
}
</style>
