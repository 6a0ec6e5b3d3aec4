<script setup lang="ts">
defineProps<{ figures: { label: string; value: string }[] }>();
</script>

<template>
  <dl class="figures">
    <div v-for="{ label, value } in figures" :key="label">
      <dt class="muted small">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
.figures {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 40px;
}

dd {
  font-size: 19px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  line-height: 1.25;
}
</style>
