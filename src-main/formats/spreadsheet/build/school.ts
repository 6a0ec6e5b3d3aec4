import { LIMITS } from '@shared/model/limits';
import { courseName, listed } from '@shared/model/names';
import { emptySchool, type School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { taughtPeriods, type Week } from '@shared/model/week';
import type { ImportOptions } from '../../imported';
import { quoted } from '../../text/problems';
import type { Content } from '../content';
import type { Report } from '../sheet';
import { CourseFinder } from './course-finder';
import { readCourses } from './courses';
import { defaultWeek, widestWeek } from './default-week';
import { Draft } from './draft';
import { readEnrolments } from './enrolments';
import { frameOf } from './frame';
import { roomsOfLessons } from './lesson-list';
import { readGroups, readTeachers } from './people';
import { addRoomRules } from './room-rules';
import { readRooms } from './rooms';
import { addSpreads } from './spreads';
import { addTies, readLinks } from './ties';
import { addAbsences, readAbsences } from './unavailable';
import { readWeekTable } from './week-table';

function checkOptions(options: ImportOptions, report: Report): void {
  for (const key of ['days', 'periods'] as const) {
    const count = options[key];
    if (count === null || (Number.isInteger(count) && count >= 1 && count <= LIMITS[key])) continue;
    report.add(`The number of ${key}`, `${count} is not a whole number from 1 to ${LIMITS[key]}.`);
    report.throwIfAny();
  }
}

function noteUnusedOptions(options: ImportOptions, week: Week, report: Report): void {
  const size = { days: week.days.length, periods: taughtPeriods(week).length };
  for (const key of ['days', 'periods'] as const) {
    if (options[key] === null || options[key] === size[key]) continue;
    report.note(
      `The Week table has ${size[key]} ${key}, which count instead of the ${options[key]} asked for.`,
    );
  }
}

/** A name that is missing from its own table is allowed, but is often a slip. */
function noteUnlisted(draft: Draft): void {
  const parentIds = new Set(draft.groups.items.flatMap((group) => group.parentIds));
  const registers = { Teachers: draft.teachers, Groups: draft.groups, Rooms: draft.rooms };
  for (const [table, register] of Object.entries(registers)) {
    const unlisted = register.items.filter(
      ({ id, name }) => !register.isListed(name) && !(table === 'Groups' && parentIds.has(id)),
    );
    if (register.listedAt.size === 0 || unlisted.length === 0) continue;
    draft.report.note(
      `Added, though not in the ${table} table: ${listed(unlisted.map(({ name }) => quoted(name)))}. Check the spelling.`,
    );
  }
}

/** Rows that are allowed, but that a forgotten cell or a double paste would also explain. */
function noteOddCourses({ courses, report }: Draft, index: SchoolIndex): void {
  const alike = Map.groupBy(
    courses,
    ({ course: { subject, code, groupIds, teacherIds, lessons } }) =>
      JSON.stringify([subject, code, groupIds, teacherIds, lessons.map(({ length }) => length)]),
  );
  const odd = {
    'Taught to no group or student': courses.filter(({ course }) =>
      index.lessonsOf(course.id)[0].people.every(({ teacherId }) => teacherId !== null),
    ),
    'Timetabled with no teacher': courses.filter(
      ({ course }) => course.teacherIds.length === 0 && course.autoTeacher === 'no',
    ),
    'Repeats an earlier row, and is timetabled as well': [...alike.values()].flatMap((same) =>
      same.slice(1),
    ),
  };
  for (const [what, found] of Object.entries(odd)) {
    const names = found.map(({ course, row }) => `${courseName(course, index)} in ${row.place}`);
    if (names.length > 0)
      report.note(
        `${what}: ${names.slice(0, 3).join('; ')}${names.length > 3 ? `; and ${names.length - 3} more` : ''}.`,
      );
  }
}

function assemble(name: string, week: Week, draft: Draft): School {
  return {
    ...emptySchool(name, week),
    teachers: draft.teachers.items,
    groups: draft.groups.items,
    students: draft.students.items,
    rooms: draft.rooms.items,
    courses: draft.courses.map(({ course }) => course),
    rules: draft.rules.rules,
  };
}

/** Makes a school of the tables, or throws with every problem found. */
export function buildSchool(
  name: string,
  { tables, lessons, slots }: Content,
  options: ImportOptions,
  report: Report,
): School {
  checkOptions(options, report);
  const draft = new Draft(report);
  // First in the list, since they are the only rules that the user did not write.
  draft.rules.addStartingWishes();
  // Courses spell the subjects, and a table spells its own names, whatever order the files had.
  for (const row of tables.Courses) draft.subjects.of(row.text('Subject'));
  readRooms(tables.Rooms, draft);
  readTeachers(tables.Teachers, draft);
  readGroups(tables.Groups, draft);
  readCourses(tables.Courses, draft);
  for (const name of roomsOfLessons(lessons, (each) => draft.rooms.find(each) !== undefined))
    draft.rooms.named(name);
  addSpreads(draft);
  const finder = new CourseFinder(draft.courses, draft.ownersOf);
  readEnrolments(tables.Enrolments, draft, finder);
  const ownWeek = tables.Week.length > 0 ? readWeekTable(tables.Week, options.days, report) : null;
  const frame = frameOf(ownWeek ? [] : [...lessons, ...slots], report);
  const widest = ownWeek ?? widestWeek(options, frame);
  const absences = readAbsences(tables, draft, widest);
  const links = readLinks(draft.courses, draft, finder);
  report.throwIfAny();

  const index = new SchoolIndex(assemble(name, widest, draft));
  if (ownWeek) noteUnusedOptions(options, ownWeek, report);
  const week = ownWeek ?? defaultWeek(options, frame, index, absences, draft);
  addAbsences(absences, draft, week);
  addTies(links, draft, index);
  report.throwIfAny();
  addRoomRules(draft, index, week);
  noteUnlisted(draft);
  noteOddCourses(draft, index);
  return assemble(name, week, draft);
}
