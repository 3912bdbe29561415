<script setup lang="ts">
import { onMounted, onUnmounted, ref } from 'vue';
import { findPart, type Family } from '../../quasar/index.ts';
import PartList from './PartList.vue';
import { targetOf, onAnimationsStart } from './animation-starts.ts';

defineProps<{ family: Family }>();

const played = ref(new Set<string>());

let stop: (() => void) | undefined;
onMounted(() => {
  stop = onAnimationsStart((animations) => {
    for (const animation of animations) {
      const part = findPart(targetOf(animation)!, animation);
      if (part) played.value.add(part.name);
    }
  });
});
onUnmounted(() => stop?.());
</script>

<template>
  <div class="family-scene">
    <div class="demo">
      <div><slot /></div>
    </div>
    <div class="parts manual-text" role="group" aria-label="What follows what" tabindex="0">
      <PartList :family :played />
    </div>
  </div>
</template>

<style scoped>
.family-scene {
  display: grid;
  grid-template: auto 1fr / minmax(0, 1fr);
  min-height: 100%;
}

.demo {
  display: grid;
  grid-template-columns: minmax(0, 440px);
  place-content: safe center;
  padding: 24px 20px;
  background: var(--ui-sunken);
}

.parts {
  padding-inline: 20px;
  outline-offset: -2px;
}

@container (width >= 760px) {
  .family-scene {
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) min(46%, 480px);
    height: 100%;
  }

  .demo,
  .parts {
    overflow: hidden auto;
  }

  .parts {
    border-inline-start: 1px solid var(--ui-line);
  }
}
</style>
