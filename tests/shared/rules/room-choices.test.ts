import { describe, expect, it } from 'vitest';
import { ALL_LESSONS, only } from '@shared/model/selection';
import { placeAt } from '@shared/model/timetable';
import { evaluate } from '@shared/rules/evaluate';
import { RoomChoices } from '@shared/rules/room-choices';
import { TinySchool } from '../../support/tiny-school';

const lessons = ALL_LESSONS;
const [SMALL, LARGE, LAB] = [1, 2, 3];

function physicsFor25() {
  const given = new TinySchool().course('Physics/7A', ['Mon 1'], {
    students: 25,
    department: 'Science',
  });
  given.room('Small', { capacity: 20 });
  given.room('Large', { capacity: 30 });
  given.room('Lab', { capacity: 24, department: 'Science' });
  return given;
}

const suitable = ({ index }: TinySchool) => new RoomChoices(index).suitable(index.lessonsOf(1)[0]);

describe('RoomChoices', () => {
  it('gives no room to a lesson that no active rule houses', () => {
    const given = physicsFor25();
    given.rules.must({ kind: 'rooms', lessons, roomIds: [LAB] }).active = false;
    expect(suitable(given)).toEqual([{ roomId: null, broken: 0, cost: 0 }]);
  });

  it('drops the rooms that break a must', () => {
    const given = physicsFor25();
    given.rules.must({ kind: 'ordinaryRooms', lessons, roomIds: [SMALL, LARGE] });
    given.rules.must({ kind: 'capacity', lessons });
    expect(suitable(given)).toEqual([{ roomId: LARGE, broken: 0, cost: 0 }]);
  });

  it('puts the cheapest first', () => {
    const given = physicsFor25();
    given.rules.must({ kind: 'ordinaryRooms', lessons, roomIds: [SMALL, LARGE] });
    given.rules.wish(3, { kind: 'rooms', lessons, roomIds: [LAB] });
    given.rules.wish(1, { kind: 'capacity', lessons });
    expect(suitable(given).map(({ roomId, cost }) => [roomId, cost])).toEqual([
      [LAB, 1],
      [LARGE, 3],
      [SMALL, 8],
    ]);
  });

  it('falls back on the room that breaks least', () => {
    const given = physicsFor25();
    given.rules.must({ kind: 'rooms', lessons, roomIds: [SMALL, LAB] });
    given.rules.must({ kind: 'capacity', lessons });
    expect(suitable(given)).toEqual([{ roomId: LAB, broken: 1, cost: 0 }]);
  });

  it('gives one list to lessons that are alike, and another to those that differ', () => {
    const given = physicsFor25()
      .course('Art/7B', ['Mon 1'], { students: 25 })
      .course('Music/7C', ['Mon 1'], { students: 25 })
      .course('Latin/7D', ['Mon 1'], { students: 10 });
    given.rules.must({ kind: 'ordinaryRooms', lessons, roomIds: [SMALL, LARGE] });
    given.rules.must({ kind: 'capacity', lessons });
    given.rules.wish(2, { kind: 'departmentRooms', lessons });
    const { index } = given;
    const [physics, art, music, latin] = [...index.lessons.values()].map((lesson) =>
      RoomChoices.of(index).suitable(lesson),
    );
    expect(music).toBe(art);
    expect([physics[0].cost, art[0].cost]).toEqual([2, 0]);
    expect(latin.map(({ roomId }) => roomId)).toEqual([SMALL, LARGE]);
  });

  it.each([SMALL, LARGE, LAB, null])('prices room %s as the plain rules do', (roomId) => {
    const given = physicsFor25();
    given.rules.must({ kind: 'ordinaryRooms', lessons, roomIds: [LARGE] });
    given.rules.must({ kind: 'capacity', lessons });
    given.rules.wish(2, { kind: 'homeRoom', who: only('groups', 1), roomIds: [SMALL] });
    given.rules.wish(7, { kind: 'departmentRooms', lessons });
    const { index } = given;
    const { brokenMusts, cost } = evaluate(index, { 1: placeAt(0, 0, roomId) });
    const broken = brokenMusts.reduce((total, { amount }) => total + amount, 0);
    expect(new RoomChoices(index).price(index.lessonsOf(1)[0], roomId)).toEqual({
      roomId,
      broken,
      cost,
    });
  });
});
