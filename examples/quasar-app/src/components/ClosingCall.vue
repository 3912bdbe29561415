<script setup lang="ts">
import TideCurve from '../tides/TideCurve.vue';
</script>

<template>
  <footer>
    <div v-animate-group="'text'" class="band measure column items-center text-center">
      <h2>The next one is in twelve hours.</h2>
      <q-btn
        unelevated
        rounded
        no-caps
        color="primary"
        padding="14px 28px"
        size="16px"
        href="#coves"
        label="Choose a cove"
      />
    </div>
    <TideCurve v-animate="'chart'" class="chart" :high-water="12" :range="2.4" />
    <p>An example page. The coves and their tides are made up, so don’t swim by them.</p>
  </footer>
</template>

<style scoped lang="scss">
footer {
  background: $foam;
}

.band {
  gap: 2rem;
  padding-bottom: 0;
}

.chart {
  color: $sea;
}

p {
  padding: 1.5rem;
  background: $primary;
  color: $foam;
  font-size: 0.85rem;
  text-align: center;
}
</style>
