<script setup lang="ts">
import { vAnimate, vAnimateGroup } from 'quasar-app-extension-animate';

const features = [
  { icon: 'route', title: 'Plan the day', text: 'Draw a route and see the climb before you go.' },
  { icon: 'cloud_off', title: 'Go offline', text: 'Maps stay on the phone when the signal ends.' },
  { icon: 'wb_twilight', title: 'Beat the dusk', text: 'Know when to turn back, to the minute.' },
];
</script>

<template>
  <div class="landing">
    <section class="hero text-center">
      <h2 v-animate="'hero'" class="headline">Find the quiet way up</h2>
      <p v-animate="{ preset: 'text', delay: 150 }" class="text-h6 text-weight-regular">
        Walking routes for people who would rather look at the view.
      </p>
      <div v-animate="{ preset: 'text', delay: 300 }">
        <q-btn unelevated no-caps size="lg" color="primary" label="Plan a walk" />
      </div>
    </section>

    <div v-animate="'media'" class="picture" role="img" aria-label="Hills at sunrise" />

    <section>
      <h2 v-animate="'heading'" class="text-h4 text-weight-bold">All you need on the hill</h2>
      <div v-animate-group="'card'" class="features">
        <q-card v-for="feature in features" :key="feature.title" flat bordered class="q-pa-lg">
          <q-icon :name="feature.icon" size="32px" color="primary" />
          <h3 class="text-h6 q-mt-md q-mb-xs">{{ feature.title }}</h3>
          <p class="q-mb-none">{{ feature.text }}</p>
        </q-card>
      </div>
    </section>

    <q-card v-animate="'scaleIn'" flat class="bg-primary text-white text-center q-pa-xl">
      <h2 class="text-h4 text-weight-bold q-my-none">The weekend is three days away</h2>
    </q-card>
  </div>
</template>

<style scoped>
.landing {
  display: grid;
  gap: 56px;
  max-width: 960px;
  margin-inline: auto;
  padding: 72px 24px;
}

.hero {
  display: grid;
  gap: 12px;
}

.headline {
  margin: 0;
  font-size: clamp(40px, 7vw, 68px);
  font-weight: 700;
  line-height: 1.05;
  letter-spacing: -0.04em;
}

.picture {
  height: 380px;
  border-radius: 24px;
  background:
    radial-gradient(70% 55% at 85% 115%, #4a2fd0 99.6%, transparent),
    radial-gradient(65% 60% at 25% 112%, #a58bff 99.6%, transparent),
    radial-gradient(circle at 55% 48%, #ff6f4d 70px, transparent 71px), #ffd9c7;
}

.features {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
  gap: 16px;
}
</style>
