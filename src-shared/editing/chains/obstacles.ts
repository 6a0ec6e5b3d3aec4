import { counted, courseName, listed } from '../../model/names';
import type { LessonEntry, SchoolIndex } from '../../model/school-index';
import { placeAt, type Placements } from '../../model/timetable';
import { evaluate, type Violation } from '../../rules/evaluate';
import { FreeRooms } from '../../rules/free-rooms';
import { RoomChoices } from '../../rules/room-choices';
import { range } from '../../rules/rule-kind';
import { withTied } from '../ties';
import type { ChainGoal } from './chain';

type SlotGoal = Extract<ChainGoal, { kind: 'slot' }>;

const MOST_OBSTACLES = 4;

/** Breaches that placing more lessons never mends. */
const LASTING = new Set<Violation['kind']>([
  'clash',
  'outsideTeaching',
  'unavailable',
  'times',
  'together',
  'apart',
  'spread',
  'withinDays',
  'gapBetween',
  'order',
  'maxPerDay',
  'maxInARow',
  'span',
]);

function onlyLocked(placements: Placements): Placements {
  return Object.fromEntries(Object.entries(placements).filter(([, placed]) => placed?.locked));
}

/** What would be wrong with the slot even if every lesson that is not locked were out of the way. */
function slotObstacles(index: SchoolIndex, placements: Placements, goal: SlotGoal): string[] {
  const lesson = index.lessons.get(goal.lessonId);
  if (!lesson) return [];
  const locked = onlyLocked(placements);
  const moving = withTied(index, locked, [lesson]);
  const there = Object.fromEntries(moving.map(({ id }) => [id, placeAt(goal.day, goal.period)]));
  const breaches = evaluate(index, { ...locked, ...there })
    .brokenMusts.filter(
      ({ kind, lessonIds }) => LASTING.has(kind) && lessonIds.some((id) => id in there),
    )
    .map(({ message, lessonIds }) => {
      const held = lessonIds.flatMap((id) => (locked[id] && index.lessons.get(id)) ?? []);
      return held.length > 0 ? `${message}. ${lockedSentence(index, held)}` : `${message}.`;
    });
  const roomless = moving
    .filter((one) => !new FreeRooms(index, locked, one).at(goal))
    .map(
      ({ course }) =>
        `Each room that suits ${courseName(course, index)} is unavailable then, or holds a locked lesson.`,
    );
  return [...breaches, ...roomless];
}

function lockedSentence(index: SchoolIndex, lessons: LessonEntry[]): string {
  const names = [...new Set(lessons.map(({ course }) => courseName(course, index)))];
  return `${listed(names)} ${names.length > 1 ? 'are' : 'is'} locked.`;
}

function overloads(index: SchoolIndex, lessons: LessonEntry[]): string[] {
  return [...new Set(lessons.flatMap(({ people }) => people))].flatMap((person) => {
    const open = range(0, index.days).flatMap((day) => index.openPeriods(person, day)).length;
    const load = person.lessons.reduce((total, { length }) => total + length, 0);
    return load > open
      ? `${person.name} has ${counted(load, 'period')} of lessons, and is available for ${open}.`
      : [];
  });
}

function violationObstacles(
  index: SchoolIndex,
  placements: Placements,
  { kind }: Violation,
  lessons: LessonEntry[],
): string[] {
  if (kind === 'eligibility' || kind === 'maxPerWeek')
    return ['Moving lessons cannot mend this. Change who teaches the course, or the rule.'];
  const locked = lessons.filter(({ id }) => placements[id]?.locked);
  const roomless = lessons
    .filter((lesson) => RoomChoices.of(index).suitable(lesson)[0].broken > 0)
    .map(({ course }) => `No room meets all the musts of ${courseName(course, index)}.`);
  return [...(locked.length > 0 ? [lockedSentence(index, locked)] : []), ...roomless];
}

/** Why no chain was found, as far as the plain rules can tell. It may be empty. */
export function explainFailure(
  index: SchoolIndex,
  placements: Placements,
  goal: ChainGoal,
): string[] {
  const ids = goal.kind === 'slot' ? [goal.lessonId] : goal.violation.lessonIds;
  const lessons = ids.flatMap((id) => index.lessons.get(id) ?? []);
  const certain = [
    ...(goal.kind === 'slot'
      ? slotObstacles(index, placements, goal)
      : violationObstacles(index, placements, goal.violation, lessons)),
    ...overloads(index, lessons),
  ];
  if (certain.length > 0) return [...new Set(certain)].slice(0, MOST_OBSTACLES);
  const near = new Set(lessons.flatMap(({ people }) => people.flatMap((one) => one.lessons)));
  const locks = [...near].filter(({ id }) => placements[id]?.locked).length;
  return locks > 0
    ? [`Its teachers and students have ${counted(locks, 'locked lesson')}. Unlocking may help.`]
    : [];
}
