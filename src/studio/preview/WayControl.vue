<script setup lang="ts">
import SegmentedControl from '../controls/SegmentedControl.vue';
import { way } from './way.ts';

const { label = 'Way' } = defineProps<{ label?: string; hasExit: boolean }>();
</script>

<template>
  <SegmentedControl
    :model-value="hasExit ? way : 'entrance'"
    :label
    :options="[
      { label: 'In', value: 'entrance' },
      { label: 'Out', value: 'exit', disable: !hasExit },
    ]"
    @update:model-value="way = $event"
  />
</template>
