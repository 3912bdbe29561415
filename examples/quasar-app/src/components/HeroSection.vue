<script setup lang="ts">
import TideAlerts from './TideAlerts.vue';
</script>

<template>
  <header class="hero">
    <nav class="measure row items-center justify-between">
      <span class="brand">Slack Water</span>
      <div class="links">
        <q-btn flat rounded no-caps href="#reading" label="How to read a tide" class="gt-xs" />
        <q-btn flat rounded no-caps to="/table" label="Tide table" />
        <TideAlerts />
      </div>
    </nav>

    <div v-animate-group="'hero'" class="measure words">
      <h1>Swim when the sea stands still.</h1>
      <p class="lead">
        At the top of each tide the current rests for a while. We tell you when, for every cove on
        your coast.
      </p>
      <div>
        <q-btn
          unelevated
          rounded
          no-caps
          color="primary"
          padding="14px 28px"
          size="16px"
          href="#coves"
          label="See today’s tides"
        />
      </div>
    </div>

    <div class="seascape" aria-hidden="true">
      <div
        v-animate="{ effect: 'fadeInUp', trigger: 'mount', duration: 'slow', easing: 'emphasized' }"
        class="sun"
      />
      <svg viewBox="0 0 1440 240" preserveAspectRatio="none">
        <path d="M0 60C240 0 420 10 660 50S1140 90 1440 20V220H0Z" fill="#9cc9c4" />
        <path d="M0 100C260 150 480 130 720 95S1180 60 1440 115V220H0Z" fill="#2b7f85" />
        <path d="M0 180C300 125 520 140 780 175S1220 205 1440 160V260H0Z" fill="#0c3b45" />
      </svg>
    </div>
  </header>
</template>

<style scoped lang="scss">
.hero {
  display: grid;
  grid-template-rows: auto 1fr auto;
  min-height: 100svh;
  background: linear-gradient($sand 30%, #fbdfbf);

  > * {
    width: 100%;
  }
}

nav {
  padding-block: 1.25rem;

  .links {
    margin-inline-end: -1rem;
  }
}

.brand {
  font: 560 1.3rem $display-font;
}

.words {
  z-index: 1;
  display: grid;
  align-content: center;
  gap: 1.6rem;
  padding-block: 2rem 5rem;
}

h1 {
  max-width: 11em;
  font-size: clamp(3rem, 8vw, 6rem);
  line-height: 0.98;
}

.seascape {
  position: relative;
  height: clamp(8rem, 24vh, 15rem);
  clip-path: inset(-100vh 0 -1px);

  svg {
    position: relative;
    display: block;
    width: 100%;
    height: calc(100% + 1px);
  }
}

.sun {
  position: absolute;
  right: 12%;
  bottom: 45%;
  width: clamp(8rem, 24vw, 21rem);
  aspect-ratio: 1;
  border-radius: 50%;
  background: linear-gradient($sun, #e8703c);
}
</style>
