<script setup lang="ts">
import { useNavigation } from '../stores/navigation';
import AppIcon from './AppIcon.vue';

const navigation = useNavigation();
</script>

<template>
  <div class="stack empty">
    <AppIcon name="grid" :size="36" class="muted" />
    <h2>There is no timetable yet</h2>
    <button class="primary" @click="navigation.screen = 'generate'">Go to Generate</button>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  place-self: center;
}
</style>
