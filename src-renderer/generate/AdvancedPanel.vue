<script setup lang="ts">
import { DEFAULT_GENERATE_OPTIONS, THESIS_SETTINGS } from '@shared/generation';
import { computed } from 'vue';
import NumberField from '../components/NumberField.vue';
import { useGeneration } from '../stores/generation';
import { useProject } from '../stores/project';
import { GENETIC_FIELDS, WEIGHT_FIELDS } from './genetic-fields';

const project = useProject();
const generation = useGeneration();
const genetic = computed(() => generation.options.genetic);

function applyDefaults(): void {
  const { seconds, until } = generation.options;
  generation.options = { ...structuredClone(DEFAULT_GENERATE_OPTIONS), seconds, until };
}

function applyThesis(): void {
  generation.options.genetic = structuredClone(THESIS_SETTINGS);
}
</script>

<template>
  <details>
    <summary>Advanced</summary>
    <fieldset class="fields" :disabled="project.generating">
      <button type="button" @click="applyDefaults">Default settings</button>
      <button type="button" @click="applyThesis">Thesis settings</button>
      <label class="field wide">
        <span class="small">Method</span>
        <select v-model="generation.options.method">
          <option value="full">Two phases, then refinement</option>
          <option value="two-phase">Two phases only, as in the thesis</option>
          <option value="refine">Refinement only</option>
        </select>
      </label>
      <NumberField
        v-model="generation.options.threads"
        label="Threads"
        :min="1"
        :max="256"
        :empty="`All ${project.host?.cores ?? ''} cores`"
      />
      <NumberField
        v-model="generation.options.seed"
        label="Seed"
        :min="0"
        :max="0xffffffff"
        empty="Random"
      />
      <NumberField
        v-model="generation.options.moves"
        class="wide"
        label="Moves, in place of a time limit"
        hint="With the same seed, the same moves and one thread, a run repeats exactly"
        :min="1"
        :max="Number.MAX_SAFE_INTEGER"
        empty="Use the time limit"
      />

      <h3 class="wide">Genetic algorithm</h3>
      <NumberField
        v-for="{ key, ...field } in GENETIC_FIELDS"
        :key="key"
        v-model="genetic[key]"
        v-bind="field"
      />
      <label class="field">
        <span class="small">A child replaces</span>
        <select v-model="genetic.replacement">
          <option value="worst">The worst</option>
          <option value="random">A random one</option>
        </select>
      </label>
      <label class="row wide">
        <input v-model="genetic.elitism" type="checkbox" />Always keep the best (elitism)
      </label>
      <label class="row wide">
        <input v-model="genetic.adaptTournament" type="checkbox" />Adapt the tournament’s size
      </label>

      <h3 class="wide">Fitness weights</h3>
      <NumberField
        v-for="{ key, ...field } in WEIGHT_FIELDS"
        :key="key"
        v-model="genetic.weights[key]"
        v-bind="field"
      />
    </fieldset>
  </details>
</template>

<style scoped>
details {
  padding-top: 12px;
  border-top: 1px solid var(--border);
}

.fields {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 8px;
  margin-top: 10px;
}

.wide {
  grid-column: 1 / -1;
}

h3 {
  margin-top: 8px;
}
</style>
