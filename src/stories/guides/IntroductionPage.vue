<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';
import { defineAsyncComponent } from 'vue';
import { effects } from '../../tokens/effects.ts';
import StoryLink from '../shared/StoryLink.vue';
import HeroTrail from './HeroTrail.vue';

// Below the fold, and most of the page's weight: the headline doesn't wait for it.
const IntroductionTour = defineAsyncComponent(() => import('./IntroductionTour.vue'));
</script>

<template>
  <main class="ui-page ui-stack introduction">
    <header class="hero">
      <div v-animate-group="'hero'" class="ui-stack" style="--gap: 22px">
        <p class="ui-eyebrow">Motion design for Vue 3 and Quasar</p>
        <h1 class="ui-title">Scroll it <em>into view.</em></h1>
        <p class="ui-lead">
          One attribute animates anything as it arrives. Tokens keep the motion consistent, and
          content is never lost.
        </p>
        <div class="actions">
          <StoryLink to="Getting started" class="action primary">Get started</StoryLink>
          <StoryLink to="Effects/Gallery/Gallery" class="action">
            Browse {{ effects.length }} effects
          </StoryLink>
        </div>
      </div>
      <HeroTrail />
    </header>

    <IntroductionTour />
  </main>
</template>

<style scoped>
.introduction {
  --gap: clamp(72px, 11vw, 128px);
}

.hero {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
  align-items: center;
  gap: 48px;
  min-height: min(68vh, 600px);
}

.hero .ui-title {
  font-size: clamp(56px, 9vw, 96px);
  line-height: 0.95;
  letter-spacing: -0.045em;
}

em {
  display: block;
  color: var(--ui-accent);
  font-style: normal;
}

.action {
  padding: 12px 22px;
  border: 1px solid var(--ui-line);
  border-radius: 12px;
  background: var(--ui-surface);
  color: inherit;
  font-weight: 550;
  text-decoration: none;
}

.action:hover {
  border-color: var(--ui-accent);
}

.primary {
  border-color: var(--ui-accent);
  background: var(--ui-accent);
  color: var(--ui-on-accent);
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
}
</style>
