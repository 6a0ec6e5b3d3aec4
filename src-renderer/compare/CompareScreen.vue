<script setup lang="ts">
import type { Profile, Reading } from '@shared/compare/profile';
import { sum } from '@shared/rules/rule-kind';
import { computed, ref } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import NoTimetable from '../components/NoTimetable.vue';
import SegmentedChoice from '../rules/SegmentedChoice.vue';
import { useProject } from '../stores/project';
import NameDialog from '../timetable/versions/NameDialog.vue';
import { useVersions } from '../timetable/versions/store';
import ChangeList from './ChangeList.vue';
import FigureTable, { type Figure } from './FigureTable.vue';
import SpreadChart from './SpreadChart.vue';
import { useComparison, type Pair } from './store';

const project = useProject();
const versions = useVersions();
const comparison = useComparison();

const WHOM = { teachers: 'Teachers', groups: 'Groups' };
const SIDES = [
  { side: 0, word: 'Compare', label: 'First timetable' },
  { side: 1, word: 'with', label: 'Second timetable' },
] as const;

function total(readings: Reading[]): number {
  return sum(readings.map(({ value }) => value));
}

const FIGURES: [string, (profile: Profile) => number, Figure['better']][] = [
  ['Unplaced lessons', ({ unplaced }) => unplaced, 'less'],
  ['Broken musts', ({ brokenMusts }) => brokenMusts, 'less'],
  ['Missed wishes', ({ missedWishes }) => missedWishes, 'less'],
  ['Cost', ({ cost }) => cost, 'less'],
  ['Teachers’ gaps', ({ teachers }) => total(teachers.gaps), 'less'],
  ['Groups’ gaps', ({ groups }) => total(groups.gaps), 'less'],
  ['Teachers’ free days', ({ teachers }) => total(teachers.freeDays), null],
  ['Rooms in use', ({ roomUse }) => roomUse.filter(({ value }) => value > 0).length, null],
];

const whom = ref<keyof typeof WHOM>('teachers');
const copying = ref(false);

const view = computed(() => {
  if (!comparison.result) return null;
  const { names, profiles, changes } = comparison.result;
  const both = <Value,>(read: (profile: Profile) => Value): Pair<Value> => [
    read(profiles[0]),
    read(profiles[1]),
  ];
  return {
    names,
    changes,
    figures: FIGURES.map(([label, read, better]) => ({ label, values: both(read), better })),
    gaps: both((profile) => profile[whom.value].gaps),
    freeDays: both((profile) => profile[whom.value].freeDays),
    roomUse: both(({ roomUse }) => roomUse),
  };
});

function onPick(side: 0 | 1, { target }: Event): void {
  if (target instanceof HTMLSelectElement) comparison.pick(side, Number(target.value));
}
</script>

<template>
  <div v-if="comparison.ids" class="compare">
    <div class="row">
      <template v-for="{ side, word, label } in SIDES" :key="side">
        <span aria-hidden="true">{{ word }}</span>
        <select :aria-label="label" :value="comparison.ids[side]" @change="onPick(side, $event)">
          <option v-for="{ id, name } in versions.all" :key="id" :value="id">
            {{ name }}{{ id === versions.current?.id ? ' (current)' : '' }}
          </option>
        </select>
      </template>
      <button class="quiet" @click="comparison.pick(0, comparison.ids[1])">Swap</button>
      <span class="grow" />
      <span class="muted" aria-hidden="true">Gaps and free days of</span>
      <SegmentedChoice
        label="Gaps and free days of"
        :options="WHOM"
        :value="whom"
        @choose="whom = $event"
      />
    </div>
    <template v-if="view">
      <div class="overview">
        <section class="card" aria-label="Figures">
          <FigureTable heading="In all" :names="view.names" :figures="view.figures" />
        </section>
        <SpreadChart
          title="Gaps"
          measure="Gaps in the week"
          :whom="WHOM[whom]"
          :names="view.names"
          :readings="view.gaps"
          better="less"
        />
        <SpreadChart
          title="Free days"
          measure="Days with no lesson"
          :whom="WHOM[whom]"
          :names="view.names"
          :readings="view.freeDays"
          :better="null"
        />
        <SpreadChart
          title="Room use"
          measure="Per cent of the week in use"
          whom="Rooms"
          :names="view.names"
          :readings="view.roomUse"
          :better="null"
          :top="100"
        />
      </div>
      <ChangeList :changes="view.changes" :names="view.names" />
    </template>
  </div>
  <NoTimetable v-else-if="!project.hasTimetable" />
  <div v-else-if="versions.current" class="stack empty">
    <AppIcon name="compare" :size="36" class="muted" />
    <h2>Comparing takes two timetables</h2>
    <p class="muted">
      Copy “{{ versions.current.name }}”, then move lessons in the copy or generate it again. This
      screen shows what moved, and which of the two is better for whom.
    </p>
    <button class="primary" :disabled="project.generating" @click="copying = true">
      Copy this timetable…
    </button>
  </div>
  <NameDialog v-if="copying" purpose="copy" @close="copying = false" />
</template>

<style scoped>
.compare {
  display: grid;
  grid-template: auto minmax(min-content, 2fr) minmax(240px, 3fr) / minmax(0, 1fr);
  gap: 12px;
  padding: 12px 16px;
}

select {
  max-width: 280px;
  font-weight: 600;
}

.overview {
  display: grid;
  grid-template-columns: minmax(380px, 1.2fr) repeat(3, minmax(220px, 1fr));
  gap: 12px;
}

section.card {
  display: grid;
  padding: 8px 14px;
}

.empty {
  align-items: center;
  place-self: center;
  max-width: 420px;
  text-align: center;
}
</style>
