<script setup lang="ts">
import type { Owner } from '@shared/views/owners';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { useBoard } from './board';

const { owner } = defineProps<{ owner: Owner }>();
const board = useBoard();
const faulty = computed(() => board.countFaulty(owner));
</script>

<template>
  <span v-if="faulty > 0" class="badge bad" title="Lessons that break a must">
    <AppIcon name="alert" :size="12" />{{ faulty }}
    <span class="visually-hidden">with problems</span>
  </span>
</template>

<style scoped>
.badge {
  position: relative;
  gap: 2px;
  padding-inline: 5px;
}
</style>
