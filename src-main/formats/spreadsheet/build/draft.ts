import type { Id } from '@shared/model/basics';
import { namesOf } from '@shared/model/names';
import {
  groupSchema,
  roomSchema,
  teacherSchema,
  type Course,
  type Student,
} from '@shared/model/school';
import { RuleList } from '@shared/rules/rule-list';
import type { ColumnOf, TableName } from '@shared/tables/columns';
import type { CourseOwners } from '@shared/tables/course-names';
import { Register, Spellings } from '@shared/tables/names';
import { quoted } from '../../text/problems';
import type { Row } from '../row';
import type { Report } from '../sheet';

export interface CourseRow {
  course: Course;
  row: Row<'Courses'>;
}

export interface CourseDraft extends CourseRow {
  /** The rooms that it must be in; empty when any will do. */
  roomIds: Id[];
  preferredRoomIds: Id[];
}

/** A school while its tables are being read. */
export class Draft {
  readonly teachers = new Register((named) => teacherSchema.parse(named));
  readonly groups = new Register((named) => groupSchema.parse(named));
  readonly rooms = new Register((named) => roomSchema.parse(named));
  readonly students = new Register((named): Student => ({ ...named, groupIds: [], courseIds: [] }));
  readonly courses: CourseDraft[] = [];
  readonly subjects = new Spellings();
  readonly departments = new Spellings();
  /** What the Courses table shows to be one name, though no table lists it. */
  readonly wholeNames = { Teachers: new Spellings(), Groups: new Spellings() };
  /** By group id. */
  readonly homeRoomIds = new Map<Id, Id[]>();
  readonly rules = new RuleList();

  constructor(readonly report: Report) {}

  /** The names of a course's groups and teachers. */
  readonly ownersOf = ({ groupIds, teacherIds }: Course): CourseOwners => ({
    groups: namesOf(groupIds, this.groups),
    teachers: namesOf(teacherIds, this.teachers),
  });

  /** The groups given and all that they are part of. */
  withParents(groupIds: Id[]): Set<Id> {
    const found = new Set(groupIds);
    for (const id of found)
      for (const parentId of this.groups.get(id)?.parentIds ?? []) found.add(parentId);
    return found;
  }
}

/** Enters each row's name in the register. A row with no name, or a repeated one, is reported. */
export function enter<Name extends TableName, Item extends { id: Id; name: string }>(
  rows: Row<Name>[],
  column: ColumnOf<Name>,
  register: Register<Item>,
): [Item, Row<Name>][] {
  return rows.flatMap((row): [Item, Row<Name>][] => {
    const name = row.required(column);
    if (name === '') return [];
    const item = register.named(name);
    const earlier = register.listedAt.get(item);
    if (earlier) {
      row.fail(`${quoted(name)} is already listed (${earlier}).`);
      return [];
    }
    register.listedAt.set(item, row.place);
    return [[item, row]];
  });
}

export function idsOf(items: { id: Id }[]): Id[] {
  return [...new Set(items.map(({ id }) => id))];
}
