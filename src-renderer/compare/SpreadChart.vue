<script setup lang="ts">
import type { Reading } from '@shared/compare/profile';
import { computed, ref } from 'vue';
import ModalDialog from '../components/ModalDialog.vue';
import ChartCard from '../generate/charts/ChartCard.vue';
import LiveChart from '../generate/charts/LiveChart.vue';
import { palette } from '../generate/charts/palette';
import FigureTable, { type Figure } from './FigureTable.vue';
import { histogramOf } from './histogram';
import { pairedBars } from './paired-bars';
import type { Pair } from './store';

/** How one reading is spread over the teachers, groups or rooms, as bars and as a table. */
const { title, measure, whom, names, readings, better, top } = defineProps<{
  title: string;
  measure: string;
  whom: string;
  names: Pair<string>;
  readings: Pair<Reading[]>;
  better: Figure['better'];
  top?: number;
}>();
const showsTable = ref(false);

const histogram = computed(() => histogramOf(readings, top));
const plot = computed(() =>
  pairedBars(histogram.value, names, { across: measure, up: whom }, palette.value),
);
const description = computed(() => {
  const { bands, counts } = histogram.value;
  const sides = counts.map((side, at) => {
    const filled = side.flatMap((count, band) => (count > 0 ? `${count} with ${bands[band]}` : []));
    return `${names[at]}: ${filled.join(', ')}.`;
  });
  return `${whom} by ${measure.toLowerCase()}. ${sides.join(' ')}`;
});
const figures = computed(() => {
  const size = ({ values }: Figure): number => Math.abs(values[1] - values[0]);
  return readings[0]
    .map(({ name, value }, at): Figure => {
      return { label: name, values: [value, readings[1][at].value], better };
    })
    .sort((a, b) => size(b) - size(a));
});
</script>

<template>
  <ChartCard
    class="spread"
    :title="title"
    detail=""
    :empty="figures.length === 0 ? `This school has no ${whom.toLowerCase()}` : null"
  >
    <LiveChart :configuration="plot" :description="description" />
    <template #footer>
      <button
        v-if="figures.length > 0"
        class="quiet muted small as-table"
        :aria-label="`${title} as a table`"
        @click="showsTable = true"
      >
        Table
      </button>
      <ModalDialog v-if="showsTable" :title="measure" @close="showsTable = false">
        <div class="rows" tabindex="0" role="region" :aria-label="title">
          <FigureTable :heading="whom" :names="names" :figures="figures" />
        </div>
        <button class="close" @click="showsTable = false">Close</button>
      </ModalDialog>
    </template>
  </ChartCard>
</template>

<style scoped>
.spread {
  position: relative;
}

.as-table {
  position: absolute;
  inset: 7px 8px auto auto;
  min-height: 24px;
}

.rows {
  overflow-y: auto;
  max-height: 60vh;
  padding-inline: 4px 10px;
}

.close {
  align-self: flex-end;
}
</style>
