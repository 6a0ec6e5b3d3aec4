<script setup lang="ts">
import AppIcon from '../components/AppIcon.vue';
import type { IconName } from '../components/icons';

defineProps<{ icon: IconName; title: string; detail: string }>();
</script>

<template>
  <button class="item action">
    <AppIcon :name="icon" :size="20" class="mark" />
    <span class="grow">
      <strong class="truncate">{{ title }}</strong>
      <span class="truncate muted small" :title="detail">{{ detail }}</span>
    </span>
  </button>
</template>

<style scoped>
button.action {
  gap: 12px;
  padding: 7px 8px;
}

.mark {
  color: var(--accent);
}

.truncate {
  display: block;
}

strong {
  font-weight: 600;
}
</style>
