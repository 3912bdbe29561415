<script setup lang="ts">
import InlineCode from '../../ui/InlineCode.vue';

defineProps<{ title: string; text?: string }>();
</script>

<template>
  <section class="ui-stack" style="--gap: 20px">
    <div class="row items-end justify-between" style="gap: 12px">
      <div class="ui-stack" style="--gap: 8px">
        <h2 class="ui-heading">{{ title }}</h2>
        <p v-if="text" class="ui-text"><InlineCode :text="text" /></p>
      </div>
      <slot name="action" />
    </div>
    <slot />
  </section>
</template>
