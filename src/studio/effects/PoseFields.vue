<script setup lang="ts">
import { computed } from 'vue';
import type { Pose } from '../../tokens/model/model.ts';
import SliderField from '../editors/SliderField.vue';
import OriginField from './OriginField.vue';
import { limits, toLength, type Offset, type Pair } from './pose-numbers.ts';

/** The numbers of a pose, each with a slider. */
const { pose } = defineProps<{ pose: Pose; offsets: [x: Offset, y: Offset] }>();
const emit = defineEmits<{ tune: [change: Pose] }>();

const SCALE = { range: { min: 0, max: 2, step: 0.01, rest: 1 }, limits: limits.scale };

const scales = computed(() => (Array.isArray(pose.scale) ? pose.scale : undefined));
</script>

<template>
  <SliderField
    v-for="(key, axis) in ['x', 'y']"
    :key
    :model-value="offsets[axis]!.amount"
    :label="`Offset ${key}`"
    :unit="offsets[axis]!.unit"
    :range="{ min: -120, max: 120, step: 1, rest: 0 }"
    :limits="limits.offset"
    @update:model-value="emit('tune', { [key]: toLength($event!, offsets[axis]!.unit) })"
  />
  <template v-if="scales">
    <SliderField
      v-for="(label, axis) in ['Scale x', 'Scale y']"
      :key="label"
      :model-value="scales[axis]"
      v-bind="SCALE"
      :label
      @update:model-value="emit('tune', { scale: scales.with(axis, $event!) as Pair })"
    />
  </template>
  <SliderField
    v-else
    :model-value="(pose.scale as number | undefined) ?? 1"
    v-bind="SCALE"
    label="Scale"
    @update:model-value="emit('tune', { scale: $event })"
  />
  <SliderField
    :model-value="pose.rotate ?? 0"
    label="Rotation"
    unit="deg"
    :range="{ min: -180, max: 180, step: 1, rest: 0 }"
    :limits="limits.rotate"
    @update:model-value="emit('tune', { rotate: $event })"
  />
  <SliderField
    :model-value="pose.blur ?? 0"
    label="Blur"
    unit="px"
    :range="{ min: 0, max: 40, step: 1 }"
    :limits="limits.blur"
    @update:model-value="emit('tune', { blur: $event })"
  />
  <OriginField :pose @tune="emit('tune', $event)" />
</template>
