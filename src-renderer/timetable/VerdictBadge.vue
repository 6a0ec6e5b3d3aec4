<script setup lang="ts">
import type { Drop } from '@shared/editing/drops';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { markOf } from './marks';

const { drop } = defineProps<{ drop: Drop }>();
const mark = computed(() => markOf(drop));
</script>

<template>
  <span class="badge" :class="mark.tone">
    <AppIcon :name="mark.icon" :size="12" />{{ mark.word }}
  </span>
</template>
