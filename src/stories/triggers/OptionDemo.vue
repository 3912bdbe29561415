<script setup lang="ts">
import { vAnimate, type AnimateOptions } from 'quasar-app-extension-animate';
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import { toShare } from '../../core/view/amount.ts';
import RestingPlace from '../shared/RestingPlace.vue';
import SampleCard from '../shared/SampleCard.vue';
import ScrollRunway from '../shared/ScrollRunway.vue';
import TriggerLine from '../shared/TriggerLine.vue';

const { options, action } = defineProps<{
  options: AnimateOptions;
  /** The card starts below the fold. */
  scrolls?: boolean;
  /** A button, and the options that it changes after so many presses. */
  action?: { label: string; options: (presses: number) => AnimateOptions };
}>();

const presses = ref(0);
const current = computed(() => ({
  ...options,
  ...(presses.value > 0 && action?.options(presses.value)),
}));
const share = computed(() => toShare(options.threshold ?? 0) ?? 0);

const scroller = useTemplateRef('scroller');
const state = ref<string>();
function readState(): void {
  state.value = scroller.value?.querySelector<HTMLElement>('.sample-card')?.dataset.animateState;
}
onMounted(readState);
</script>

<template>
  <div class="option-demo" :class="{ inset: options.root }">
    <div ref="scroller" class="scroller" :class="{ centered: !scrolls }" tabindex="0">
      <component :is="scrolls ? ScrollRunway : 'div'">
        <RestingPlace v-mutation.attributes.subtree="readState">
          <SampleCard v-animate="current" />
          <TriggerLine v-if="options.threshold" :share :label="`threshold: ${options.threshold}`" />
        </RestingPlace>
        <p v-if="options.anchor" class="anchor ui-card">.anchor</p>
      </component>
    </div>

    <div v-if="options.offset" class="offset" :style="{ height: `${options.offset}px` }">
      <TriggerLine :share="0" :label="`offset: ${options.offset}`" />
    </div>
    <div class="readout">
      <code class="ui-card"
        >data-animate-state="<b>{{ state }}</b
        >"</code
      >
      <q-btn
        v-if="action"
        unelevated
        no-caps
        color="primary"
        :label="action.label"
        @click="presses++"
      />
    </div>
  </div>
</template>

<style scoped>
.option-demo,
.scroller {
  background: var(--ui-sunken);
  position: absolute;
  inset: 0;
}

.inset {
  inset: 24px 12% 64px;
  overflow: hidden;
  border: 1px solid var(--ui-line);
  border-radius: var(--ui-radius);
}

.scroller {
  overflow: hidden auto;
  outline-offset: -2px;
  container-type: size;
}

.centered {
  display: grid;
  place-items: center;
}

.anchor {
  width: fit-content;
  margin: 40px auto 0;
  padding: 6px 16px;
  color: var(--ui-warm);
  font-family: var(--ui-font-code);
}

.offset {
  position: absolute;
  inset: auto 0 0;
  background: color-mix(in srgb, var(--ui-warm) 10%, transparent);
  container-type: inline-size;
  pointer-events: none;
}

.readout {
  position: absolute;
  inset: 14px 20px auto;
  display: flex;
  align-items: start;
  justify-content: space-between;
  gap: 8px;
}

code {
  padding: 6px 12px;
  color: var(--ui-muted);
  font-size: 12px;
}

b {
  color: var(--ui-accent);
}
</style>
