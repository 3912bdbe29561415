<script setup lang="ts">
import { AnimateArea, vAnimate } from 'quasar-app-extension-animate';

const { headerHeight = 72 } = defineProps<{ headerHeight?: number }>();
</script>

<template>
  <AnimateArea root="self" :offset="{ top: headerHeight }" class="area" tabindex="0">
    <header class="row items-center q-px-lg text-h6" :style="{ height: `${headerHeight}px` }">
      A header that stays
    </header>
    <q-card
      v-for="day in 20"
      :key="day"
      v-animate="{ effect: 'scaleIn', exit: 'scaleOut', threshold: 'half', once: false }"
      flat
      bordered
      class="q-ma-md q-pa-lg text-weight-medium"
    >
      Day {{ day }}
    </q-card>
  </AnimateArea>
</template>

<style scoped>
.area {
  height: 100cqh;
  overflow-y: auto;
}

header {
  position: sticky;
  top: 0;
  z-index: 1;
  border-bottom: 2px dashed var(--q-primary);
  background: color-mix(in srgb, var(--q-primary) 14%, transparent);
  backdrop-filter: blur(3px);
}
</style>
