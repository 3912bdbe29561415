<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';

const items = [
  { icon: 'map', label: 'Map', note: 'On paper, in case the battery goes' },
  { icon: 'explore', label: 'Compass', note: 'For when the cloud comes down' },
  { icon: 'water_drop', label: 'Water', note: 'Two litres each' },
  { icon: 'flashlight_on', label: 'Head torch', note: 'Even for a morning walk' },
  { icon: 'umbrella', label: 'Rain shell', note: 'Whatever the forecast says' },
  { icon: 'medical_services', label: 'First aid', note: 'With blister plasters' },
];
</script>

<template>
  <q-card flat bordered class="q-mx-auto q-my-lg" style="width: min(520px, 90%)">
    <q-list v-animate-group="'list'" separator>
      <q-item v-for="item in items" :key="item.label" class="q-py-md">
        <q-item-section avatar>
          <q-avatar rounded color="primary" text-color="white" :icon="item.icon" />
        </q-item-section>
        <q-item-section>
          <q-item-label class="text-weight-medium">{{ item.label }}</q-item-label>
          <q-item-label caption>{{ item.note }}</q-item-label>
        </q-item-section>
      </q-item>
    </q-list>
  </q-card>
</template>
