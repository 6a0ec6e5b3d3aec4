import type { Id } from '@shared/model/basics';
import type { Room, School } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';
import type { Rule, RuleBody } from '@shared/rules/catalogue';
import { ROOM_LOCK, START_LOCK } from './constants';
import type { Source } from './source';
import { child, type XmlElement } from './xml';

/** A constraint of the file, and the rule that it makes unless the timetable takes it over. */
export interface Constraint {
  element: XmlElement;
  body: RuleBody;
  strength: Pick<Rule, 'must' | 'weight' | 'firm' | 'active'>;
}

export interface Locks {
  placements: Placements;
  /** The constraints that the placements say in full, and that make no rule. */
  absorbed: Set<Constraint>;
  /** Locks on the real rooms of a virtual room that no placement could take. */
  looseParts: number;
  /** Lessons locked to two different starts or rooms. */
  contradicted: Set<Id>;
}

/** One of the rooms for each part, in the order of the parts; null if they do not pair off. */
function matchParts(parts: Id[][], roomIds: Id[]): Id[] | null {
  if (roomIds.length !== parts.length) return null;
  const taken = new Array<Id>(parts.length);
  const seat = (roomId: Id, tried: Set<number>): boolean => {
    const fitting = [...parts.keys()].filter((at) => parts[at].includes(roomId));
    // A free part comes first, so that rooms which are in order stay so.
    const found =
      fitting.find((at) => taken[at] === undefined) ??
      fitting.find((at) => !tried.has(at) && seat(taken[at], tried.add(at)));
    if (found !== undefined) taken[found] = roomId;
    return found !== undefined;
  };
  return roomIds.every((roomId) => seat(roomId, new Set())) ? taken : null;
}

/** The real rooms that a lock takes; null when it leaves the choice open. */
function lockedParts(element: XmlElement, { parts }: Room, source: Source): Id[] | null {
  if (parts.length === 0) return [];
  const listed = source.findAll('room', element, 'Real_Room');
  if (listed.length === 0) return matchParts(parts, [...new Set(parts.flat())]);
  const partIds = matchParts(parts, listed);
  if (!partIds) source.fault(element, 'the real rooms are not one from each set of the room.');
  return partIds;
}

/**
 * Whether only a lock can have put the lesson in this room. FET, like the solver, gives a lesson a
 * room that its home room rules name, or else none.
 */
function overridesHome(
  constraints: Constraint[],
  source: Source,
): (lessonId: Id, roomId: Id) => boolean {
  const homes = constraints.flatMap(({ body, strength }) =>
    body.kind === 'homeRoom' && strength.active ? [{ ...body, must: strength.must }] : [],
  );
  const asked = constraints.flatMap(({ body, strength }) =>
    body.kind === 'rooms' && strength.active && body.lessons.by === 'match' ? [body.lessons] : [],
  );
  return (lessonId, roomId) => {
    const course = source.courseOf.get(lessonId);
    if (!course) return false;
    const own = homes.filter(({ who }) => {
      const owners = who.of === 'teachers' ? course.teacherIds : course.groupIds;
      return owners.length === 1 && owners[0] === who.ids[0];
    });
    const missed = own.filter(({ roomIds }) => !roomIds.includes(roomId));
    const away = missed.some(({ must }) => must || missed.length === own.length);
    const speaksOfCourse = ({ subject = course.subject, tag }: (typeof asked)[number]): boolean =>
      subject === course.subject && (tag === undefined || course.tags.includes(tag));
    return away && !asked.some(speaksOfCourse);
  };
}

/**
 * FET holds a timetable as constraints. Each lesson with a locked start gets a locked placement. A
 * lock stays a rule as well when it is permanent, when another contradicts it, or when it is what
 * frees the lesson from a home room. A room lock with no locked start is only a rule.
 */
export function readLocks(constraints: Constraint[], school: School, source: Source): Locks {
  const locks: Locks = {
    placements: {},
    absorbed: new Set(),
    looseParts: 0,
    contradicted: new Set(),
  };
  const isPermanent = ({ element }: Constraint): boolean =>
    source.flag(element, 'Permanently_Locked', false);
  const lessonOf = ({ element }: Constraint): Id => source.lessonId(child(element, 'Activity_Id'));
  const musts = constraints.filter(({ strength }) => strength.must && strength.active);

  /** The lock that places the lesson: a timetable's own comes before a permanent one. */
  function choose(
    lessonId: Id,
    own: Constraint[],
    place: (lock: Constraint) => string,
  ): Constraint {
    const loose = own.filter((lock) => !isPermanent(lock));
    if (new Set(own.map(place)).size > 1) locks.contradicted.add(lessonId);
    if (new Set(loose.map(place)).size === 1) for (const lock of loose) locks.absorbed.add(lock);
    return loose.at(-1) ?? own[own.length - 1];
  }

  const starts = musts.filter(
    ({ element }) => element.tag === START_LOCK && child(element, 'Day') && child(element, 'Hour'),
  );
  for (const [lessonId, own] of Map.groupBy(starts, lessonOf)) {
    const chosen = choose(lessonId, own, ({ element }) => source.slot(element).join());
    const [day, period] = source.slot(chosen.element);
    locks.placements[lessonId] = { day, period, roomId: null, partIds: [], locked: true };
  }

  const overrides = overridesHome(constraints, source);
  const roomOf = ({ element }: Constraint): Id => source.find('room', child(element, 'Room'));
  const rooms = musts.filter(({ element }) => element.tag === ROOM_LOCK);
  const alsoAsked = new Set(
    constraints
      .filter(({ element, strength }) => strength.active && element.tag.startsWith(ROOM_LOCK))
      .filter((ask) => ask.element.tag !== ROOM_LOCK || !ask.strength.must || isPermanent(ask))
      .map(lessonOf),
  );
  for (const [lessonId, own] of Map.groupBy(rooms, lessonOf)) {
    const placement = locks.placements[lessonId];
    const withParts = own.filter(({ element }) => child(element, 'Real_Room'));
    const chosen = choose(lessonId, own, (lock) => `${roomOf(lock)}`);
    const room = school.rooms[roomOf(chosen) - 1];
    const detailed = withParts.findLast((lock) => roomOf(lock) === room.id) ?? chosen;
    const partIds = lockedParts(detailed.element, room, source);
    if (placement && partIds) Object.assign(placement, { roomId: room.id, partIds });
    else if (room.parts.some(({ length }) => length > 1)) locks.looseParts += withParts.length;
    if (placement && partIds && (alsoAsked.has(lessonId) || !overrides(lessonId, room.id)))
      continue;
    for (const lock of own) locks.absorbed.delete(lock);
  }
  return locks;
}
