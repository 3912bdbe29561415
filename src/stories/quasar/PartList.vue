<script setup lang="ts">
import { computed } from 'vue';
import { followedBy, quasarParts, type Family, type QuasarPart } from '../../quasar/index.ts';
import LineIcon from '../shared/LineIcon.vue';
import { describeValue } from '../shared/presets.ts';
import { isLeftAlone } from './parts.ts';

const { family } = defineProps<{
  family: Family;
  /** The names of the parts that the reader has set moving. */
  played?: Set<string>;
}>();

const parts = computed(() => quasarParts.filter((part) => part.family === family));

function chipsOf(part: QuasarPart): { kind: string; text?: string }[] {
  if (isLeftAlone(part)) return [{ kind: 'none', text: 'left to Quasar by except' }];
  const { presets, durations, easings } = followedBy(part);
  return [
    ...presets.map((name) => ({ kind: 'preset', text: `preset ${name}` })),
    ...durations.map((name) => ({ kind: 'duration', text: describeValue('duration', name) })),
    ...easings.map((text) => ({ kind: 'easing', text })),
  ];
}
</script>

<template>
  <dl class="part-list">
    <div v-for="part in parts" :key="part.name" :data-part="part.name">
      <dt>
        {{ part.name }}
        <span v-if="played?.has(part.name)" class="played"><LineIcon name="check" />played</span>
      </dt>
      <dd class="moves">{{ part.moves }}</dd>
      <dd class="chips">
        <code v-for="{ kind, text } in chipsOf(part)" :key="text" :data-kind="kind">
          {{ text }}
        </code>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.part-list,
dd {
  margin: 0;
  font-size: 14px;
}

.part-list > div {
  padding-block: 12px;
}

.part-list > div + div {
  border-top: 1px solid var(--ui-line);
}

dt {
  display: flex;
  justify-content: space-between;
  font-weight: 600;
}

.played {
  display: flex;
  align-items: center;
  gap: 4px;
  color: var(--ui-cool);
  font-size: 12px;
  font-weight: 500;
}

.moves {
  color: var(--ui-muted);
}

.chips {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
  margin-top: 6px;
}

code {
  padding: 1px 8px;
  border: 1px solid var(--ui-line);
  border-radius: 6px;
  font-size: 12px;
}

[data-kind='preset'],
[data-kind='duration'] {
  border-color: transparent;
  background: var(--ui-accent-soft);
  color: var(--ui-accent);
}

[data-kind='preset'] {
  background: var(--ui-accent);
  color: var(--ui-on-accent);
}
</style>
