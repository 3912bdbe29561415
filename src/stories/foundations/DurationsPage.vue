<script setup lang="ts">
import { vAnimate } from 'quasar-app-extension-animate';
import { ref } from 'vue';
import ChangeBadge from '../shared/ChangeBadge.vue';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import ReplayButton from '../shared/ReplayButton.vue';
import OverrideSection from './OverrideSection.vue';
import { tokensOf } from './token-views.ts';
import TokenCard from './TokenCard.vue';

const durations = tokensOf('duration');
const lanes = durations.toSorted((a, b) => a.amount - b.amount);
const longest = Math.max(...durations.map(({ amount }) => amount));
const take = ref(0);
</script>

<template>
  <ManualPage
    eyebrow="Foundations"
    title="Durations"
    lead="Name a duration by what moves. Small things are quick, large things take longer, and closing is quicker than opening."
  >
    <ManualSection title="The race" text="All start together, and each stops when its time is up.">
      <template #action><ReplayButton label="Race again" @click="take++" /></template>
      <ol :key="take" class="race ui-card ui-bare-list">
        <li v-for="{ name, amount, css, change } in lanes" :key="name" :data-token="name">
          <span>{{ name }} <ChangeBadge :change /></span>
          <code>{{ css }}</code>
          <span class="lane manual-demo">
            <i
              v-animate="{ effect: 'run', duration: name, easing: 'linear', anchor: '.race' }"
              :style="{ width: `${(amount / longest) * 100}%` }"
            />
          </span>
        </li>
      </ol>
    </ManualSection>

    <ManualSection title="When to use each">
      <div class="ui-grid" style="--min: 420px">
        <TokenCard v-for="token in durations" :key="token.name" :token="token" />
      </div>
    </ManualSection>
    <OverrideSection kind="duration" />
  </ManualPage>
</template>

<style scoped>
.race {
  padding: 18px clamp(16px, 3vw, 28px);
}

li {
  display: grid;
  grid-template-columns: 230px 56px 1fr;
  align-items: center;
  gap: 2px 16px;
  padding-block: 3px;
  font-size: 13px;
}

code {
  color: var(--ui-muted);
  font-size: 12px;
  text-align: end;
}

.lane {
  overflow: hidden;
  border-radius: 6px;
  background: var(--ui-sunken);
}

i {
  display: block;
  height: 12px;
  border-radius: 6px;
  background: linear-gradient(90deg, #6a4bff, #b04fe0 200px, #ff7a59 640px);
}

.run {
  animation-name: run;
}

@keyframes run {
  from {
    width: 0;
  }
}

@media (width < 600px) {
  li {
    grid-template-columns: 1fr auto;
  }

  .lane {
    grid-column: 1 / -1;
  }
}
</style>
