<script setup lang="ts">
import { computed } from 'vue';
import { playedEffects } from '../../tokens/effects/played-effects.ts';
import { patterns } from '../../ui/patterns.ts';
import { appStyles } from '../app/connection.ts';
import { animatedBy } from '../app/usage.ts';
import { entranceOf, projectEffectOf } from '../draft/effect-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import ShapeButton from '../effects/ShapeButton.vue';
import { percentOf } from './amounts.ts';
import { directionChoices, effectChoices, patternChoices, thresholdChoices } from './choices.ts';
import EditorHeading from './EditorHeading.vue';
import OptionField from './OptionField.vue';
import OptionNote from './OptionNote.vue';
import OptionPicker from './OptionPicker.vue';
import OptionToggle from './OptionToggle.vue';
import PresetEasing from './PresetEasing.vue';
import PresetExit from './PresetExit.vue';
import SliderField from './SliderField.vue';
import { usePresetOptions } from './use-preset-options.ts';

/** Edits the selected preset, which has this name. */
const { name } = defineProps<{ name: string }>();

const { model } = useDraft();
const { options, tune } = usePresetOptions();
const entrances = computed(() =>
  effectChoices(model.value, appStyles.value.ownEffects, 'entrance', 'attention'),
);
/** A flight takes only a time and a curve from its preset. */
const isForFlights = computed(() => {
  const users = animatedBy({ kind: 'preset', name });
  return users.length > 0 ? users.every(({ isShared }) => isShared) : name === 'shared';
});
const isShaped = computed(() => !!projectEffectOf(model.value, options.value.effect));
const travels = computed(() => {
  const { x, y } =
    playedEffects(model.value).get(entranceOf(model.value, options.value))?.pose ?? {};
  return !!(x || y);
});
</script>

<template>
  <EditorHeading :entry="{ kind: 'preset', name }" />

  <div v-if="isForFlights" class="studio-section">
    <OptionField option="duration" label="Duration" kind="duration" unset="Default" />
    <p class="studio-hint">
      A shared element goes from one place to the other, so only its time and its curve are tuned.
    </p>
  </div>
  <div v-else class="studio-section">
    <OptionField option="effect" label="Effect" unset="Default" :choices="entrances" />
    <ShapeButton />
    <OptionField option="duration" label="Duration" kind="duration" unset="Effect’s own" />
    <OptionField option="delay" label="Delay" kind="duration" unset="None" :fallback="0" />
    <OptionField
      option="distance"
      label="Distance"
      kind="distance"
      :unset="isShaped ? 'Effect’s own' : 'Default'"
      :fallback="isShaped ? undefined : 'medium'"
    />
    <p v-if="!travels" class="studio-hint">
      Only a glide, or an effect of yours with an offset, travels by the distance.
    </p>
  </div>

  <div class="studio-section"><PresetEasing :key="name" option="easing" /></div>

  <template v-if="!isForFlights">
    <PresetExit :key="name" />

    <div class="studio-section">
      <h3 class="studio-label">Stagger</h3>
      <OptionField option="from" label="Pattern" unset="Default" :choices="patternChoices" />
      <p class="studio-hint">{{ patterns[options.from ?? 'first'] }}</p>
      <OptionField option="stagger" label="Step" kind="stagger" unset="Default" fallback="normal" />
      <OptionField option="maxDelay" label="Max wait" kind="duration" unset="Ten steps" />
    </div>

    <div class="studio-section">
      <h3 class="studio-label">Scrolling</h3>
      <SliderField
        :model-value="percentOf(options.threshold)"
        label="Threshold"
        unit="%"
        :range="{ min: 0, max: 100, step: 5 }"
        :limits="{ min: 0, max: 100 }"
        @update:model-value="tune('threshold', Number(($event! / 100).toPrecision(12)))"
      >
        <OptionPicker
          option="threshold"
          label="Named threshold"
          unset="Default"
          :choices="thresholdChoices"
        />
      </SliderField>
      <OptionNote option="threshold" />
      <OptionField
        option="direction"
        label="Direction"
        unset="Default"
        :choices="directionChoices"
      />
      <OptionToggle option="once" label="Play each time it comes into view" is-reversed />
      <p v-if="options.exit && options.once !== false" class="studio-hint">
        On scrolling, the exit plays only when this is on, here or on the element.
      </p>
      <OptionToggle option="initial" label="Play if in view from the start" />
    </div>
  </template>
</template>
