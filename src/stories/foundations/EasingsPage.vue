<script setup lang="ts">
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import EasingPlot from './EasingPlot.vue';
import OverrideSection from './OverrideSection.vue';
import { tokensOf } from './token-views.ts';
import TokenCard from './TokenCard.vue';

const easings = tokensOf('easing');
const isPiecewise = (css: string): boolean => /^(steps|linear)\(/.test(css);
const sections = [
  {
    title: 'Curves',
    text: 'Time runs to the right and progress runs up. Hover, focus or tap a plot to play it.',
    tokens: easings.filter(({ settleTime, css }) => !settleTime && !isPiecewise(css)),
  },
  {
    title: 'Springs',
    text: 'A damping ratio and a stiffness, sampled into CSS `linear()`. A spring brings its own duration: the time that it takes to settle.',
    tokens: easings.filter(({ settleTime }) => settleTime),
  },
  {
    title: 'Steps and points',
    text: 'CSS `steps()` jumps from one value to the next, and `linear()` joins its points with straight lines.',
    tokens: easings.filter(({ settleTime, css }) => !settleTime && isPiecewise(css)),
  },
].filter(({ tokens }) => tokens.length > 0);
</script>

<template>
  <ManualPage
    eyebrow="Foundations"
    title="Easings"
    lead="What arrives slows down, what leaves speeds up, and what stays on screen does both."
  >
    <ManualSection v-for="{ title, text, tokens } in sections" :key="title" :title :text>
      <div class="ui-grid" style="--min: 420px">
        <TokenCard v-for="token in tokens" :key="token.name" :token>
          <EasingPlot :token :data-token="token.name" />
        </TokenCard>
      </div>
    </ManualSection>
    <OverrideSection kind="easing" />
  </ManualPage>
</template>
