<script setup lang="ts">
import { ICONS, type IconName } from './icons';

const { name, size = 16 } = defineProps<{ name: IconName; size?: number }>();
</script>

<template>
  <svg class="icon" viewBox="0 0 16 16" :width="size" :height="size" aria-hidden="true">
    <path :d="ICONS[name]" />
  </svg>
</template>

<style scoped>
.icon {
  flex: none;
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.4;
  stroke-linecap: round;
  stroke-linejoin: round;
}
</style>
