import type { Id, Slot } from '../model/basics';
import { counted, courseName, listed, namesOf } from '../model/names';
import { remember } from '../model/remember';
import type { LessonEntry, SchoolIndex } from '../model/school-index';
import type { LessonSelection, WhoOrRooms } from '../model/selection';
import { slotNumber, type Week } from '../model/week';

/** "AB", "each of AB and CD" or "every teacher except AB": always takes a singular verb. */
export function whoPhrase({ of, except, ids }: WhoOrRooms, index: SchoolIndex): string {
  const names = namesOf(ids, index[of]);
  if (except)
    return `Every ${of.slice(0, -1)}${names.length > 0 ? ` except ${listed(names)}` : ''}`;
  return names.length > 1 ? `Each of ${listed(names)}` : (names[0] ?? 'Nobody');
}

function coursesPhrase(ids: Id[], index: SchoolIndex): string {
  const courses = ids.flatMap((id) => index.courses.get(id) ?? []);
  return listed(courses.map((course) => courseName(course, index)));
}

/** "the lessons of Maths (7A, AB)" or "all Art lessons of 7A". */
export function lessonsPhrase(selection: LessonSelection, index: SchoolIndex): string {
  if (selection.by === 'courses') return `the lessons of ${coursesPhrase(selection.ids, index)}`;
  if (selection.by === 'lessons') {
    const byCourse = Map.groupBy(index.selectLessons(selection), ({ course }) => course);
    const parts = [...byCourse].map(([course, lessons]) => {
      const name = courseName(course, index);
      if (lessons.length === index.lessonsOf(course.id).length) return name;
      return `${name} no. ${lessons.map(({ nth }) => nth).join(', ')}`;
    });
    return parts.length > 0 ? `the lessons of ${listed(parts)}` : 'no active lessons';
  }
  const { teacherId, groupId, subject, tag, length, nth, exceptCourseIds = [] } = selection;
  return [
    'all',
    length !== undefined && `${length}-period`,
    subject,
    'lessons',
    tag !== undefined && `tagged ${tag}`,
    groupId !== undefined && `of ${index.groups.get(groupId)?.name}`,
    teacherId !== undefined && `taught by ${index.teachers.get(teacherId)?.name}`,
    nth !== undefined && `that are no. ${nth} of their course`,
    exceptCourseIds.length > 0 && `except ${coursesPhrase(exceptCourseIds, index)}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** The subject of a sentence about a selection or its sets. */
export function lessonsSubject(
  rule: { lessons: LessonSelection; perCourse?: boolean },
  index: SchoolIndex,
): string {
  const phrase = lessonsPhrase(rule.lessons, index);
  return rule.perCourse
    ? `Within each course, ${phrase}`
    : phrase[0].toUpperCase() + phrase.slice(1);
}

/** "The lessons of Maths (7A, AB)": the subject of a sentence about one set. */
export function setSubject(set: LessonEntry[], index: SchoolIndex): string {
  const courseIds = new Set(set.map(({ course }) => course.id));
  return `The lessons of ${coursesPhrase([...courseIds], index)}`;
}

/** Splits sorted numbers into runs with no hole. */
export function runsOf(numbers: number[]): number[][] {
  const runs: number[][] = [];
  for (const value of numbers) {
    const run = runs.at(-1);
    if (run?.at(-1) === value - 1) run.push(value);
    else runs.push([value]);
  }
  return runs;
}

/** By slot numbers: a school's many rules tend to name the same few sets of slots. */
const slotsPhrases = new WeakMap<SchoolIndex, Map<string, string>>();

/** "Mon; Thu 1–3; Fri 1, 5". Neighbouring days with the same periods are joined: "Mon–Fri 1". */
export function slotsPhrase(slots: Slot[], index: SchoolIndex): string {
  const { week } = index.school;
  const chosen = index.slotSet(slots);
  const known = remember(slotsPhrases, index, () => new Map<string, string>());
  return remember(known, [...chosen].join(), () => wordSlots(chosen, week));
}

function wordSlots(chosen: Set<number>, week: Week): string {
  const { days, periods } = week;
  const span = (names: string[]): string =>
    names.length > 1 ? `${names[0]}–${names.at(-1)}` : names[0];
  const stretches: { days: string[]; periods: string | null }[] = [];
  days.forEach((dayName, day) => {
    const taken = [...periods.keys()].filter((period) => chosen.has(slotNumber(week, day, period)));
    const runs = runsOf(taken).map((run) => span(run.map((period) => periods[period].name)));
    const text =
      taken.length === 0 ? null : taken.length === periods.length ? '' : ` ${runs.join(', ')}`;
    const last = stretches.at(-1);
    if (last?.periods === text) last.days.push(dayName);
    else stretches.push({ days: [dayName], periods: text });
  });
  const used = stretches.filter((stretch) => stretch.periods !== null);
  return used.map((stretch) => span(stretch.days) + stretch.periods).join('; ') || 'no slot';
}

export function roomsPhrase(roomIds: Id[], index: SchoolIndex): string {
  return listed(namesOf(roomIds, index.rooms), 'or') || 'no room';
}

/** "at most 3 gaps", "no gaps" or "at least 2 days". */
export function limitPhrase(
  limit: number,
  noun: string,
  bound: 'atMost' | 'atLeast' = 'atMost',
): string {
  if (bound === 'atLeast') return `at least ${counted(limit, noun)}`;
  return limit === 0 ? `no ${noun}s` : `at most ${counted(limit, noun)}`;
}

/** "at most 3 gaps a day", or just "no gaps". */
export function ratePhrase(limit: number, noun: string, per: 'day' | 'week', tag?: string): string {
  return limitPhrase(limit, noun) + taggedPhrase(tag) + (limit > 0 ? ` a ${per}` : '');
}

/** "at most 1 is allowed" or "at least 2 are needed". */
export function verdictPhrase(limit: number, bound: 'atMost' | 'atLeast' = 'atMost'): string {
  const verb = limit === 1 ? 'is' : 'are';
  if (bound === 'atLeast') return `at least ${limit} ${verb} needed`;
  return limit === 0 ? 'none is allowed' : `at most ${limit} ${verb} allowed`;
}

export function taggedPhrase(tag: string | undefined): string {
  return tag === undefined ? '' : ` tagged ${tag}`;
}
