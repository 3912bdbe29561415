<script setup lang="ts">
import { vAnimate, vAnimateGroup } from 'quasar-app-extension-animate';
import { effects } from '../../tokens/effects/effects.ts';
import GalleryTile from '../effects/GalleryTile.vue';
import EasingPlot from '../foundations/EasingPlot.vue';
import { tokensOf } from '../foundations/token-views.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import SampleCard from '../shared/SampleCard.vue';
import { directive } from '../shared/snippet.ts';
import IntroSection from './IntroSection.vue';
import PatternDemo from './PatternDemo.vue';
import PromiseCards from './PromiseCards.vue';
import TempoDemo from './TempoDemo.vue';

const presets = ['card', 'media', 'wipeIn'];
const featured = ['glideInUp', 'blurIn', 'bumpIn', 'flipInX', 'jello'].flatMap((name) =>
  effects.filter((effect) => effect.name === name),
);
const easings = tokensOf('easing').filter(({ name }) =>
  ['emphasized-decelerate', 'overshoot', 'spring-bouncy'].includes(name),
);
const override = `@forward 'quasar-app-extension-animate/scss' with (
  $motion-durations: (shape-change: 240ms, hero: 900ms)
);`;

const oneLiners = `<!-- Pages change by a preset, and Back plays the other way -->
<AnimateRouterView />

<!-- Rows enter, leave and make room for each other -->
<q-list v-animate-list>…</q-list>

<!-- A headline comes in word by word -->
<AnimateText text="Low tide at noon" />`;

const tools = [
  {
    icon: 'ads_click',
    title: 'Click what moves',
    text: 'The Studio opens the token behind it. Drag its curve, watch the app, and save.',
  },
  {
    icon: 'move_down',
    title: 'Bring what you have',
    text: '`animate-tokens adopt` moves your own times and curves onto the tokens.',
  },
  {
    icon: 'link',
    title: 'Follow your design system',
    text: '`animate-tokens connect` makes these tokens follow the ones that your team has.',
  },
  {
    icon: 'rule',
    title: 'Catch what strays',
    text: 'A story can fail its test when it plays motion that is not on the tokens.',
  },
];

const promises = [
  {
    icon: 'height',
    title: 'Taller than the screen',
    text: 'It plays when as much is in view as can be.',
  },
  {
    icon: 'code_off',
    title: 'Script that never loads',
    text: 'Server-rendered text is visible without it.',
  },
  {
    icon: 'print',
    title: 'Printed without scrolling',
    text: 'All that still waits is on the paper.',
  },
  {
    icon: 'spellcheck',
    title: 'A misspelt effect',
    text: 'The element is shown, and a warning names the fix.',
  },
];
</script>

<template>
  <IntroSection
    title="Quasar follows, with no edits"
    text="Its components take their timing from the tokens, and respect reduced motion. One attribute, `data-motion-scheme`, changes their feel: choose a scheme to play these sketches of three."
    link="See what follows what"
    to="Quasar/What follows what/What follows what"
  >
    <TempoDemo />
  </IntroSection>

  <IntroSection
    title="Tokens set the tempo"
    text="Change one in a token file or in `quasar.variables.scss`, and Quasar, your styles and the presets all follow."
    link="See the foundations"
    to="Foundations/Easings"
  >
    <div v-animate-group="'card'" class="trio">
      <figure v-for="token in easings" :key="token.name" class="ui-card ui-dots">
        <EasingPlot :token />
        <figcaption>
          <code>{{ token.name }}</code>
        </figcaption>
      </figure>
    </div>
    <CodeBlock :code="override" language="scss" />
  </IntroSection>

  <IntroSection
    title="Tune it in the app you have"
    text="Your dev server serves a Studio that knows what drives each motion."
    link="Open the Studio"
    to="Preset Studio"
  >
    <PromiseCards :promises="tools" />
  </IntroSection>

  <IntroSection
    title="Pages, lists and text take one line"
    text="Each plays a preset, so each follows the same tokens."
    link="See the app’s motion"
    to="App motion/Transitions/Overview"
  >
    <CodeBlock :code="oneLiners" />
  </IntroSection>

  <IntroSection
    title="Entrances take one attribute"
    text="Bare `v-animate` plays as its element scrolls into view. Give it a preset or an effect when you want another feel."
    link="See the presets"
    to="Effects/Presets/default"
  >
    <div class="trio manual-demo">
      <SampleCard v-for="(name, index) in presets" :key="name" v-animate="name" :seed="index + 1">
        <code dir="ltr">{{ directive('v-animate', { preset: name }) }}</code>
      </SampleCard>
    </div>
  </IntroSection>

  <IntroSection
    title="Groups follow the layout"
    text="Only what enters together is staggered, at any number of columns and in either direction."
    link="See the patterns"
    to="Stagger/Patterns/ripple"
  >
    <PatternDemo />
  </IntroSection>

  <IntroSection
    :title="`${effects.length} effects`"
    text="All of Quasar’s, and quieter ones of our own. Hover or tap to play."
    link="Open the gallery"
    to="Effects/Gallery/Gallery"
  >
    <ul v-animate-group="'card'" class="ui-grid ui-bare-list featured">
      <GalleryTile v-for="(effect, seed) in featured" :key="effect.name" :effect :seed />
    </ul>
  </IntroSection>

  <IntroSection
    title="Content is never lost"
    text="Whatever goes wrong, the element ends up visible."
    link="See what holds for everyone"
    to="Accessibility/Principles"
  >
    <PromiseCards :promises />
  </IntroSection>
</template>

<style scoped>
.trio {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(260px, 100%), 1fr));
  gap: 16px;
}

.trio code {
  font-size: 13px;
}

.featured {
  grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
}

figure {
  overflow: hidden;
  margin: 0;
}

figcaption {
  padding: 10px;
  border-top: 1px solid var(--ui-line);
  background: var(--ui-surface);
  text-align: center;
}
</style>
