import { samePlace } from '@shared/editing/changes';
import type { Slot } from '@shared/model/basics';
import { counted, courseName } from '@shared/model/names';
import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';
import { slotName } from '@shared/model/week';
import { checkRule, describeRule, type Rule } from '@shared/rules/catalogue';
import { lessonsPhrase, roomsPhrase, slotsPhrase, whoPhrase } from '@shared/rules/phrases';
import { range } from '@shared/rules/rule-kind';
import type { PlacedLesson, TimetableView } from '@shared/rules/timetable-view';
import { periodsIn } from '../blocks/free-time';
import { listing, type Demand, type Lock } from './demands';

/** One step of a relaxation. */
export interface Easing {
  text: string;
  /** How much it gives up: freeing one slot is 1. */
  size: number;
}

/** What takes a demand's place: null for nothing. */
type Eased = Easing & { rule: Rule | null };

const SIZES = { unlock: 1, slot: 1, room: 1.5, limit: 1.5, wish: 4, droppedPeriod: 6 };
/** A number that is further than this from being met is no use changing. */
const MOST_STEPS = 200;
const CAPS = [1, 2, 4];

function slotsText(slots: Slot[], index: SchoolIndex): string {
  if (slots.length === 1) return slotName(index.school.week, ...slots[0]);
  // In a list of offers, a semicolon would read as a choice.
  return slotsPhrase(slots, index).replaceAll('; ', ' and ');
}

function slotsOf(numbers: Iterable<number>, { periods }: SchoolIndex): Slot[] {
  return [...numbers].map((slot) => [Math.floor(slot / periods), slot % periods]);
}

function breakers(rule: Rule, view: TimetableView): PlacedLesson[] | null {
  const breaches = [...checkRule(rule, view)].filter(({ must = rule.must }) => must);
  if (breaches.length === 0) return null;
  return breaches.flatMap(({ lessonIds }) => lessonIds.flatMap((id) => view.placed.get(id) ?? []));
}

/** The rule with its number one step easier, if it has one that can be. */
function oneStepEasier(rule: Rule): Rule | null {
  if (rule.kind === 'earlyStart') return { ...rule, lateDays: rule.lateDays + 1 };
  if (rule.kind === 'withinDays') return { ...rule, maxDays: rule.maxDays + 1 };
  if ('minDays' in rule) return rule.minDays > 1 ? { ...rule, minDays: rule.minDays - 1 } : null;
  if (!('limit' in rule)) return null;
  const isLeast =
    'bound' in rule
      ? rule.bound === 'atLeast'
      : ['minPerDay', 'rest', 'tagGap', 'buildingGap', 'gapBetween'].includes(rule.kind);
  if (!isLeast) return { ...rule, limit: rule.limit + 1 };
  return rule.limit > 1 ? { ...rule, limit: rule.limit - 1 } : null;
}

function withEasierNumber(rule: Rule, view: TimetableView): Eased | null {
  let eased = oneStepEasier(rule);
  for (let steps = 1; eased && steps < MOST_STEPS; steps++, eased = oneStepEasier(eased)) {
    if (breakers(eased, view)) continue;
    const text = `Change a must to: ${describeRule(eased, view.index)}`;
    return { rule: eased, text, size: SIZES.limit * steps };
  }
  return null;
}

function withMoreChoice(rule: Rule, lessons: PlacedLesson[], index: SchoolIndex): Eased | null {
  if (rule.kind === 'unavailable') {
    const used = new Set(lessons.flatMap(({ slots }) => slots));
    const freed = slotsOf(index.slotSet(rule.slots).intersection(used), index);
    const slots = rule.slots.filter((slot) => !used.has(index.slot(...slot)));
    const text = `Free ${whoPhrase(rule.who, index)} on ${slotsText(freed, index)}`;
    const size = SIZES.slot * freed.length;
    return { rule: slots.length > 0 ? { ...rule, slots } : null, text, size };
  }
  if (rule.kind === 'times') {
    const reach = rule.applies === 'start' ? 1 : undefined;
    const used = new Set(lessons.flatMap(({ slots }) => slots.slice(0, reach)));
    const added = slotsOf(used.difference(index.slotSet(rule.slots)), index);
    const text = `Also allow ${lessonsPhrase(rule.lessons, index)} on ${slotsText(added, index)}`;
    const size = SIZES.slot * added.length;
    return { rule: { ...rule, slots: [...rule.slots, ...added] }, text, size };
  }
  if (!('roomIds' in rule && 'lessons' in rule) || lessons.some(({ room }) => !room)) return null;
  const added = [...new Set(lessons.flatMap(({ room }) => room?.id ?? []))];
  const text = `Also allow ${lessonsPhrase(rule.lessons, index)} in ${roomsPhrase(added, index)}`;
  const size = SIZES.room * added.length;
  return { rule: { ...rule, roomIds: [...rule.roomIds, ...added] }, text, size };
}

/** A must as a wish of this weight, with nothing left of it that binds. */
export function asWish(rule: Rule, weight: number): Rule {
  return { ...rule, must: false, weight, ...(rule.kind === 'spread' && { sameDay: 'any' }) };
}

function intoWish(rule: Rule, index: SchoolIndex): Eased {
  if (rule.kind === 'spread' && !rule.must) {
    const text = `Let any number of ${lessonsPhrase(rule.lessons, index)} share a day`;
    return { rule: asWish(rule, rule.weight), text, size: SIZES.wish };
  }
  const weights = index.school.rules.filter(({ must }) => !must).map(({ weight }) => weight);
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 1);
  const text = `Make this must a wish: ${describeRule(rule, index)}`;
  return { rule: asWish(rule, heaviest), text, size: SIZES.wish };
}

function unlocked({ placement }: Lock, lesson: LessonEntry, view: TimetableView): Eased | null {
  const now = view.placed.get(lesson.id)?.placement;
  const keepsRoom = placement.roomId === null || samePlace(placement, now);
  if (now?.day === placement.day && now.period === placement.period && keepsRoom) return null;
  const when = slotName(view.index.school.week, placement.day, placement.period);
  return { rule: null, text: `Unlock ${view.name(lesson)} on ${when}`, size: SIZES.unlock };
}

/** The least change to a demand that lets this timetable meet it; null if it does so already. */
export function easeToFit({ part, lessons }: Demand, view: TimetableView): Eased | null {
  if (part.kind === 'lock') return unlocked(part, lessons[0], view);
  const breaking = breakers(part, view);
  if (!breaking) return null;
  return (
    withMoreChoice(part, breaking, view.index) ??
    withEasierNumber(part, view) ??
    intoWish(part, view.index)
  );
}

/** A must that lets a rule be missed by just so many slots, or steps of its number. */
function cappedAt(rule: Rule, people: Person[], amount: number, index: SchoolIndex): Rule | null {
  const cap = {
    id: rule.id,
    must: true,
    weight: 1,
    active: true,
    kind: 'slotsUsed',
    perCourse: false,
    limit: amount,
  } as const;
  if (rule.kind === 'unavailable') {
    const lessons = [...new Set(people.flatMap((person) => person.lessons))];
    return lessons.length > 0
      ? { ...cap, lessons: listing(lessons, index), slots: rule.slots }
      : null;
  }
  if (rule.kind === 'times' && rule.applies === 'eachPeriod') {
    const outside = new Set(range(0, index.days * index.periods)).difference(
      index.slotSet(rule.slots),
    );
    return { ...cap, lessons: rule.lessons, slots: slotsOf(outside, index) };
  }
  return range(0, amount).reduce((eased: Rule | null) => eased && oneStepEasier(eased), rule);
}

/** Musts that would each keep the easing of a single demand below this size, the tightest first. */
export function capsBelow(demands: Demand[], size: number, index: SchoolIndex): Rule[] {
  return demands.flatMap(({ part, people }) => {
    if (part.kind === 'lock' || !part.must) return [];
    const unit = part.kind === 'unavailable' || part.kind === 'times' ? SIZES.slot : SIZES.limit;
    return CAPS.filter((amount) => amount * unit < size).flatMap(
      (amount) => cappedAt(part, people, amount, index) ?? [],
    );
  });
}

export function dropping(lessons: LessonEntry[], index: SchoolIndex): Easing[] {
  return [...Map.groupBy(lessons, ({ course }) => course)].map(([course, own]) => ({
    text: `Give ${courseName(course, index)} ${counted(periodsIn(own), 'period')} fewer`,
    size: SIZES.droppedPeriod * periodsIn(own),
  }));
}
