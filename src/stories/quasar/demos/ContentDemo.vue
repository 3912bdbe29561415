<script setup lang="ts">
import { QBanner, QTable, QToggle } from 'quasar';
import { ref } from 'vue';

const columns = [
  { name: 'route', field: 'route', label: 'Route', align: 'left' as const, sortable: true },
  { name: 'km', field: 'km', label: 'Kilometres', sortable: true },
];
const rows = [
  { route: 'Cliff path', km: 11 },
  { route: 'Sands', km: 6 },
  { route: 'Harbour loop', km: 8 },
];
const hasWarning = ref(false);
</script>

<template>
  <div class="q-gutter-y-sm">
    <QTable
      :columns
      :rows
      :pagination="{ sortBy: 'km' }"
      row-key="route"
      flat
      bordered
      hide-pagination
    />
    <div class="row no-wrap items-center justify-between" style="height: 48px">
      <QToggle v-model="hasWarning" label="Warning" />
      <Transition name="q-transition--fade">
        <QBanner v-if="hasWarning" dense rounded>The tide turns at 14:20.</QBanner>
      </Transition>
    </div>
  </div>
</template>
