<script setup lang="ts">
import type { PresetValues } from '../../tokens/model/model.ts';
import type { Advice } from './advise.ts';

defineProps<{ advice: Advice[]; hasMotion: boolean }>();
defineEmits<{ fix: [options: PresetValues] }>();
</script>

<template>
  <div class="ui-stack" style="--gap: 6px" role="status" aria-label="Advice" aria-atomic="false">
    <div v-for="{ title, text, fix } in advice" :key="title" class="advice studio-row">
      <q-icon name="tips_and_updates" size="18px" />
      <p class="studio-hint">
        <strong>{{ title }}.</strong> {{ text }}
      </p>
      <q-btn
        v-if="fix"
        :label="fix.label"
        padding="2px 10px"
        flat
        no-caps
        no-wrap
        @click="$emit('fix', fix.options)"
      />
    </div>
    <div v-if="advice.length === 0" class="advice calm studio-row">
      <q-icon :name="hasMotion ? 'check_circle' : 'motion_photos_off'" size="18px" />
      <p v-if="hasMotion" class="studio-hint">No long waits, slow exits or costly effects.</p>
      <p v-else class="studio-hint">
        Nothing moves here. If your system or the toolbar asks for reduced motion, the preview
        obeys.
      </p>
    </div>
  </div>
</template>

<style scoped>
.advice {
  --tone: var(--ui-warm);

  flex-wrap: wrap;
  justify-content: end;
  gap: 4px 10px;
  padding: 8px 12px;
  border-radius: 12px;
  background: color-mix(in srgb, var(--tone) 8%, var(--ui-surface));
  color: var(--tone);
}

.calm {
  --tone: var(--ui-cool);
}

p {
  flex: 1 1 240px;
}

strong {
  color: var(--ui-text);
  font-weight: 600;
}
</style>
