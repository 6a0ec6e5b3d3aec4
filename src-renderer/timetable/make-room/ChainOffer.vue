<script setup lang="ts">
import type { Chain } from '@shared/editing/chains/chain';
import { describeMove } from '@shared/editing/chains/sentences';
import { counted } from '@shared/model/names';
import { computed } from 'vue';
import { formatNumber } from '../../components/format';
import { useProject } from '../../stores/project';

const { chain, previewed } = defineProps<{ chain: Chain; previewed: boolean }>();
const project = useProject();

const sentences = computed(() =>
  chain.moves.map((move) => describeMove(project.index, project.placements, move)),
);
const cost = computed(() => {
  const size = formatNumber(Math.abs(chain.costChange));
  if (size === '0') return { tone: '', text: 'Same cost' };
  return chain.costChange > 0
    ? { tone: 'warn', text: `Cost +${size}` }
    : { tone: 'good', text: `Cost −${size}` };
});
</script>

<template>
  <button class="offer" :class="{ previewed }" data-chain>
    <span class="row">
      <strong>{{ counted(chain.moves.length, 'move') }}</strong>
      <span class="badge" :class="cost.tone" title="What it does to the cost of missed wishes">
        {{ cost.text }}
      </span>
      <span class="grow apply">Apply</span>
    </span>
    <span v-for="({ lesson, change }, at) in sentences" :key="at" class="move">
      <span class="number" aria-hidden="true">{{ at + 1 }}</span>
      <span class="grow">
        <strong>{{ lesson }}</strong> {{ change }}.
      </span>
    </span>
    <span v-if="chain.brokenMusts > 0" class="muted small">
      {{ counted(chain.brokenMusts, 'other must stays', 'other musts stay') }} broken.
    </span>
  </button>
</template>

<style scoped>
.offer {
  flex-direction: column;
  align-items: stretch;
  gap: 5px;
  width: 100%;
  padding: 7px 9px 8px;
  border-color: var(--border);
  outline-offset: -2px;
  text-align: start;
  white-space: normal;
}

.offer.previewed,
.offer.previewed:hover:enabled {
  border-color: var(--accent);
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}

strong {
  font-weight: 600;
}

.apply {
  visibility: hidden;
  color: var(--accent);
  font-weight: 600;
  text-align: end;
}

.previewed .apply {
  visibility: visible;
}

.move {
  display: flex;
  gap: 6px;
  font-size: var(--text-small);
  overflow-wrap: anywhere;
  text-wrap: pretty;
}

.number {
  flex: none;
  width: 17px;
  height: 17px;
  border: 1px solid var(--border-strong);
  border-radius: 50%;
  font-size: 10px;
  line-height: 15px;
  text-align: center;
}
</style>
