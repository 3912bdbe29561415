<script setup lang="ts">
defineProps<{ facts: Record<string, string | undefined> }>();
</script>

<template>
  <dl class="fact-list">
    <template v-for="(value, name) in facts" :key="name">
      <div v-if="value" :data-fact="name">
        <dt>{{ name }}</dt>
        <dd>
          <bdi>{{ value }}</bdi>
        </dd>
      </div>
    </template>
  </dl>
</template>

<style scoped>
.fact-list {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 28px;
  margin: 0;
}

dt {
  color: var(--ui-muted);
  font-size: 12px;
  font-weight: 400;
}

dd {
  margin: 0;
  font: 500 13px / 1.5 var(--ui-font-code);
  overflow-wrap: anywhere;
}
</style>
