<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Connection } from '../../tokens/connect/connect.ts';
import { describeConnection } from '../../tokens/connect/describe.ts';
import type { MotionModel } from '../../tokens/model/model.ts';
import SegmentedControl from '../controls/SegmentedControl.vue';
import { counted } from '../controls/wording.ts';

const { connection, system } = defineProps<{ connection: Connection; system: MotionModel }>();
const isConnected = defineModel<boolean>({ required: true });

const shown = ref<'tokens' | 'presets'>('tokens');
const tables = computed(() => describeConnection(connection, system));
const options = computed(() => [
  { label: 'Tokens', value: 'tokens' as const },
  { label: 'Presets', value: 'presets' as const, disable: tables.value.presets.rows.length === 0 },
]);
const summary = computed(() => {
  const tokens = counted(connection.links.filter(({ match }) => match).length, 'built-in token');
  return `${tokens} and ${counted(tables.value.presets.rows.length, 'preset')}`;
});
</script>

<template>
  <section class="offer" aria-label="Connect">
    <div class="studio-row justify-between no-wrap">
      <div>
        <strong>Follow this design system</strong>
        <p class="studio-hint">{{ summary }} can take its timing, by purpose and by value.</p>
      </div>
      <q-toggle v-model="isConnected" aria-label="Follow this design system" dense />
    </div>
    <template v-if="isConnected">
      <SegmentedControl v-model="shown" class="tabs" label="Choices for" :options />
      <div class="choices" tabindex="0" role="region" aria-label="What would follow what">
        <table dir="ltr">
          <thead>
            <tr>
              <th v-for="column in tables[shown].columns" :key="column" class="studio-label">
                {{ column }}
              </th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in tables[shown].rows" :key="row[0]">
              <td v-for="(cell, index) in row" :key="index">
                <div v-for="(line, place) in cell.split(', ')" :key="place">{{ line }}</div>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <p class="studio-hint">
        The Studio copies the values. For aliases that follow later changes to these files, run
        <code>npx animate-tokens connect</code> on them.
      </p>
    </template>
  </section>
</template>

<style scoped>
.offer {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
  padding: 12px;
  border-radius: 12px;
  background: var(--ui-sunken);
}

strong {
  font-weight: 600;
}

.tabs {
  justify-self: start;
}

.choices {
  max-height: min(28vh, 260px);
  overflow: auto;
  border: 1px solid var(--ui-line);
  border-radius: 10px;
  background: var(--ui-surface);
  scrollbar-width: thin;
}

table {
  width: 100%;
  border-spacing: 0;
  font-size: 12.5px;
}

th,
td {
  padding: 6px 10px;
  text-align: start;
  vertical-align: top;
}

th {
  position: sticky;
  top: 0;
  background: var(--ui-surface);
  white-space: nowrap;
}

td {
  border-top: 1px solid var(--ui-line);
}

td > div + div {
  color: var(--ui-muted);
}

code {
  font: 11px var(--ui-font-code);
  white-space: nowrap;
}
</style>
