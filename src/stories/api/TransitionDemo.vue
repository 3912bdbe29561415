<script setup lang="ts">
import { AnimateTransition } from 'quasar-app-extension-animate';
import { ref } from 'vue';
import RestingPlace from '../shared/RestingPlace.vue';
import SampleCard from '../shared/SampleCard.vue';

defineProps<{ options: { group?: boolean } }>();

const isShown = ref(true);
const stops = ref([3, 2, 1]);
let lastStop = 3;
</script>

<template>
  <div v-if="options.group" class="ui-stack self-start" style="width: min(100%, 360px)">
    <q-btn
      unelevated
      no-caps
      color="primary"
      label="Add a stop"
      @click="stops.unshift(++lastStop)"
    />
    <AnimateTransition v-bind="options" class="ui-stack ui-bare-list" style="--gap: 8px">
      <li
        v-for="stop in stops"
        :key="stop"
        class="ui-card row items-center justify-between q-pa-sm"
      >
        <span class="q-px-sm">Stop {{ stop }}</span>
        <q-btn
          flat
          dense
          round
          icon="close"
          :aria-label="`Remove stop ${stop}`"
          @click="stops = stops.filter((each) => each !== stop)"
        />
      </li>
    </AnimateTransition>
  </div>

  <div v-else class="ui-stack" style="justify-items: center">
    <RestingPlace class="slot">
      <AnimateTransition v-bind="options"><SampleCard v-if="isShown" /></AnimateTransition>
    </RestingPlace>
    <q-btn unelevated no-caps color="primary" label="Toggle" @click="isShown = !isShown" />
  </div>
</template>

<style scoped>
.slot {
  display: grid;
  width: 220px;
  height: 194px;
}
</style>
