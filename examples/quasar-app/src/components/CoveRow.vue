<script setup lang="ts">
import { useQuasar } from 'quasar';
import { clockTime, type Cove } from '../tides/coves';
import TideCurve from '../tides/TideCurve.vue';
import { chevron } from './icons';

const { cove, hour } = defineProps<{ cove: Cove; hour: number }>();
const $q = useQuasar();

function remind(): void {
  $q.notify({
    message: `We’ll remind you of ${cove.name} at ${clockTime(hour - 1)}.`,
    color: 'primary',
  });
}
</script>

<template>
  <q-expansion-item group="coves" :expand-icon="chevron" header-class="q-py-md">
    <template #header>
      <div class="summary">
        <h3>{{ cove.name }}</h3>
        <p>{{ cove.range }}&nbsp;m</p>
        <time>{{ clockTime(hour) }}</time>
      </div>
    </template>

    <div class="details">
      <div>
        <p>{{ cove.note }} · {{ cove.celsius }}&nbsp;°C</p>
        <q-btn unelevated rounded no-caps color="primary" label="Remind me" @click="remind">
          <q-tooltip>An hour before slack water</q-tooltip>
        </q-btn>
      </div>
      <TideCurve :high-water="hour" :range="cove.range" />
    </div>
  </q-expansion-item>
</template>

<style scoped lang="scss">
.q-expansion-item {
  border-top: 1px solid #ddd5c4;
}

.summary {
  display: grid;
  flex: 1;
  grid-template-columns: 1fr auto auto;
  align-items: baseline;
  gap: clamp(1rem, 5vw, 3rem);
  font-variant-numeric: tabular-nums;
}

.details {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(16rem, 100%), 1fr));
  gap: 1.5rem;
  padding: 0.5rem 1rem 1.5rem;
  color: $sea;

  p {
    margin-bottom: 1rem;
  }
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
