import type { Mention } from '@shared/advice';
import type { Id } from '@shared/model/basics';
import { counted, listed, namesOf } from '@shared/model/names';
import { remember } from '@shared/model/remember';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { slotsPhrase } from '@shared/rules/phrases';
import { sum } from '@shared/rules/rule-kind';
import { periodsIn } from '../../blocks/free-time';
import type { Demand } from '../demands';
import { blame, mentionPerson, someLessonsPhrase, type Finding } from '../finding';
import { slotCount, slotsIn, unite, type Options, type WeekMask } from '../options';
import { roomNeeds } from '../rooms';
import { unmatchable } from './matching';

function reachOf(lessons: LessonEntry[], options: Options): WeekMask {
  return unite(lessons.map((lesson) => options.cover(lesson)));
}

function reachPhrase(reach: WeekMask, index: SchoolIndex): string {
  return `${counted(slotCount(reach), 'slot')} (${slotsPhrase(slotsIn(reach), index)})`;
}

/** The finding for lessons of which no two can overlap, and that reach too few slots. */
export function crowded(
  lessons: LessonEntry[],
  options: Options,
  say: (take: string, reach: string) => string,
): Finding {
  const needed = periodsIn(lessons);
  const demands = blame(
    lessons.flatMap((lesson) => options.behindStarts(lesson)),
    lessons,
    (kept) => slotCount(reachOf(lessons, options.under(kept))) < needed,
  );
  const reach = reachOf(lessons, options.under(demands));
  const message = say(counted(needed, 'period'), reachPhrase(reach, options.index));
  return { message, demands, lessons, excess: needed - slotCount(reach) };
}

/** A quick yes for most weeks: taken from the most confined, each lesson still finds slots free. */
function fitGreedily(lessons: LessonEntry[], reach: (lesson: LessonEntry) => number): boolean {
  let taken = 0;
  return lessons
    .toSorted((a, b) => reach(a) - reach(b))
    .every((lesson) => (taken += lesson.length) <= reach(lesson));
}

/** Lessons of one teacher or group, or that must not overlap, which fit only in too few slots. */
export function* crowdedPeople(options: Options): Generator<Finding> {
  const { index } = options;
  const reaches = new Map<LessonEntry, number>();
  const reach = (lesson: LessonEntry): number =>
    remember(reaches, lesson, () => slotCount(options.cover(lesson)));
  const seen = new Set<string>();
  function tooMany(lessons: LessonEntry[]): LessonEntry[] | null {
    const key = lessons.map(({ id }) => id).join();
    if (seen.has(key)) return null;
    seen.add(key);
    return fitGreedily(lessons, reach) ? null : unmatchable(lessons, options, () => 1);
  }
  const reported = new Set<LessonEntry>();
  for (const person of index.people) {
    const lessons = tooMany(person.lessons);
    if (!lessons || lessons.every((lesson) => reported.has(lesson))) continue;
    for (const lesson of lessons) reported.add(lesson);
    const what = someLessonsPhrase(lessons, index);
    yield {
      ...crowded(
        lessons,
        options,
        (take, slots) => `${person.name} has ${what}. They take ${take}, but fit in only ${slots}.`,
      ),
      owners: mentionPerson(person),
    };
  }
  for (const demand of options.demands.all) {
    const lessons = demand.part.kind === 'apart' && tooMany(demand.lessons);
    if (!lessons) continue;
    const what = someLessonsPhrase(lessons, index);
    const finding = crowded(
      lessons,
      options,
      (take, slots) => `${what} must not overlap. They take ${take}, but fit in only ${slots}.`,
    );
    yield { ...finding, demands: [demand, ...finding.demands] };
  }
}

/** By slot number, how many of the rooms are open. */
export function openRooms(pool: Iterable<Id>, options: Options): number[] {
  const { index } = options;
  const open = Array<number>(index.days * index.periods).fill(0);
  for (const id of pool)
    for (const [day, period] of slotsIn(options.freeUnder(options.on(id))))
      open[index.slot(day, period)]++;
  return open;
}

export interface Pool {
  roomIds: Set<Id>;
  /** A lesson in a combined room is here once for each room that it takes from the pool. */
  lessons: LessonEntry[];
}

/** The sets of rooms that lessons are confined to, smallest first, and then all of them together. */
export function poolsOf(lessons: Iterable<LessonEntry>, options: Options): Pool[] {
  const own = new Map<string, Pool>();
  const alike = Map.groupBy(lessons, (lesson) => options.rooms(lesson)?.join());
  for (const same of alike.values()) {
    for (const ids of roomNeeds(options.rooms(same[0]), options.index)) {
      const pool = remember(own, ids.join(), () => ({ roomIds: new Set(ids), lessons: [] }));
      pool.lessons = pool.lessons.concat(same);
    }
  }
  const confined = [...own.values()].sort((a, b) => a.roomIds.size - b.roomIds.size);
  const sets = confined.map(({ roomIds }) => roomIds);
  const all = new Set(sets.flatMap((ids) => [...ids]));
  if (all.size > (sets.at(-1)?.size ?? 0)) sets.push(all);
  return sets.map((roomIds) => ({
    roomIds,
    lessons: confined.flatMap((pool) => (pool.roomIds.isSubsetOf(roomIds) ? pool.lessons : [])),
  }));
}

/** "a room of type Lab" where the pool is just that. */
function poolPhrase(ids: Set<Id>, index: SchoolIndex): string {
  const type = index.rooms.get([...ids][0])?.type;
  const isType = index.school.rooms.every((room) => (room.type === type) === ids.has(room.id));
  if (type && isType && ids.size > 1) return `a room of type ${type}`;
  return listed(namesOf([...ids], index.rooms), 'or') || 'a part with no rooms';
}

function overbooked(roomIds: Set<Id>, lessons: LessonEntry[], options: Options): Finding {
  const { index } = options;
  const needed = periodsIn(lessons);
  const distinct = [...new Set(lessons)];
  const freeFor = (given: Options): number => {
    const open = openRooms(roomIds, given);
    return sum(slotsIn(reachOf(distinct, given)).map((slot) => open[index.slot(...slot)]));
  };
  const closures = [...roomIds].flatMap((id) => options.on(id));
  const confining = distinct.flatMap((lesson) => options.behindRooms(lesson));
  const isAnyTime = sum(openRooms(roomIds, options)) < needed;
  const timing = isAnyTime ? [] : distinct.flatMap((lesson) => options.behindStarts(lesson));
  const isFaulty = (kept: Demand[]): boolean => {
    const given = options.under(kept);
    const inPool = poolsOf(distinct, given).findLast((pool) => pool.roomIds.isSubsetOf(roomIds));
    return periodsIn(inPool?.lessons ?? []) >= needed && freeFor(given) < needed;
  };
  const demands = blame([...closures, ...timing, ...confining], distinct, isFaulty);
  const free = isAnyTime ? sum(openRooms(roomIds, options)) : freeFor(options);
  const has = roomIds.size > 1 ? `these ${roomIds.size} rooms have` : 'it has';
  const when = isAnyTime
    ? ''
    : ` at the times that suit them (${slotsPhrase(slotsIn(reachOf(distinct, options)), index)})`;
  const owners = [...roomIds].map((id): Mention => ({
    text: index.rooms.get(id)?.name ?? '',
    place: { at: 'Rooms', id },
  }));
  return {
    message: `Lessons that must be in ${poolPhrase(roomIds, index)} take ${counted(needed, 'period')}, but ${has} only ${free} free${when}.`,
    demands,
    lessons: distinct,
    owners,
    excess: needed - free,
  };
}

/** Lessons confined to some rooms must fit in them. For all rooms, this is the thesis's condition 1. */
export function* crowdedRooms(options: Options): Generator<Finding> {
  const taught = slotCount(options.freeUnder([]));
  const reported: Set<Id>[] = [];
  const reaches = new Map<LessonEntry, number>();
  const isTimed = (lesson: LessonEntry): boolean =>
    remember(reaches, lesson, () => slotCount(options.cover(lesson))) < taught;
  for (const { roomIds, lessons } of poolsOf(options.index.lessons.values(), options)) {
    if (reported.some((smaller) => smaller.isSubsetOf(roomIds))) continue;
    const open = openRooms(roomIds, options);
    const tooMany =
      periodsIn(lessons) > sum(open)
        ? lessons
        : unmatchable(lessons.filter(isTimed), options, (slot) => open[slot]);
    if (!tooMany) continue;
    reported.push(roomIds);
    yield overbooked(roomIds, tooMany, options);
  }
}
