<script setup lang="ts">
import { whomItTouches, type LessonChange } from '@shared/compare/changes';
import { roomNames } from '@shared/editing/chains/sentences';
import { counted, namesOf } from '@shared/model/names';
import type { Placement } from '@shared/model/timetable';
import { slotName } from '@shared/model/week';
import { computed, ref, watch } from 'vue';
import CappedList from '../components/CappedList.vue';
import { formatNumber } from '../components/format';
import SegmentedChoice from '../rules/SegmentedChoice.vue';
import { folded, searchFor } from '../rules/search';
import { useProject } from '../stores/project';
import type { Pair } from './store';

const { changes, names } = defineProps<{ changes: LessonChange[]; names: Pair<string> }>();
const project = useProject();

const KINDS = { time: 'Moved', room: 'Other room', placed: 'Placed', unplaced: 'Unplaced' };
const WHOM = { teacher: 'Teachers', group: 'Groups', room: 'Rooms' };
const PAGE = 100;

const query = ref('');
const by = ref<keyof typeof WHOM>('teacher');
const chosenKey = ref('');
const limit = ref(PAGE);

function placeText(place: Placement | undefined): string {
  if (!place) return 'Not placed';
  const slot = slotName(project.school.week, place.day, place.period);
  return [slot, roomNames(project.index, place)].filter(Boolean).join(' · ');
}

const rows = computed(() =>
  changes.map((change) => {
    const { subject, groupIds, teacherIds } = change.lesson.course;
    const cells = [
      subject,
      namesOf(groupIds, project.index.groups).join(', '),
      namesOf(teacherIds, project.index.teachers).join(', '),
      placeText(change.from),
      placeText(change.to),
      KINDS[change.kind],
    ];
    return { change, cells, text: folded(cells.join(' ')) };
  }),
);
const touched = computed(() => whomItTouches(project.index, changes, by.value));
const chosen = computed(() => touched.value.find(({ key }) => key === chosenKey.value));
const found = computed(() => {
  const matches = searchFor(query.value);
  const theirs = new Set(chosen.value?.changes ?? changes);
  return rows.value.filter(({ change, text }) => theirs.has(change) && matches(text));
});
const summary = computed(() => {
  const all = counted(changes.length, 'lesson');
  if (chosen.value || query.value.trim())
    return `${found.value.length} of ${all}${chosen.value ? `, for ${chosen.value.name}` : ''}`;
  return `${changes.length} of the school’s ${counted(project.index.lessons.size, 'lesson')}`;
});
watch(found, () => (limit.value = PAGE));
</script>

<template>
  <div v-if="changes.length === 0" class="card same">
    <h3>Nothing moved</h3>
    <p class="muted">Every lesson has the same time and room in both timetables.</p>
  </div>
  <div v-else class="changes">
    <section class="card" aria-label="Whom it touches">
      <h3>Whom it touches</h3>
      <SegmentedChoice label="List" :options="WHOM" :value="by" @choose="by = $event" />
      <div class="scroll">
        <button class="item" :aria-current="!chosen" @click="chosenKey = ''">
          {{ touched.length > 0 ? `All ${counted(touched.length, by)}` : `No ${by}` }}
        </button>
        <CappedList v-slot="{ item }" :items="touched">
          <button class="item" :aria-current="item === chosen" @click="chosenKey = item.key">
            <span class="grow truncate" :title="item.name">{{ item.name }}</span>
            <span class="muted small">{{ counted(item.changes.length, 'lesson') }}</span>
          </button>
        </CappedList>
      </div>
    </section>
    <section class="card" aria-label="What moved">
      <div class="row">
        <h3>What moved</h3>
        <span class="grow muted small" role="status">{{ summary }}</span>
        <input v-model="query" type="search" aria-label="Search what moved" placeholder="Search" />
      </div>
      <div class="scroll" tabindex="0" role="group" aria-label="Lessons that differ">
        <table>
          <thead class="muted small">
            <tr>
              <th scope="col">Subject</th>
              <th scope="col">Groups</th>
              <th scope="col">Teachers</th>
              <th v-for="name in names" :key="name" scope="col" class="place truncate">
                In {{ name }}
              </th>
              <th scope="col" class="kind">Change</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ change, cells } in found.slice(0, limit)" :key="change.lesson.id">
              <td v-for="(cell, at) in cells" :key="at" class="truncate" :title="cell">
                {{ cell }}
              </td>
            </tr>
          </tbody>
        </table>
        <p v-if="found.length === 0" class="muted none">No lesson that moved matches the search.</p>
        <button v-if="found.length > limit" class="quiet muted" @click="limit += 5 * PAGE">
          Show more ({{ formatNumber(found.length - limit) }} left)
        </button>
      </div>
    </section>
  </div>
</template>

<style scoped>
.changes {
  display: grid;
  grid-template: minmax(0, 1fr) / 260px minmax(0, 1fr);
  gap: 12px;
}

section.card {
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding: 10px 14px;
}

.same {
  display: grid;
  place-content: center;
  text-align: center;
}

input {
  width: 260px;
}

.scroll {
  flex: 1;
  overflow-y: auto;
}

.scroll .item {
  min-height: 26px;
}

table {
  width: 100%;
  border-spacing: 0;
  table-layout: fixed;
}

th {
  position: sticky;
  top: 0;
  background: var(--surface);
  font-weight: normal;
  text-align: start;
}

th,
td {
  padding: 3px 12px 3px 0;
  border-bottom: 1px solid var(--border);
}

.place {
  width: 22%;
}

.kind {
  width: 96px;
}

.none {
  padding: 24px;
  text-align: center;
}
</style>
