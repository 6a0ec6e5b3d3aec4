import { describe, expect, it } from 'vitest';
import { SchoolIndex } from '@shared/model/school-index';
import { everyone, only } from '@shared/model/selection';
import { activity, constraint, readSchool, type Tags } from '../../../support/fet-file';

const rulesOf = (constraints: string[], lists: Tags = {}) =>
  readSchool(constraints, { Rooms_List: '', ...lists }).school.rules;
const TUESDAY_2 = { Day: 'Tue', Hour: 2 };

describe('a FET constraint', () => {
  it('is a must at 100%, a wish below, firm from 99%, and stays inactive', () => {
    const daily = (percent: number, Active = true) =>
      constraint('TeachersMaxHoursDaily', { Maximum_Hours_Daily: 3, Active }, percent);
    const body = { kind: 'maxPerDay', who: everyone('teachers'), limit: 3 };
    expect(rulesOf([daily(100), daily(99.75), daily(0, false)])).toEqual([
      { id: 1, ...body, must: true, weight: 1, active: true },
      { id: 2, ...body, must: false, weight: 0.9975, firm: true, active: true },
      { id: 3, ...body, must: false, weight: 0, active: false },
    ]);
  });

  it.each<[string, Tags, object]>([
    [
      'StudentsSetIntervalMaxDaysPerWeek',
      { Students: '7A', Interval_Start_Hour: 2, Interval_End_Hour: 4, Max_Days_Per_Week: 1 },
      { kind: 'daysPerWeek', who: only('groups', 2), bound: 'atMost', within: { from: 1, to: 2 } },
    ],
    [
      'TeachersIntervalMaxDaysPerWeek',
      { Interval_Start_Hour: 3, Interval_End_Hour: '', Max_Days_Per_Week: 1 },
      { within: { from: 2, to: 3 } },
    ],
    [
      'MinDaysBetweenActivities',
      { Consecutive_If_Same_Day: true, Activity_Id: [1, 2, 3], MinDays: 1 },
      { kind: 'spread', lessons: { by: 'courses', ids: [1] }, sameDay: 'twoAdjacent' },
    ],
    [
      'MinDaysBetweenActivities',
      { Activity_Id: [1, 3], MinDays: 2 },
      { lessons: { by: 'lessons', ids: [1, 3] }, minDays: 2, sameDay: 'two' },
    ],
    [
      'TeacherMinGapsBetweenActivityTag',
      { Teacher: 'CD', Activity_Tag: 'sport', MinGaps: 2 },
      { kind: 'tagGap', who: only('teachers', 2), firstTag: 'sport', secondTag: 'sport', limit: 2 },
    ],
    [
      'ActivityPreferredStartingTime',
      { Activity_Id: 2, Preferred_Hour: 4 },
      { kind: 'times', applies: 'start', slots: [0, 1, 2].map((day) => [day, 3]) },
    ],
    [
      'TwoSetsOfActivitiesOrdered',
      {
        First_Activities_Ids_Set: { Activity_Id: [1, 2] },
        Second_Activities_Ids_Set: { Activity_Id: 3 },
      },
      { kind: 'order', first: { ids: [1, 2] }, second: { ids: [3] }, relation: 'before' },
    ],
  ])('%s becomes the rule that says the same', (name, tags, rule) => {
    expect(rulesOf([constraint(name, tags)])).toMatchObject([rule]);
  });

  it('reads the same as FET 6 and FET 7 spell it', () => {
    const six = constraint('ActivitiesPreferredTimeSlots', {
      Teacher_Name: 'AB',
      Students_Name: '',
      Subject_Name: 'Maths',
      Duration: '',
      Preferred_Time_Slot: { Preferred_Day: 'Tue', Preferred_Hour: 2 },
    });
    const seven = six.replace(/_Name>/g, '>').replace(/Preferred_(Day|Hour)/g, '$1');
    const lessons = { by: 'match', teacherId: 1, subject: 'Maths' };
    const rule = { kind: 'times', lessons, slots: [[1, 1]], applies: 'eachPeriod' };
    expect(rulesOf([six, seven])).toMatchObject([rule, rule]);
  });

  it('is read as early FET 5 spells it', () => {
    const rules = rulesOf(
      [
        constraint('TeacherNotAvailable', {
          Teacher_Name: 'AB',
          Day: 'Tue',
          Start_Hour: 2,
          End_Hour: 4,
        }),
        constraint('MinNDaysBetweenActivities', {
          Adjacent_If_Broken: 'yes',
          Activity_Id: [1, 2],
          MinDays: 1,
        }),
        constraint('2ActivitiesConsecutive', { First_Activity_Id: 1, Second_Activity_Id: 2 }),
        constraint('StudentsNoGaps'),
      ],
      { Days_List: { Number: 2, Name: ['Mon', 'Tue'] } },
    );
    expect(rules).toMatchObject([
      { kind: 'unavailable', slots: [1, 2].map((period) => [1, period]) },
      { kind: 'spread', sameDay: 'twoAdjacent' },
      { kind: 'order', relation: 'rightBefore' },
      { kind: 'gaps', per: 'week', limit: 0 },
    ]);
  });

  it('on breaks goes into the week, or into a rule when it is inactive', () => {
    const breaks = (Active: boolean) =>
      readSchool([constraint('BreakTimes', { Break_Time: TUESDAY_2, Active })]).school;
    expect(breaks(true).week.breaks).toEqual([{ day: 1, period: 1, label: 'Break' }]);
    const { week, rules } = breaks(false);
    expect(week.breaks).toEqual([]);
    expect(rules[0]).toMatchObject({ kind: 'times', active: false, slots: { length: 11 } });
  });

  it('counts once when FET would drop it as a duplicate', () => {
    const minDays = (percent: number) =>
      constraint('MinDaysBetweenActivities', { Activity_Id: [1, 2], MinDays: 1 }, percent);
    const weights = rulesOf([minDays(95), minDays(95), minDays(50)]).map(({ weight }) => weight);
    expect(weights).toEqual([0.95, 0.5]);
  });

  it('that groups three activities is inactive when one of them is', () => {
    const ids = { First_Activity_Id: 1, Second_Activity_Id: 2, Third_Activity_Id: 3 };
    const Activity = [activity(1), activity(2), activity(3, { Active: false })];
    expect(
      rulesOf([constraint('ThreeActivitiesGrouped', ids)], { Activities_List: { Activity } }),
    ).toMatchObject([{ kind: 'adjacent', active: false }]);
  });

  it('picks a component by its place in the activity group, even across courses', () => {
    const picked = (teachers: string[], Component_Number: number) => {
      const Activity = teachers.map((Teacher, at) =>
        activity(at + 1, { Activity_Group_Id: 1, Teacher }),
      );
      const { school } = readSchool(
        [
          constraint('SubactivitiesPreferredStartingTimes', {
            Component_Number,
            Preferred_Starting_Time: TUESDAY_2,
          }),
        ],
        { Activities_List: { Activity } },
      );
      const selections = school.rules.flatMap((rule) =>
        rule.kind === 'times' ? rule.lessons : [],
      );
      const index = new SchoolIndex(school);
      return selections.flatMap((it) => index.selectLessons(it).map(({ id }) => `${it.by} ${id}`));
    };
    expect(picked(['AB', 'AB', 'AB'], 2)).toEqual(['match 2']);
    expect(picked(['AB', 'CD', 'CD'], 2)).toEqual(['lessons 2']);
    expect(picked(['AB', 'CD', 'CD'], 1)).toEqual(['courses 1']);
  });
});
