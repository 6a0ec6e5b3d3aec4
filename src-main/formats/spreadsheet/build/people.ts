import type { Id } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { Group } from '@shared/model/school';
import { only } from '@shared/model/selection';
import { sum } from '@shared/rules/rule-kind';
import { Spellings } from '@shared/tables/names';
import { quoted } from '../../text/problems';
import type { Row } from '../row';
import { enter, idsOf, type Draft } from './draft';
import { roomsNamed } from './rooms';

export const LIMIT_COLUMNS = [
  ['Max per day', 'maxPerDay'],
  ['Max per week', 'maxPerWeek'],
] as const;

export function readTeachers(rows: Row<'Teachers'>[], draft: Draft): void {
  const { subjects } = draft;
  for (const [teacher, row] of enter(rows, 'Teacher', draft.teachers)) {
    const canTeach = row.list('Can teach', (name) => subjects.has(name));
    teacher.canTeach = [...new Set(canTeach.map((name) => subjects.of(name)))];
    teacher.department = draft.departments.of(row.text('Department'));
    for (const [column, kind] of LIMIT_COLUMNS) {
      const limit = row.count(column);
      if (limit !== null) draft.rules.must({ kind, who: only('teachers', teacher.id), limit });
    }
  }
}

/** By group id, its parts. */
export function partsOf(groups: Group[]): Map<Id, Group[]> {
  const parts = new Map<Id, Group[]>();
  for (const part of groups)
    for (const parentId of part.parentIds) remember(parts, parentId, () => []).push(part);
  return parts;
}

/** The size of the largest division whose parts all have one. */
export function sizeOfParts(parts: Group[], sizeOf: (part: Group) => number | null): number | null {
  const divisions = Map.groupBy(parts, ({ division }) => division);
  const sizes = [...divisions.values()].map((own) => sum(own.map((part) => sizeOf(part) ?? NaN)));
  return Math.max(0, ...sizes.filter(Number.isFinite)) || null;
}

/** A year with no size of its own has that of its classes, so that it gets a room that seats it. */
function fillSizes(groups: Group[]): void {
  const parts = partsOf(groups);
  const visited = new Set<Group>();
  function sizeOf(group: Group): number | null {
    if (group.students !== null || visited.has(group)) return group.students;
    visited.add(group);
    return (group.students = sizeOfParts(parts.get(group.id) ?? [], sizeOf));
  }
  groups.forEach(sizeOf);
}

export function readParents(group: Group, row: Row<'Groups'>, draft: Draft): string[] {
  const { groups } = draft;
  const parents = row.list('Part of', (name) => groups.isListed(name));
  const parentIds = idsOf(parents.map((name) => groups.named(name)));
  if (draft.withParents(parentIds).has(group.id)) {
    row.fail(`Part of makes ${quoted(group.name)} a part of itself.`);
  } else group.parentIds = parentIds;
  return parents;
}

export function readGroups(rows: Row<'Groups'>[], draft: Draft): void {
  const { groups } = draft;
  const divisions = new Spellings();
  for (const [group, row] of enter(rows, 'Group', groups)) {
    group.students = row.count('Students');
    group.division = divisions.of(row.text('Division'));
    const parents = readParents(group, row, draft);
    if (group.division && parents.length === 0) {
      row.fail(
        `Division is ${quoted(group.division)}, but Part of does not say which group it divides.`,
      );
    }
    const homeRoomIds = roomsNamed(row, 'Home room', draft);
    if (homeRoomIds.length > 0) draft.homeRoomIds.set(group.id, homeRoomIds);
  }
  fillSizes(groups.items);
}
