<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import { toName } from '../../tokens/model/names.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import { expression } from '../../ui/expression.ts';
import { addPreset, checkNewName, freeName } from '../draft/edits.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';
import NameDialog from '../editors/NameDialog.vue';
import StudioDialog from '../controls/StudioDialog.vue';
import { offeredElement, splitOptions } from './loose-elements.ts';

const { model, edit } = useDraft();
const { select } = useSelection();

const element = shallowRef<AnimatedElement>();
const isNaming = ref(false);
const isMade = ref(false);
const made = ref('');

watch(offeredElement, (offered) => {
  if (!offered) return;
  element.value = offered;
  isNaming.value = true;
  offeredElement.value = undefined;
});

const options = computed(() => splitOptions(element.value!));
const lineWith = (value: string): string =>
  `${element.value?.group ? 'v-animate-group' : 'v-animate'}="${value}"`;

/** A preset with an effect's name would take over every element that names that effect. */
const suggestion = computed(() => {
  const { preset, options } = element.value!;
  const id = { kind: 'preset', name: preset ?? toName(options.effect) } as const;
  const isFree = id.name !== options.effect && !checkNewName(model.value, id);
  return isFree ? id.name : freeName(model.value, id, 'preset');
});

const line = computed(() => {
  const { left } = options.value;
  const name = expression(made.value);
  return lineWith(left.length > 0 ? `{ preset: ${name}, ${left.join(', ')} }` : name);
});

function make(name: string): void {
  edit(addPreset(name, options.value.held));
  select({ kind: 'preset', name });
  made.value = name;
  isMade.value = true;
}
</script>

<template>
  <template v-if="element">
    <NameDialog
      v-model="isNaming"
      :title="
        element.isPresetInCode ? `${element.preset} is set in code` : 'This element has no preset'
      "
      action="Make a preset"
      kind="preset"
      :suggestion="suggestion"
      @named="make"
    >
      <p class="ui-text">Its motion is written in the app’s code. A preset can take it over.</p>
      <CodeBlock class="line" :code="lineWith(expression(options.held))" />
    </NameDialog>
    <StudioDialog v-model="isMade" title="Paste this on the element" :width="480">
      <p class="ui-text">
        The Studio never edits source code. Put this in place of the element’s options, and save the
        preset. On a component, write <code>preset="{{ made }}"</code>.
      </p>
      <CodeBlock class="line" :code="line" />
      <p v-if="options.left.length" class="studio-hint">
        A preset can’t hold {{ options.left.join(', ') }}: keep the values that you have.
      </p>
      <p v-if="element.isPresetInCode" class="studio-hint">
        Remove <code>{{ element.preset }}</code> from the presets of <code>AnimatePlugin</code>, or
        it will win.
      </p>
      <template #actions>
        <q-btn unelevated no-caps color="primary" label="Done" @click="isMade = false" />
      </template>
    </StudioDialog>
  </template>
</template>

<style scoped>
.line :deep(pre) {
  white-space: pre-wrap;
}
</style>
