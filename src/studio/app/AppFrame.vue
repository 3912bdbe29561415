<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { connect } from './connection.ts';

/** The app at a width in px, scaled down where it doesn't fit. With none, it fills the stage. */
const { width } = defineProps<{ width?: number }>();

const frame = useTemplateRef('frame');
const roomWidth = ref(0);
const scale = computed(() => (width ? Math.min(roomWidth.value / width, 1) || 1 : 1));

onMounted(() => connect(frame.value!));

defineExpose({
  /** It replaces the page, so that the browser's Back button leaves the Studio in one step. */
  load: (url: string) => frame.value?.contentWindow?.location.replace(new URL(url, location.href)),
});
</script>

<template>
  <div class="room ui-dots">
    <q-resize-observer :debounce="0" @resize="roomWidth = $event.width" />
    <div class="screen" :style="{ width: width && `${width * scale}px` }" dir="ltr">
      <iframe
        ref="frame"
        title="The app"
        data-animate-studio
        :style="{
          width: width ? `${width}px` : '100%',
          height: `${100 / scale}%`,
          transform: `scale(${scale})`,
        }"
      />
      <slot :scale="scale" />
    </div>
  </div>
</template>

<style scoped>
.room {
  position: relative;
  overflow: clip;
  border-radius: 14px;
  outline: 1px solid var(--ui-line);
}

.screen {
  position: absolute;
  inset: 0;
  margin-inline: auto;
  box-shadow: 0 0 0 1px var(--ui-line);
}

iframe {
  position: absolute;
  border: 0;
  background: white;
  transform-origin: 0 0;
}
</style>
