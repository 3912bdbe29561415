<script setup lang="ts">
import { vAnimate, vAnimateGroup } from 'quasar-app-extension-animate';
</script>

<template>
  <h3 v-animate>This week</h3>

  <ul v-animate-group="'list'">
    <li v-for="day in 3" :key="day">Day {{ day }}</li>
  </ul>
</template>
