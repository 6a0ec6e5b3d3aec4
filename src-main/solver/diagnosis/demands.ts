import type { Id } from '@shared/model/basics';
import { courseName } from '@shared/model/names';
import { remember } from '@shared/model/remember';
import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';
import { only, type LessonSelection, type Who } from '@shared/model/selection';
import type { Placement, Placements } from '@shared/model/timetable';
import { slotName } from '@shared/model/week';
import { describeRule, type Rule, type RuleKindName } from '@shared/rules/catalogue';
import { fallbackLessons, homeLessons } from '@shared/rules/kinds/home-room';
import { findClasses } from '@shared/views/classes';

export interface Lock {
  kind: 'lock';
  placement: Placement;
}

/** The least that can be blamed: a lock, or a must as it holds for one teacher, group, room or course. */
export interface Demand {
  part: Rule | Lock;
  /** The rule that it is a part of. Null for a lock. */
  whole: Rule | null;
  /** Whose week it is about, if anyone's. */
  people: Person[];
  /** The lessons that it is about, if it is not about a week. */
  lessons: LessonEntry[];
}

type Part = Pick<Demand, 'people' | 'lessons'> & { part: Rule };

/** A wish to spread lessons may also limit, as a must, how many share a day. */
function binds(rule: Rule): boolean {
  return rule.active && (rule.must || (rule.kind === 'spread' && rule.sameDay !== 'any'));
}

export function listing(lessons: LessonEntry[], index: SchoolIndex): LessonSelection {
  const { id } = lessons[0].course;
  const isCourse =
    lessons.length === index.lessonsOf(id).length &&
    lessons.every(({ course }) => course.id === id);
  return isCourse
    ? { by: 'courses', ids: [id] }
    : { by: 'lessons', ids: lessons.map((lesson) => lesson.id) };
}

const classesByIndex = new WeakMap<SchoolIndex, Set<Id>>();

/** By teacher or group, the people that a rule binds. Students in no class come under undefined. */
function ownersOf(who: Who, index: SchoolIndex): Map<Id | undefined, Person[]> {
  if (!who.except) return new Map(who.ids.map((id) => [id, index.selectPeople(only(who.of, id))]));
  const people = index.selectPeople(who);
  if (who.of === 'teachers') return Map.groupBy(people, ({ teacherId }) => teacherId ?? undefined);
  const classes = remember(classesByIndex, index, () => findClasses(index));
  return Map.groupBy(people, ({ groupIds }) => [...groupIds].find((id) => classes.has(id)));
}

function partsOf(rule: Rule, index: SchoolIndex): Part[] {
  const about = (part: Rule, lessons: LessonEntry[]): Part => ({ part, people: [], lessons });
  if (rule.kind === 'homeRoom')
    return [about(rule, [...homeLessons(rule.who, index), ...fallbackLessons(rule.who, index)])];
  if ('who' in rule) {
    const { of } = rule.who;
    const forOne = (id: Id | undefined): Rule =>
      id === undefined ? rule : ({ ...rule, who: only(of, id) } as Rule);
    if (of === 'rooms') return index.selectRooms(rule.who).map(({ id }) => about(forOne(id), []));
    return [...ownersOf({ ...rule.who, of }, index)].map(([id, people]) => ({
      part: forOne(id),
      people,
      lessons: [],
    }));
  }
  if (rule.kind === 'order') {
    const [first, second] = [rule.first, rule.second].map((each) => index.selectLessons(each));
    return [about(rule, [...new Set([...first, ...second])])];
  }
  const selected = index.selectLessons(rule.lessons);
  const isOneSet = rule.kind === 'atOnce' || ('perCourse' in rule && !rule.perCourse);
  if (isOneSet) return selected.length > 0 ? [about(rule, selected)] : [];
  const sets = [...Map.groupBy(selected, ({ course }) => course).values()];
  if (sets.length === 1) return [about(rule, selected)];
  const asOneSet = 'perCourse' in rule && { perCourse: false };
  return sets.map((set) => about({ ...rule, ...asOneSet, lessons: listing(set, index) }, set));
}

/** All that a school's musts and locks demand. The same school gives the same list on any thread. */
export class Demands {
  readonly all: Demand[] = [];
  private readonly byTarget = new Map<LessonEntry | Person | Id, Demand[]>();

  constructor(
    readonly index: SchoolIndex,
    placements: Placements,
  ) {
    for (const whole of index.school.rules.filter(binds))
      for (const part of partsOf(whole, index)) this.add({ ...part, whole });
    for (const lesson of index.lessons.values()) {
      const placement = placements[lesson.id];
      if (placement?.locked)
        this.add({ part: { kind: 'lock', placement }, whole: null, people: [], lessons: [lesson] });
    }
  }

  /** Those on a lesson, on a person's week, or, by its id, on a room's. */
  on(target: LessonEntry | Person | Id): Demand[] {
    return this.byTarget.get(target) ?? [];
  }

  private add(demand: Demand): void {
    this.all.push(demand);
    for (const target of [...demand.people, ...demand.lessons, ...closedRooms(demand)])
      remember(this.byTarget, target, () => []).push(demand);
  }
}

/** The room that a demand closes, if it does. */
function closedRooms({ part }: Demand): Id[] {
  return part.kind === 'unavailable' && part.who.of === 'rooms' ? part.who.ids : [];
}

const MENDED_BY_MORE: string[] = [
  'minPerDay',
  'gaps',
  'earlyStart',
  'isolated',
  'evenDays',
  'daysCovered',
  'adjacent',
] satisfies RuleKindName[];

/** Whether more lessons can mend a breach, so that some of them are not enough to judge it by. */
export function needsAllItsLessons({ part }: Demand): boolean {
  return MENDED_BY_MORE.includes(part.kind) || ('bound' in part && part.bound === 'atLeast');
}

/** Of people with the same lessons, one. */
export function distinctWeeks(people: Person[]): Person[] {
  return [...new Map(people.map((it) => [it.lessons.map(({ id }) => id).join(), it])).values()];
}

export function rulesOf(demands: Demand[]): Rule[] {
  return demands.flatMap(({ part }) => (part.kind === 'lock' ? [] : part));
}

export function describeDemand({ part, lessons }: Demand, index: SchoolIndex): string {
  if (part.kind !== 'lock') return describeRule(part, index);
  const { day, period, roomId } = part.placement;
  const room = roomId === null ? undefined : index.rooms.get(roomId);
  const where = slotName(index.school.week, day, period) + (room ? ` in ${room.name}` : '');
  return `${courseName(lessons[0].course, index)} is locked on ${where}`;
}
