<script setup lang="ts">
import { computed } from 'vue';
import { toCssEasing } from '../../tokens/easing/css-easing.ts';
import { own } from '../../tokens/model/json.ts';
import { useLiveDraft } from '../app/use-live-draft.ts';
import { hasOwnEasing, setOptions, setPresetEasing } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import IconButton from '../controls/IconButton.vue';
import { baseModel } from '../project/project.ts';
import { curveOf } from './amounts.ts';
import ChoiceField from './ChoiceField.vue';
import { tokenChoices } from './choices.ts';
import EasingEditor from './EasingEditor.vue';
import OptionNote from './OptionNote.vue';
import TokenNote from './TokenNote.vue';

const { preset } = defineProps<{ preset: string }>();

const { model, edit } = useDraft();
const { effectiveModel } = useLiveDraft();
const { select } = useSelection();

const easing = computed(() => model.value.presets[preset]!.options.easing);
const isToken = computed(() => !!own(model.value.tokens.easing, easing.value ?? ''));

/** An imported preset may spell its easing out. */
const known = computed(() => {
  const given = easing.value ?? '';
  return (
    own(effectiveModel.value.tokens.easing, given)?.value ?? curveOf(given) ?? toCssEasing(given)
  );
});

const note = computed(() => {
  if (hasOwnEasing(model.value, baseModel.value, preset))
    return 'This easing is this preset’s own.';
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
        :choices="tokenChoices(effectiveModel, 'easing')"
        @update:model-value="edit(setOptions(preset, { easing: $event as string | undefined }))"
      />
      <IconButton
        icon="tune"
        label="Edit this token for every preset"
        :disable="!isToken"
        @click="select({ kind: 'easing', name: easing! })"
      />
    </div>
    <OptionNote option="easing" />
    <TokenNote v-if="easing" :token="{ kind: 'easing', name: easing }" />
  </EasingEditor>
  <p class="note studio-hint">{{ note }}</p>
</template>

<style scoped>
.note {
  margin-top: -10px;
}
</style>
