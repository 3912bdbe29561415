<script setup lang="ts">
import type { TokenKind } from '../../tokens/model/model.ts';
import ManualSection from '../shared/ManualSection.vue';
import TokenOverride from '../shared/TokenOverride.vue';

defineProps<{ kind: TokenKind }>();
</script>

<template>
  <ManualSection
    title="Change one"
    text="Give a token another value in either file, and all that uses it follows. A new name adds a token."
  >
    <TokenOverride :kind />
  </ManualSection>
</template>
