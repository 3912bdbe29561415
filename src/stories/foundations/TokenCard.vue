<script setup lang="ts">
import { ref } from 'vue';
import InlineCode from '../../ui/InlineCode.vue';
import ChangeBadge from '../shared/ChangeBadge.vue';
import type { TokenView } from './token-views.ts';
import TokenForms from './TokenForms.vue';

/** The slot holds the token's picture, which plays again on hover, focus or tap. */
defineProps<{ token: TokenView }>();

const take = ref(0);
</script>

<template>
  <article class="token-card ui-card">
    <button
      v-if="$slots.default"
      type="button"
      class="picture ui-dots manual-demo"
      :aria-label="`Replay ${token.name}`"
      @pointerenter="take++"
      @focus="take++"
      @click="take++"
    >
      <slot :key="take" />
    </button>
    <div class="words">
      <div class="token-head">
        <h3 class="ui-subheading">{{ token.name }} <ChangeBadge :change="token.change" /></h3>
        <code class="summary">{{ token.summary }}</code>
      </div>
      <p v-if="token.description" class="ui-text"><InlineCode :text="token.description" /></p>
      <p v-if="token.change === 'changed'" class="ui-text">
        The default is <code>{{ token.defaultSummary }}</code>.
      </p>
    </div>
    <TokenForms :token="token" />
  </article>
</template>

<style scoped>
.token-card {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}

.picture {
  display: block;
  padding: 0;
  overflow: hidden;
  border: 0;
  border-radius: 15px 15px 0 0;
  outline-offset: -2px;
  color: inherit;
  cursor: pointer;
}

/* A tap must not land on a part that the replay is about to replace. */
.picture > :deep(*) {
  pointer-events: none;
}

.words {
  display: grid;
  flex: 1;
  align-content: start;
  gap: 8px;
  padding: 18px 18px 14px;
}

.token-head {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  justify-content: space-between;
  gap: 4px 12px;
}

.summary {
  color: var(--ui-accent);
  font-size: 12px;
}

.ui-text {
  font-size: 14px;
}
</style>
