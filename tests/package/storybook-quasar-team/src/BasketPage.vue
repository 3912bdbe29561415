<script setup>
import { ref } from 'vue';

const isOpen = ref(false);
const isGift = ref(false);
</script>

<template>
  <q-btn label="Pay" @click="isOpen = true" />
  <q-toggle v-model="isGift" label="A gift" />
  <q-dialog v-model="isOpen" aria-label="Paid"><q-card class="q-pa-md">Thank you</q-card></q-dialog>
</template>
