<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';
import { ref } from 'vue';

const days = ref(12);

// Fetch the next page here. The new rows join the group by themselves.
function load(_page: number, done: (stop: boolean) => void): void {
  days.value += 12;
  done(days.value >= 120);
}
</script>

<template>
  <q-infinite-scroll :offset="200" @load="load">
    <div v-animate-group="'list'" class="feed q-pa-lg">
      <q-card v-for="day in days" :key="day" flat bordered class="row items-center q-pa-md">
        <q-avatar rounded color="primary" text-color="white" icon="hiking" />
        <div class="q-mx-md">
          <div class="text-subtitle1 text-weight-bold">Day {{ day }}</div>
          <div class="text-body2">{{ day * 18 }} km from the start</div>
        </div>
      </q-card>
    </div>
    <template #loading>
      <div class="text-center q-pa-md"><q-spinner-dots color="primary" size="32px" /></div>
    </template>
  </q-infinite-scroll>
</template>

<style scoped>
.feed {
  display: grid;
  gap: 12px;
  max-width: 560px;
  margin-inline: auto;
}
</style>
