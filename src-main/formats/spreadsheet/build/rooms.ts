import type { Id } from '@shared/model/basics';
import type { Room } from '@shared/model/school';
import type { ColumnOf, TableName } from '@shared/tables/columns';
import { nameKey, Spellings } from '@shared/tables/names';
import type { Row } from '../row';
import { enter, idsOf, type Draft } from './draft';

export function readRooms(rows: Row<'Rooms'>[], draft: Draft): void {
  const [types, buildings] = [new Spellings(), new Spellings()];
  for (const [room, row] of enter(rows, 'Room', draft.rooms)) {
    room.capacity = row.count('Capacity');
    room.type = types.of(row.text('Type'));
    room.department = draft.departments.of(row.text('Department'));
    room.building = buildings.of(row.text('Building'));
  }
}

/** The rooms in a cell of names and types. A word that is both a name and a type means them all. */
export function roomsNamed<Name extends TableName>(
  row: Row<Name>,
  column: ColumnOf<Name>,
  { rooms }: Draft,
): Id[] {
  function known(name: string): Room[] {
    const [key, named] = [nameKey(name), rooms.find(name)];
    return rooms.items.filter(
      (room) => room === named || (room.type && nameKey(room.type) === key),
    );
  }
  const names = row.list(column, (name) => known(name).length > 0);
  return idsOf(names.flatMap((name) => (known(name).length > 0 ? known(name) : rooms.named(name))));
}
