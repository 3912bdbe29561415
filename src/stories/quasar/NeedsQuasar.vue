<script setup lang="ts">
import { getCurrentInstance } from 'vue';
import CodeBlock from '../../ui/CodeBlock.vue';

const isInstalled = !!getCurrentInstance()?.appContext.config.globalProperties.$q;

const setup = `import 'quasar/src/css/index.sass';
import { setup } from '@storybook/vue3-vite';
import { Notify, Quasar } from 'quasar';

setup((app) => app.use(Quasar, { plugins: { Notify } }));`;
</script>

<!-- Quasar's styles are global, so loading them here would change the project's other stories. -->
<template>
  <slot v-if="isInstalled" />
  <div v-else class="needs-quasar ui-page ui-stack manual-text">
    <p class="ui-lead" role="status">
      This story needs Quasar, which your preview doesn’t install.
    </p>
    <CodeBlock :code="setup" language="javascript" file=".storybook/preview.js" />
  </div>
</template>
