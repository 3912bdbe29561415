<script setup lang="ts">
import type { TokenKind } from '../../tokens/model/model.ts';
import CodeBlock from '../../ui/CodeBlock.vue';
import { overrideInSass, overrideInTokenFile } from './override-snippets.ts';

defineProps<{ kind: TokenKind }>();
</script>

<template>
  <div class="ui-grid" style="--min: 460px">
    <CodeBlock
      :code="overrideInTokenFile(kind)"
      language="json"
      file="src/app.motion.tokens.json, in any app"
    />
    <CodeBlock
      :code="overrideInSass(kind)"
      language="scss"
      file="src/css/quasar.variables.scss, with the Quasar CLI"
    />
  </div>
</template>
