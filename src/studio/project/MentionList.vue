<script setup lang="ts">
import { counted } from '../controls/wording.ts';
import FieldNote from '../editors/FieldNote.vue';
import SourceLink from '../pick/SourceLink.vue';
import type { Mention } from './protocol.ts';

/** Warns of the source files that name an entry. With no list, they are not known. */
defineProps<{ name: string; mentions?: Mention[] }>();
</script>

<template>
  <FieldNote v-if="!mentions">
    The server doesn’t answer, so the source files that use <code>{{ name }}</code> are not known.
  </FieldNote>
  <template v-else-if="mentions.length">
    <FieldNote>
      <code>{{ name }}</code> is used in {{ counted(mentions.length, 'source file') }}, which the
      Studio doesn’t edit. Change that use too, or after a save the app may lose this motion or stop
      compiling.
    </FieldNote>
    <ul class="ui-bare-list" aria-label="Source files">
      <li v-for="source in mentions" :key="source.file">
        <SourceLink :source value="" text="" />
      </li>
    </ul>
  </template>
</template>

<style scoped>
ul {
  max-height: 24vh;
  padding: 2px;
  overflow: auto;
  font: 12px / 2 var(--ui-font-code);
}
</style>
