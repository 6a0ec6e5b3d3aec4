import type { Id } from '@shared/model/basics';
import { counted } from '@shared/model/names';
import type { School } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';
import type { Week } from '@shared/model/week';
import { range } from '@shared/rules/rule-kind';
import { gridCells } from '@shared/tables/cells';
import { COLUMNS, type TableName } from '@shared/tables/columns';
import { nameKey } from '@shared/tables/names';
import type { ImportOptions } from '../../formats/imported';
import { dayKey } from '../../formats/spreadsheet/build/days';
import { placeLessons, roomsOfLessons } from '../../formats/spreadsheet/build/lesson-list';
import { readWeekTable } from '../../formats/spreadsheet/build/week-table';
import type { Content } from '../../formats/spreadsheet/content';
import { Row } from '../../formats/spreadsheet/row';
import type { Report } from '../../formats/spreadsheet/sheet';
import { currentTimetable, withPlacements, type Project } from '../../store/project';
import { deleteRows } from '../school/delete-rows';
import { applyRows } from '../school/edit-rows';
import { changedCells, type GridRow } from '../school/grid-rows';
import { reshapeWeek, type WeekShape } from '../school/reshape-week';
import { settle } from '../school/settle';
import { pairRows } from './pair-rows';

// A corrected file is applied as if its cells had been typed into the school's grids, so that ids,
// and with them rules, locks and placements, stay. Tables and columns that it lacks are left alone.

type Named = 'Teachers' | 'Groups' | 'Rooms';

/** For each new name, its old place: by name, or by position where no name is the same. */
function placesOf(names: string[], old: string[]): (number | null)[] {
  const free = [...old] as (string | null)[];
  const places = names.map((name) => {
    const at = free.indexOf(name);
    if (at >= 0) free[at] = null;
    return at < 0 ? null : at;
  });
  return places.some((at) => at !== null)
    ? places
    : names.map((_, at) => (at < old.length ? at : null));
}

function withWeek(
  project: Project,
  rows: Row<'Week'>[],
  { days, periods }: ImportOptions,
  report: Report,
): Project {
  const { school } = project;
  const old = school.week;
  if (rows.length === 0) {
    const resized = (count: number | null, { length }: unknown[]): (number | null)[] =>
      range(0, count ?? length).map((at) => (at < length ? at : null));
    const shape = { days: resized(days, old.days), periods: resized(periods, old.periods) };
    return settle(project, reshapeWeek(school, shape), shape);
  }
  const week = readWeekTable(rows, days, report);
  report.throwIfAny();
  const periodKeys = (each: Week): string[] => each.periods.map(({ name }) => nameKey(name));
  const shape: WeekShape = {
    days: placesOf(week.days.map(dayKey), old.days.map(dayKey)),
    periods: placesOf(periodKeys(week), periodKeys(old)),
  };
  return settle(project, { ...reshapeWeek(school, shape), week }, shape);
}

/** Those that a course, a part or a student names. A room counts if a rule on lessons or groups does. */
function idsInUse({ courses, groups, students, rules }: School, table: Named): Set<Id> {
  if (table === 'Teachers') return new Set(courses.flatMap(({ teacherIds }) => teacherIds));
  if (table === 'Groups')
    return new Set([
      ...[...courses, ...students].flatMap(({ groupIds }) => groupIds),
      ...groups.flatMap(({ parentIds }) => parentIds),
    ]);
  return new Set(
    rules.flatMap((rule) =>
      rule.kind === 'rooms' || rule.kind === 'homeRoom' ? rule.roomIds : [],
    ),
  );
}

class Update {
  /** By table, the school's rows that the files do not have. */
  private readonly missing = new Map<TableName, Id[]>();

  constructor(
    public project: Project,
    private readonly keepMissing: boolean,
    private readonly report: Report,
  ) {}

  apply(table: Exclude<TableName, 'Week'>, rows: Row<TableName>[]): void {
    if (rows.length === 0) return;
    const shown = gridCells(this.project.school, table);
    const ids = pairRows(
      table,
      rows.map((row) => (column) => row.lines(column)),
      shown,
      !this.keepMissing,
    );
    // A grid of availability need not list everyone.
    if (!rows.every(({ cells }) => 'Marks' in cells))
      this.missing.set(table, [...new Set(shown.ids).difference(new Set(ids))]);
    // A course that is gone must not make another's name ambiguous.
    if (table === 'Courses' || table === 'Enrolments')
      this.remove(table, this.missing.get(table) ?? []);
    const [key] = COLUMNS[table];
    const edits = rows.flatMap((row, at): GridRow<TableName>[] => {
      const id = ids[at] ?? null;
      if (id === null) return [{ id, row }];
      const typed = COLUMNS[table]
        .filter((column) => row.has(column))
        .map((column) => [column, row.lines(column)] as const);
      const cells = changedCells(shown, id, typed).filter(
        ([column, text]) => column !== key || nameKey(text) !== nameKey(shown.text(id, key) ?? ''),
      );
      return cells.length > 0
        ? [{ id, row: new Row(row.place, Object.fromEntries(cells), this.report) }]
        : [];
    });
    if (edits.length > 0) this.project = applyRows(this.project, table, edits, this.report);
  }

  /** Deletes whom neither their own table nor, any longer, a course names. */
  prune(table: Named, before: School): void {
    const used = idsInUse(this.project.school, table);
    const doubtful =
      this.missing.get(table) ?? (table === 'Rooms' ? [] : [...idsInUse(before, table)]);
    this.remove(
      table,
      doubtful.filter((id) => !used.has(id)),
    );
  }

  private remove(table: TableName, ids: Id[]): void {
    if (ids.length > 0 && !this.keepMissing) this.project = deleteRows(this.project, table, ids);
  }
}

/** A row for each student, as the grid has. */
function byStudent(rows: Row<'Enrolments'>[], report: Report): Row<'Enrolments'>[] {
  return [...Map.groupBy(rows, (row) => nameKey(row.text('Student'))).values()].map((own) => {
    const joined = (['Course', 'Group'] as const)
      .filter((column) => own.some((row) => row.has(column)))
      .map((column) => [
        column,
        [...new Set(own.map((row) => row.lines(column)))].filter(Boolean).join(';'),
      ]);
    return new Row(
      own[0].place,
      { Student: own[0].text('Student'), ...Object.fromEntries(joined) },
      report,
    );
  });
}

function taught(rows: Row<'Courses'>[], report: Report): Row<'Courses'>[] {
  // In a grid, a new course with no periods gets one lesson. In a file, that is a slip.
  for (const row of rows) if (row.text('Split') === '') row.required('Periods');
  report.throwIfAny();
  return rows.filter((row) => {
    const isLeftOut = /^0+([.,]0+)?$/.test(row.text('Periods'));
    if (isLeftOut) report.skip(row.place, `${row.text('Subject')} has 0 periods`);
    return !isLeftOut;
  });
}

/** The courses that the rows place give up their old places, except where locked. */
function withLessons(project: Project, placed: Placements, report: Report): Project {
  const placements = { ...currentTimetable(project).placements };
  for (const { lessons } of project.school.courses.filter((course) =>
    course.lessons.some(({ id }) => placed[id]),
  )) {
    const slotKey = (id: Id, from: Placements): string =>
      `${from[id]?.day} ${from[id]?.period} ${lessons.find((lesson) => lesson.id === id)?.length}`;
    const locked = lessons.filter(({ id }) => placements[id]?.locked);
    const taken = new Set(locked.map(({ id }) => slotKey(id, placements)));
    const spare = lessons.filter(({ id }) => placed[id] && !taken.has(slotKey(id, placed)));
    for (const lesson of lessons.filter((each) => !locked.includes(each))) {
      const at = spare.findIndex(({ length }) => length === lesson.length);
      if (at < 0) delete placements[lesson.id];
      else placements[lesson.id] = placed[spare.splice(at, 1)[0].id];
    }
  }
  report.note(
    `${counted(Object.keys(placed).length, 'lesson')} took the places that the timetable gives.`,
  );
  return withPlacements(project, placements);
}

export function updateProject(
  project: Project,
  { tables, lessons }: Content,
  options: ImportOptions & { keepMissing?: boolean },
  report: Report,
): Project {
  const update = new Update(
    withWeek(project, tables.Week, options, report),
    options.keepMissing ?? false,
    report,
  );
  for (const table of ['Rooms', 'Teachers', 'Groups'] as const) update.apply(table, tables[table]);
  update.apply('Courses', taught(tables.Courses, report));
  if (tables.Courses.some(({ cells }) => 'Min days' in cells))
    report.note(
      'Min Days, Weight and Consecutive are read only for a new project. Change them under Rules.',
    );
  update.apply('Enrolments', byStudent(tables.Enrolments, report));
  for (const table of ['Teachers', 'Groups', 'Rooms'] as const) update.prune(table, project.school);
  if (lessons.length === 0) return update.project;

  const known = new Set(update.project.school.rooms.map(({ name }) => nameKey(name)));
  const rooms = roomsOfLessons(lessons, (name) => known.has(nameKey(name))).filter(
    (name) => !known.has(nameKey(name)),
  );
  update.apply(
    'Rooms',
    rooms.map((Room) => new Row(lessons[0].place, { Room }, report)),
  );
  return withLessons(update.project, placeLessons(update.project.school, lessons, report), report);
}
