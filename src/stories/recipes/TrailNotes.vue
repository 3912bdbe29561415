<script setup lang="ts">
import { AnimateTransition } from 'quasar-app-extension-animate';
import { ref } from 'vue';

const notes = [
  {
    question: 'How long is the walk?',
    answer:
      'Eleven kilometres, with 640 metres of climbing. Most people are back at the mill in five hours, lunch included.',
  },
  {
    question: 'What should I bring?',
    answer: 'Boots, a warm layer and two litres of water. There is no spring above the trees.',
  },
  { question: 'Can the dog come?', answer: 'Yes, on a lead where the sheep graze.' },
];
const open = ref<string>();
</script>

<template>
  <q-list role="group" bordered separator class="notes">
    <div v-for="{ question, answer } in notes" :key="question">
      <q-item
        clickable
        role="button"
        :aria-expanded="open === question"
        @click="open = open === question ? undefined : question"
      >
        <q-item-section class="text-weight-medium">{{ question }}</q-item-section>
        <q-item-section side>
          <q-icon :name="open === question ? 'remove' : 'add'" />
        </q-item-section>
      </q-item>
      <AnimateTransition effect="collapseIn">
        <p v-if="open === question" class="answer q-ma-md q-pa-md rounded-borders">
          {{ answer }}
        </p>
      </AnimateTransition>
    </div>
  </q-list>
</template>

<style scoped>
.notes {
  width: min(520px, 100% - 32px);
  overflow: hidden;
  margin: 32px auto;
  border-radius: 12px;
}

.answer {
  background: rgb(128 128 160 / 12%);
}
</style>
