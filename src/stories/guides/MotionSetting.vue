<script setup lang="ts">
import { setMotion, vAnimate, type MotionMode } from 'quasar-app-extension-animate';
import { onUnmounted, ref, watch } from 'vue';

const { effect = 'bounceInUp' } = defineProps<{ effect?: string }>();
const modes: MotionMode[] = ['user', 'reduce', 'off'];
const mode = ref<MotionMode>('user');

watch(mode, setMotion);
onUnmounted(() => mode.value !== 'user' && setMotion('user'));
</script>

<template>
  <div class="column items-center q-gutter-y-lg">
    <q-btn-toggle
      v-model="mode"
      :options="modes.map((value) => ({ value, label: value }))"
      no-caps
      unelevated
    />
    <q-card :key="mode" v-animate="effect" flat bordered class="q-pa-xl text-h6">
      Always arrives
    </q-card>
  </div>
</template>
