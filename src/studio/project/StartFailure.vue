<script setup lang="ts">
import { projectProblem, refreshProject } from './project.ts';
</script>

<template>
  <main class="studio-ui ui-page ui-stack">
    <h1 class="ui-heading">The Studio can’t read this project’s tokens</h1>
    <p class="ui-text" role="alert">{{ projectProblem }}</p>
    <p class="ui-text">Any draft that you had is untouched.</p>
    <div>
      <q-btn unelevated no-caps color="primary" label="Try again" @click="refreshProject" />
    </div>
  </main>
</template>

<style scoped>
[role='alert'] {
  color: var(--ui-warm);
  white-space: pre-line;
}
</style>
