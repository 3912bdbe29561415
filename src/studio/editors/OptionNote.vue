<script setup lang="ts">
import { computed } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import type { PresetValues } from '../../tokens/model/model.ts';
import { animatedBy } from '../app/usage.ts';
import { useSelection } from '../draft/use-selection.ts';
import { counted } from '../controls/wording.ts';
import FieldNote from './FieldNote.vue';

/** Says where the app's code wins over this option of the selected preset. */
const { option } = defineProps<{ option: keyof PresetValues }>();

const { preset } = useSelection();
const users = computed(() => animatedBy({ kind: 'preset', name: preset.value }));

/** The app's defaults win only over a preset that the element doesn't name. */
const setsInCode = ({ own, defaults }: AnimatedElement): boolean =>
  (own[option] ?? (own.preset ? undefined : defaults?.[option])) != null;

const winners = computed(() => users.value.filter(setsInCode));
const values = computed(() =>
  [...new Set(winners.value.map(({ own, options }) => `${own[option] ?? options[option]}`))]
    .slice(0, 3)
    .join(', '),
);
</script>

<template>
  <FieldNote v-if="winners.length">
    <code>{{ option }}: {{ values }}</code> in the app’s code wins over this, on
    {{ winners.length }} of {{ counted(users.length, 'element') }}.
  </FieldNote>
</template>
