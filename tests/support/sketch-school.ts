import fc from 'fast-check';
import { emptySchool, schoolSchema } from '@shared/model/school';
import type { Course, Room, School, Teacher } from '@shared/model/school';
import { plainWeek } from '@shared/model/week';
import type { RuleBody } from '@shared/rules/catalogue';
import { RuleList } from '@shared/rules/rule-list';

export type CourseSketch = Partial<Course> & { lengths?: number[] };

interface Sketch {
  days?: number;
  periods?: number;
  /** Periods that are a break on every day. */
  breaks?: number[];
  teachers?: Partial<Teacher>[];
  rooms?: Partial<Room>[];
  courses: CourseSketch[];
  musts?: RuleBody[];
  wishes?: RuleBody[];
}

/** Ids count from 1 in the order given. Teachers T1… and groups G1… that courses name come into being. */
export function sketchSchool(sketch: Sketch): School {
  const { days = 5, periods = 6, breaks = [], teachers = [], rooms = [], courses } = sketch;
  const week = plainWeek(days, periods);
  week.breaks = week.days.flatMap((_, day) => breaks.map((period) => ({ day, period, label: '' })));
  const rules = new RuleList();
  for (const body of sketch.musts ?? []) rules.must(body);
  for (const body of sketch.wishes ?? []) rules.wish(1, body);
  const numbered = (prefix: string, given: object[], ids: number[] = []) =>
    Array.from({ length: Math.max(given.length, ...ids) }, (_, at) => ({
      id: at + 1,
      name: `${prefix}${at + 1}`,
      ...given[at],
    }));
  const named = (key: 'teacherIds' | 'groupIds') => courses.flatMap((course) => course[key] ?? []);
  let lessonId = 0;
  return schoolSchema.parse({
    ...emptySchool('Sketch', week),
    teachers: numbered('T', teachers, named('teacherIds')),
    groups: numbered('G', [], named('groupIds')),
    rooms: numbered('R', rooms),
    courses: courses.map(({ lengths = [1], ...course }, at) => ({
      id: at + 1,
      subject: 'Maths',
      lessons: lengths.map((length) => ({ id: ++lessonId, length })),
      ...course,
    })),
    rules: rules.rules,
  });
}

export const singles = (count: number) => Array<number>(count).fill(1);
export const ofCourses = (...ids: number[]) => ({ by: 'courses' as const, ids });

const someIds = (max: number) => fc.uniqueArray(fc.integer({ min: 1, max }), { maxLength: 2 });

export const anyCourses = (maxLength: number) =>
  fc.array(
    fc.record({
      teacherIds: someIds(8),
      groupIds: someIds(6),
      students: fc.integer({ min: 0, max: 40 }),
      block: fc.constantFrom('', '', '', 'A', 'Block 1'),
      lengths: fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 4 }),
    }),
    { maxLength, size: 'max' },
  );
