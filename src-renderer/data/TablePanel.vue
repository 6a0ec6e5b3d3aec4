<script setup lang="ts">
import type { Id } from '@shared/model/basics';
import { counted, listed } from '@shared/model/names';
import { ROW_NOUNS, type GridName } from '@shared/tables/grids';
import { computed, onMounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import AppIcon from '../components/AppIcon.vue';
import { formatNumber } from '../components/format';
import MessageBox from '../components/MessageBox.vue';
import { useNavigation } from '../stores/navigation';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import CourseLoads from './CourseLoads.vue';
import DeleteDialog from './DeleteDialog.vue';
import EmptyTable from './EmptyTable.vue';
import DataGrid from './grid/DataGrid.vue';
import RenameDialog from './RenameDialog.vue';
import { provideSheet } from './sheet-context';

const MOST_NAMED = 3;

const { grid } = defineProps<{ grid: GridName }>();
const project = useProject();
const notices = useNotices();
const navigation = useNavigation();
const sheet = provideSheet(grid);
const table = useTemplateRef('table');
const noun = ROW_NOUNS[grid];
const deletion = shallowRef<{ ids: Id[]; what: string; dependents: string[] } | null>(null);
const isRenaming = ref(false);

const column = computed(() => sheet.columns[sheet.selection.cursor.column]);
const courseId = computed(() =>
  grid === 'Courses' ? sheet.ids.at(sheet.selection.cursor.row) : undefined,
);

function addRow(): void {
  sheet.selection.select({ row: sheet.last.row, column: 0 });
  sheet.typing = '';
}

function insertRow(): void {
  const at = sheet.selection.area.top;
  if (grid === 'Week' || grid === 'Days')
    sheet.afterEdits(async () => void (await notices.attempt('school/insert', { grid, at })));
  table.value?.focus();
}

async function deleteRows(ids: Id[]): Promise<void> {
  deletion.value = null;
  const outcome = await notices.attempt('school/delete', { grid, ids }, 'Nothing was deleted');
  if (outcome.ok) sheet.selection.select({ row: sheet.selection.area.top, column: 0 });
  table.value?.focus();
}

/** Asks first, unless nothing depends on the rows. */
function askToDelete(): void {
  sheet.afterEdits(async () => {
    const ids = sheet.selectedIds;
    if (ids.length === 0) return;
    const names = ids.map((_, at) => sheet.text({ row: sheet.selection.area.top + at, column: 0 }));
    const what =
      ids.length > MOST_NAMED
        ? counted(ids.length, noun)
        : `${ids.length > 1 ? `${noun}s` : noun} ${listed(names)}`;
    const outcome = await notices.attempt(
      'school/dependents',
      { grid, ids },
      'Nothing was deleted',
    );
    if (!outcome.ok) return;
    if (outcome.value.length === 0) await deleteRows(ids);
    else deletion.value = { ids, what, dependents: outcome.value };
  });
}

// What was said about an edit is no longer true once that is undone.
watch(
  () => project.history.redo,
  (redo) => redo && (sheet.notes = []),
);
onMounted(() => {
  if (grid === 'Days') return;
  const row = navigation.rowId === null ? -1 : sheet.ids.indexOf(navigation.rowId);
  if (row >= 0) sheet.selection.select({ row, column: 0 });
  navigation.rowId = null;
  table.value?.focus();
});
</script>

<template>
  <section class="panel" :aria-label="`${grid} table`">
    <div class="row tools">
      <template v-if="!sheet.isOrdered">
        <input
          v-model="sheet.query"
          type="search"
          placeholder="Filter"
          :aria-label="`Filter ${noun}s`"
        />
        <span class="muted small" role="status">
          <template v-if="sheet.ids.length < sheet.total">
            {{ formatNumber(sheet.ids.length) }} of {{ formatNumber(sheet.total) }}
          </template>
        </span>
      </template>
      <h2 v-else>{{ grid === 'Week' ? 'Periods and breaks' : 'Days' }}</h2>
      <span class="grow" />
      <button
        v-if="sheet.isOrdered"
        :title="`Insert a ${noun} above the selected row`"
        @click="insertRow"
      >
        <AppIcon name="plus" />Insert {{ noun }}
      </button>
      <template v-else>
        <button class="quiet" @click="isRenaming = true">Rename…</button>
        <button @click="addRow"><AppIcon name="plus" />Add {{ noun }}</button>
      </template>
      <button :disabled="sheet.selectedIds.length === 0" @click="askToDelete">
        <AppIcon name="bin" />Delete
        {{ sheet.selectedIds.length > 1 ? counted(sheet.selectedIds.length, noun) : noun }}
      </button>
    </div>
    <div class="body">
      <DataGrid ref="table" @delete-rows="askToDelete" />
      <EmptyTable v-if="sheet.last.row === 0" />
    </div>
    <MessageBox
      v-if="sheet.problems.length > 0"
      class="problems"
      tone="bad"
      title="That change was not made"
      :lines="sheet.problems"
    >
      <button class="quiet" aria-label="Dismiss" @mousedown.prevent @click="sheet.problems = []">
        <AppIcon name="close" />
      </button>
    </MessageBox>
    <div class="row foot">
      <p class="grow truncate muted small" :title="column.help">
        <strong>{{ column.name }}</strong> {{ column.help }}
      </p>
      <p class="row small note" role="status" aria-label="Notes">
        <template v-if="sheet.notes.length > 0"
          ><AppIcon name="info" :size="14" />{{ sheet.notes.join(' ') }}</template
        >
      </p>
      <CourseLoads
        v-if="courseId !== undefined"
        :course-id="courseId"
        :typed-periods="(column.name === 'Periods' && sheet.typing) || ''"
      />
    </div>
    <DeleteDialog
      v-if="deletion"
      :what="deletion.what"
      :dependents="deletion.dependents"
      @confirm="deleteRows(deletion.ids)"
      @close="deletion = null"
    />
    <RenameDialog
      v-if="isRenaming"
      :start="column.word"
      :cell="sheet.text(sheet.selection.cursor)"
      @close="isRenaming = false"
    />
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  min-width: 0;
  background: var(--surface);
}

.tools {
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
}

.tools input {
  width: 240px;
}

.body {
  position: relative;
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}

.problems {
  --lines-height: 96px;

  margin: 8px 12px;
}

.foot {
  gap: 18px;
  min-height: 32px;
  padding: 4px 12px;
  border-top: 1px solid var(--border);
  background: var(--surface-sunken);
}

.foot strong {
  margin-inline-end: 4px;
  color: var(--text);
  font-weight: 600;
}

.note {
  gap: 4px;
  color: var(--accent);
  font-weight: 600;
}
</style>
