<script setup lang="ts">
import { computed, ref } from 'vue';
import { own } from '../../tokens/model/json.ts';
import { type Bezier, type Pose } from '../../tokens/model/model.ts';
import { easingToCss } from '../../tokens/write/css-values.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { curveOf } from '../editors/amounts.ts';
import BezierEditor from '../editors/BezierEditor.vue';
import ChoiceField from '../editors/ChoiceField.vue';
import { tokenChoices } from '../editors/choices.ts';
import SliderField from '../editors/SliderField.vue';
import FadePlot from './FadePlot.vue';
import { limits, toPercent, toShare, type Pair } from './pose-numbers.ts';

const { pose, isExit } = defineProps<{
  pose: Pose;
  isExit: boolean;
  /** What it means to choose no curve. */
  unset: string;
}>();
const emit = defineEmits<{ tune: [change: Pose]; pick: [change: Pose] }>();

const LINEAR: Bezier = [0.33, 0.33, 0.67, 0.67];

const { effectiveModel: model } = useLiveDraft();
const { preset } = useSelection();
const isTuning = ref(false);

const opacity = computed(() => pose.opacity ?? 0);
const fade = computed<Pair>(() => pose.fade ?? [0, 1]);

function toCss(easing: string): string {
  const token = own(model.value.tokens.easing, easing);
  return token ? easingToCss(token.value) : easing;
}

/** An effect has no curve of its own, so this is that of the preset on show. */
const runEasing = computed(() => {
  const { easing, exitEasing = easing } = model.value.presets[preset.value]!.options;
  return toCss(isExit ? (exitEasing ?? 'accelerate') : (easing ?? 'decelerate'));
});
const easing = computed(() => (pose.fadeEasing ? toCss(pose.fadeEasing) : runEasing.value));
const curve = computed(() => curveOf(easing.value) ?? LINEAR);
const choices = computed(() => [{ value: 'linear' }, ...tokenChoices(model.value, 'easing')]);
</script>

<template>
  <div class="studio-section" role="group" aria-label="Fade">
    <div class="studio-row justify-between">
      <h3 class="studio-label">Fade</h3>
      <span class="studio-detail">
        {{ opacity < 1 ? `${fade.map(toPercent).join('–')}% of the run` : 'none' }}
      </span>
    </div>
    <FadePlot
      v-if="opacity < 1"
      :model-value="fade"
      :opacities="isExit ? [1, opacity] : [opacity, 1]"
      :easing
      :run-easing
      :is-exit
      @update:model-value="emit('tune', { fade: $event })"
    />
    <SliderField
      :model-value="toPercent(opacity)"
      :label="isExit ? 'Fades to' : 'Fades from'"
      name="Opacity when away"
      unit="%"
      :range="{ ...limits.percent, step: 1 }"
      :limits="limits.percent"
      @update:model-value="emit('tune', { opacity: toShare($event!) })"
    />
    <template v-if="opacity < 1">
      <div class="studio-field">
        <span>Curve</span>
        <ChoiceField
          :model-value="pose.fadeEasing"
          label="Fade easing"
          :unset
          :choices
          @update:model-value="emit('pick', { fadeEasing: $event as string | undefined })"
        />
      </div>
      <BezierEditor
        v-if="isTuning"
        :model-value="curve"
        @update:model-value="emit('tune', { fadeEasing: easingToCss($event) })"
      />
      <q-btn
        class="studio-action"
        :label="isTuning ? 'Hide the fade’s curve' : 'Tune the fade’s curve'"
        :aria-expanded="isTuning"
        padding="4px 10px"
        flat
        no-caps
        @click="isTuning = !isTuning"
      />
    </template>
  </div>
</template>
