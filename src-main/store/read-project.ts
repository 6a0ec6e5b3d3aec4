import type { Database } from 'better-sqlite3';
import { z } from 'zod';
import { idSchema } from '@shared/model/basics';
import { schoolSchema } from '@shared/model/school';
import { placementSchema, type Placements, type Timetable } from '@shared/model/timetable';
import type { Project } from './project';
import { readList, SCHOOL_LISTS, type SchoolList, type Table } from './rows';

export const propertiesSchema = schoolSchema
  .pick({ name: true, week: true, unsupported: true })
  .extend({ currentTimetableId: idSchema });

export const timetableHeadSchema = z.object({ id: idSchema, name: z.string() });

function readEntities(database: Database, table: SchoolList | 'timetables'): unknown[] {
  return readList(database, table).map(([id, , data]): unknown =>
    Object.assign(JSON.parse(data), { id }),
  );
}

function readProperties(database: Database): z.infer<typeof propertiesSchema> {
  const rows = database.prepare<[], [string, string]>('SELECT name, data FROM properties').raw();
  return propertiesSchema.parse(
    Object.fromEntries(rows.all().map(([name, data]) => [name, JSON.parse(data)])),
  );
}

function readTimetables(database: Database): Timetable[] {
  const select = database
    .prepare<[number], [number, number, number, number | null, string, number]>(
      'SELECT lesson_id, day, period, room_id, part_ids, locked FROM placements WHERE timetable_id = ?',
    )
    .raw();
  const heads = z.array(timetableHeadSchema).min(1).parse(readEntities(database, 'timetables'));
  return heads.map((head) => {
    const placements: Placements = {};
    for (const [lessonId, day, period, roomId, parts, locked] of select.all(head.id)) {
      const partIds: unknown = JSON.parse(parts);
      placements[lessonId] = placementSchema.parse({
        day,
        period,
        roomId,
        partIds,
        locked: locked !== 0,
      });
    }
    return { ...head, placements };
  });
}

export function readProject(database: Database): Project {
  const { currentTimetableId, ...properties } = readProperties(database);
  const lists = SCHOOL_LISTS.map((list) => [list, readEntities(database, list)]);
  const school = schoolSchema.parse({ ...properties, ...Object.fromEntries(lists) });
  return { school, timetables: readTimetables(database), currentTimetableId };
}

/** Reads only these tables again, so that undoing a drag does not parse every rule. */
export function rereadTables(database: Database, project: Project, tables: Set<Table>): Project {
  if (tables.has('properties')) return readProject(database);
  let { school, timetables } = project;
  for (const list of SCHOOL_LISTS.filter((name) => tables.has(name))) {
    school = { ...school, [list]: schoolSchema.shape[list].parse(readEntities(database, list)) };
  }
  if (tables.has('timetables') || tables.has('placements')) timetables = readTimetables(database);
  return { ...project, school, timetables };
}
