<script setup lang="ts">
import type { QTableColumn } from 'quasar';
import { vAnimateList, type AnimateListOptions } from 'quasar-app-extension-animate';
import { ref } from 'vue';
import { trails } from './trails.ts';

defineProps<{ options: AnimateListOptions; grid?: boolean }>();

const filter = ref('');
const columns: QTableColumn[] = [
  { name: 'name', field: 'name', label: 'Trail', align: 'left', sortable: true },
  { name: 'ground', field: 'ground', label: 'Ground', align: 'left', sortable: true },
  { name: 'km', field: 'km', label: 'Length, km', sortable: true },
];
</script>

<template>
  <div class="q-mx-auto q-my-lg" style="width: min(720px, 90%)">
    <q-table
      v-animate-list="options"
      :rows="trails"
      :columns
      :filter
      :grid
      :bordered="!grid"
      :rows-per-page-options="[6]"
      row-key="name"
      title="Trails"
      card-class="no-shadow"
      flat
    >
      <template #top-right>
        <q-input v-model="filter" dense outlined label="Filter" />
      </template>
    </q-table>
  </div>
</template>
