<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { isSpring, type Bezier, type Spring } from '../../tokens/model.ts';
import SegmentedControl from '../SegmentedControl.vue';
import BezierEditor from './BezierEditor.vue';
import SpringEditor from './SpringEditor.vue';

const model = defineModel<Bezier | Spring>({ required: true });

/** The last value of each form, so that trying the other loses nothing. */
const latest = {
  curve: defaultModel.tokens.easing.decelerate!.value,
  spring: defaultModel.tokens.easing['spring-gentle']!.value,
};
const form = computed({
  get: () => (isSpring(model.value) ? 'spring' : 'curve'),
  set: (next) => (model.value = latest[next]),
});
watchEffect(() => (latest[form.value] = model.value));
</script>

<template>
  <div class="studio-row justify-between">
    <h3 class="studio-label">Easing</h3>
    <SegmentedControl
      v-model="form"
      label="Form of the easing"
      :options="[
        { label: 'Curve', value: 'curve' },
        { label: 'Spring', value: 'spring' },
      ]"
    />
  </div>
  <slot />
  <SpringEditor v-if="isSpring(model)" :model-value="model" @update:model-value="model = $event" />
  <BezierEditor v-else :model-value="model" @update:model-value="model = $event" />
</template>
