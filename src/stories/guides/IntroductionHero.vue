<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';
import StoryLink from '../shared/StoryLink.vue';
import HeroTrail from './HeroTrail.vue';

defineProps<{
  /** Whether the reader sees the text already, so that it must not enter again. */
  isTextShown?: boolean;
}>();
</script>

<template>
  <header class="hero">
    <div v-animate-group="!isTextShown && 'hero'" class="ui-stack" style="--gap: 22px">
      <p class="ui-eyebrow">Motion design for Vue 3 and Quasar</p>
      <h1 class="ui-title">Make it all <em>move as one.</em></h1>
      <p class="ui-lead">
        Install it, and one set of tokens drives your whole app: Quasar’s dialogs, drawers and
        fields, your pages, lists and entrances. Then tune it while it runs.
      </p>
      <div class="actions">
        <StoryLink to="Getting started" class="action primary">Get started</StoryLink>
        <StoryLink to="Quasar/Components/Popups" class="action">Try it on Quasar</StoryLink>
      </div>
    </div>
    <HeroTrail />
  </header>
</template>

<style scoped>
.hero {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
  align-items: center;
  gap: 48px;
  min-height: min(68vh, 600px);
}

.hero .ui-title {
  font-size: clamp(50px, 7.4vw, 78px);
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
