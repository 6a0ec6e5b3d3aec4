import { expect, it } from 'vitest';
import { FreeRooms } from '@shared/rules/free-rooms';
import { TinySchool } from '../../support/tiny-school';

const lessons = { by: 'courses' as const, ids: [1] };
const monday = (period: number) => ({ day: 0, period: period - 1 });

function freeRooms({ index, placements }: TinySchool) {
  return new FreeRooms(index, placements, index.lessonsOf(1)[0]);
}

it('keeps the own room, then takes a free one, and clashes only when made to pick', () => {
  const given = new TinySchool()
    .course('Art/7A', ['Tue 1-2 in R1'])
    .course('Maths/7B', ['Mon 4 in R1', 'Mon 6 in R1']);
  const [own, other] = [given.room('R1'), given.room('R2')];
  given.rules.must({ kind: 'rooms', lessons, roomIds: [other, own] });
  const who = { of: 'rooms' as const, except: false, ids: [other] };
  given.rules.must({ kind: 'unavailable', who, slots: [given.slot('Mon 5')] });
  const rooms = freeRooms(given);
  expect([1, 3, 5].map((period) => rooms.at(monday(period))?.roomId)).toEqual([
    own,
    other,
    undefined,
  ]);
  expect(rooms.pick(monday(5))).toEqual({ roomId: own, partIds: [] });
});

it('fills a combined room even when its first part must give way to its second', () => {
  const given = new TinySchool().course('Art/7A', ['unplaced']);
  const [east, west] = [given.room('East'), given.room('West')];
  const both = given.room('Both', { parts: [[east, west], [east]] });
  given.rules.must({ kind: 'rooms', lessons, roomIds: [both] });
  expect(freeRooms(given).at(monday(1))).toEqual({ roomId: both, partIds: [west, east] });
});
