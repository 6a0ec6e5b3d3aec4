import { describe, expect, it } from 'vitest';
import { writeFet } from '@main/formats/fet/write';
import { SchoolIndex } from '@shared/model/school-index';
import { ALL_LESSONS, everyone, only } from '@shared/model/selection';
import { evaluate } from '@shared/rules/evaluate';
import { pairs } from '@shared/rules/rule-kind';
import { constraint, readSchool, readText } from '../../../support/fet-file';
import { randomSchool } from '../../../support/random-school';
import { TinySchool } from '../../../support/tiny-school';

function trip({ index, placements }: Pick<TinySchool, 'index' | 'placements'>) {
  const { text, notes } = writeFet(index, placements);
  return { ...readText(text), text, notes };
}

function clashingPairs({ lessons }: SchoolIndex) {
  return [...pairs([...lessons.values()])]
    .filter(([a, b]) => a.people.some((person) => b.people.includes(person)))
    .map(([a, b]) => [a.id, b.id]);
}

const TEACHERS = everyone('teachers');
const SPREAD = {
  kind: 'spread',
  lessons: ALL_LESSONS,
  perCourse: true,
  minDays: 1,
  sameDay: 'any',
} as const;

describe('writing a FET file', () => {
  it('gives back the school and the timetable that were read', () => {
    const { school, placements } = readSchool([
      constraint('BreakTimes', { Break_Time: { Day: 'Tue', Hour: 3 } }),
      constraint('MinDaysBetweenActivities', { Activity_Id: [1, 2, 3], MinDays: 1 }, 99.75),
      constraint('StudentsSetMaxGapsPerDay', { Students: 'French', Max_Gaps: 1, Active: false }),
      constraint('ActivityPreferredStartingTime', {
        Activity_Id: 2,
        Day: 'Wed',
        Hour: 1,
        Permanently_Locked: true,
      }),
      constraint('ActivityPreferredRoom', {
        Activity_Id: 2,
        Room: 'Pair',
        Real_Room: ['Lab', 'Hall'],
      }),
      constraint('ActivityPreferredRoom', { Activity_Id: 3, Room: 'Gym' }),
    ]);
    const again = trip({ index: new SchoolIndex(school), placements });
    expect(again.school).toStrictEqual(school);
    expect(again.placements).toStrictEqual(placements);
    expect(again.notes).toEqual([]);
  });

  it('keeps text as text, and tells apart things of one name', () => {
    const tiny = new TinySchool().course('<b>R&D]]>/7A/A\u0000B', ['Mon 1 in "Lab"\r\n2']);
    tiny.school.groups.push({ ...tiny.school.groups[0], id: 2 });
    const { school } = trip(tiny);
    expect(school.courses[0].subject).toBe('<b>R&D]]>');
    expect(school.rooms[0].name).toBe('"Lab"\r\n2');
    expect(school.teachers[0].name).toBe('A\ufffdB');
    expect(school.groups.map(({ name }) => name)).toEqual(['7A', '7A (2)']);
  });

  it('makes the same lessons clash, however groups nest, divide and enrol', () => {
    const deep = new TinySchool()
      .divide('School', ['7', '8'])
      .divide('7', ['7A', '7B'])
      .divide('7A', ['Boys', 'Girls'], 'sport')
      .divide('7A', ['French', 'German'], 'language')
      .divide('French', ['Upper', 'Lower']);
    for (const { name } of deep.school.groups) deep.course(`Maths/${name}`, ['unplaced']);
    deep.course('Choir', ['unplaced']).course('Chess', ['unplaced']);
    deep.student('S1', ['School'], [12]);
    deep.student('S2', [], [12, 13]);
    deep.student('S3', ['Upper'], [13]);
    const random = [1, 2, 3, 4, 5].map((seed) => new SchoolIndex(randomSchool(seed, [])));
    for (const index of [deep.index, ...random]) {
      const { school } = trip({ index, placements: {} });
      expect(clashingPairs(new SchoolIndex(school))).toEqual(clashingPairs(index));
    }
  });

  it('writes a rule for everyone except some as a constraint for each of the others', () => {
    const tiny = new TinySchool().course('Art/7A/AB+CD+EF', ['Mon 1']);
    tiny.rules.must({ kind: 'maxPerDay', who: { ...TEACHERS, ids: [2] }, limit: 4 });
    expect(trip(tiny).school.rules).toMatchObject(
      [1, 3].map((id) => ({ who: only('teachers', id) })),
    );
  });

  it("joins a teacher's unavailable times, because FET heeds only one list", () => {
    const tiny = new TinySchool().course('Art/7A/AB', ['Mon 1']);
    const slots = [tiny.slot('Tue 1'), tiny.slot('Wed 1')];
    tiny.rules.must({ kind: 'unavailable', who: TEACHERS, slots: [slots[0]] });
    tiny.rules.must({ kind: 'unavailable', who: only('teachers', 1), slots: [slots[1]] });
    expect(trip(tiny).school.rules).toMatchObject([{ kind: 'unavailable', slots }]);
  });

  it('does not turn three lessons on a day into a broken must', () => {
    const tiny = new TinySchool().course('Art/7A/AB', ['Mon 1', 'Mon 2', 'Mon 4']);
    tiny.rules.wish(0.5, SPREAD);
    const { school, placements } = trip(tiny);
    expect(evaluate(new SchoolIndex(school), placements)).toMatchObject({ valid: true, cost: 1.5 });
  });

  it('scales weights, lower when the timetable misses many wishes at one lesson', () => {
    const notesFor = (lessons: string[]) => {
      const tiny = new TinySchool().course('Art/7A/AB', lessons);
      tiny.rules.wish(5, SPREAD);
      return trip(tiny).notes;
    };
    expect(notesFor(['Mon 1', 'Tue 1'])).toEqual([expect.stringContaining('of 5 became 95%')]);
    expect(notesFor([1, 2, 3, 4].map((period) => `Mon ${period}`))).toEqual([
      expect.stringContaining('of 5 became 80%'),
    ]);
  });

  it('says what FET cannot express', () => {
    const tiny = new TinySchool().course('Art/7A/AB', ['Mon 1 in Attic'], { students: 30 });
    tiny.room('Attic', { capacity: 10 });
    tiny.rules.must({ kind: 'isolated', who: TEACHERS });
    tiny.rules.wish(0.5, { kind: 'gaps', who: TEACHERS, per: 'day', limit: 1 });
    for (const limit of [3, 4, 5])
      tiny.rules.wish(limit / 10, { kind: 'maxPerDay', who: TEACHERS, limit });
    tiny.school.unsupported.push({ type: 'ConstraintActivityBeginsTeachersDay', count: 1 });
    const { notes, school } = trip(tiny);
    expect(notes).toEqual([
      expect.stringMatching(/^FET cannot express this rule: Every teacher /),
      expect.stringMatching(/^FET takes this wish only as a must.* 1 gap a day/),
      expect.stringMatching(/^FET takes only two such limits.* 3 periods a day/),
      expect.stringContaining('written as 0 for 1 lesson'),
      expect.stringContaining('ConstraintActivityBeginsTeachersDay'),
    ]);
    expect(school.rules.slice(0, 4).map(({ active }) => active)).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  it('makes one note of many that are alike', () => {
    const tiny = new TinySchool();
    for (const name of 'ABCDEFG')
      tiny.rules.must({ kind: 'evenDays', who: only('teachers', tiny.teacher(name)) });
    expect(trip(tiny).notes).toEqual([expect.stringContaining('6 more rules of this kind')]);
  });

  it('writes a weekly limit as a limit on slots', () => {
    const tiny = new TinySchool().course('Art/7A/AB', ['Mon 1', 'Tue 1-2']);
    tiny.rules.must({ kind: 'maxPerWeek', who: TEACHERS, limit: 2 });
    const { school, placements } = trip(tiny);
    const { brokenMusts } = evaluate(new SchoolIndex(school), placements);
    expect(brokenMusts).toMatchObject([{ kind: 'slotsUsed', amount: 1 }]);
  });

  it('says a home room again for a lesson whose ordinary rooms would hide it from FET', () => {
    const tiny = new TinySchool().course('Art/7A/AB', ['Mon 1 in R1']);
    tiny.rules.must({ kind: 'ordinaryRooms', lessons: ALL_LESSONS, roomIds: [tiny.room('R1')] });
    tiny.rules.wish(0.5, { kind: 'homeRoom', who: only('groups', 1), roomIds: [tiny.room('R2')] });
    const { school, placements } = trip(tiny);
    expect(school.rules[0]).toMatchObject({ kind: 'rooms', must: true, roomIds: [1, 2] });
    expect(evaluate(new SchoolIndex(school), placements)).toMatchObject({ valid: true, cost: 0.5 });
  });
});
