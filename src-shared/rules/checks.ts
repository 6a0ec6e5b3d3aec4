import type { Id } from '../model/basics';
import { remember } from '../model/remember';
import type { LessonEntry, Person, SchoolIndex } from '../model/school-index';
import type { LessonSelection } from '../model/selection';
import { checkRule, type Rule } from './catalogue';
import { fallbackLessons, homeLessons } from './kinds/home-room';
import type { Breach } from './rule-kind';
import type { TimetableView } from './timetable-view';

/** The part of a rule that concerns one person, one set of lessons or one lesson. */
export interface Check {
  rule: Rule;
  /** The rule, cut down to this check's lessons. */
  part: Rule;
  person: Person | null;
}

/** What a check reads: lessons, every lesson of some people, or whatever is in some rooms. */
type Read = LessonEntry | Person | Id;

export function runCheck({ part, person }: Check, view: TimetableView): Breach[] {
  const run = (): Breach[] => [...checkRule(part, view)];
  return person ? view.about(person, run) : run();
}

function listing(lessons: LessonEntry[]): LessonSelection {
  return { by: 'lessons', ids: lessons.map(({ id }) => id) };
}

/** A rule's checks in the order in which the whole rule would find their breaches. */
function split(rule: Rule, index: SchoolIndex): [part: Rule, reads: Read[], person?: Person][] {
  if (rule.kind === 'homeRoom')
    return [[rule, [...homeLessons(rule.who, index), ...fallbackLessons(rule.who, index)]]];
  if ('who' in rule) {
    const { of } = rule.who;
    if (of === 'rooms') return [[rule, index.selectRooms(rule.who).map(({ id }) => id)]];
    return index.selectPeople({ ...rule.who, of }).map((person) => [rule, [person], person]);
  }
  if (rule.kind === 'order')
    return [[rule, [...index.selectLessons(rule.first), ...index.selectLessons(rule.second)]]];
  const selected = index.selectLessons(rule.lessons);
  if (rule.kind === 'atOnce') return [[rule, selected]];
  if ('perCourse' in rule) {
    if (!rule.perCourse) return [[rule, selected]];
    return index
      .selectSets(rule)
      .map((set) => [{ ...rule, lessons: listing(set), perCourse: false }, set]);
  }
  // Any lesson of its students can spoil a lesson's place at the end of the day.
  return selected.map((lesson) => [
    { ...rule, lessons: listing([lesson]) },
    rule.kind === 'lastInDay' ? [lesson, ...lesson.people] : [lesson],
  ]);
}

/** A school's active rules split into checks, so that a move need run only those that it touches. */
export class Checks {
  readonly byRule = new Map<Rule, Check[]>();
  private readonly readers = new Map<Read, Check[]>();

  constructor(index: SchoolIndex) {
    for (const rule of index.school.rules.filter(({ active }) => active)) {
      const checks = split(rule, index).map(([part, reads, person = null]) => {
        const check = { rule, part, person };
        for (const read of reads) remember(this.readers, read, () => []).push(check);
        return check;
      });
      this.byRule.set(rule, checks);
    }
  }

  /** The checks that can change when these lessons move, leaving or entering these rooms. */
  touching(lessons: Iterable<LessonEntry>, roomIds: Id[]): Set<Check> {
    const reads = new Set<Read>(roomIds);
    for (const lesson of lessons) {
      reads.add(lesson);
      for (const person of lesson.people) reads.add(person);
    }
    const touched = new Set<Check>();
    for (const read of reads) for (const check of this.readers.get(read) ?? []) touched.add(check);
    return touched;
  }
}
