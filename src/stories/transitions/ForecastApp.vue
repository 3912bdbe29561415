<script setup lang="ts">
import { AnimateRouterView } from 'quasar-app-extension-animate';

defineProps<{ preset?: string; keepAlive?: boolean }>();

function focusHeading(page: Element): void {
  page.querySelector<HTMLElement>('h2')?.focus({ preventScroll: true });
}
</script>

<!-- Use as a layout, with the paths of your own routes. Give each heading tabindex="-1". -->
<template>
  <q-tabs no-caps align="left" active-color="primary">
    <q-route-tab to="/" exact label="Today" />
    <q-route-tab to="/week" label="This week" />
    <q-route-tab to="/season" label="The season" />
  </q-tabs>
  <q-separator />

  <AnimateRouterView :preset :keep-alive @after-enter="focusHeading">
    <template #fallback>
      <div class="ui-page ui-stack" role="status" aria-label="Loading">
        <q-skeleton animation="none" width="180px" height="28px" />
        <div class="ui-grid" style="--min: 200px">
          <q-skeleton v-for="index in 3" :key="index" animation="none" height="180px" />
        </div>
      </div>
    </template>
  </AnimateRouterView>
</template>
