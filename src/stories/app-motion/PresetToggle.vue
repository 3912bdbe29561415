<script setup lang="ts">
import { ref } from 'vue';

const { preset = 'card' } = defineProps<{ preset?: string }>();
const isShown = ref(true);
</script>

<template>
  <div class="column items-center q-gutter-y-lg">
    <q-btn unelevated no-caps color="primary" label="Show or hide" @click="isShown = !isShown" />
    <div style="width: 280px; height: 140px">
      <Transition :name="`motion-${preset}`">
        <q-card v-show="isShown" flat bordered class="q-pa-lg">
          <div class="text-h6">Low water at 09:40</div>
          The causeway is clear for three hours.
        </q-card>
      </Transition>
    </div>
  </div>
</template>
