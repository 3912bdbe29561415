<script setup lang="ts">
import { easingPath } from '../shared/easing-curve.ts';
import { compareSchemes } from './scheme-table.ts';

const { schemes } = defineProps<{ schemes: string[] }>();

const rows = compareSchemes(schemes);
const titles = {
  duration: 'Durations',
  easing: 'Easings',
  distance: 'Distances',
  stagger: 'Stagger steps',
};
const groups = Object.entries(titles)
  .map(([kind, title]) => ({ title, members: rows.filter((row) => row.kind === kind) }))
  .filter(({ members }) => members.length > 0);
</script>

<template>
  <div class="scheme-table ui-card" role="group" aria-label="Tokens by scheme" tabindex="0">
    <table>
      <tbody v-for="{ title, members } in groups" :key="title">
        <tr class="head">
          <th scope="col">{{ title }}</th>
          <th v-for="scheme in schemes" :key="scheme" scope="col">{{ scheme }}</th>
        </tr>
        <tr v-for="{ kind, name, cells } in members" :key="name" :data-row="`${kind} ${name}`">
          <th scope="row">{{ name }}</th>
          <td v-for="({ css, summary, differs }, index) in cells" :key="index" :class="{ differs }">
            <svg v-if="kind === 'easing'" width="28" height="18" aria-hidden="true">
              <path :d="easingPath(css, 28, 18)" />
            </svg>
            <code>{{ summary }}</code>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scheme-table {
  overflow-x: auto;
}

table {
  width: 100%;
  border-collapse: collapse;
  font-size: 13px;
  white-space: nowrap;
}

th,
td {
  padding: 7px 18px;
  font-weight: 400;
  text-align: start;
}

.head th {
  padding-block: 12px;
  background: var(--ui-sunken);
  font-weight: 600;
}

td {
  color: var(--ui-muted);
  font-size: 12px;
}

.differs {
  color: var(--ui-accent);
  font-weight: 600;
}

svg {
  margin-inline-end: 10px;
  overflow: visible;
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.5;
  vertical-align: middle;
}

@media (width < 600px) {
  table {
    font-size: 12px;
    white-space: normal;
  }

  th,
  td {
    padding-inline: 10px 2px;
  }

  td {
    font-size: 11px;
  }

  svg {
    display: block;
    margin-bottom: 4px;
  }
}
</style>
