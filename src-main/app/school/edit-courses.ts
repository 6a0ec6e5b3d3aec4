import { nextId, type Id } from '@shared/model/basics';
import { LIMITS } from '@shared/model/limits';
import { courseSchema, type Course } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';
import { sum } from '@shared/rules/rule-kind';
import { activeLengths } from '@shared/tables/cells';
import { nameKey } from '@shared/tables/names';
import { roomColumn } from '@shared/tables/rule-columns';
import { readCourseTeachers, readLengths } from '../../formats/spreadsheet/build/courses';
import { idsOf } from '../../formats/spreadsheet/build/draft';
import { ROOM_WEIGHTS } from '../../formats/spreadsheet/build/room-rules';
import { roomsNamed } from '../../formats/spreadsheet/build/rooms';
import { findWholeNames } from '../../formats/spreadsheet/build/whole-names';
import { parsePeriods } from '../../formats/spreadsheet/periods';
import type { Row } from '../../formats/spreadsheet/row';
import { cleanCell } from '../../formats/spreadsheet/sheet';
import { bodiesOf } from './edit-named';
import type { GridRow } from './grid-rows';
import { extendRules, resized, withLengths } from './lessons';
import { MUST, setOwnRules } from './own-rules';
import type { SchoolDraft } from './school-draft';
import { editTies } from './ties';

const ROOM_COLUMNS = [
  ['Room', MUST],
  ['Preferred room', { must: false, weight: ROOM_WEIGHTS.preferredRoom }],
] as const;

/** Null when they stay as they are, or the cells are wrong. A new course has one lesson. */
function newLengths(row: Row<'Courses'>, course: Course, isNew: boolean): number[] | null {
  const old = activeLengths(course);
  if (row.text('Periods') === '' && row.text('Split') === '') {
    if (isNew) return [1];
    if (!row.has('Periods')) return row.has('Split') ? resized([], sum(old)) : null;
  }
  const lengths = readLengths(row);
  const keepsSplit = !row.has('Split') && !parsePeriods(row.text('Periods'))?.lengths;
  return lengths && keepsSplit ? resized(old, lengths.length) : lengths;
}

/** A `?` that stays keeps the teacher who was chosen for it. */
function editTeachers(course: Course, row: Row<'Courses'>, draft: SchoolDraft): void {
  const chosenId = course.autoTeacher === 'chosen' ? course.teacherIds.at(-1) : undefined;
  draft.teachers.prefer(course.teacherIds);
  Object.assign(course, readCourseTeachers(row, draft));
  if (course.autoTeacher !== 'wanted' || chosenId === undefined) return;
  if (course.teacherIds.includes(chosenId)) return;
  course.teacherIds = [...course.teacherIds, chosenId];
  course.autoTeacher = 'chosen';
}

/** FET's tags may have spare spaces, or be nothing else. No cell can say so, so they stay as they are. */
function editTags(course: Course, row: Row<'Courses'>, draft: SchoolDraft): void {
  const tags = draft.words('tag');
  const own = new Map(course.tags.map((tag) => [cleanCell(tag), tag]));
  const typed = row
    .list('Tags', (name) => tags.has(name))
    .map((name) => own.get(name) ?? tags.of(name));
  course.tags = [...new Set([...typed, ...course.tags.filter((tag) => cleanCell(tag) === '')])];
}

function editFields(course: Course, row: Row<'Courses'>, draft: SchoolDraft): void {
  const { groups, before } = draft;
  if (row.has('Subject')) {
    const typed = row.required('Subject');
    // The one course of a subject may change how it is spelt.
    const respells =
      nameKey(typed) === nameKey(course.subject) &&
      before.courses.filter(({ subject }) => subject === course.subject).length === 1;
    course.subject = respells ? typed : draft.words('subject').of(typed);
  }
  if (row.has('Groups')) {
    groups.prefer(course.groupIds);
    const names = row.list(
      'Groups',
      (name) => groups.isListed(name) || draft.wholeNames.Groups.has(name),
    );
    course.groupIds = idsOf(names.map((name) => groups.named(name)));
  }
  if (row.has('Teachers')) editTeachers(course, row, draft);
  if (row.has('Code')) course.code = row.text('Code');
  if (row.has('Students')) course.students = row.count('Students');
  if (row.has('Department'))
    course.department = draft.words('department').of(row.text('Department'));
  if (row.has('Block')) course.block = draft.words('block').of(row.text('Block'));
  if (row.has('Tags')) editTags(course, row, draft);
}

export function editCourses(
  rows: GridRow<'Courses'>[],
  draft: SchoolDraft,
  placements: Placements,
): void {
  const { before, allCourses } = draft;
  const oldLessons = before.courses.flatMap(({ lessons }) => lessons);
  let [courseId, lessonId, lessonCount] = [
    nextId(before.courses),
    nextId(oldLessons),
    oldLessons.length,
  ];
  const gained = new Map<Id, Id[]>();
  findWholeNames(
    rows.map(({ row }) => row),
    draft,
  );

  const records = rows.map(({ id, row }): [Course, Row<'Courses'>] => {
    const known = id === null ? undefined : allCourses.get(id);
    const course =
      known ??
      courseSchema.parse({ id: courseId++, subject: row.required('Subject') || '?', lessons: [] });
    allCourses.set(course.id, course);
    editFields(course, row, draft);
    const lengths = newLengths(row, course, !known);
    if (!lengths) return [course, row];
    const firstNewId = lessonId;
    lessonCount -= course.lessons.length;
    course.lessons = withLengths(course.lessons, lengths, placements, () => lessonId++);
    lessonCount += course.lessons.length;
    if (lessonCount > LIMITS.lessons) {
      row.fail(`the school passes the limit of ${LIMITS.lessons} lessons here.`);
      draft.report.throwIfAny();
    }
    const newIds = idsOf(course.lessons).filter((each) => each >= firstNewId);
    if (known && newIds.length > 0) gained.set(course.id, newIds);
    return [course, row];
  });

  draft.allRules = extendRules(draft.allRules, before.courses, gained);
  for (const [column, strength] of ROOM_COLUMNS) {
    const bodies = bodiesOf(records, column, (row, id) => {
      const roomIds = roomsNamed(row, column, draft);
      return roomIds.length > 0
        ? { kind: 'rooms', lessons: { by: 'courses', ids: [id] }, roomIds }
        : null;
    });
    setOwnRules(draft, roomColumn(strength.must, [...allCourses.values()]), bodies, strength);
  }
  editTies(records, gained, draft);
}
