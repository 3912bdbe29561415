<script setup lang="ts">
import {
  QCard,
  QCarousel,
  QCarouselSlide,
  QSeparator,
  QTab,
  QTabPanel,
  QTabPanels,
  QTabs,
} from 'quasar';
import { ref } from 'vue';
import ArtWork from '../../../ui/ArtWork.vue';

const days = {
  Friday: 'Along the cliffs to the lighthouse.',
  Saturday: 'Over the sands at low tide.',
  Sunday: 'Back by the morning ferry.',
};
const day = ref('Friday');
const slide = ref(1);
</script>

<template>
  <QCard flat bordered>
    <QCarousel
      v-model="slide"
      animated
      arrows
      infinite
      swipeable
      height="170px"
      control-type="unelevated"
      control-color="primary"
      transition-prev="slide-right"
      transition-next="slide-left"
    >
      <QCarouselSlide v-for="seed in 3" :key="seed" :name="seed" class="q-pa-none no-scroll">
        <ArtWork :seed class="fit" />
      </QCarouselSlide>
    </QCarousel>
    <QTabs v-model="day" no-caps align="justify" active-color="primary" :breakpoint="0">
      <QTab v-for="(_, name) in days" :key="name" :name :label="name" />
    </QTabs>
    <QSeparator />
    <QTabPanels v-model="day" animated>
      <QTabPanel v-for="(plan, name) in days" :key="name" :name>{{ plan }}</QTabPanel>
    </QTabPanels>
  </QCard>
</template>
