<script setup lang="ts">
import { computed, ref } from 'vue';

const { preset = 'menu' } = defineProps<{ preset?: string }>();
const transitions = computed(() => ({
  transitionShow: `motion-${preset}`,
  transitionHide: `motion-${preset}`,
}));
const coves = ['North cove', 'Seal point', 'Long sands'];
const cove = ref(coves[0]);
</script>

<template>
  <div class="row items-center justify-center q-gutter-md">
    <q-btn unelevated no-caps color="primary" label="Share">
      <q-menu v-bind="transitions" auto-close>
        <q-list role="menu">
          <q-item clickable role="menuitem" class="items-center">Copy a link</q-item>
          <q-item clickable role="menuitem" class="items-center">Print the map</q-item>
        </q-list>
      </q-menu>
    </q-btn>

    <q-select v-model="cove" v-bind="transitions" :options="coves" label="Cove" outlined dense />

    <q-btn outline no-caps label="Tides">
      <q-tooltip v-bind="transitions">Low water at 09:40</q-tooltip>
    </q-btn>
  </div>
</template>
