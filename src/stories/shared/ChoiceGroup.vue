<script setup lang="ts">
/** `choices` holds the label of each value. */
defineProps<{ label: string; choices: Record<string, string> }>();

/** Unlike the model's update, it also fires when the chosen button is pressed again. */
const emit = defineEmits<{ choose: [] }>();
const chosen = defineModel<string>({ required: true });

function choose(value: string): void {
  chosen.value = value;
  emit('choose');
}
</script>

<template>
  <div class="choice-group ui-card" role="group" :aria-label="label">
    <button
      v-for="(text, value) in choices"
      :key="value"
      type="button"
      :aria-pressed="value === chosen"
      @click="choose(value)"
    >
      {{ text }}
    </button>
  </div>
</template>

<style scoped>
.choice-group {
  display: flex;
  flex-wrap: wrap;
  width: fit-content;
  padding: 3px;
  border-radius: 12px;
  font-size: 14px;
}

button {
  height: 32px;
  padding-inline: 12px;
  border: 0;
  border-radius: 9px;
  background: none;
  color: var(--ui-text);
  font-weight: 500;
  cursor: pointer;
}

button:hover {
  background: var(--ui-accent-soft);
}

button[aria-pressed='true'] {
  background: var(--ui-accent);
  color: var(--ui-on-accent);
}
</style>
