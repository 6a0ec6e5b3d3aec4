<script setup lang="ts">
import { counted } from '@shared/model/names';
import { computed } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { formatNumber } from '../components/format';
import type { IconName } from '../components/icons';
import { useProject } from '../stores/project';

const project = useProject();

const status = computed((): { tone: string; icon: IconName; text: string } => {
  if (project.generating) return { tone: '', icon: 'play', text: 'Generating…' };
  if (!project.hasTimetable) return { tone: '', icon: 'info', text: 'No timetable yet' };
  if (project.awaitsJudging) return { tone: '', icon: 'info', text: 'Checking…' };
  const { valid, brokenMusts, cost } = project.evaluation;
  const price = `cost ${formatNumber(cost)}`;
  if (valid) return { tone: 'good', icon: 'check', text: `Valid · ${price}` };
  if (brokenMusts.length === 0)
    return { tone: 'warn', icon: 'alert', text: `Not all rules checked · ${price}` };
  const broken = counted(brokenMusts.length, 'must');
  return { tone: 'bad', icon: 'alert', text: `${broken} broken · ${price}` };
});
</script>

<template>
  <span
    class="badge status"
    :class="status.tone"
    role="status"
    aria-label="Timetable status"
    title="A valid timetable breaks no must. The cost adds up the missed wishes: lower is better."
  >
    <AppIcon :name="status.icon" :size="14" />{{ status.text }}
  </span>
</template>

<style scoped>
.status {
  padding: 4px 10px;
}
</style>
