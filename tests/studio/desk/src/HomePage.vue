<script setup>
import { ref } from 'vue';

const [isUrgent, isQuiet, isAsking] = [ref(false), ref(false), ref(false)];
const nudge = ({ currentTarget }) => currentTarget.animate({ rotate: ['0deg', '9deg'] }, 640);
</script>

<template>
  <q-page padding>
    <h1 v-animate="{ effect: 'glideInUp', duration: 820 }" class="text-h4">Featured projects</h1>
    <p class="intro">Three are due this week.</p>
    <div v-animate-group="'card'" class="row">
      <article v-for="name in ['Harbour', 'Orchard', 'Meadow']" :key="name" class="card">
        <h2 class="text-h6">{{ name }}</h2>
      </article>
    </div>
    <q-checkbox v-model="isUrgent" label="Urgent" />
    <q-toggle v-model="isQuiet" label="Quiet" />
    <q-expansion-item label="Details"><p>Ships on Friday.</p></q-expansion-item>
    <p>
      <button class="by-variable">Follow</button>
      <button class="by-sass">Archive</button>
      <button class="by-value">Remind</button>
      <button @click="nudge">Nudge</button>
      <button disabled>Delete</button>
      <button @click="isAsking = true">Ask</button>
    </p>
    <q-dialog v-model="isAsking"><q-card class="q-pa-lg">Are you sure?</q-card></q-dialog>
  </q-page>
</template>

<style scoped lang="scss">
.by-value {
  transition: background-color 500ms ease-out;

  &:hover {
    background-color: rgb(200 0 0);
  }
}
</style>
