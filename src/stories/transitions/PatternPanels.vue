<script setup lang="ts">
import { computed, ref } from 'vue';
import ArtWork from '../../ui/ArtWork.vue';

const { preset } = defineProps<{ preset: string; component: string }>();

const days = ['Today', 'Tomorrow', 'Sunday'];
const day = ref(0);
// One name serves both ways.
const motion = computed(() => ({
  animated: true,
  transitionPrev: `motion-${preset}`,
  transitionNext: `motion-${preset}`,
}));
</script>

<template>
  <q-card flat bordered style="width: min(100%, 460px)">
    <q-stepper v-if="component === 'QStepper'" v-model="day" v-bind="motion" flat contracted>
      <q-step v-for="(title, name) in days" :key="name" :name :title :prefix="name + 1">
        <ArtWork :seed="name" class="rounded-borders" />
      </q-step>
    </q-stepper>

    <q-carousel v-else-if="component === 'QCarousel'" v-model="day" v-bind="motion" height="300px">
      <q-carousel-slide v-for="(_, name) in days" :key="name" :name>
        <ArtWork :seed="name" class="rounded-borders fit" />
      </q-carousel-slide>
    </q-carousel>

    <template v-else>
      <q-tabs v-model="day" no-caps active-color="primary" align="justify">
        <q-tab v-for="(label, name) in days" :key="name" :name :label />
      </q-tabs>
      <q-separator />
      <q-tab-panels v-model="day" v-bind="motion">
        <q-tab-panel v-for="(label, name) in days" :key="name" :name :aria-label="label">
          <ArtWork :seed="name" class="rounded-borders" />
        </q-tab-panel>
      </q-tab-panels>
    </template>

    <q-card-actions align="between">
      <q-btn flat no-caps label="Earlier" :disable="day === 0" @click="day--" />
      <q-btn flat no-caps label="Later" :disable="day === days.length - 1" @click="day++" />
    </q-card-actions>
  </q-card>
</template>
