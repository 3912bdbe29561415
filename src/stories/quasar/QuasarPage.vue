<script setup lang="ts">
import { quasarOption } from 'virtual:animate-storybook';
import { families, quasarParts, type Family } from '../../quasar/index.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import LinkCard from '../shared/LinkCard.vue';
import ManualPage from '../shared/ManualPage.vue';
import ManualSection from '../shared/ManualSection.vue';
import TokenMap from './TokenMap.vue';

function summarise(family: Family): string {
  const names = quasarParts.filter((part) => part.family === family).map(({ name }) => name);
  const others = names.length > 4 ? ` and ${names.length - 3} more` : '';
  return names.slice(0, others ? 3 : 4).join(', ') + others;
}
</script>

<template>
  <ManualPage
    eyebrow="Quasar"
    title="What follows what"
    lead="With the option `quasar`, Quasar’s own components and plugins move by the tokens and presets. A component’s own props and your own CSS still win."
  >
    <ManualSection
      v-if="!quasarOption"
      title="It is off in this project"
      text="Turn it on in either place and restart Storybook. Each family of components then gets a story and a test here."
    >
      <CodeBlock
        code='{ "animate": { "quasar": true } }'
        language="json"
        file="quasar.extensions.json"
      />
      <CodeBlock
        code="animateTokens({ quasar: true })"
        language="javascript"
        file="vite.config.js"
      />
    </ManualSection>

    <ManualSection v-else title="Try a family">
      <div class="ui-grid" style="--min: 260px; --gap: 12px">
        <LinkCard
          v-for="family in families"
          :key="family"
          :to="`Quasar/Components/${family}`"
          :title="family"
          :text="summarise(family)"
        />
      </div>
    </ManualSection>

    <ManualSection title="Change one, and these follow">
      <TokenMap />
    </ManualSection>
  </ManualPage>
</template>
