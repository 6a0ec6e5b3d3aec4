<script setup lang="ts" generic="Value extends string">
/** A few buttons of which one is pressed. It shows only what its owner has accepted. */
const { label, options, value } = defineProps<{
  label: string;
  options: Partial<Record<Value, string>>;
  value: Value;
}>();
const emit = defineEmits<{ choose: [value: Value] }>();
</script>

<template>
  <div class="segments" role="group" :aria-label="label">
    <button
      v-for="option in Object.keys(options) as Value[]"
      :key="option"
      type="button"
      :aria-pressed="option === value"
      @click="option !== value && emit('choose', option)"
    >
      {{ options[option] }}
    </button>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex: none;
  width: fit-content;
  padding: 1px;
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-sunken);
}

.segments button {
  min-height: 26px;
  border-color: transparent;
  border-radius: 4px;
  background: none;
  color: var(--text-muted);
}

.segments button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  color: var(--text);
}
</style>
