import { LIMITS } from '@shared/model/limits';
import { listed } from '@shared/model/names';
import { canTeach, type Course } from '@shared/model/school';
import { sum } from '@shared/rules/rule-kind';
import { ANY_TEACHER } from '@shared/tables/columns';
import { Spellings } from '@shared/tables/names';
import { quoted } from '../../text/problems';
import { parsePeriods, type Periods } from '../periods';
import type { Row } from '../row';
import { idsOf, type Draft } from './draft';
import { roomsNamed } from './rooms';
import { findWholeNames } from './whole-names';

const MOST_PERIODS = LIMITS.days * LIMITS.periods;

function checkLengths(
  row: Row<'Courses'>,
  column: 'Split' | 'Periods',
  lengths: number[],
): number[] | null {
  if (lengths.every((length) => length >= 1 && length <= LIMITS.periods)) return lengths;
  row.fail(
    `${column} is ${quoted(row.text(column))}, but must be lesson lengths from 1 to ${LIMITS.periods}, such as 2+1+1.`,
  );
  return null;
}

function readSplit(row: Row<'Courses'>): number[] | null {
  const text = row.text('Split');
  const split = parsePeriods(text) ?? parsePeriods(text.replace(/[,;]/g, '+'));
  return checkLengths(row, 'Split', split?.lengths ?? [split?.total ?? 0]);
}

function readPeriods(row: Row<'Courses'>): Periods | null {
  const text = row.text('Periods');
  const periods = parsePeriods(text);
  if (text === '' || (periods && periods.total <= MOST_PERIODS)) return periods;
  const wanted = periods
    ? `at most ${MOST_PERIODS}`
    : 'a whole number, such as 4, or lesson lengths, such as 2+1';
  row.fail(`Periods is ${quoted(text)}, but must be ${wanted}.`);
  return null;
}

/** The length of each lesson; null when the cells are wrong. */
export function readLengths(row: Row<'Courses'>): number[] | null {
  const periods = readPeriods(row);
  if (row.text('Split') === '') {
    row.required('Periods');
    if (periods?.lengths) return checkLengths(row, 'Periods', periods.lengths);
    return periods && Array<number>(periods.total).fill(1);
  }
  const lengths = readSplit(row);
  if (!lengths || !periods || sum(lengths) === periods.total) return lengths;
  row.fail(
    `Split ${quoted(row.text('Split'))} adds up to ${sum(lengths)}, but Periods is ${periods.total}.`,
  );
  return null;
}

export function readCourseTeachers(
  row: Row<'Courses'>,
  { teachers, report, wholeNames }: Draft,
): Pick<Course, 'teacherIds' | 'autoTeacher'> {
  const names = row.list(
    'Teachers',
    (name) => teachers.isListed(name) || wholeNames.Teachers.has(name),
  );
  const given = names.filter((name) => name !== ANY_TEACHER);
  if (names.length - given.length > 1) row.fail('Teachers may hold only one "?".');
  const text = row.text('Teachers');
  if (
    given.length === 2 &&
    /^\p{Lu}\p{Ll}[^,+;&]*, ?\p{Lu}\p{Ll}/u.test(text) &&
    !given.every((name) => teachers.find(name) ?? wholeNames.Teachers.has(name))
  ) {
    report.note(
      `${row.place}: ${quoted(text)} was read as two teachers. If it is one, list that name in a Teachers table.`,
    );
  }
  const named = given.map((name) => teachers.named(name));
  return { teacherIds: idsOf(named), autoTeacher: given.length < names.length ? 'wanted' : 'no' };
}

function checkCanTeach(
  { subject, teacherIds }: Course,
  row: Row<'Courses'>,
  { teachers }: Draft,
): void {
  for (const teacher of teacherIds.flatMap((id) => teachers.get(id) ?? [])) {
    if (canTeach(teacher, subject)) continue;
    row.fail(
      `${teacher.name} cannot teach ${subject}: Can teach lists only ${listed(teacher.canTeach)} (${teachers.listedAt.get(teacher)}).`,
    );
  }
}

/** Runs once every teacher is known, as one named further down may be the eligible one. */
function checkEligible({ courses, teachers }: Draft): void {
  for (const { course, row } of courses.filter(({ course }) => course.autoTeacher === 'wanted')) {
    const others = teachers.items.filter(({ id }) => !course.teacherIds.includes(id));
    if (others.some((teacher) => canTeach(teacher, course.subject))) continue;
    row.fail(
      `Teachers has "?", but there is nobody to choose for ${course.subject}. Add it to a teacher's Can teach.`,
    );
  }
}

/** First of all, so that a school past the limit is refused at once. */
function readAllLengths(rows: Row<'Courses'>[], { report }: Draft): (number[] | null)[] {
  let count = 0;
  return rows.map((row) => {
    const lengths = readLengths(row);
    count += lengths?.length ?? 0;
    if (count <= LIMITS.lessons) return lengths;
    row.fail(`the school passes the limit of ${LIMITS.lessons} lessons here.`);
    report.throwIfAny();
    return null;
  });
}

export function readCourses(rows: Row<'Courses'>[], draft: Draft): void {
  const { groups, courses, report } = draft;
  const [tags, blocks] = [new Spellings(), new Spellings()];
  let untaught = 0;
  let lessonCount = 0;
  const allLengths = readAllLengths(rows, draft);
  findWholeNames(rows, draft);
  for (const [at, row] of rows.entries()) {
    const subject = draft.subjects.of(row.required('Subject'));
    const lengths = allLengths[at];
    if (lengths?.length === 0) {
      untaught++;
      report.skip(row.place, `${subject} has 0 periods`);
    }
    if (subject === '' || lengths?.length === 0) continue;
    const groupNames = row.list(
      'Groups',
      (name) => groups.isListed(name) || draft.wholeNames.Groups.has(name),
    );
    const course: Course = {
      id: courses.length + 1,
      subject,
      code: row.text('Code'),
      groupIds: idsOf(groupNames.map((name) => groups.named(name))),
      ...readCourseTeachers(row, draft),
      students: row.count('Students'),
      tags: [...new Set(row.list('Tags').map((tag) => tags.of(tag)))],
      department: draft.departments.of(row.text('Department')),
      block: blocks.of(row.text('Block')),
      lessons: (lengths ?? []).map((length) => ({ id: ++lessonCount, length, active: true })),
    };
    checkCanTeach(course, row, draft);
    const roomIds = roomsNamed(row, 'Room', draft);
    courses.push({
      course,
      row,
      roomIds,
      preferredRoomIds: roomsNamed(row, 'Preferred room', draft),
    });
  }
  if (untaught === rows.length)
    rows[0].fail('every course has 0 periods, so there is nothing to timetable.');

  checkEligible(draft);
}
