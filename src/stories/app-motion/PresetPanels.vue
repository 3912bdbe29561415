<script setup lang="ts">
import { ref } from 'vue';

const { preset = 'page' } = defineProps<{ preset?: string }>();
const days = { Today: '09:40', Tomorrow: '10:25', Sunday: '11:15' };
const tab = ref('Today');
</script>

<template>
  <q-card flat bordered style="width: min(100%, 420px)">
    <q-tabs v-model="tab" no-caps active-color="primary" align="justify">
      <q-tab v-for="(_, day) in days" :key="day" :name="day" :label="day" />
    </q-tabs>
    <q-separator />
    <q-tab-panels
      v-model="tab"
      animated
      :transition-prev="`motion-${preset}`"
      :transition-next="`motion-${preset}`"
    >
      <q-tab-panel v-for="(time, day) in days" :key="day" :name="day" class="q-pa-xl">
        <div class="text-h4 text-weight-bold">{{ time }}</div>
        {{ day }}’s low water at North cove
      </q-tab-panel>
    </q-tab-panels>
  </q-card>
</template>
