<script setup lang="ts">
import { vAnimateList, type AnimateListOptions } from 'quasar-app-extension-animate';
import { nextTick, onMounted, ref, useTemplateRef } from 'vue';

defineProps<{ options: AnimateListOptions }>();

interface Message {
  id: number;
  text: string;
  isSent: boolean;
}

const HISTORY = [
  'Shall we walk on Saturday?',
  'Gladly. Which trail?',
  'Seal point, if it stays dry.',
  'That is the one along the cliffs?',
  'Yes, 11 km there and back.',
  'When is low tide?',
  'At ten past two.',
  'Then we can come back by the sand.',
  'I will bring the map.',
  'And I the flask.',
  'Meet at the ferry at eleven?',
  'See you there.',
].map((text, id): Message => ({ id, text, isSent: id % 2 === 1 }));
const PAGE = 3;

const scroller = useTemplateRef('scroller');
const firstLoaded = ref(HISTORY.length - 2 * PAGE);
const messages = ref(HISTORY.slice(firstLoaded.value));
const draft = ref('');
let nextId = HISTORY.length;

function scrollToEnd(): void {
  scroller.value!.scrollTop = scroller.value!.scrollHeight;
}

async function send(): Promise<void> {
  messages.value.push({ id: nextId++, text: draft.value.trim() || 'On my way.', isSent: true });
  draft.value = '';
  await nextTick();
  scrollToEnd();
}

async function loadEarlier(): Promise<void> {
  const el = scroller.value!;
  const fromEnd = el.scrollHeight - el.scrollTop;
  firstLoaded.value -= PAGE;
  messages.value.unshift(...HISTORY.slice(firstLoaded.value, firstLoaded.value + PAGE));
  await nextTick();
  el.scrollTop = el.scrollHeight - fromEnd;
}

onMounted(scrollToEnd);
</script>

<template>
  <q-card flat bordered class="chat q-mx-auto q-my-md">
    <div class="row items-center justify-between q-py-sm q-pl-md q-pr-sm">
      <span class="text-weight-medium">Saturday’s walk</span>
      <q-btn flat no-caps label="Load earlier" :disable="!firstLoaded" @click="loadEarlier" />
    </div>
    <q-separator />
    <div ref="scroller" class="messages" role="log" aria-label="Messages" tabindex="0">
      <ul v-animate-list="options">
        <li v-for="{ id, text, isSent } in messages" :key="id" :class="{ sent: isSent }">
          {{ text }}
        </li>
      </ul>
    </div>
    <q-separator />
    <form class="row no-wrap items-center q-pa-sm" @submit.prevent="send">
      <q-input v-model="draft" class="col q-mr-sm" dense outlined label="Message" />
      <q-btn unelevated no-caps color="primary" label="Send" type="submit" />
    </form>
  </q-card>
</template>

<style scoped>
.chat {
  width: min(440px, 90%);
}

.messages {
  height: 240px;
  padding: 12px;
  overflow: auto;
}

ul {
  display: grid;
  gap: 8px;
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  justify-self: start;
  max-width: 80%;
  padding: 8px 14px;
  border-radius: 18px;
  border-end-start-radius: 4px;
  background: color-mix(in srgb, currentcolor 8%, transparent);
  overflow-wrap: anywhere;
}

.sent {
  justify-self: end;
  border-radius: 18px;
  border-end-end-radius: 4px;
  background: color-mix(in srgb, var(--q-primary) 22%, transparent);
}
</style>
