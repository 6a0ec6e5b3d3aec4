import type { Id, Slot } from '@shared/model/basics';
import type { Group } from '@shared/model/school';
import { only, type WhoOrRooms } from '@shared/model/selection';
import type { RuleBody } from '@shared/rules/catalogue';
import type { ColumnOf, TableName } from '@shared/tables/columns';
import type { Register } from '@shared/tables/names';
import {
  HOME_ROOM_COLUMN,
  limitColumn,
  rulesByOwner,
  unavailableColumn,
} from '@shared/tables/rule-columns';
import { timesItems } from '@shared/tables/times-text';
import {
  LIMIT_COLUMNS,
  partsOf,
  readParents,
  sizeOfParts,
} from '../../formats/spreadsheet/build/people';
import { ROOM_WEIGHTS } from '../../formats/spreadsheet/build/room-rules';
import { roomsNamed } from '../../formats/spreadsheet/build/rooms';
import { readTimes } from '../../formats/spreadsheet/build/unavailable';
import { Row } from '../../formats/spreadsheet/row';
import { quoted } from '../../formats/text/problems';
import type { GridRow } from './grid-rows';
import { MUST, setOwnRules } from './own-rules';
import type { SchoolDraft } from './school-draft';

/** Each row's record, renamed if need be. A new row with a known name is about that record. */
export function recordsOf<Name extends TableName, Item extends { id: Id; name: string }>(
  rows: GridRow<Name>[],
  column: ColumnOf<Name>,
  register: Register<Item>,
): [Item, Row<Name>][] {
  return rows.flatMap(({ id, row }): [Item, Row<Name>][] => {
    const known = id === null ? undefined : register.get(id);
    if (known && !row.has(column)) return [[known, row]];
    const name = row.required(column);
    if (name === '') return [];
    const namesake = register.find(name);
    if (known && namesake && namesake !== known)
      row.fail(`${column} is ${quoted(name)}, which another row has already.`);
    else if (known) register.rename(known, name);
    const item = known ?? register.named(name);
    register.listedAt.set(item, row.place);
    return [[item, row]];
  });
}

/** By id, the rule that each row's cell in the column stands for. */
export function bodiesOf<Name extends TableName>(
  records: [{ id: Id }, Row<Name>][],
  column: ColumnOf<Name>,
  read: (row: Row<Name>, id: Id) => RuleBody | null,
): Map<Id, RuleBody | null> {
  const edited = records.filter(([, row]) => row.has(column));
  return new Map(edited.map(([{ id }, row]) => [id, read(row, id)]));
}

function editUnavailable(
  records: [{ id: Id }, Row<'Teachers' | 'Groups' | 'Rooms'>][],
  of: WhoOrRooms['of'],
  draft: SchoolDraft,
): void {
  const { week } = draft.before;
  const column = unavailableColumn(of);
  const owned = rulesByOwner(draft.allRules, column);
  const bodies = bodiesOf(records, 'Unavailable', (row, id) => {
    // A day left as it was shown keeps its slots, however the week's names would be read.
    const shown = timesItems(
      (owned.get(id) ?? []).flatMap(({ slots }) => slots),
      week,
    );
    const items = row
      .lines('Unavailable')
      .split(';')
      .map((item) => item.trim());
    const Unavailable = items.filter((item) => !shown.has(item)).join(';');
    const typed = readTimes(new Row(row.place, { Unavailable }, draft.report), week).flatMap(
      ({ days, periods }) =>
        days.flatMap((day) =>
          (periods ?? [...week.periods.keys()]).map((period): Slot => [day, period]),
        ),
    );
    const all = [...items.flatMap((item) => shown.get(item) ?? []), ...typed];
    const slots = [...new Map(all.map((slot) => [slot.join(), slot])).values()];
    slots.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    return slots.length > 0 ? { kind: 'unavailable', who: only(of, id), slots } : null;
  });
  setOwnRules(draft, column, bodies, MUST);
}

export function editTeachers(rows: GridRow<'Teachers'>[], draft: SchoolDraft): void {
  const records = recordsOf(rows, 'Teacher', draft.teachers);
  const subjects = draft.words('subject');
  for (const [teacher, row] of records) {
    if (row.has('Can teach')) {
      const names = row.list('Can teach', (name) => subjects.has(name));
      teacher.canTeach = [...new Set(names.map((name) => subjects.of(name)))];
    }
    if (row.has('Department'))
      teacher.department = draft.words('department').of(row.text('Department'));
  }
  for (const [column, kind] of LIMIT_COLUMNS) {
    const bodies = bodiesOf(records, column, (row, id) => {
      const limit = row.count(column);
      return limit === null ? null : { kind, who: only('teachers', id), limit };
    });
    setOwnRules(draft, limitColumn(kind), bodies, MUST);
  }
  editUnavailable(records, 'teachers', draft);
}

/** A group whose size was the sum of its parts goes on being that. So does one that is emptied. */
function followParts(records: [Group, Row<'Groups'>][], { before, groups }: SchoolDraft): void {
  const typed = new Set(records.filter(([, row]) => row.has('Students')).map(([group]) => group));
  const [oldParts, parts] = [partsOf(before.groups), partsOf(groups.items)];
  const visited = new Set<Group>();
  function sizeOf(group: Group): number | null {
    if (visited.has(group)) return group.students;
    visited.add(group);
    const oldSum = sizeOfParts(oldParts.get(group.id) ?? [], ({ students }) => students);
    const sum = sizeOfParts(parts.get(group.id) ?? [], sizeOf);
    if (group.students === (typed.has(group) ? null : oldSum)) group.students = sum;
    return group.students;
  }
  groups.items.forEach(sizeOf);
}

export function editGroups(rows: GridRow<'Groups'>[], draft: SchoolDraft): void {
  const records = recordsOf(rows, 'Group', draft.groups);
  for (const [group, row] of records) {
    if (row.has('Students')) group.students = row.count('Students');
    draft.groups.prefer(group.parentIds);
    if (row.has('Part of')) readParents(group, row, draft);
    if (row.has('Division')) group.division = draft.words('division').of(row.text('Division'));
  }
  followParts(records, draft);
  const homes = bodiesOf(records, 'Home room', (row, id) => {
    const roomIds = roomsNamed(row, 'Home room', draft);
    return roomIds.length > 0 ? { kind: 'homeRoom', who: only('groups', id), roomIds } : null;
  });
  setOwnRules(draft, HOME_ROOM_COLUMN, homes, { must: false, weight: ROOM_WEIGHTS.homeRoom });
  editUnavailable(records, 'groups', draft);
}

export function editRooms(rows: GridRow<'Rooms'>[], draft: SchoolDraft): void {
  const records = recordsOf(rows, 'Room', draft.rooms);
  for (const [room, row] of records) {
    if (row.has('Capacity')) room.capacity = row.count('Capacity');
    if (row.has('Type')) room.type = draft.words('room type').of(row.text('Type'));
    if (row.has('Department'))
      room.department = draft.words('department').of(row.text('Department'));
    if (row.has('Building')) room.building = draft.words('building').of(row.text('Building'));
  }
  editUnavailable(records, 'rooms', draft);
}
