import type { Random } from '@main/solver/random';
import type { CallArgument, CallName } from '@shared/api';
import type { TimetableList } from '@shared/calls/timetables';
import type { School } from '@shared/model/school';
import { gridCells } from '@shared/tables/cells';
import { GRID_NAMES } from '@shared/tables/grids';

export interface Command {
  name: CallName;
  argument: unknown;
}

/** An import of one CSV file of courses, which differs with `serial`. */
export function importOfCourses(serial: number, rows: number) {
  const courses = Array.from(
    { length: rows },
    (_, at) => `Club ${at},Club group ${at % 40},Coach ${(at + serial) % 50},${1 + (serial % 2)}`,
  );
  const text = ['Subject,Groups,Teachers,Periods', ...courses].join('\n');
  const files = [{ name: 'courses.csv', base64: Buffer.from(text).toString('base64') }];
  return { files, days: null, periods: null };
}

/** One command of each kind that edits a project. Some will be refused, as a user's are. */
export function editsOf(school: School, { timetables }: TimetableList, random: Random): Command[] {
  const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  const command = <Name extends CallName>(name: Name, argument: CallArgument<Name>) => ({
    name,
    argument,
  });
  const name = `Name ${random.below(1e6)}`;
  const lessonId = pick(school.courses.flatMap(({ lessons }) => lessons))?.id ?? 1;
  const day = random.below(school.week.days.length);
  const period = random.below(school.week.periods.length);
  const timetableId = pick(timetables).id;
  const [course, rule, grid] = [pick(school.courses), pick(school.rules), pick(GRID_NAMES)];
  const roomId = pick(school.rooms)?.id ?? null;
  const row = (id: number | null, cells: Record<string, string>) => [{ id, number: 1, cells }];
  const newCourse = { Subject: name, Groups: name, Teachers: name, Periods: '2' };
  return [
    command('school/edit', { grid: 'Courses', rows: row(null, newCourse) }),
    command('school/edit', {
      grid: 'Courses',
      rows: row(course?.id, { Split: '', Periods: `${1 + random.below(4)}` }),
    }),
    command('school/insert', { grid: pick(['Week', 'Days'] as const), at: 0 }),
    command('school/delete', { grid, ids: [pick(gridCells(school, grid).ids) ?? 1] }),
    command('school/renameWord', { kind: 'subject', from: course?.subject, to: name }),
    command('school/rename', { name }),
    command('lesson/move', { lessonId, day, period }),
    command('lesson/arrange', {
      label: 'Arrange',
      placements: [{ lessonId, day, period, roomId, partIds: [] }],
    }),
    command('lesson/unplace', { lessonId }),
    command('lesson/lock', { lessonIds: [lessonId, lessonId + 1], locked: random.below(4) > 0 }),
    command('timetable/add', { name, copyOf: pick([null, timetableId, timetableId]) }),
    command('timetable/rename', { timetableId, name }),
    command('timetable/delete', { timetableId }),
    command('timetable/switch', { timetableId }),
    command('rule/add', { rule }),
    command('rule/update', { rule: { ...rule, active: !rule?.active } }),
    command('rule/delete', { ruleIds: [rule?.id] }),
  ];
}
