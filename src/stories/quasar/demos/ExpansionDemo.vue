<script setup lang="ts">
import { QCard, QCardSection, QExpansionItem, QSeparator, QTree } from 'quasar';

const nodes = [{ label: 'Kit', children: [{ label: 'Map' }, { label: 'Tide table' }] }];
</script>

<template>
  <QCard flat bordered>
    <QExpansionItem label="How long is the walk?">
      <QCardSection>Eleven kilometres, or four hours with a stop at the lighthouse.</QCardSection>
    </QExpansionItem>
    <QSeparator />
    <QExpansionItem label="When can I cross the sands?">
      <QCardSection>From two hours before low tide until one hour after it.</QCardSection>
    </QExpansionItem>
    <QSeparator />
    <QCardSection><QTree :nodes node-key="label" aria-label="What to pack" /></QCardSection>
  </QCard>
</template>
