<script setup>
import { vAnimateShared } from 'quasar-app-extension-animate';
import { ref } from 'vue';

const isOpen = ref(false);
</script>

<template>
  <q-page padding>
    <p v-if="isOpen" v-animate-shared="'pier'" class="large">The pier</p>
    <p v-else v-animate-shared="'pier'" class="small" @click="isOpen = true">Pier</p>
    <p v-animate="'card'" v-animate-shared="'quay'" class="small">Quay</p>
  </q-page>
</template>

<style scoped>
p {
  background: silver;
}

.small {
  width: 100px;
  height: 50px;
}

.large {
  width: 500px;
  height: 250px;
}
</style>
