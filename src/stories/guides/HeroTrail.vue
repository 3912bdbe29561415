<script setup lang="ts">
import { vAnimateGroup } from 'quasar-app-extension-animate';
import ArtWork from '../../ui/ArtWork.vue';

const echoes = 5;
</script>

<!-- A card and the frames that it passed through, as in a long exposure. -->
<template>
  <div v-animate-group="{ preset: 'hero', distance: 'large', delay: 150 }" class="trail" dir="ltr">
    <i v-for="echo in echoes" :key="echo" :style="{ '--progress': (echo - 1) / echoes }" />
    <div class="arrived ui-card">
      <ArtWork />
      <code>&lt;q-dialog&gt; plays <b>dialog</b></code>
    </div>
  </div>
</template>

<style scoped>
.trail {
  position: relative;
  width: min(100%, 460px);
  margin-inline: auto;
  aspect-ratio: 1;
}

.trail > * {
  position: absolute;
  top: 2%;
  right: 2%;
  width: 68%;
  border-radius: 22px;
}

i {
  --left: calc(1 - var(--progress));

  height: 56%;
  background: color-mix(in oklch, #ff7a59, #6a4bff calc(var(--progress) * 125%));
  opacity: calc(0.16 + var(--progress) * 0.8);
  transform: translate(calc(var(--left) * var(--left) * -36%), calc(var(--left) * 62%))
    rotate(calc(var(--left) * -14deg)) scale(calc(1 - var(--left) * 0.14));
}

.arrived {
  display: grid;
  grid-template-rows: minmax(0, 1fr) auto;
  height: 56%;
  overflow: hidden;
  box-shadow: var(--ui-shadow);
}

.art-work {
  height: 100%;
}

code {
  padding: 14px 18px;
  color: var(--ui-muted);
  font-size: 14px;
}

b {
  color: var(--ui-accent);
}
</style>
