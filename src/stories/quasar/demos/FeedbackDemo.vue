<script setup lang="ts">
import { QBtn, QCard, QCircularProgress, QInnerLoading, QLinearProgress, QToggle } from 'quasar';
import { ref } from 'vue';

const percent = ref(25);
const isLoading = ref(false);
</script>

<template>
  <div class="q-gutter-y-md">
    <QCard flat bordered class="row no-wrap items-center q-pa-lg">
      <QCircularProgress
        :value="percent"
        size="64px"
        color="primary"
        show-value
        aria-label="Today"
      />
      <QLinearProgress
        :value="percent / 100"
        size="8px"
        rounded
        class="q-mx-md"
        aria-label="Whole trip"
      />
      <QInnerLoading :showing="isLoading" />
    </QCard>
    <div class="row justify-between">
      <QBtn outline no-caps label="Walk on" @click="percent = (percent % 100) + 25" />
      <QToggle v-model="isLoading" label="Loading" />
    </div>
  </div>
</template>
