<script setup lang="ts">
import { AnimateItem } from 'quasar-app-extension-animate';
import { useTemplateRef } from 'vue';
import RestingPlace from '../shared/RestingPlace.vue';
import SampleCard from '../shared/SampleCard.vue';

defineProps<{ options: object }>();

const item = useTemplateRef('item');
</script>

<template>
  <div class="ui-stack" style="justify-items: center">
    <RestingPlace style="width: min(240px, 60cqh)">
      <AnimateItem ref="item" v-slot="{ state }" v-bind="options" class="item">
        <SampleCard
          ><code>state: {{ state }}</code></SampleCard
        >
      </AnimateItem>
    </RestingPlace>
    <q-btn unelevated no-caps color="primary" label="Call play()" @click="item?.play()" />
  </div>
</template>

<style scoped>
.tilt-enter-active {
  transition: all 800ms var(--motion-easing-emphasized-decelerate);
}

.tilt-enter-from {
  opacity: 0;
  rotate: -12deg;
}
</style>
