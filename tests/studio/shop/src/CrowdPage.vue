<template>
  <div v-animate-group="'card'" class="crowd">
    <p v-for="number in 1000" :key="number" class="card">Item {{ number }}</p>
  </div>
</template>
