<script setup lang="ts">
import { vAnimateShared } from 'quasar-app-extension-animate';
import type { FlightOptions } from './flight-options.ts';
import type { Place } from './places.ts';

defineProps<{ place: Place; options: FlightOptions; closeLabel: string }>();
defineEmits<{ close: [] }>();
</script>

<template>
  <div v-animate-shared="{ id: `card-${place.id}`, ...options }" class="place-details">
    <img v-animate-shared="{ id: `picture-${place.id}`, ...options }" :src="place.picture" alt="" />
    <div class="words">
      <div class="top">
        <div>
          <p class="when">{{ place.when }}</p>
          <h2>{{ place.name }}</h2>
        </div>
        <q-btn outline rounded no-caps :label="closeLabel" @click="$emit('close')" />
      </div>
      <p class="story">{{ place.story }}</p>
      <dl>
        <div v-for="(value, name) in place.facts" :key="name">
          <dt>{{ name }}</dt>
          <dd>{{ value }}</dd>
        </div>
      </dl>
    </div>
  </div>
</template>

<style scoped>
.place-details {
  overflow: hidden auto;
  border-radius: 28px;
  background: var(--ui-surface);
  box-shadow: 0 16px 48px rgb(0 0 0 / 18%);
  color: var(--ui-text);
}

img {
  display: block;
  width: 100%;
  height: clamp(160px, min(54cqh, 56cqw), 360px);
  object-fit: cover;
  object-position: 50% 35%;
}

.words {
  display: flex;
  flex-wrap: wrap;
  justify-content: space-between;
  gap: 14px 40px;
  padding: 22px clamp(20px, 4cqw, 32px) 28px;
}

.top {
  display: flex;
  align-items: center;
  justify-content: space-between;
  width: 100%;
}

h2,
p,
dl,
dd {
  margin: 0;
}

h2 {
  font: 600 clamp(26px, 4cqw, 36px) / 1.15 var(--ui-font-display);
  letter-spacing: -0.02em;
}

.when,
dt {
  color: var(--ui-muted);
  font-size: 13px;
}

.story {
  flex: 1 1 260px;
  font-size: 15px;
  line-height: 1.55;
}

dl {
  display: flex;
  gap: 28px;
}

dd {
  font: 600 19px / 1.3 var(--ui-font-display);
}
</style>
