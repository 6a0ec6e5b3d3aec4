import type { Id } from '@shared/model/basics';
import { InputError } from '@shared/model/input-error';
import { range } from '@shared/rules/rule-kind';
import { gridCells } from '@shared/tables/cells';
import type { GridName } from '@shared/tables/grids';
import { nameKey } from '@shared/tables/names';
import { computed, reactive, ref, shallowRef, watch } from 'vue';
import { call } from '../bridge';
import { until } from '../components/until';
import { useProject } from '../stores/project';
import { columnsOf, type ColumnLook } from './columns';
import { useSelection, type Position, type Selection } from './grid/selection';
import { loadsOf, type LoadOf } from './loads';
import { planPaste, type RowText } from './paste';
import { filtered, following, sorted, type Sort } from './row-order';

/** A grid on screen: its rows in their order, the selection, and the edits on their way. */
export interface Sheet {
  readonly grid: GridName;
  readonly columns: ColumnLook[];
  /** The periods and the days have an order of their own, so they are not sorted or filtered. */
  readonly isOrdered: boolean;
  /** The rows shown, of `total`. An empty row follows them. */
  readonly ids: Id[];
  readonly total: number;
  readonly last: Position;
  readonly selection: Selection;
  readonly selectedIds: Id[];
  readonly loadOf: LoadOf | null;
  query: string;
  sort: Sort | null;
  /** The text in the cursor's cell while it is being typed. */
  typing: string | null;
  /** The cursor is on the cell that `problems` are about. */
  readonly isAtRefused: boolean;
  problems: string[];
  notes: string[];
  text(position: Position): string;
  selectedText(): string[][];
  /** Saves what is being typed. If that is refused, the cell opens again with it. */
  commit(): void;
  paste(lines: string[][]): void;
  /** Sets each selected cell of the rows that exist. */
  fill(textOf: (column: number) => string): void;
  /** Runs after the edits that are on their way. */
  afterEdits(job: () => void | Promise<void>): void;
}

export function createSheet(grid: GridName): Sheet {
  const project = useProject();
  const columns = columnsOf(grid);
  const cells = computed(() => gridCells(project.school, grid));
  const loadOf = computed(() => loadsOf(grid, project.index, project.placements));
  const ids = shallowRef(cells.value.ids);
  const query = ref('');
  const sort = shallowRef<Sort | null>(null);
  const typing = ref<string | null>(null);
  const problems = shallowRef<string[]>([]);
  const notes = shallowRef<string[]>([]);
  /** Typed cells that are shown before they are saved, so that typing never waits. */
  const unsaved = shallowRef<(Position & { text: string })[]>([]);
  const last = computed(() => ({
    row: Math.max(ids.value.length, ...unsaved.value.map(({ row }) => row + 1)),
    column: columns.length - 1,
  }));
  const selection = useSelection(() => last.value);
  const refused = shallowRef<Position | null>(null);
  const isAtRefused = computed(
    () =>
      refused.value?.row === selection.cursor.row &&
      refused.value.column === selection.cursor.column,
  );
  const { path } = project;
  let queue = Promise.resolve();

  function afterEdits(job: () => void | Promise<void>): void {
    // A job that throws is reported by the window, and must not hold up the next.
    queue = queue.then(job).catch(reportError);
  }

  watch(
    cells,
    (now, before) => (ids.value = following(ids.value, before.ids, now.ids, sort.value !== null)),
    {
      flush: 'sync',
    },
  );
  watch([query, sort], () =>
    afterEdits(() => {
      const found = filtered(
        cells.value,
        columns.map(({ name }) => name),
        query.value,
      );
      ids.value = sort.value ? sorted(found, sort.value, cells.value, loadOf.value) : found;
      selection.select({ row: 0, column: selection.cursor.column });
    }),
  );

  watch(problems, ({ length }) => length === 0 && (refused.value = null), { flush: 'sync' });

  function text({ row, column }: Position): string {
    const typed = unsaved.value.findLast((cell) => cell.row === row && cell.column === column);
    return typed?.text ?? cells.value.text(ids.value[row], columns[column].name) ?? '';
  }

  /** A row's id is looked up only now, as an earlier edit may have just made the row. */
  async function save(rows: RowText[], ownNotes: string[] = []): Promise<boolean> {
    // The same ids mean other rows in the next project.
    if (project.path !== path) return false;
    const before = project.school;
    const outcome = await call('school/edit', {
      grid,
      rows: rows.map(({ row, cells }) => ({
        id: ids.value.at(row) ?? null,
        number: row + 1,
        cells,
      })),
    });
    if (!outcome.ok) {
      problems.value = [...problems.value, ...outcome.problems];
      return false;
    }
    notes.value = [...ownNotes, ...outcome.value.notes];
    if (outcome.value.changed) await until(() => project.school !== before);
    return true;
  }

  /** A name typed in the empty row that the grid has already: the cursor goes to it. */
  function goToNamesake(name: string): void {
    const id = cells.value.ids.find(
      (each) => nameKey(cells.value.text(each, columns[0].name) ?? '') === nameKey(name),
    );
    if (id === undefined) return;
    if (!ids.value.includes(id)) ids.value = [...ids.value, id];
    notes.value = [`${name} is already here.`];
    if (typing.value === null)
      selection.select({ row: ids.value.indexOf(id), column: selection.cursor.column });
  }

  function commit(): void {
    const cell = { ...selection.cursor, text: typing.value ?? text(selection.cursor) };
    typing.value = null;
    // Someone typing on in other cells may not have looked up yet, so the refusal stays.
    if (isAtRefused.value || !refused.value) problems.value = [];
    if (cell.text === text(cell)) return;
    unsaved.value = [...unsaved.value, cell];
    afterEdits(async () => {
      const isSaved = await save([
        { row: cell.row, cells: { [columns[cell.column].name]: cell.text } },
      ]);
      unsaved.value = unsaved.value.filter((other) => other !== cell);
      if (isSaved && cell.row >= ids.value.length) goToNamesake(cell.text);
      if (isSaved) return;
      refused.value = cell;
      if (typing.value !== null || unsaved.value.length > 0) return;
      selection.select(cell);
      typing.value = cell.text;
    });
  }

  function paste(lines: string[][]): void {
    const { area: selected } = selection;
    afterEdits(async () => {
      problems.value = [];
      try {
        const { rows, area, notes: remarks } = planPaste(grid, lines, selected, ids.value.length);
        if (!(await save(rows, remarks)) || selection.area !== selected) return;
        const bottom = Math.min(area.bottom, ids.value.length - 1);
        selection.select(
          { row: Math.min(area.top, bottom), column: area.left },
          { row: bottom, column: area.right },
        );
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        problems.value = error.problems;
      }
    });
  }

  function selectedRows(): number[] {
    const { top, bottom } = selection.area;
    return range(top, Math.min(bottom + 1, last.value.row));
  }

  const selectedColumns = (): number[] => range(selection.area.left, selection.area.right + 1);

  function fill(textOf: (column: number) => string): void {
    const texts = Object.fromEntries(
      selectedColumns().map((column) => [columns[column].name, textOf(column)]),
    );
    const rows = selectedRows().map((row) => ({ row, cells: texts }));
    problems.value = [];
    if (rows.length > 0) afterEdits(async () => void (await save(rows)));
  }

  return reactive({
    grid,
    columns,
    isOrdered: grid === 'Week' || grid === 'Days',
    ids,
    total: computed(() => cells.value.ids.length),
    last,
    selection,
    selectedIds: computed(() => ids.value.slice(selection.area.top, selection.area.bottom + 1)),
    loadOf,
    query,
    sort,
    typing,
    isAtRefused,
    problems,
    notes,
    text,
    selectedText: () =>
      selectedRows().map((row) => selectedColumns().map((column) => text({ row, column }))),
    commit,
    paste,
    fill,
    afterEdits,
  });
}
