<script setup lang="ts">
import { followedBy, quasarParts } from '../../quasar/index.ts';
import { tokenValue } from '../shared/page-tokens.ts';
import { withPreset } from '../shared/presets.ts';
import { isLeftAlone } from './parts.ts';

const parts = quasarParts.filter((part) => !isLeftAlone(part));
const { presets, durations } = followedBy(...parts);

function describe(
  name: string,
  kind: 'presets' | 'durations',
): {
  name: string;
  value?: string;
  followers: string;
} {
  const followers = parts.filter((part) => followedBy(part)[kind].includes(name));
  return {
    name,
    value:
      kind === 'presets'
        ? `preset · ${withPreset({ preset: name }).effect}`
        : tokenValue('duration', name),
    followers: followers.map((part) => part.name).join(', '),
  };
}

const entries = [
  ...presets.map((name) => describe(name, 'presets')),
  ...durations.map((name) => describe(name, 'durations')),
].filter(({ value }) => value);
</script>

<!-- The table of Quasar's parts, turned round: what moves when one token or preset changes. -->
<template>
  <dl class="token-map ui-card">
    <div v-for="{ name, value, followers } in entries" :key="name" :data-name="name">
      <dt>
        <code>{{ name }}</code>
        <small>{{ value }}</small>
      </dt>
      <dd>{{ followers }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.token-map {
  margin: 0;
  padding: 4px clamp(16px, 3vw, 28px);
}

.token-map > div {
  display: flex;
  flex-wrap: wrap;
  gap: 4px 24px;
  padding-block: 14px;
}

.token-map > div + div {
  border-top: 1px solid var(--ui-line);
}

dt {
  display: grid;
  flex: 0 0 230px;
  place-content: start;
  justify-items: start;
}

code {
  color: var(--ui-accent);
  font-size: 14px;
  font-weight: 500;
}

small {
  color: var(--ui-muted);
  font: 12px / 1.5 var(--ui-font-code);
}

dd {
  flex: 1 1 280px;
  margin: 0;
}
</style>
