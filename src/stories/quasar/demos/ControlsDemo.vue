<script setup lang="ts">
import { QCard, QCheckbox, QRadio, QRating, QSlider, QToggle } from 'quasar';
import { reactive } from 'vue';

const trip = reactive({ hasDog: false, hasAlerts: false, way: 'Walk', length: 11, stars: 3 });
</script>

<template>
  <QCard flat bordered class="column q-pa-md">
    <QCheckbox v-model="trip.hasDog" label="Bring the dog" />
    <div>
      <QRadio
        v-for="way in ['Walk', 'Cycle']"
        :key="way"
        v-model="trip.way"
        :val="way"
        :label="way"
      />
    </div>
    <QToggle v-model="trip.hasAlerts" label="Tide alerts" />
    <div class="q-pa-sm q-gutter-y-sm">
      <QSlider v-model="trip.length" :min="1" :max="20" label aria-label="Length in km" />
      <QRating v-model="trip.stars" size="28px" color="primary" aria-label="Rating" />
    </div>
  </QCard>
</template>
