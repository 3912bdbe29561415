<script setup lang="ts">
import { AnimateTransition, vAppear } from 'quasar-app-extension-animate';
import { ref } from 'vue';

const { effect = 'scaleIn' } = defineProps<{ effect?: string }>();
const isOn = ref(true);
</script>

<template>
  <div class="text-center" style="width: min(100%, 520px)">
    <q-toggle v-model="isOn" label="Show the warning" class="q-mb-md" />
    <div class="row no-wrap items-start" style="height: 200px; gap: 16px">
      <div class="with-show col q-pa-md">
        <code>v-show</code>
        <AnimateTransition :effect>
          <q-banner v-show="isOn" rounded class="bg-primary text-white q-mt-md">Ice ahead</q-banner>
        </AnimateTransition>
        <p class="q-mt-md q-mb-none">This line jumps.</p>
      </div>

      <div class="with-appear col q-pa-md">
        <code>v-appear</code>
        <AnimateTransition :effect>
          <q-banner v-appear="isOn" rounded class="bg-primary text-white q-mt-md"
            >Ice ahead</q-banner
          >
        </AnimateTransition>
        <p class="q-mt-md q-mb-none">This line stays.</p>
      </div>
    </div>
  </div>
</template>

<style scoped>
.col {
  border: 1px solid rgb(128 128 128 / 30%);
  border-radius: 16px;
}
</style>
