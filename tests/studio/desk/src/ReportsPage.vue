<script setup>
import { ref } from 'vue';

const reports = ref(['March', 'April']);
</script>

<template>
  <q-page padding>
    <AnimateText tag="h1" class="text-h4" preset="heading" text="All the reports" />
    <ul v-animate-list>
      <li v-for="name in reports" :key="name">{{ name }}</li>
    </ul>
    <button @click="reports.push(`Report ${reports.length + 1}`)">Add</button>
  </q-page>
</template>
