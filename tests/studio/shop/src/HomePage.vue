<script setup>
import { ref } from 'vue';

const bought = ref(0);
</script>

<template>
  <h1 v-animate="'hero'">Shop</h1>
  <output>{{ bought }}</output>
  <div v-animate-group="'card'" class="cards">
    <button v-for="number in 3" :key="number" class="card" @click="bought++">
      Item {{ number }}
    </button>
  </div>
  <p v-animate="'teaser'" class="teaser">New this week</p>
  <p v-animate="{ preset: 'teaser', duration: 120 }" class="hasty">Last chance</p>
  <p v-animate="{ effect: 'blurIn', duration: 'brisk', onEnd() {} }" class="loose">Free returns</p>
  <p v-animate="'list'" class="far">The small print</p>
</template>
