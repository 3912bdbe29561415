<script setup lang="ts">
import { vAnimateList, type AnimateListOptions } from 'quasar-app-extension-animate';
import { ref } from 'vue';
import { trails, type Trail } from './trails.ts';

defineProps<{ options: AnimateListOptions }>();

const shown = ref(trails.slice(0, 4));

function add(): void {
  const unseen = trails.filter(({ name }) => !shown.value.some((each) => each.name === name));
  shown.value.unshift(...unseen.slice(0, 2));
}

function sort(): void {
  const sorted = shown.value.toSorted((a, b) => a.km - b.km);
  shown.value = sorted.every((each, at) => each === shown.value[at]) ? sorted.reverse() : sorted;
}

function remove(trail: Trail): void {
  shown.value = shown.value.filter((each) => each !== trail);
}
</script>

<template>
  <div class="q-mx-auto q-my-lg" style="width: min(480px, 90%)">
    <div class="row q-gutter-x-sm q-mb-md">
      <q-btn
        unelevated
        no-caps
        color="primary"
        label="Add two"
        :disable="shown.length === trails.length"
        @click="add"
      />
      <q-btn outline no-caps label="Sort by length" @click="sort" />
    </div>
    <q-card flat bordered>
      <q-list v-animate-list="options" separator role="list">
        <q-item v-for="trail in shown" :key="trail.name">
          <q-item-section>
            <q-item-label class="text-weight-medium">{{ trail.name }}</q-item-label>
            <q-item-label caption>{{ trail.km }} km · {{ trail.ground }}</q-item-label>
          </q-item-section>
          <q-item-section side>
            <q-btn
              flat
              round
              dense
              icon="close"
              :aria-label="`Remove ${trail.name}`"
              @click="remove(trail)"
            />
          </q-item-section>
        </q-item>
      </q-list>
    </q-card>
  </div>
</template>
