<script setup lang="ts">
import { COMMANDS } from '@shared/commands';
import AppIcon from '../components/AppIcon.vue';
import { useCommands } from '../stores/commands';
import { useProject } from '../stores/project';

const project = useProject();
const commands = useCommands();
</script>

<template>
  <button
    v-for="direction in ['undo', 'redo'] as const"
    :key="direction"
    class="quiet"
    :aria-label="COMMANDS[direction].label"
    :title="`${COMMANDS[direction].label}: ${project.history[direction] ?? 'nothing'}`"
    :disabled="!commands.isPossible(direction)"
    @click="commands.run(direction)"
  >
    <AppIcon :name="direction" />
  </button>
</template>
