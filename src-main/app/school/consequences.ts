import { byId, type Id } from '@shared/model/basics';
import { counted, courseName, listed } from '@shared/model/names';
import type { SchoolIndex } from '@shared/model/school-index';
import { describeRule } from '@shared/rules/catalogue';
import { ROW_NOUNS, type GridName } from '@shared/tables/grids';
import type { Project } from '../../store/project';

const MOST_RULES_QUOTED = 5;

/** The records that an edit changed, as they were. */
function changed<Item extends { id: Id }>(before: Item[], after: Item[]): Item[] {
  const now = byId(after);
  return before.filter((item) => (now.get(item.id) ?? item) !== item);
}

/** For each timetable, the lessons that still exist but lose their place or their room. */
export function lostPlaces(before: Project, after: Project): string[] {
  const lessons = byId(after.school.courses.flatMap((course) => course.lessons));
  return before.timetables.flatMap(({ name, placements }, at) => {
    const now = after.timetables[at].placements;
    if (now === placements) return [];
    const ids = Object.keys(placements)
      .map(Number)
      .filter((id) => placements[id] && lessons.has(id));
    const losses = {
      'a place': ids.filter((id) => !now[id]).length,
      'a room': ids.filter((id) => now[id]?.roomId === null && placements[id]?.roomId !== null)
        .length,
    };
    const where = before.timetables.length > 1 ? `"${name}"` : 'the timetable';
    return Object.entries(losses)
      .filter(([, count]) => count > 0)
      .map(([what, count]) => `Left without ${what} in ${where}: ${counted(count, 'lesson')}.`);
  });
}

function ruleLines(index: SchoolIndex, after: Project, grid: GridName): string[] {
  const left = byId(after.school.rules);
  const deleted = index.school.rules.filter(({ id }) => !left.has(id));
  const lines = deleted
    .slice(0, MOST_RULES_QUOTED)
    .map((rule) => `This rule is deleted: ${describeRule(rule, index)}.`);
  if (deleted.length > lines.length)
    lines.push(`Deleted as well: ${counted(deleted.length - lines.length, 'more rule')}.`);
  const { length } = changed(index.school.rules, after.school.rules);
  if (length > 0) lines.push(`Kept, without the ${ROW_NOUNS[grid]}: ${counted(length, 'rule')}.`);
  return lines;
}

/** What a deletion from the grid does besides, found by comparing the project with its result. */
export function dependents(
  before: Project,
  after: Project,
  grid: GridName,
  ids: Id[],
  index: SchoolIndex,
): string[] {
  const [old, now] = [before.school, after.school];
  const gone = new Set(ids);
  const lose = (noun: string, names: string[]): string[] =>
    names.length === 0
      ? []
      : [
          `${counted(names.length, noun)} ${names.length === 1 ? 'stays' : 'stay'}, without the ${ROW_NOUNS[grid]}: ${listed(names)}.`,
        ];
  const names = (items: { name: string }[]): string[] => items.map(({ name }) => name);

  const roomsLeft = byId(now.rooms);
  const emptied = old.rooms.filter(({ id }) => !roomsLeft.has(id) && !gone.has(id));
  const deletedLessons = grid === 'Courses' ? ids.flatMap((id) => index.lessonsOf(id)) : [];
  const placed = deletedLessons.filter(({ id }) =>
    before.timetables.some(({ placements }) => placements[id]),
  );
  const enrolments =
    grid === 'Enrolments'
      ? old.students.flatMap(({ id, courseIds }) => (gone.has(id) ? courseIds : []))
      : [];
  return [
    ...lose(
      'course',
      changed(old.courses, now.courses).map((course) => courseName(course, index)),
    ),
    ...lose('part', names(changed(old.groups, now.groups))),
    ...lose('student', names(changed(old.students, now.students))),
    ...lose('combined room', names(changed(old.rooms, now.rooms))),
    ...(emptied.length > 0
      ? [`Deleted too, having no rooms left to combine: ${listed(names(emptied))}.`]
      : []),
    ...(placed.length > 0 ? [`Taken off the timetable: ${counted(placed.length, 'lesson')}.`] : []),
    ...(enrolments.length > 0 ? [`Deleted too: ${counted(enrolments.length, 'enrolment')}.`] : []),
    ...lostPlaces(before, after),
    ...ruleLines(index, after, grid),
  ];
}
