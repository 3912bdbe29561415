<script setup lang="ts">
import { clockTime, coves } from '../tides/coves';

/** Hours from one high water to the next. */
const TIDE = 12.42;
</script>

<template>
  <main class="band measure">
    <q-btn flat rounded no-caps to="/" label="← Slack Water" class="back" />
    <h2 v-animate="'heading'">Both of today’s tides</h2>
    <ul v-animate-group="'list'">
      <li v-for="{ name, highWater, range } in coves" :key="name">
        <h3>{{ name }}</h3>
        <p>{{ range }}&nbsp;m</p>
        <time>{{ clockTime(highWater) }}</time>
        <time>{{ clockTime((highWater + TIDE) % 24) }}</time>
      </li>
    </ul>
  </main>
</template>

<style scoped lang="scss">
main {
  padding-top: 1.25rem;
}

.back {
  margin: 0 -1rem 2rem;
}

ul {
  margin-top: 2rem;
  padding: 0;
  list-style: none;
}

li {
  display: grid;
  grid-template-columns: 1fr auto auto auto;
  align-items: baseline;
  gap: clamp(1rem, 5vw, 3rem);
  padding-block: 1rem;
  border-top: 1px solid #ddd5c4;
  font-variant-numeric: tabular-nums;
}

h3 {
  font-size: 1.45rem;
  line-height: 1.2;
}

p {
  color: $muted;
}

time {
  color: $accent;
  font-weight: 600;
}
</style>
