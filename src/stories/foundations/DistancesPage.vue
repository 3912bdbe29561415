<script setup lang="ts">
import { vAnimate } from 'quasar-app-extension-animate';
import ArtWork from '../../ui/ArtWork.vue';
import CodeBlock from '../../ui/CodeBlock.vue';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import { elementSnippet } from '../shared/snippet.ts';
import OverrideSection from './OverrideSection.vue';
import { tokensOf } from './token-views.ts';
import TokenCard from './TokenCard.vue';
</script>

<template>
  <ManualPage
    eyebrow="Foundations"
    title="Distances"
    lead="How far the `glide` effects travel. The more there is to read, the less it should move."
  >
    <ManualSection title="To scale" text="Hover, focus or tap a picture to play it.">
      <div class="ui-grid">
        <TokenCard v-for="(token, seed) in tokensOf('distance')" :key="token.name" :token>
          <span class="travel" :style="{ '--far': token.css }" :data-token="token.name">
            <span class="start" />
            <span class="ruler" />
            <ArtWork
              v-animate="{ effect: 'glideInUp', distance: token.name, duration: '800ms' }"
              :seed
            />
          </span>
        </TokenCard>
      </div>
    </ManualSection>
    <ManualSection title="In a template" text="A number is pixels, and any CSS length works too.">
      <CodeBlock :code="elementSnippet({ effect: 'glideInUp', distance: 'large' })" />
    </ManualSection>
    <OverrideSection kind="distance" />
  </ManualPage>
</template>

<style scoped>
.travel {
  position: relative;
  display: block;
  width: 132px;
  height: 88px;
  margin: 36px auto 92px;
}

.art-work,
.start {
  position: absolute;
  inset: 0;
  height: 100%;
  border-radius: 12px;
}

.start {
  border: 1px dashed var(--ui-muted);
  translate: 0 var(--far);
}

.ruler {
  position: absolute;
  top: 100%;
  right: -24px;
  width: 12px;
  height: var(--far);
  border-block: 2px solid var(--ui-warm);
  background: linear-gradient(var(--ui-warm) 0 0) center / 2px 100% no-repeat;
}
</style>
