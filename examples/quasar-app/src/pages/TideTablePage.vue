<script setup lang="ts">
// Quasar's components here follow the tokens by the option `quasar`. None is given a time.
import { computed, reactive, ref } from 'vue';
import CoveFilter from '../components/CoveFilter.vue';
import CoveRow from '../components/CoveRow.vue';
import { coves } from '../tides/coves';
import { filterCoves, type Filter } from '../tides/filter';

/** Hours after the morning's high water. */
const tides = { Morning: 0, Evening: 12.42 };

const tide = ref('Morning');
const isFiltering = ref(false);
const filter = reactive<Filter>({
  name: '',
  order: 'High water',
  leastCelsius: 12,
  isGentleOnly: false,
});
const shown = computed(() => filterCoves(coves, filter));
</script>

<template>
  <q-layout>
    <q-drawer v-model="isFiltering" side="right" :width="320" :breakpoint="800" class="filters">
      <CoveFilter
        v-model:name="filter.name"
        v-model:order="filter.order"
        v-model:least-celsius="filter.leastCelsius"
        v-model:is-gentle-only="filter.isGentleOnly"
      />
    </q-drawer>

    <q-page-container>
      <q-page class="band measure">
        <nav class="row justify-between">
          <q-btn flat rounded no-caps to="/" label="← Slack Water" />
          <q-btn flat rounded no-caps label="Filters" @click="isFiltering = !isFiltering" />
        </nav>
        <h2 v-animate="'heading'">Both of today’s tides</h2>

        <q-tabs v-model="tide" no-caps align="left" indicator-color="accent">
          <q-tab v-for="(_, name) in tides" :key="name" :name :label="name" />
        </q-tabs>
        <q-tab-panels v-model="tide" animated class="transparent">
          <q-tab-panel v-for="(later, name) in tides" :key="name" :name class="q-pa-none">
            <div v-animate-list>
              <CoveRow
                v-for="cove in shown"
                :key="cove.name"
                :cove
                :hour="(cove.highWater + later) % 24"
              />
              <p v-if="shown.length === 0" class="lead q-pa-md">No cove is like that today.</p>
            </div>
          </q-tab-panel>
        </q-tab-panels>
      </q-page>
    </q-page-container>
  </q-layout>
</template>

<style scoped lang="scss">
.q-page {
  padding-top: 1.25rem;
}

nav {
  margin: 0 -1rem 2rem;
}

.q-tabs {
  margin-top: 2rem;
}

:deep(.filters) {
  background: $foam;
}
</style>
