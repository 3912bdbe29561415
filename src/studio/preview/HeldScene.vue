<script setup lang="ts">
import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import { computed, nextTick, useTemplateRef, watch } from 'vue';
import type { Content } from './content.ts';
import { holdTake, seekTake, type Run, type Take } from './runs.ts';
import SampleScene from './SampleScene.vue';

/** A scene that the runtime starts and `time` then moves. */
const props = defineProps<{
  content: Content;
  options: AnimateGroupOptions;
  variables?: Record<string, string>;
  time: number;
  /** A change starts the scene again with the same settings. */
  attempt: string;
}>();
const emit = defineEmits<{ measured: [runs: Run[]] }>();

const frame = useTemplateRef('frame');
const settings = computed(() =>
  JSON.stringify([props.content, props.options, props.variables, props.attempt]),
);
let take: Take | undefined;

watch(
  [settings, frame],
  async () => {
    // The runtime starts its batch in a microtask after mounting, and so before any paint.
    await nextTick();
    if (!frame.value) return;
    take = holdTake(
      [...frame.value.querySelectorAll('[data-member]')],
      frame.value.getAnimations({ subtree: true }),
      (el) => el.getAttribute('data-member')!,
    );
    seekTake(take, props.time);
    emit('measured', take.runs);
  },
  { flush: 'post' },
);
watch(
  () => props.time,
  (time) => take && seekTake(take, time),
);
</script>

<template>
  <div ref="frame" class="held-scene" :style="variables" inert>
    <SampleScene :key="settings" :content="content" :options="options" />
  </div>
</template>

<style scoped>
.held-scene {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template-columns: 26em;
  place-content: center;
  overflow: hidden;
}
</style>
