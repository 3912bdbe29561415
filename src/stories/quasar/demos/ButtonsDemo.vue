<script setup lang="ts">
import { QBtn, QBtnDropdown, QCard, QFab, QFabAction, QItem, QList } from 'quasar';
import { ref } from 'vue';

const chosen = ref('Cliff path');
</script>

<template>
  <QCard flat bordered class="q-pa-md q-gutter-y-md">
    <div class="row q-gutter-x-sm">
      <QBtn push no-caps color="primary" label="Start" />
      <QBtnDropdown outline no-caps auto-close label="Export" toggle-aria-label="Export">
        <QItem
          v-for="format in ['GPX', 'PDF']"
          :key="format"
          clickable
          role="menuitem"
          class="items-center"
        >
          {{ format }}
        </QItem>
      </QBtnDropdown>
    </div>
    <QList
      bordered
      separator
      role="group"
      aria-label="Route"
      class="rounded-borders overflow-hidden"
    >
      <QItem
        v-for="route in ['Cliff path', 'Sands']"
        :key="route"
        clickable
        role="button"
        :active="route === chosen"
        class="items-center"
        @click="chosen = route"
      >
        {{ route }}
      </QItem>
    </QList>
    <QFab unelevated color="primary" direction="right" no-caps padding="sm md" label="Add">
      <QFabAction
        v-for="label in ['Stop', 'Photo']"
        :key="label"
        :label
        unelevated
        no-caps
        color="primary"
      />
    </QFab>
  </QCard>
</template>
