<script setup lang="ts">
import InlineCode from '../../ui/InlineCode.vue';

defineProps<{ title: string; text?: string }>();
</script>

<template>
  <section class="ui-stack" style="--gap: 20px">
    <div class="section-head">
      <div class="ui-stack" style="--gap: 8px">
        <h2 class="ui-heading">{{ title }}</h2>
        <p v-if="text" class="ui-text"><InlineCode :text="text" /></p>
      </div>
      <slot name="action" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.section-head {
  display: flex;
  flex-wrap: wrap;
  align-items: end;
  justify-content: space-between;
  gap: 12px;
}
</style>
