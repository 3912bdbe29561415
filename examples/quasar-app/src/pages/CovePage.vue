<script setup lang="ts">
import { computed } from 'vue';
import { clockTime, coves, slugOf } from '../tides/coves';
import TideCurve from '../tides/TideCurve.vue';

const { slug } = defineProps<{ slug: string }>();

const cove = computed(() => coves.find((each) => slugOf(each) === slug));
</script>

<template>
  <main>
    <div class="measure">
      <q-btn
        flat
        rounded
        no-caps
        label="← All coves"
        class="back"
        @click="$router.options.history.state.back ? $router.back() : $router.push('/#coves')"
      />

      <!-- Each id is also on the cove's card. That is all it takes, there and back. -->
      <article v-if="cove" v-animate-shared="`cove-${slug}`">
        <div class="words">
          <header>
            <h1 v-animate-shared="`name-${slug}`">{{ cove.name }}</h1>
            <time v-animate-shared="`time-${slug}`">{{ clockTime(cove.highWater) }}</time>
          </header>
          <dl>
            <div>
              <dt>Still water</dt>
              <dd>
                {{ clockTime(cove.highWater - 0.5) }} to {{ clockTime(cove.highWater + 0.5) }}
              </dd>
            </div>
            <div>
              <dt>Range</dt>
              <dd>{{ cove.range }}&nbsp;m</dd>
            </div>
            <div>
              <dt>Sea</dt>
              <dd>{{ cove.celsius }}&nbsp;°C</dd>
            </div>
            <div>
              <dt>Good to know</dt>
              <dd>{{ cove.note }}</dd>
            </div>
          </dl>
        </div>
        <TideCurve
          v-animate-shared="`tide-${slug}`"
          :high-water="cove.highWater"
          :range="cove.range"
        />
      </article>
      <h1 v-else>We don’t know that cove.</h1>
    </div>
  </main>
</template>

<style scoped lang="scss">
main {
  min-height: 100svh;
  padding-block: 1.25rem 2rem;
  background: $primary;
  color: $sand;
}

.back {
  margin: 0 -1rem 1rem;
}

article {
  overflow: hidden;
  border-radius: 32px;
  background: #185865;
  color: #9cc9c4;
}

.words {
  padding: clamp(1.5rem, 4vw, 3rem);
}

header,
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 1rem 3rem;
}

header {
  justify-content: space-between;
}

h1,
time {
  color: $sand;
  font-size: clamp(2.2rem, 6vw, 4.4rem);
  line-height: 1.2;
}

time {
  color: $sun;
  font-variant-numeric: tabular-nums;
}

dl {
  margin: 1.5rem 0 0;
}

dt {
  font-size: 0.9rem;
}

dd {
  margin: 0;
  color: $sand;
  font-size: 1.2rem;
}
</style>
