<script setup lang="ts">
import { computed, onBeforeUnmount, ref } from 'vue';
import { formatNumber, formatSeconds } from '../components/format';
import { useGeneration } from '../stores/generation';
import { useNavigation } from '../stores/navigation';
import FigureList from './FigureList.vue';
import { STAGES } from './run-log';

const STAGE_NAMES = {
  blocks: 'Checking the school and finding blocks…',
  allocation: 'Phase 1: sharing the rooms among the blocks…',
  placement: 'Phase 2: placing each block’s lessons…',
  refine: 'Removing clashes…',
};

const generation = useGeneration();
const navigation = useNavigation();
const now = ref(Date.now());
const clock = setInterval(() => (now.value = Date.now()), 250);
onBeforeUnmount(() => clearInterval(clock));

const best = computed(() => generation.log.refinement.at(-1));
const elapsed = computed(() =>
  generation.startedAt === null
    ? (best.value?.seconds ?? 0)
    : (now.value - generation.startedAt) / 1000,
);
const title = computed(() =>
  best.value?.clashes === 0
    ? 'No clashes left. Meeting more wishes…'
    : STAGE_NAMES[STAGES[generation.log.reached]],
);
const figures = computed(() => [
  { label: 'Clashes', value: best.value ? formatNumber(best.value.clashes) : '–' },
  { label: 'Cost', value: best.value ? formatNumber(best.value.cost) : '–' },
  { label: 'Time', value: formatSeconds(elapsed.value) },
]);
</script>

<template>
  <section class="card stack" aria-label="Progress">
    <h2 aria-live="polite">{{ title }}</h2>
    <div class="row">
      <FigureList :figures="figures" class="figures" />
      <progress
        v-if="generation.options.moves === null"
        class="grow"
        aria-label="Time used"
        :value="elapsed"
        :max="generation.options.seconds"
      />
      <button v-if="best?.clashes === 0" @click="navigation.screen = 'timetable'">
        See the best so far
      </button>
    </div>
  </section>
</template>

<style scoped>
.figures {
  min-width: 320px;
}
</style>
