<script setup lang="ts">
import { AnimateTransition } from 'quasar-app-extension-animate';
import { reactive } from 'vue';
import CodeBlock from '../../ui/CodeBlock.vue';
import { publishedMotions } from './published-motion.ts';
import tokenFile from './published.tokens.json?raw';

const hidden = reactive(new Set<string>());
const toggle = (preset: string): void => void (hidden.delete(preset) || hidden.add(preset));
</script>

<template>
  <div class="published ui-stack manual-text">
    <ul class="ui-grid ui-bare-list">
      <li v-for="{ title, preset, summary } in publishedMotions" :key="preset" class="ui-card">
        <div class="place manual-demo" aria-hidden="true">
          <i />
          <AnimateTransition :preset appear>
            <div v-if="!hidden.has(preset)" class="subject" :data-preset="preset"><i /><i /></div>
          </AnimateTransition>
          <i />
        </div>
        <div class="about">
          <h2 class="ui-subheading">{{ title }}</h2>
          <q-toggle
            dense
            :model-value="!hidden.has(preset)"
            :aria-label="`Show ${title}`"
            @update:model-value="toggle(preset)"
          />
          <p class="ui-text">{{ summary }}</p>
        </div>
      </li>
    </ul>
    <CodeBlock :code="tokenFile" language="json" file="src/published.motion.tokens.json" />
  </div>
</template>

<style scoped>
.published {
  max-width: 1120px;
  margin-inline: auto;
  padding: 20px;
}

li {
  overflow: hidden;
}

.place {
  height: 168px;
  padding: 28px calc(50% - 70px) 0;
  background: var(--ui-sunken);
}

i {
  display: block;
  height: 8px;
  border-radius: 4px;
  background: var(--ui-line);
}

.subject {
  display: grid;
  gap: 8px;
  margin-block: 12px;
  padding: 24px 16px;
  border-radius: 12px;
  background: var(--ui-gradient);
}

.subject i {
  width: 55%;
  background: #fff;
}

.subject i + i {
  width: 85%;
  opacity: 0.6;
}

.about {
  display: grid;
  grid-template-columns: 1fr auto;
  gap: 6px 12px;
  padding: 14px 16px 16px;
}

.ui-text {
  grid-column: 1 / -1;
  font-size: 14px;
}
</style>
