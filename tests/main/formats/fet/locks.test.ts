import { describe, expect, it } from 'vitest';
import { SchoolIndex } from '@shared/model/school-index';
import { evaluate } from '@shared/rules/evaluate';
import { activity, constraint, readSchool, type Tags } from '../../../support/fet-file';

const start = (Preferred_Day: string, Permanently_Locked = false) =>
  constraint('ActivityPreferredStartingTime', {
    Activity_Id: 1,
    Preferred_Day,
    Preferred_Hour: 2,
    Permanently_Locked,
  });
const room = (Room: string, tags: Tags = {}) =>
  constraint('ActivityPreferredRoom', { Activity_Id: 1, Room, ...tags });
const home = (percent: number) =>
  constraint('TeacherHomeRoom', { Teacher: 'AB', Room: 'Gym' }, percent);

function read(...constraints: string[]) {
  const lists = { Activities_List: { Activity: activity(1) } };
  const { school, placements, notes } = readSchool(constraints, lists);
  const kinds = school.rules.map(({ kind }) => kind).filter((kind) => kind !== 'capacity');
  const { valid, cost } = evaluate(new SchoolIndex(school), placements);
  return { placement: placements[1], kinds, notes, valid, cost, unsupported: school.unsupported };
}

describe('locks in a FET file', () => {
  it('become a locked placement and no rule', () => {
    const placement = { day: 1, period: 1, roomId: 1, partIds: [], locked: true };
    expect(read(start('Tue'), room('Hall'))).toMatchObject({ placement, kinds: [], valid: true });
  });

  it('stay rules as well when they are permanent', () => {
    expect(read(start('Tue', true), room('Hall', { Permanently_Locked: true }))).toMatchObject({
      placement: { day: 1, roomId: 1, locked: true },
      kinds: ['times', 'rooms'],
    });
  });

  it('make only a rule of a room that has no start', () => {
    expect(read(room('Hall'))).toMatchObject({ placement: undefined, kinds: ['rooms'] });
  });

  it('are never valid when they contradict each other', () => {
    const notes = [expect.stringContaining('Activity 1 is locked to two different')];
    expect(read(start('Mon'), start('Tue'))).toMatchObject({ valid: false, notes });
    expect(read(start('Mon'), room('Hall'), room('Gym'))).toMatchObject({ valid: false, notes });
    expect(read(start('Mon'), start('Tue', true))).toMatchObject({
      placement: { day: 0 },
      valid: false,
    });
    expect(read(start('Mon'), start('Mon'))).toMatchObject({ valid: true, notes: [] });
  });

  it('free a lesson from its home room, unless the room is its other home', () => {
    const locked = [start('Mon'), room('Hall')];
    expect(read(home(100), ...locked)).toMatchObject({ kinds: ['homeRoom', 'rooms'], valid: true });
    expect(read(home(80), ...locked)).toMatchObject({ kinds: ['homeRoom', 'rooms'], cost: 0 });
    const other = constraint('StudentsSetHomeRoom', { Students: '7A', Room: 'Hall' }, 50);
    expect(read(home(80), other, ...locked)).toMatchObject({
      kinds: ['homeRoom', 'homeRoom'],
      cost: 0.8,
    });
  });

  it("put a virtual room's real rooms in the order of its parts", () => {
    const { placement } = read(start('Mon'), room('Pair', { Real_Room: ['Hall', 'Lab'] }));
    expect(placement).toMatchObject({ roomId: 4, partIds: [2, 1] });
    expect(() => read(start('Mon'), room('Pair', { Real_Room: 'Lab' }))).toThrow(
      /line \d+: the real rooms are not one from each set/,
    );
  });

  it('leave the real rooms to the solver when the file does', () => {
    expect(read(start('Mon'), room('Pair'))).toMatchObject({
      placement: { roomId: null },
      kinds: ['rooms'],
    });
  });

  it('are listed as unsupported when they fix real rooms but no start', () => {
    expect(read(room('Pair', { Real_Room: ['Lab', 'Gym'] })).unsupported).toEqual([
      { type: 'ConstraintActivityPreferredRoom with real rooms', count: 1 },
    ]);
  });
});
