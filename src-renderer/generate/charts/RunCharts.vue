<script setup lang="ts">
import { counted } from '@shared/model/names';
import { computed } from 'vue';
import { formatNumber } from '../../components/format';
import { useGeneration } from '../../stores/generation';
import { useProject } from '../../stores/project';
import { bestIsland, STAGES } from '../run-log';
import RunNotes from '../RunNotes.vue';
import ChartCard from './ChartCard.vue';
import { allocationChart, placementChart, refinementChart } from './configurations';
import HeatMap from './HeatMap.vue';
import LiveChart from './LiveChart.vue';
import { palette } from './palette';

const project = useProject();
const generation = useGeneration();

// A computed for each part, so that only the chart whose part changed is redrawn.
const blocks = computed(() => generation.log.blocks);
const island = computed(() => bestIsland(generation.log.islands));
const placement = computed(() => generation.log.placement);
const refinement = computed(() => generation.log.refinement);

const allocationView = computed(() => {
  const samples = island.value?.samples ?? [];
  const islands = counted(Object.keys(generation.log.islands).length, 'island');
  return `Fitness ${(samples.at(-1)?.fitness ?? 0).toFixed(3)}, the best of ${islands}`;
});
const placementView = computed(() => {
  const done = Object.values(placement.value).filter((report) => report?.done).length;
  return `${done} of ${counted(blocks.value.length, 'block')} finished`;
});
const refinementView = computed(() => {
  const { clashes = 0, cost = 0 } = refinement.value.at(-1) ?? {};
  return `${counted(clashes, 'clash', 'clashes')}, cost ${formatNumber(cost)}`;
});

const allocationPlot = computed(() => allocationChart(island.value?.samples ?? [], palette.value));
const placementPlot = computed(() =>
  placementChart({ blocks: blocks.value, placement: placement.value }, palette.value),
);
const refinementPlot = computed(() => refinementChart(refinement.value, palette.value));

function emptyText(stage: (typeof STAGES)[number], hasData: boolean): string | null {
  if (hasData) return null;
  const mayCome = project.generating && generation.log.reached <= STAGES.indexOf(stage);
  return mayCome ? 'Waiting…' : 'Not part of this run';
}
</script>

<template>
  <div class="charts">
    <ChartCard
      title="Clashes and cost"
      :detail="refinementView"
      :empty="emptyText('refine', refinement.length > 0)"
    >
      <LiveChart
        :configuration="refinementPlot"
        :description="`Clashes and cost: ${refinementView}`"
      />
    </ChartCard>
    <ChartCard
      title="Phase 1: allocation"
      :detail="allocationView"
      :empty="emptyText('allocation', island !== undefined)"
    >
      <LiveChart :configuration="allocationPlot" :description="`Phase 1: ${allocationView}`" />
      <template #footer>
        <RunNotes title="How this phase went" :notes="generation.log.notes" class="small" />
      </template>
    </ChartCard>
    <ChartCard
      title="Phase 2: placement"
      :detail="placementView"
      :empty="emptyText('placement', Object.keys(placement).length > 0)"
    >
      <LiveChart :configuration="placementPlot" :description="`Phase 2: ${placementView}`" />
    </ChartCard>
    <ChartCard
      title="Allocation matrix"
      detail="Periods that each block has in each room"
      :empty="
        project.index.rooms.size === 0
          ? 'This school lists no rooms'
          : emptyText('allocation', island !== undefined)
      "
    >
      <HeatMap
        v-if="island"
        :matrix="island.matrix"
        :blocks="blocks"
        :rooms="generation.log.rooms"
      />
    </ChartCard>
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  flex: 1 0 auto;
  grid-template: repeat(2, minmax(min-content, 1fr)) / repeat(2, minmax(0, 1fr));
  gap: 12px;
}
</style>
