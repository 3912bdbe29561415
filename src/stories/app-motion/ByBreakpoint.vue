<script setup lang="ts">
import { useQuasar } from 'quasar';
import { vAnimateGroup } from 'quasar-app-extension-animate';
import { computed } from 'vue';

const { narrow = 'glideInUp', wide = 'glideInStart' } = defineProps<{
  narrow?: string;
  wide?: string;
}>();

// Options are reactive: what has yet to play takes the effect of the new width.
const $q = useQuasar();
const effect = computed(() => ($q.screen.lt.sm ? narrow : wide));
</script>

<template>
  <div v-animate-group="{ effect }" class="row full-width">
    <div
      v-for="cove in ['North cove', 'Seal point', 'Long sands']"
      :key="cove"
      class="col-12 col-sm-4 q-pa-sm"
    >
      <q-card flat bordered class="q-pa-lg">
        <div class="text-h6">{{ cove }}</div>
        {{ effect }}
      </q-card>
    </div>
  </div>
</template>
