import type { Rule } from '../rules/catalogue';
import { byId, type Id, type Slot } from './basics';
import { LIMITS } from './limits';
import { schoolSchema, type Group, type School } from './school';
import type { LessonSelection, WhoOrRooms } from './selection';
import { placementSchema, type Placements } from './timetable';

const NOUNS = {
  teachers: 'teacher',
  groups: 'group',
  students: 'student',
  rooms: 'room',
  courses: 'course',
  lessons: 'lesson',
  rules: 'rule',
};
type Collection = keyof typeof NOUNS;

/** Every kind of rule gives these fields the same meaning, so a new kind needs nothing here. */
export interface ReferringFields {
  id: Id;
  who?: WhoOrRooms;
  lessons?: LessonSelection;
  first?: LessonSelection;
  second?: LessonSelection;
  roomIds?: Id[];
  slots?: Slot[];
  within?: { from: number; to: number };
}

/** Collects, as sentences, the references that lead nowhere. */
class References {
  readonly problems: string[] = [];
  private readonly collections: Record<Collection, { id: Id }[]>;
  private readonly known = new Map<Collection, Map<Id, unknown>>();

  constructor(private readonly school: School) {
    this.collections = { ...school, lessons: school.courses.flatMap(({ lessons }) => lessons) };
  }

  checkUnique(collection: Collection): void {
    const seen = new Set<Id>();
    for (const { id } of this.collections[collection]) {
      if (seen.has(id)) this.problems.push(`Two ${collection} have the number ${id}.`);
      seen.add(id);
    }
  }

  checkIds(owner: string, collection: Collection, ids: (Id | null | undefined)[] = []): void {
    let known = this.known.get(collection);
    if (!known) this.known.set(collection, (known = byId(this.collections[collection])));
    for (const id of ids) {
      if (typeof id !== 'number' || known.has(id)) continue;
      this.problems.push(
        `${owner} names a ${NOUNS[collection]} that does not exist (number ${id}).`,
      );
    }
  }

  checkSlots(owner: string, slots: Slot[] = []): void {
    const { days, periods } = this.school.week;
    const outside = slots.find(([day, period]) => day >= days.length || period >= periods.length);
    if (!outside) return;
    this.problems.push(
      `${owner} names day ${outside[0] + 1}, period ${outside[1] + 1}, which is outside the week.`,
    );
  }

  checkRule(owner: string, rule: ReferringFields): void {
    if (rule.who) this.checkIds(owner, rule.who.of, rule.who.ids);
    for (const selection of [rule.lessons, rule.first, rule.second]) {
      if (selection) this.checkSelection(owner, selection);
    }
    this.checkIds(owner, 'rooms', rule.roomIds);
    this.checkSlots(owner, rule.slots);
    if (!rule.within) return;
    const { from, to } = rule.within;
    if (from > to || to >= this.school.week.periods.length) {
      this.problems.push(
        `${owner} names periods ${from + 1} to ${to + 1}, which are no part of the day.`,
      );
    }
  }

  private checkSelection(owner: string, selection: LessonSelection): void {
    if (selection.by !== 'match') return this.checkIds(owner, selection.by, selection.ids);
    this.checkIds(owner, 'teachers', [selection.teacherId]);
    this.checkIds(owner, 'groups', [selection.groupId]);
    this.checkIds(owner, 'courses', selection.exceptCourseIds);
  }
}

function groupInCycle(groups: Group[]): Group | undefined {
  const known = byId(groups);
  const finished = new Set<Group>();
  const path = new Set<Group>();
  function climb(group: Group | undefined): Group | undefined {
    if (!group || finished.has(group)) return undefined;
    if (path.has(group)) return group;
    path.add(group);
    for (const id of group.parentIds) {
      const found = climb(known.get(id));
      if (found) return found;
    }
    path.delete(group);
    finished.add(group);
    return undefined;
  }
  return groups.values().map(climb).find(Boolean);
}

function* combinedRoomProblems({ rooms }: School): Generator<string> {
  const known = byId(rooms);
  for (const { name, parts } of rooms) {
    if (parts.some((part) => part.length === 0))
      yield `The combined room ${name} has a part with no room.`;
    for (const part of parts.flat().map((id) => known.get(id))) {
      if (part?.parts.length)
        yield `The combined room ${name} holds ${part.name}, which is not a real room.`;
    }
  }
}

function limitProblems({ week, courses }: School): string[] {
  const sizes: [string, number, number][] = [
    ['days', week.days.length, LIMITS.days],
    ['periods a day', week.periods.length, LIMITS.periods],
    ['lessons', courses.reduce((count, { lessons }) => count + lessons.length, 0), LIMITS.lessons],
  ];
  return sizes
    .filter(([, size, limit]) => size > limit)
    .map(
      ([what, size, limit]) => `The school has ${size} ${what}; Chalkline takes at most ${limit}.`,
    );
}

function valueProblems(school: School): string[] {
  const issues = schoolSchema.safeParse(school).error?.issues ?? [];
  return issues.map(({ path, message }) => {
    const place = path.map((step) => (typeof step === 'number' ? step + 1 : String(step)));
    return `The school has a value that cannot be used (${place.join(' > ')}). ${message}.`;
  });
}

/** What keeps a school and its timetable from being stored or solved. Empty when they are sound. */
export function integrityProblems(school: School, placements: Placements): string[] {
  const beyondLimits = limitProblems(school);
  if (beyondLimits.length > 0) return beyondLimits;

  const references = new References(school);
  for (const collection of Object.keys(NOUNS) as Collection[]) references.checkUnique(collection);
  references.checkSlots(
    'A break',
    school.week.breaks.map(({ day, period }) => [day, period]),
  );
  for (const { name, parentIds } of school.groups)
    references.checkIds(`The group ${name}`, 'groups', parentIds);
  for (const { name, parts } of school.rooms)
    references.checkIds(`The room ${name}`, 'rooms', parts.flat());
  for (const { name, groupIds, courseIds } of school.students) {
    references.checkIds(`The student ${name}`, 'groups', groupIds);
    references.checkIds(`The student ${name}`, 'courses', courseIds);
  }
  for (const { subject, groupIds, teacherIds } of school.courses) {
    references.checkIds(`A course of ${subject}`, 'groups', groupIds);
    references.checkIds(`A course of ${subject}`, 'teachers', teacherIds);
  }
  for (const rule of school.rules) references.checkRule(`Rule ${rule.id}`, rule);
  for (const [lessonId, placement] of Object.entries(placements)) {
    if (!placement) continue;
    const owner = `The place of lesson ${lessonId}`;
    references.checkIds('The timetable', 'lessons', [Number(lessonId)]);
    references.checkIds(owner, 'rooms', [placement.roomId, ...placement.partIds]);
    references.checkSlots(owner, [[placement.day, placement.period]]);
    if (!placementSchema.safeParse(placement).success)
      references.problems.push(`${owner} cannot be read.`);
  }

  const looped = groupInCycle(school.groups);
  return [
    ...valueProblems(school),
    ...references.problems,
    ...(looped
      ? [`The group ${looped.name} is part of itself, directly or through other groups.`]
      : []),
    ...combinedRoomProblems(school),
  ];
}

/** The same check for one rule that is about to join a sound school. */
export function ruleProblems(rule: Rule, school: School): string[] {
  const references = new References(school);
  references.checkRule('The rule', rule);
  return references.problems;
}
