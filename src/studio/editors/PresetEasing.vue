<script setup lang="ts">
import { computed } from 'vue';
import { own } from '../../tokens/json.ts';
import type { Bezier } from '../../tokens/model.ts';
import { checkValue } from '../../tokens/validate.ts';
import { hasOwnEasing, setOptions, setPresetEasing } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import IconButton from '../IconButton.vue';
import ChoiceField from './ChoiceField.vue';
import { tokenChoices } from './choices.ts';
import EasingEditor from './EasingEditor.vue';

const { preset } = defineProps<{ preset: string }>();

const { model, edit } = useDraft();
const { select } = useSelection();

const easing = computed(() => model.value.presets[preset]!.options.easing);
const token = computed(() => own(model.value.tokens.easing, easing.value ?? ''));

/** An imported preset may spell its curve out. */
const spelledCurve = computed(() => {
  const handles = /^cubic-bezier\((.*)\)$/
    .exec(easing.value ?? '')?.[1]
    ?.split(',')
    .map(Number);
  return checkValue('easing', handles) ? undefined : (handles as Bezier);
});
const known = computed(() => token.value?.value ?? spelledCurve.value);

const note = computed(() => {
  if (hasOwnEasing(model.value, preset)) return 'This easing is this preset’s own.';
  if (known.value) return 'Tuning here makes a copy for this preset alone.';
  return 'The curve above is only a starting point, until you tune it.';
});
</script>

<template>
  <EasingEditor
    :model-value="known ?? model.tokens.easing.decelerate!.value"
    @update:model-value="edit(setPresetEasing(preset, $event), 'easing')"
  >
    <div class="studio-row">
      <ChoiceField
        class="col"
        :model-value="easing"
        label="Easing token"
        unset="Effect’s own"
        :choices="tokenChoices(model, 'easing')"
        @update:model-value="edit(setOptions(preset, { easing: $event as string | undefined }))"
      />
      <IconButton
        icon="tune"
        label="Edit this token for every preset"
        :disable="!token"
        @click="select({ kind: 'easing', name: easing! })"
      />
    </div>
  </EasingEditor>
  <p class="note studio-hint">{{ note }}</p>
</template>

<style scoped>
.note {
  margin-top: -10px;
}
</style>
