<script setup lang="ts">
import { ref } from 'vue';
import { partNamed } from '../quasar/parts.ts';
import { motionsOf } from '../quasar/timings.ts';
import ChoiceGroup from '../shared/ChoiceGroup.vue';
import { readInScheme, tokenValue } from '../shared/page-tokens.ts';

const schemes = { productive: 'Productive', default: 'As installed', expressive: 'Expressive' };
const scheme = ref(document.documentElement.dataset.motionScheme ?? 'default');
const take = ref(0);

const parts = Object.entries({
  drawer: 'Drawer',
  dialog: 'Dialog',
  expansion: 'Expansion item',
}).map(([kind, name]) => {
  const { duration, easing } = motionsOf(partNamed(name), 'enter')[0]!;
  const style = {
    '--time': `var(--motion-duration-${duration})`,
    '--curve': `var(--motion-easing-${easing})`,
  };
  return { kind, name, token: `${duration}`, style };
});
const timeOf = (token: string): string | undefined =>
  readInScheme(scheme.value, (at) => tokenValue('duration', token, at));
</script>

<!-- Sketches, since Quasar itself would more than double what the first page loads. -->
<template>
  <div class="ui-stack">
    <ChoiceGroup v-model="scheme" label="Scheme" :choices="schemes" @choose="take++" />
    <div class="ui-grid" style="--min: 260px" :data-motion-scheme="scheme">
      <figure v-for="{ kind, name, token, style } in parts" :key="kind" class="ui-card">
        <div class="ui-dots">
          <div
            :key="take"
            class="screen"
            :class="kind"
            :style="[style, take === 0 && { '--time': '0s' }]"
          >
            <i class="bar" /><i class="subject" /><i class="row-below" /><i class="row-below" />
          </div>
        </div>
        <figcaption>
          <b>{{ name }}</b>
          <code>{{ token }} · {{ timeOf(token) }}</code>
        </figcaption>
      </figure>
    </div>
  </div>
</template>

<style scoped>
figure {
  overflow: hidden;
  margin: 0;
}

figcaption {
  display: grid;
  justify-items: start;
  padding: 12px 16px;
  border-top: 1px solid var(--ui-line);
}

code {
  color: var(--ui-muted);
  font-size: 12px;
}

.screen {
  position: relative;
  width: 200px;
  height: 148px;
  margin: 0 auto;
  overflow: hidden;
  border: 1px solid var(--ui-line);
  border-radius: 10px;
  background: var(--ui-surface);
}

.ui-dots {
  padding-block: 24px;
}

i {
  display: block;
  height: 20px;
  margin: 8px 12px 0;
  border-radius: 5px;
  background: color-mix(in srgb, var(--ui-muted) 18%, transparent);
}

.subject {
  background: linear-gradient(135deg, #6a4bff, #ff7a59 170%);
}

.drawer .subject {
  position: absolute;
  inset: 0 auto 0 0;
  width: 76px;
  height: auto;
  margin: 0;
  border-radius: 0;
  animation: drawer var(--time) var(--curve);
}

.dialog .subject {
  position: absolute;
  inset: 38px 44px;
  height: auto;
  margin: 0;
  border-radius: 8px;
  box-shadow: 0 0 0 100px rgb(20 12 50 / 22%);
  animation: dialog var(--time) var(--curve);
}

.expansion .subject {
  height: 48px;
  animation: expansion var(--time) var(--curve);
}

@keyframes drawer {
  from {
    translate: -100%;
  }
}

@keyframes dialog {
  from {
    opacity: 0;
    scale: 0.85;
  }
}

@keyframes expansion {
  from {
    height: 0;
    margin-top: 0;
  }
}

@media (prefers-reduced-motion: reduce) {
  .screen .subject {
    animation: none;
  }
}

[data-animate-motion='reduce'] .screen .subject {
  animation: none;
}
</style>
