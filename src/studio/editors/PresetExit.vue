<script setup lang="ts">
import { computed, ref } from 'vue';
import { appStyles } from '../app/connection.ts';
import { useDraft } from '../draft/use-draft.ts';
import { effectChoices } from './choices.ts';
import OptionField from './OptionField.vue';
import PresetEasing from './PresetEasing.vue';
import { usePresetOptions } from './use-preset-options.ts';

const { model } = useDraft();
const { options } = usePresetOptions();
const exits = computed(() => effectChoices(model.value, appStyles.value.ownEffects, 'exit'));
/** Most exits take a token as it is, so the second curve stays folded until it is asked for. */
const isTuning = ref(false);
</script>

<template>
  <div class="studio-section" role="group" aria-label="Leaving">
    <h3 class="studio-label">Leaving</h3>
    <OptionField option="exit" label="Exit" unset="None" :choices="exits" />
    <p v-if="!options.exit" class="studio-hint">
      With none, a popup, page or row leaves by the exit that matches the effect.
    </p>
    <OptionField
      option="exitDuration"
      label="Duration"
      name="Exit duration"
      kind="duration"
      unset="As it enters"
      :fallback="options.duration"
    />
    <PresetEasing v-if="isTuning" option="exitEasing" />
    <OptionField
      v-else
      option="exitEasing"
      label="Easing"
      name="Exit easing"
      kind="easing"
      unset="As it enters"
    />
    <q-btn
      class="studio-action"
      :label="isTuning ? 'Hide the exit’s curve' : 'Tune the exit’s curve'"
      :aria-expanded="isTuning"
      padding="4px 10px"
      flat
      no-caps
      @click="isTuning = !isTuning"
    />
  </div>
</template>
