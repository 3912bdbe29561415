<script setup lang="ts">
import { computed } from 'vue';
import type { PresetValues } from '../../tokens/model/model.ts';
import { patterns } from '../../ui/patterns.ts';
import { appStyles } from '../app/connection.ts';
import { setOptions } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import AmountField from './AmountField.vue';
import { percentOf } from './amounts.ts';
import ChoiceField from './ChoiceField.vue';
import { directionChoices, effectChoices, patternChoices, thresholdChoices } from './choices.ts';
import EditorHeading from './EditorHeading.vue';
import OptionChoice from './OptionChoice.vue';
import OptionNote from './OptionNote.vue';
import PresetEasing from './PresetEasing.vue';
import SliderField from './SliderField.vue';

type Option = keyof PresetValues;
type Value = string | number | boolean | undefined;

const { name } = defineProps<{ name: string }>();

const { model, edit } = useDraft();
const options = computed(() => model.value.presets[name]!.options);

const entrances = computed(() =>
  effectChoices(appStyles.value.ownEffects, 'entrance', 'attention'),
);
const exits = computed(() => effectChoices(appStyles.value.ownEffects, 'exit'));

const pick = (option: Option, value: Value): void => edit(setOptions(name, { [option]: value }));
const tune = (option: Option, value: Value): void =>
  edit(setOptions(name, { [option]: value }), option);

/** Binds an `AmountField` to an option. */
function bind(
  option: 'duration' | 'delay' | 'distance' | 'stagger' | 'maxDelay',
): Pick<InstanceType<typeof AmountField>['$props'], 'option' | 'value' | 'onPick' | 'onTune'> {
  return {
    option,
    value: options.value[option],
    onPick: (value: Value) => pick(option, value),
    onTune: (value: Value) => tune(option, value),
  };
}
</script>

<template>
  <EditorHeading :entry="{ kind: 'preset', name }" />

  <div class="studio-section">
    <OptionChoice option="effect" label="Effect" unset="Default" :choices="entrances" />
    <AmountField v-bind="bind('duration')" label="Duration" kind="duration" unset="Effect’s own" />
    <AmountField v-bind="bind('delay')" label="Delay" kind="duration" unset="None" :fallback="0" />
    <AmountField
      v-bind="bind('distance')"
      label="Distance"
      kind="distance"
      unset="Default"
      fallback="medium"
    />
    <p v-if="options.effect && !options.effect.startsWith('glide')" class="studio-hint">
      Only the glide effects travel by the distance.
    </p>
  </div>

  <div class="studio-section"><PresetEasing :key="name" :preset="name" /></div>

  <div class="studio-section">
    <h3 class="studio-label">Stagger</h3>
    <OptionChoice option="from" label="Pattern" unset="Default" :choices="patternChoices" />
    <p class="studio-hint">{{ patterns[options.from ?? 'first'] }}</p>
    <AmountField
      v-bind="bind('stagger')"
      label="Step"
      kind="stagger"
      unset="Default"
      fallback="normal"
    />
    <AmountField v-bind="bind('maxDelay')" label="Max wait" kind="duration" unset="Ten steps" />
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
      <ChoiceField
        :model-value="options.threshold"
        label="Named threshold"
        unset="Default"
        :choices="thresholdChoices"
        @update:model-value="pick('threshold', $event)"
      />
    </SliderField>
    <OptionNote option="threshold" />
    <OptionChoice
      option="direction"
      label="Direction"
      unset="Default"
      :choices="directionChoices"
    />
    <OptionChoice option="exit" label="Exit" unset="None" :choices="exits" />
    <q-toggle
      :model-value="options.once === false"
      label="Play each time it comes into view"
      size="sm"
      dense
      @update:model-value="pick('once', $event ? false : undefined)"
    />
    <OptionNote option="once" />
    <p v-if="options.exit && options.once !== false" class="studio-hint">
      The exit plays only when this is on, here or on the element.
    </p>
    <q-toggle
      :model-value="options.initial !== false"
      label="Play if in view from the start"
      size="sm"
      dense
      @update:model-value="pick('initial', $event ? undefined : false)"
    />
    <OptionNote option="initial" />
  </div>
</template>
