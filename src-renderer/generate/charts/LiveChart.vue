<script setup lang="ts">
import type { Chart } from 'chart.js';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Configuration } from './configurations';
import { palette } from './palette';

const { configuration, description } = defineProps<{
  configuration: Configuration;
  description: string;
}>();
const canvas = useTemplateRef('canvas');
let chart: Chart<'line' | 'bar'> | undefined;

onMounted(async () => {
  const library = await import('./chart-library');
  library.Chart.defaults.font = {
    ...library.Chart.defaults.font,
    family: palette.value.font,
    size: 11,
  };
  if (canvas.value) chart = new library.Chart(canvas.value, configuration);
});
onBeforeUnmount(() => chart?.destroy());

watch(
  () => configuration,
  ({ data, options = {} }) => {
    if (!chart) return;
    // The same dataset objects are kept, so that a line hidden from the legend stays hidden.
    chart.data.datasets.forEach((dataset, at) => Object.assign(dataset, data.datasets[at]));
    chart.data.labels = data.labels;
    chart.options = options;
    chart.update();
  },
);
</script>

<template>
  <canvas ref="canvas" role="img" :aria-label="description" />
</template>
