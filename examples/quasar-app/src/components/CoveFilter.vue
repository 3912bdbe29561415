<script setup lang="ts">
import { orders, type Filter } from '../tides/filter';
import { chevron } from './icons';

const name = defineModel<Filter['name']>('name', { required: true });
const order = defineModel<Filter['order']>('order', { required: true });
const leastCelsius = defineModel<Filter['leastCelsius']>('leastCelsius', { required: true });
const isGentleOnly = defineModel<Filter['isGentleOnly']>('isGentleOnly', { required: true });
</script>

<template>
  <form @submit.prevent>
    <h3>Choose your water</h3>
    <q-input v-model="name" outlined label="Find a cove" />
    <q-select
      v-model="order"
      outlined
      label="Order by"
      :options="orders"
      :dropdown-icon="chevron"
    />
    <div>
      <p>At least {{ leastCelsius }}&nbsp;°C</p>
      <q-slider v-model="leastCelsius" :min="12" :max="17" markers aria-label="Least temperature" />
    </div>
    <q-toggle v-model="isGentleOnly" dense color="accent" label="Gentle tides only" />
  </form>
</template>

<style scoped lang="scss">
form {
  display: grid;
  gap: 1.5rem;
  padding: 2rem 1.75rem;
}

h3 {
  font-size: 1.45rem;
  line-height: 1.2;
}
</style>
