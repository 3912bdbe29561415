<script setup lang="ts">
import { vAnimate } from 'quasar-app-extension-animate';

const stops = [
  { time: '06:30', icon: 'train', title: 'First train', text: 'Sit on the left for the lake.' },
  { time: '08:00', icon: 'forest', title: 'Into the pines', text: 'A steady hour in the shade.' },
  { time: '10:15', icon: 'water', title: 'The tarn', text: 'The last place to fill a bottle.' },
  { time: '12:00', icon: 'flag', title: 'Summit', text: 'Lunch, out of the wind.' },
  { time: '14:30', icon: 'landscape', title: 'The long ridge', text: 'Downhill all the way.' },
  { time: '16:00', icon: 'local_cafe', title: 'Tea room', text: 'It closes at five.' },
  { time: '17:40', icon: 'home', title: 'Train home', text: 'Boots off, eyes shut.' },
];
</script>

<template>
  <!-- QTimeline's titles are h6, so these lead down to them. -->
  <h4 class="text-weight-bold text-center q-mt-xl q-mb-sm">Saturday on the ridge</h4>
  <h5 class="text-subtitle1 text-center q-my-none">Seven stops in eleven hours</h5>
  <q-timeline layout="loose" color="primary" class="q-mx-auto q-pa-lg" style="max-width: 760px">
    <q-timeline-entry
      v-for="(stop, index) in stops"
      :key="stop.time"
      v-animate="{ effect: index % 2 ? 'glideInStart' : 'glideInEnd', threshold: 'half' }"
      :side="index % 2 ? 'left' : 'right'"
      :icon="stop.icon"
      :subtitle="stop.time"
    >
      <template #title>
        <span class="text-weight-bold">{{ stop.title }}</span>
      </template>
      <p>{{ stop.text }}</p>
    </q-timeline-entry>
  </q-timeline>
</template>
