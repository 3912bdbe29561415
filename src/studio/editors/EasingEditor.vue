<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { defaultModel } from '../../tokens/generated/default-model.ts';
import { isBezier, isSpring, type Easing } from '../../tokens/model/model.ts';
import SegmentedControl from '../controls/SegmentedControl.vue';
import BezierEditor from './BezierEditor.vue';
import CssEasingEditor from './CssEasingEditor.vue';
import SpringEditor from './SpringEditor.vue';

const model = defineModel<Easing>({ required: true });

/** The last value of each form, so that trying the other loses nothing. */
const latest: Record<'curve' | 'spring' | 'css', Easing> = {
  curve: defaultModel.tokens.easing.decelerate!.value,
  spring: defaultModel.tokens.easing['spring-gentle']!.value,
  css: 'steps(4)',
};
const form = computed({
  get: () => (isSpring(model.value) ? 'spring' : isBezier(model.value) ? 'curve' : 'css'),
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
        { label: 'CSS', value: 'css' },
      ]"
    />
  </div>
  <slot />
  <SpringEditor v-if="isSpring(model)" :model-value="model" @update:model-value="model = $event" />
  <BezierEditor
    v-else-if="isBezier(model)"
    :model-value="model"
    @update:model-value="model = $event"
  />
  <CssEasingEditor v-else :model-value="model" @update:model-value="model = $event" />
</template>
