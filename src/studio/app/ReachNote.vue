<script setup lang="ts">
import { computed } from 'vue';
import { useSelection } from '../draft/use-selection.ts';
import FieldNote from '../editors/FieldNote.vue';
import IconButton from '../controls/IconButton.vue';
import { project } from '../project/project.ts';
import { counted } from '../controls/wording.ts';
import { animatedBy } from './usage.ts';
import { showsOutlines, useReach } from './use-reach.ts';

const { entry, subject } = useSelection();
const { changed } = useReach();
const isInCode = computed(() => {
  const { kind, name } = entry.value;
  if (kind !== 'preset') return false;
  const isOption = Object.hasOwn(project.value.inCode?.presets ?? {}, name);
  return isOption || animatedBy(entry.value).some((each) => each.isPresetInCode);
});
</script>

<template>
  <div class="reach studio-row">
    <p v-if="subject.kind === 'scheme'" class="studio-hint">Open a value to see what it changes</p>
    <p v-else class="studio-hint" data-testid="reach">
      {{ entry.kind === 'scheme' ? `${subject.name} changes` : 'Changes' }}
      <strong>{{ changed.length ? counted(changed.length, 'element') : 'nothing' }}</strong> on this
      page
    </p>
    <IconButton
      :icon="entry.kind === 'effect' ? 'layers' : 'highlight_alt'"
      :label="entry.kind === 'effect' ? 'Show ghosted frames' : 'Outline them'"
      :aria-pressed="showsOutlines"
      @click="showsOutlines = !showsOutlines"
    />
  </div>
  <FieldNote v-if="isInCode">
    The app gives <code>AnimatePlugin</code> a preset of this name, which wins over every field
    here.
  </FieldNote>
</template>

<style scoped>
.reach {
  justify-content: space-between;
  margin-top: 4px;
}

strong {
  color: var(--ui-text);
  font-weight: 600;
}
</style>
