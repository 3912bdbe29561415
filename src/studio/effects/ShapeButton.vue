<script setup lang="ts">
import { computed } from 'vue';
import { playedEffects } from '../../tokens/effects/played-effects.ts';
import { announce } from '../controls/announce.ts';
import { freeName } from '../draft/edits.ts';
import { entranceOf, projectEffectOf, shapePreset } from '../draft/effect-edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import { focusEditor } from '../editors/focus-editor.ts';

/** Opens the selected preset's effect. A built-in one is copied first, since it can't be changed. */
const { model, edit } = useDraft();
const { preset, select } = useSelection();

const played = computed(() => entranceOf(model.value, model.value.presets[preset.value]!.options));

function copy(): string {
  const name = freeName(model.value, { kind: 'effect', name: preset.value }, 'shape');
  if (!playedEffects(model.value).has(played.value)) {
    announce(`${played.value} can’t be shaped, so this starts from a rise. Undo takes it back.`);
  }
  edit(shapePreset(preset.value, name));
  return name;
}

function shape(): void {
  const name = projectEffectOf(model.value, played.value) ?? copy();
  select({ kind: 'effect', name });
  void focusEditor();
}
</script>

<template>
  <q-btn
    class="studio-action"
    icon="animation"
    label="Shape this effect"
    padding="4px 10px"
    flat
    no-caps
    @click="shape"
  />
</template>
