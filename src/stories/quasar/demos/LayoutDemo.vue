<script setup lang="ts">
import {
  QBtn,
  QDrawer,
  QHeader,
  QItem,
  QLayout,
  QList,
  QPageContainer,
  QToggle,
  QToolbar,
} from 'quasar';
import { ref } from 'vue';

const hasDrawer = ref(false);
const hasHeader = ref(true);
</script>

<template>
  <QLayout container view="hHh lpr fFf" class="ui-card" style="height: 280px">
    <QHeader v-model="hasHeader">
      <QToolbar class="bg-primary text-white text-subtitle1 q-px-md">Coast walks</QToolbar>
    </QHeader>
    <QDrawer v-model="hasDrawer" behavior="desktop" bordered :width="130">
      <QList>
        <QItem v-for="page in ['Today', 'Routes', 'Tides']" :key="page" class="items-center">
          {{ page }}
        </QItem>
      </QList>
    </QDrawer>
    <QPageContainer>
      <div class="column items-start q-pa-md q-gutter-y-sm">
        <QBtn
          outline
          no-caps
          label="Drawer"
          :aria-expanded="hasDrawer"
          @click="hasDrawer = !hasDrawer"
        />
        <QToggle v-model="hasHeader" label="Header" />
      </div>
    </QPageContainer>
  </QLayout>
</template>
