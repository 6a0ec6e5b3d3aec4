import type { Database } from 'better-sqlite3';
import type { z } from 'zod';
import { byId, type Id } from '@shared/model/basics';
import { schoolSchema } from '@shared/model/school';
import { placementSchema, type Placement, type Timetable } from '@shared/model/timetable';
import type { Project } from './project';
import { propertiesSchema, timetableHeadSchema } from './read-project';
import {
  readList,
  SCHOOL_LISTS,
  type Row,
  type RowChange,
  type SchoolList,
  type Table,
} from './rows';

interface Entity {
  id: Id;
}

function* changeOf(
  table: Table,
  key: Row,
  before: Row | null,
  after: Row | null,
): Generator<RowChange> {
  const same =
    before && after ? before.every((value, at) => value === after[at]) : before === after;
  if (!same) yield { table, key, before, after };
}

/** A row keeps its position while that keeps the order, so a deletion renumbers nothing. */
function* listChanges(
  database: Database,
  table: SchoolList | 'timetables',
  schema: z.ZodType<Entity>,
  before: Entity[],
  after: Entity[],
): Generator<RowChange> {
  if (before === after) return;
  if (byId(after).size < after.length) throw new Error(`Two ${table} have the same id.`);
  const untouched = new Set(before);
  const stored = new Map(readList(database, table).map((row) => [row[0], row]));
  let position = 0;
  for (const entity of after) {
    const old = stored.get(entity.id) ?? null;
    stored.delete(entity.id);
    position = Math.max(position + 1, old?.[1] ?? 0);
    const data =
      old && untouched.has(entity)
        ? old[2]
        : JSON.stringify({ ...schema.parse(entity), id: undefined });
    yield* changeOf(table, [entity.id], old, [entity.id, position, data]);
  }
  for (const [id, old] of stored) yield* changeOf(table, [id], old, null);
}

function propertyRows({ school, currentTimetableId }: Project): Row[] {
  const properties = propertiesSchema.parse({ ...school, currentTimetableId });
  return Object.entries(properties).map(([name, value]) => [name, JSON.stringify(value)]);
}

function* propertyChanges(before: Project | null, after: Project): Generator<RowChange> {
  const old = before && propertyRows(before);
  for (const [at, row] of propertyRows(after).entries()) {
    yield* changeOf('properties', [row[0]], old?.[at] ?? null, row);
  }
}

function placementRow(key: Row, placement: Placement | undefined): Row | null {
  if (!placement) return null;
  const { day, period, roomId, partIds, locked } = placementSchema.parse(placement);
  return [...key, day, period, roomId, JSON.stringify(partIds), Number(locked)];
}

function* placementChanges(before: Timetable[], after: Timetable[]): Generator<RowChange> {
  const [oldTimetables, newTimetables] = [byId(before), byId(after)];
  for (const id of new Set([...oldTimetables.keys(), ...newTimetables.keys()])) {
    const old = oldTimetables.get(id)?.placements ?? {};
    const now = newTimetables.get(id)?.placements ?? {};
    if (old === now) continue;
    for (const lessonId of Object.keys({ ...old, ...now }).map(Number)) {
      if (old[lessonId] === now[lessonId]) continue;
      const key = [id, lessonId];
      yield* changeOf(
        'placements',
        key,
        placementRow(key, old[lessonId]),
        placementRow(key, now[lessonId]),
      );
    }
  }
}

/**
 * The rows that turn `before`, which the database holds, into `after`. Each passes the schema that
 * will read it, so that no edit can leave a file that does not open.
 */
export function differences(
  database: Database,
  before: Project | null,
  after: Project,
): RowChange[] {
  if (!after.timetables.some(({ id }) => id === after.currentTimetableId)) {
    throw new Error('A project must keep its current timetable.');
  }
  const oldTimetables = before?.timetables ?? [];
  return [
    ...propertyChanges(before, after),
    ...SCHOOL_LISTS.flatMap((list) => [
      ...listChanges(
        database,
        list,
        schoolSchema.shape[list].element,
        before?.school[list] ?? [],
        after.school[list],
      ),
    ]),
    ...listChanges(database, 'timetables', timetableHeadSchema, oldTimetables, after.timetables),
    ...placementChanges(oldTimetables, after.timetables),
  ];
}
