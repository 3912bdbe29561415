<script lang="ts">
import { AnimateMixin } from 'quasar-app-extension-animate';
import { defineComponent } from 'vue';

export default defineComponent({
  mixins: [AnimateMixin],
  props: { effect: { type: String, default: 'fadeInDown' } },
});
</script>

<template>
  <h2
    v-intersection.once="whenPastEnd(animateIn(effect, { duration: '800ms' }))"
    data-animate
    class="text-h4 text-weight-bold text-center"
  >
    Also for the Options API
  </h2>
</template>
