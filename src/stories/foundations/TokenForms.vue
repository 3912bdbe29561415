<script setup lang="ts">
import { computed } from 'vue';
import CopyButton from '../../ui/CopyButton.vue';
import type { TokenView } from './token-views.ts';

const { token } = defineProps<{ token: TokenView }>();

const forms = computed(() => {
  const { kind, name } = token;
  return {
    Sass: `${kind}(${name})`,
    CSS: `var(--motion-${kind}-${name})`,
    // A stagger step has no class: it belongs to a group, not to one element's style.
    ...(kind === 'stagger' ? { Option: `stagger: '${name}'` } : { Class: `${kind}-${name}` }),
  };
});
</script>

<template>
  <dl>
    <div v-for="(code, form) in forms" :key="form">
      <dt>{{ form }}</dt>
      <dd>
        <code>{{ code }}</code>
        <CopyButton :text="code" :label="`Copy ${code}`" />
      </dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  margin: 0;
  padding: 6px 6px 6px 18px;
  border-top: 1px solid var(--ui-line);
  font-size: 12px;
}

div,
dd {
  display: flex;
  align-items: center;
}

dt {
  flex: 0 0 48px;
  color: var(--ui-muted);
}

dd {
  flex: 1;
  justify-content: space-between;
  margin: 0;
}

code {
  line-height: 1.25;
}
</style>
