import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readFet } from '@main/formats/fet/read';
import { InputError } from '@shared/model/input-error';
import { integrityProblems } from '@shared/model/integrity';
import { SchoolIndex } from '@shared/model/school-index';
import { activity, constraint, fetText, readSchool, readText } from '../../../support/fet-file';
import { readFetAt } from '../../../support/fet-tools';

describe('the lists of a FET file', () => {
  it('makes one group of each name, so that groups with a common subgroup overlap', () => {
    const { school } = readSchool();
    expect(school.groups.map(({ name, parentIds }) => [name, parentIds])).toEqual([
      ['7', []],
      ['7A', [1]],
      ['7A French', [2, 5]],
      ['7A German', [2]],
      ['French', [1]],
      ['7B French', [5]],
    ]);
    const index = new SchoolIndex(school);
    expect(index.unitsOf(2).filter((unit) => index.unitsOf(5).includes(unit))).toHaveLength(1);
  });

  it('makes a course of an activity group, and several where its parts differ', () => {
    const Activity = [
      activity(4, { Activity_Group_Id: 4, Duration: 2 }),
      activity(5, { Activity_Group_Id: 4, Active: false }),
      activity(6, { Activity_Group_Id: 4, Teacher: ['AB', 'CD'], Activity_Tag: 'lab' }),
      activity(9, { Activity_Group_Id: 0, Teacher: [], Number_Of_Students: 12 }),
      activity(10, { Activity_Group_Id: 0, Teacher: [], Number_Of_Students: 12 }),
    ];
    expect(readSchool([], { Activities_List: { Activity } }).school.courses).toMatchObject([
      {
        lessons: [
          { id: 4, length: 2, active: true },
          { id: 5, length: 1, active: false },
        ],
      },
      { teacherIds: [1, 2], tags: ['lab'], lessons: [{ id: 6 }] },
      { teacherIds: [], students: 12, lessons: [{ id: 9 }] },
      { lessons: [{ id: 10 }] },
    ]);
  });

  it('reads rooms, and holds lessons to their capacity only when there are any', () => {
    const { school } = readSchool();
    expect(school.rooms).toMatchObject([
      { name: 'Hall', capacity: null, building: 'North' },
      { name: 'Lab', capacity: 20 },
      { name: 'Gym', parts: [] },
      {
        name: 'Pair',
        parts: [
          [1, 2],
          [1, 3],
        ],
      },
    ]);
    expect(school.rules).toMatchObject([{ kind: 'capacity', must: true }]);
    expect(readSchool([], { Rooms_List: '' }).school.rules).toEqual([]);
  });

  it('lets a teacher teach what the file gives them, qualified or not', () => {
    const Teacher = { Name: 'AB', Qualified_Subjects: { Qualified_Subject: 'Art' } };
    const { school } = readSchool([], { Teachers_List: { Teacher } });
    expect(school.teachers[0].canTeach).toEqual(['Art', 'Maths']);
  });

  it('takes bell times from the names of hours, and keeps spaces in names', () => {
    const { school } = readSchool([], {
      Hours_List: { Hour: [{ Name: '8.00 - 8:45' }, { Name: 'Noon' }, { Name: 'Noon ' }] },
    });
    expect(school.week.periods).toEqual([
      { name: '8.00 - 8:45', start: '08:00', end: '08:45' },
      { name: 'Noon', start: '', end: '' },
      { name: 'Noon ', start: '', end: '' },
    ]);
  });

  it.each([
    ['UTF-8 with a mark', (text: string) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'the encoding that it declares',
      (text: string) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text}`, 'latin1'),
    ],
  ])('reads a file in %s', (_, encode) => {
    const bytes = encode(fetText([], { Institution_Name: 'École &amp; <![CDATA[<b>]]>' }));
    expect(readFet({ name: 'a.fet', bytes }).school.name).toBe('École & <b>');
  });
});

describe('what no rule expresses', () => {
  it('is listed by name and count while active, and noted otherwise', () => {
    const { school, notes } = readSchool([
      constraint('ActivityBeginsTeachersDay', { Activity_Id: 1 }),
      constraint('ActivityBeginsTeachersDay', { Activity_Id: 2 }),
      constraint('TeachersMaxRoomChangesPerDay', { Active: false }),
    ]);
    expect(school.unsupported).toEqual([{ type: 'ConstraintActivityBeginsTeachersDay', count: 2 }]);
    expect(notes).toEqual([expect.stringContaining('ConstraintTeachersMaxRoomChangesPerDay')]);
  });

  it('includes any mode but the official one', () => {
    const types = (...file: Parameters<typeof readSchool>) =>
      readSchool(...file).school.unsupported.map(({ type }) => type);
    expect(types([], { Mode: 'Terms' })).toEqual(['Mode Terms']);
    expect(types([], {}, '5.27.3-morocco')).toEqual(['Mode morocco']);
    expect(types([], {}, '5.44.0-snapshot-1-may')).toEqual([]);
    expect(types([], { Mode: 'Official' })).toEqual([]);
  });

  const shared = process.env.CHALKLINE_SHARED;
  it.skipIf(!shared)('is listed for files of FET 7, whose other constraints are read', () => {
    const folder = join(shared!, 'data', 'fet7');
    const schools = readdirSync(folder).map((name) => readFetAt(join(folder, name)).school);
    expect(schools).toHaveLength(3);
    for (const school of schools) {
      expect(integrityProblems(school, {})).toEqual([]);
      expect(school.rules.length).toBeGreaterThan(50);
    }
    expect(schools.flatMap(({ unsupported }) => unsupported.map(({ type }) => type))).toEqual(
      expect.arrayContaining([
        'ConstraintActivitiesBeginOrEndStudentsDay',
        'ConstraintActivitiesMaxTotalNumberOfStudentsInSelectedTimeSlots',
        'ConstraintActivitiesMaxHourlySpan',
      ]),
    );
  });
});

describe('a faulty FET file', () => {
  const withActivities = (...Activity: ReturnType<typeof activity>[]) =>
    fetText([], { Activities_List: { Activity } });

  it.each([
    [withActivities(activity(1, { Teacher: 'ZZ' })), 'ZZ', 'the file lists no teacher "ZZ".'],
    [
      withActivities(activity(1, { Duration: 'long' })),
      'long',
      'Duration is "long"; it must be a whole number, 1 or more.',
    ],
    [
      withActivities(activity(1, { Duration: 31 })),
      '>31',
      'Duration is "31"; it must be at most 30.',
    ],
    [
      withActivities(activity(1, { Active: 'maybe' })),
      'maybe',
      'Active is "maybe"; it must be true or false.',
    ],
    [
      fetText([constraint('ActivityEndsStudentsDay', { Activity_Id: 77 })]),
      '77',
      'the file has no activity with the id "77".',
    ],
    [
      fetText([constraint('TeachersMaxGapsPerDay')]),
      'MaxGaps',
      'ConstraintTeachersMaxGapsPerDay has no Max_Gaps.',
    ],
    [
      fetText([constraint('TeachersMaxGapsPerDay', { Max_Gaps: 1 }, 120)]),
      '120',
      'the weight is "120"; it must be from 0 to 100.',
    ],
    [
      fetText([], { Days_List: '' }),
      'Days_List',
      'the file lists 0 days; Chalkline takes 1 to 60.',
    ],
    ['<html></html>', 'html', 'this is no FET file: it starts with "html", not "fet".'],
    ['<fet>\n<a></b>', '</b>', 'this is no FET file, or it is damaged (unexpected close tag).'],
  ])('is refused with the line and the cause: %#', (text, marker, cause) => {
    const line = text.split('\n').findIndex((it) => it.includes(marker)) + 1;
    expect(() => readText(text)).toThrow(new InputError(`hill.fet, line ${line}: ${cause}`));
  });

  it('has all its problems told at once', () => {
    const text = withActivities(activity(1, { Students: '9Z' }), activity(1));
    expect(() => readText(text)).toThrow(/no students set "9Z".*\n.*two activities have the id 1/);
  });

  it('gives a clear error or a sound school, whichever lines it has lost', () => {
    const lines = fetText([
      constraint('ActivityPreferredStartingTime', { Activity_Id: 1, Day: 'Mon', Hour: 1 }),
      constraint('ActivityPreferredRoom', {
        Activity_Id: 1,
        Room: 'Pair',
        Real_Room: ['Lab', 'Gym'],
      }),
      constraint('TeacherHomeRoom', { Teacher: 'AB', Room: 'Lab' }),
    ]).split('\n');
    const lost = fc.array(fc.nat(lines.length - 1), { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(lost, (gone) => {
        try {
          const { school, placements } = readText(
            lines.filter((_, at) => !gone.includes(at)).join('\n'),
          );
          return integrityProblems(school, placements).length === 0;
        } catch (error) {
          return error instanceof InputError && error.message.startsWith('hill.fet, line ');
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
