<script setup lang="ts">
import { clockTime, coves, slugOf } from '../tides/coves';
import TideCurve from '../tides/TideCurve.vue';
</script>

<template>
  <section id="coves" class="band">
    <div class="measure">
      <h2 v-animate="'heading'">This morning’s still water</h2>
      <p v-animate="'text'" class="lead">Six coves, in the order that the tide reaches them.</p>

      <div v-animate-group="'card'" class="cards">
        <q-card
          v-for="cove in coves"
          :key="cove.name"
          v-animate-shared="`cove-${slugOf(cove)}`"
          tag="article"
          flat
          class="card"
        >
          <div class="row no-wrap items-start justify-between q-pa-lg">
            <div>
              <h3 v-animate-shared="`name-${slugOf(cove)}`">
                <router-link :to="`/coves/${slugOf(cove)}`">{{ cove.name }}</router-link>
              </h3>
              <p>{{ cove.note }} · {{ cove.celsius }}&nbsp;°C</p>
            </div>
            <time v-animate-shared="`time-${slugOf(cove)}`">{{ clockTime(cove.highWater) }}</time>
          </div>
          <TideCurve
            v-animate-shared="`tide-${slugOf(cove)}`"
            :high-water="cove.highWater"
            :range="cove.range"
          />
        </q-card>
      </div>
    </div>
  </section>
</template>

<style scoped lang="scss">
section {
  background: $primary;
  color: $sand;
}

.lead {
  margin-block: 1rem 3rem;
  color: #9cc9c4;
}

.cards {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr));
  gap: 1.25rem;
}

.card {
  display: grid;
  align-content: space-between;
  overflow: hidden;
  border-radius: 20px;
  background: #134a55;
  color: #9cc9c4;
  transition: background-color duration(shape-change) easing(standard);

  &:hover {
    background: #185865;
  }

  p {
    margin-top: 0.3rem;
    font-size: 0.9rem;
  }
}

// The name's link takes a press anywhere on its card.
a {
  color: inherit;
  text-decoration: none;

  &::after {
    content: '';
    position: absolute;
    inset: 0;
  }
}

h3,
time {
  color: $sand;
  font-size: 1.45rem;
  line-height: 1.2;
}

time {
  color: $sun;
  font-variant-numeric: tabular-nums;
}
</style>
