<script setup lang="ts">
import { namesOf } from '@shared/model/names';
import { ROW_NOUNS } from '@shared/tables/grids';
import { computed } from 'vue';
import AppIcon from '../../components/AppIcon.vue';
import { useProject } from '../../stores/project';
import LoadMeter from '../LoadMeter.vue';
import { useSheet } from '../sheet-context';
import CellEditor from './CellEditor.vue';

const { row, cursorId } = defineProps<{ row: number; cursorId: string }>();
const project = useProject();
const sheet = useSheet();

const id = computed(() => sheet.ids.at(row));
const texts = computed(() => sheet.columns.map((_, column) => sheet.text({ row, column })));
const load = computed(() => (id.value === undefined ? undefined : sheet.loadOf?.(id.value)));
const isSelected = computed(
  () => row >= sheet.selection.area.top && row <= sheet.selection.area.bottom,
);
const cursorColumn = computed(() =>
  sheet.selection.cursor.row === row ? sheet.selection.cursor.column : -1,
);

/** By column, what is true of the row although its cell cannot say so. */
const remarks = computed((): Record<string, string | false | undefined> => {
  const { index, school } = project;
  if (id.value === undefined)
    return { [sheet.columns[0].name]: row === sheet.last.row && `New ${ROW_NOUNS[sheet.grid]}…` };
  if (sheet.grid === 'Rooms')
    return { Room: !!index.rooms.get(id.value)?.parts.length && 'combined' };
  const course = sheet.grid === 'Courses' ? index.courses.get(id.value) : undefined;
  if (!course) return {};
  const inactive = course.lessons.filter(({ active }) => !active).length;
  const hasRoomRule =
    school.rooms.length > 0 && course.lessons.some((lesson) => index.boundToRooms.has(lesson.id));
  return {
    Teachers:
      course.autoTeacher === 'chosen' && namesOf(course.teacherIds.slice(-1), index.teachers)[0],
    Split: inactive > 0 && `${inactive} inactive`,
    Room:
      hasRoomRule &&
      !texts.value[sheet.columns.findIndex(({ name }) => name === 'Room')] &&
      'by a rule',
  };
});

function isInRange(column: number): boolean {
  return (
    isSelected.value && column >= sheet.selection.area.left && column <= sheet.selection.area.right
  );
}
</script>

<template>
  <div class="grid-row" role="row" :aria-rowindex="row + 2" :data-row="row">
    <div class="grid-cell row-number" :class="{ current: isSelected }" role="rowheader">
      <template v-if="row < sheet.last.row">{{ row + 1 }}</template>
      <template v-else
        ><AppIcon name="plus" :size="12" /><span class="visually-hidden">New</span></template
      >
    </div>
    <div
      v-for="({ name, isNumber }, column) in sheet.columns"
      :id="column === cursorColumn ? cursorId : undefined"
      :key="name"
      class="grid-cell"
      :class="{
        frozen: column === 0,
        number: isNumber,
        cursor: column === cursorColumn,
        typing: column === cursorColumn && sheet.typing !== null,
      }"
      role="gridcell"
      :aria-selected="isInRange(column)"
      :data-column="column"
    >
      <span class="truncate" dir="auto" :title="texts[column]">{{ texts[column] }}</span>
      <span v-if="remarks[name]" class="truncate muted remark" :title="remarks[name]">{{
        remarks[name]
      }}</span>
      <CellEditor v-if="column === cursorColumn && sheet.typing !== null" />
    </div>
    <div v-if="sheet.loadOf" class="grid-cell" role="gridcell" aria-readonly="true">
      <LoadMeter v-if="load" :load="load" />
    </div>
  </div>
</template>

<style scoped>
.row-number.current {
  box-shadow: inset -2px 0 var(--accent);
  color: var(--text);
}

.grid-cell[aria-selected='true']:not(.cursor) {
  background: var(--accent-soft);
}

.cursor {
  outline: 2px solid var(--cursor);
  outline-offset: -2px;
}

.grid-cell.typing {
  z-index: 3;
  outline: 0;
}

.typing:not(.frozen) {
  position: relative;
}

.remark {
  font-style: italic;
  padding-inline-end: 2px;
}

span:not(:empty) + .remark {
  margin-inline-start: 6px;
}
</style>
