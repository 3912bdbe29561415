<script setup lang="ts">
import { ref } from 'vue';

const isOpen = ref(false);
</script>

<template>
  <q-btn flat rounded no-caps label="Tide alerts" @click="isOpen = true" />
  <q-dialog v-model="isOpen">
    <q-card flat class="alerts">
      <h3>An hour’s notice</h3>
      <p>We send one message before each slack water at your cove, and none after dark.</p>
      <q-btn v-close-popup unelevated rounded no-caps color="primary" label="Sounds good" />
    </q-card>
  </q-dialog>
</template>

<style scoped lang="scss">
.q-card.alerts {
  display: grid;
  justify-items: start;
  gap: 1.1rem;
  width: 26rem;
  padding: 2rem;
  border-radius: 20px;
  background: $sand;
}

h3 {
  font-size: 1.9rem;
  line-height: 1.1;
}

p {
  color: $muted;
}
</style>
