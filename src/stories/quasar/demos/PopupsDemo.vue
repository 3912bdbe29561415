<script setup lang="ts">
import {
  QBtn,
  QCard,
  QCardActions,
  QCardSection,
  QDialog,
  QMenu,
  QTooltip,
  QItem,
  QList,
  useQuasar,
} from 'quasar';
import { ref } from 'vue';

const $q = useQuasar();
const isOpen = ref(false);
const hasTooltip = ref(false);
const position = ref<'standard' | 'bottom'>('standard');

function open(from: typeof position.value): void {
  position.value = from;
  isOpen.value = true;
}

function notify(): void {
  $q.notify({ message: 'Route saved', actions: [{ label: 'Dismiss', color: 'white' }] });
}
</script>

<template>
  <div class="row justify-center q-gutter-sm">
    <QBtn unelevated no-caps color="primary" label="Dialog" @click="open('standard')" />
    <QBtn outline no-caps label="Sheet" @click="open('bottom')" />
    <QBtn outline no-caps label="Menu">
      <QMenu auto-close :offset="[0, 6]">
        <QList role="none" style="min-width: 160px">
          <QItem
            v-for="action in ['Rename', 'Duplicate', 'Archive']"
            :key="action"
            clickable
            role="menuitem"
            class="items-center"
          >
            {{ action }}
          </QItem>
        </QList>
      </QMenu>
    </QBtn>
    <QBtn outline no-caps label="Tooltip" @click="hasTooltip = !hasTooltip">
      <QTooltip v-model="hasTooltip">Low tide is at 14:20</QTooltip></QBtn
    >
    <!-- It is there once the app has installed the Notify plugin. -->
    <QBtn v-if="'notify' in $q" outline no-caps label="Notification" @click="notify" />
  </div>

  <QDialog v-model="isOpen" :position aria-label="Share this route">
    <QCard style="width: 360px">
      <QCardSection class="text-h6">Share this route?</QCardSection>
      <QCardSection class="q-pt-none">Anyone with the link can follow it.</QCardSection>
      <QCardActions align="right">
        <QBtn flat no-caps color="primary" label="Close" @click="isOpen = false" />
      </QCardActions>
    </QCard>
  </QDialog>
</template>
