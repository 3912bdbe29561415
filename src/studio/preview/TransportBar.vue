<script setup lang="ts">
import IconButton from '../IconButton.vue';
import SegmentedControl from '../SegmentedControl.vue';

defineProps<{ isPlaying: boolean }>();
defineEmits<{ toggle: []; replay: [] }>();

const loops = defineModel<boolean>('loops', { required: true });
const speed = defineModel<number>('speed', { required: true });

const speeds = [1, 0.5, 0.25, 0.1].map((value) => ({ value, label: `${value}×` }));
</script>

<template>
  <div class="transport studio-row">
    <q-btn
      :icon="isPlaying ? 'pause' : 'play_arrow'"
      :aria-label="isPlaying ? 'Pause' : 'Play'"
      color="primary"
      padding="7px"
      round
      unelevated
      @click="$emit('toggle')"
    />
    <IconButton icon="replay" label="Replay" @click="$emit('replay')" />
    <IconButton icon="repeat" label="Loop" :aria-pressed="loops" @click="loops = !loops" />
    <SegmentedControl v-model="speed" class="speed" label="Speed" dir="ltr" :options="speeds" />
  </div>
</template>

<style scoped>
.transport {
  gap: 4px;
}

[aria-pressed='true'] {
  background: var(--ui-accent-soft);
  color: var(--ui-accent);
}

.transport > :nth-child(3) {
  margin-inline-end: auto;
}
</style>
