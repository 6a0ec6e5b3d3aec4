<script setup lang="ts">
import { EXPLAINING_SECONDS } from '@shared/advice';
import { computed } from 'vue';
import MessageBox from '../components/MessageBox.vue';
import SearchProgress from '../components/SearchProgress.vue';
import { useAdvising } from '../stores/advising';
import { useProject } from '../stores/project';
import { useCauses } from './store';

const project = useProject();
const advising = useAdvising();
const causes = useCauses();

const invitation = computed(() =>
  causes.checked.length > 0
    ? 'Chalkline can try small changes, and offer those that give a valid timetable.'
    : 'The quick checks find nothing impossible. If Generate still fails, Chalkline can narrow down why, and try small changes.',
);
</script>

<template>
  <section class="card stack" aria-label="Ways out">
    <SearchProgress v-if="advising.running" />
    <div v-else-if="causes.explanation?.verdict === 'possible'" class="row">
      <p class="grow">Nothing needs to change: this search found a valid timetable.</p>
      <button class="primary" @click="causes.relax(null)">Use it</button>
    </div>
    <template v-else-if="causes.explanation?.relaxations.length">
      <h3>Each of these changes gave a valid timetable</h3>
      <ol>
        <li v-for="({ steps }, at) in causes.explanation.relaxations" :key="at" class="row">
          <div :id="`relaxation-${at}`" class="grow">
            <p v-for="step in steps" :key="step">{{ step }}</p>
          </div>
          <button
            :class="{ primary: at === 0 }"
            :aria-describedby="`relaxation-${at}`"
            @click="causes.relax(at)"
          >
            Apply
          </button>
        </li>
      </ol>
      <p class="muted small">
        Apply makes the change and repairs the timetable, moving as few lessons as it can. Undo
        takes both back.
      </p>
      <div v-if="causes.explanation.stopped" class="row">
        <p class="grow">The search was stopped early. A full one may find smaller changes.</p>
        <button :disabled="project.generating" @click="causes.find">Search again</button>
      </div>
    </template>
    <div v-else class="row">
      <p v-if="causes.explanation" class="grow">
        {{
          causes.explanation.stopped
            ? 'The search was stopped before it found'
            : 'The search did not find'
        }}
        a small change that gives a valid timetable.
      </p>
      <p v-else class="grow">{{ invitation }} It takes up to {{ EXPLAINING_SECONDS }} seconds.</p>
      <button class="primary" :disabled="project.generating" @click="causes.find">
        {{ causes.explanation ? 'Search again' : 'Find the cause' }}
      </button>
    </div>
    <MessageBox
      v-if="causes.answer?.ok === false"
      tone="bad"
      title="The search failed"
      :lines="causes.answer.problems"
    />
  </section>
</template>

<style scoped>
ol {
  margin: 0;
  padding: 0;
}

.row {
  gap: 16px;
}

li {
  padding: 6px 0;
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}

button {
  flex: none;
}
</style>
