<script setup lang="ts">
import AppIcon from './AppIcon.vue';
import CappedList from './CappedList.vue';

/** The default slot holds buttons, shown beside the title. */
const {
  tone,
  title,
  lines = [],
} = defineProps<{
  tone: 'good' | 'warn' | 'bad' | 'plain';
  title: string;
  lines?: readonly string[];
}>();

const TONE_ICONS = { good: 'check', warn: 'alert', bad: 'alert', plain: 'info' } as const;
</script>

<template>
  <div class="message" :class="tone" :role="tone === 'bad' ? 'alert' : 'status'">
    <div class="row">
      <AppIcon :name="TONE_ICONS[tone]" class="mark" />
      <strong class="grow">{{ title }}</strong>
      <slot />
    </div>
    <CappedList v-if="lines.length > 0" v-slot="{ item }" class="lines" tabindex="0" :items="lines">
      {{ item }}
    </CappedList>
  </div>
</template>

<style scoped>
.message {
  padding: 8px 12px;
  border: 1px solid color-mix(in srgb, var(--tone, var(--border-strong)) 35%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft, var(--surface-sunken));
  overflow-wrap: anywhere;
}

.mark {
  color: var(--tone, var(--text-muted));
}

strong {
  font-weight: 600;
}

.lines {
  overflow-y: auto;
  max-height: var(--lines-height, 170px);
  margin-top: 4px;
  padding-inline-start: 24px;
  list-style: disc;
}
</style>
