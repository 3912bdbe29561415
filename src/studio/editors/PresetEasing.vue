<script setup lang="ts">
import { computed } from 'vue';
import { toCssEasing } from '../../tokens/easing/css-easing.ts';
import { own } from '../../tokens/model/json.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { hasOwnEasing, setPresetEasing, type EasingOption } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import IconButton from '../controls/IconButton.vue';
import { baseModel } from '../project/project.ts';
import { curveOf } from './amounts.ts';
import { tokenChoices } from './choices.ts';
import EasingEditor from './EasingEditor.vue';
import OptionNote from './OptionNote.vue';
import OptionPicker from './OptionPicker.vue';
import TokenNote from './TokenNote.vue';
import { usePresetOptions } from './use-preset-options.ts';

/** An easing of the selected preset: its token, and its curve. */
const { option } = defineProps<{ option: EasingOption }>();

const wording = {
  easing: { label: 'Easing token', unset: 'Effect’s own' },
  exitEasing: { label: 'Exit easing token', unset: 'As it enters' },
};

const { model, edit } = useDraft();
const { effectiveModel } = useLiveDraft();
const { preset, select } = useSelection();
const { options } = usePresetOptions();

const easing = computed(() => options.value[option]);
const isToken = computed(() => !!own(model.value.tokens.easing, easing.value ?? ''));

/** An imported preset may spell its easing out. */
const known = computed(() => {
  const given = easing.value ?? options.value.easing ?? '';
  return (
    own(effectiveModel.value.tokens.easing, given)?.value ?? curveOf(given) ?? toCssEasing(given)
  );
});

const note = computed(() => {
  if (hasOwnEasing(model.value, baseModel.value, preset.value, option))
    return 'This easing is this preset’s own.';
  if (known.value) return 'Tuning here makes a copy for this preset alone.';
  return 'The curve above is only a starting point, until you tune it.';
});
</script>

<template>
  <EasingEditor
    :model-value="known ?? model.tokens.easing.decelerate!.value"
    @update:model-value="edit(setPresetEasing(preset, $event, option), option)"
  >
    <div class="studio-row">
      <OptionPicker
        class="col"
        v-bind="wording[option]"
        :option
        :choices="tokenChoices(effectiveModel, 'easing')"
      />
      <IconButton
        icon="tune"
        label="Edit this token for every preset"
        :disable="!isToken"
        @click="select({ kind: 'easing', name: easing! })"
      />
    </div>
    <OptionNote :option />
    <TokenNote v-if="easing" :token="{ kind: 'easing', name: easing }" />
  </EasingEditor>
  <p class="note studio-hint">{{ note }}</p>
</template>

<style scoped>
.note {
  margin-top: -10px;
}
</style>
