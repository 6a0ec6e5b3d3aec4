import type { Id } from '../model/basics';
import { remember } from '../model/remember';
import type { LessonEntry, SchoolIndex } from '../model/school-index';
import { occupiedRoomIds, type Placement, type Placements } from '../model/timetable';
import { RoomChoices } from './room-choices';
import { range } from './rule-kind';

export type Rooms = Pick<Placement, 'roomId' | 'partIds'>;
export type Start = Pick<Placement, 'day' | 'period'>;

const closedByIndex = new WeakMap<SchoolIndex, Map<Id, Set<number>>>();

/** By room id, the slot numbers at which a must closes it. */
export function closedRooms(index: SchoolIndex): ReadonlyMap<Id, ReadonlySet<number>> {
  return remember(closedByIndex, index, () => {
    const closed = new Map<Id, Set<number>>();
    for (const rule of index.school.rules) {
      if (rule.kind !== 'unavailable' || rule.who.of !== 'rooms' || !rule.active || !rule.must)
        continue;
      const slots = index.slotSet(rule.slots);
      for (const { id } of index.selectRooms(rule.who))
        closed.set(id, closed.get(id)?.union(slots) ?? slots);
    }
    return closed;
  });
}

/** By slot number, the rooms that other lessons take or that a must closes. */
function takenRooms(index: SchoolIndex, placements: Placements, lesson: LessonEntry): Set<Id>[] {
  const taken = range(0, index.days * index.periods).map(() => new Set<Id>());
  for (const other of index.lessons.values()) {
    const placement = placements[other.id];
    if (!placement || other === lesson) continue;
    const end = Math.min(placement.period + other.length, index.periods);
    for (const period of range(placement.period, end)) {
      for (const id of occupiedRoomIds(placement))
        taken[index.slot(placement.day, period)]?.add(id);
    }
  }
  for (const [id, slots] of closedRooms(index)) for (const slot of slots) taken[slot].add(id);
  return taken;
}

/** A different room for each part, by augmenting paths; null if there is no such choice. */
function oneOfEach(parts: Id[][]): Id[] | null {
  const chosen: Id[] = [];
  function assign(part: number, tried: Set<Id>): boolean {
    for (const id of parts[part]) {
      if (tried.has(id)) continue;
      tried.add(id);
      const holder = chosen.indexOf(id);
      if (holder >= 0 && !assign(holder, tried)) continue;
      chosen[part] = id;
      return true;
    }
    return false;
  }
  return parts.every((_, part) => assign(part, new Set())) ? chosen : null;
}

/** The lesson's own room, and then the suitable ones from the best down. */
export function roomsToTry(
  index: SchoolIndex,
  lesson: LessonEntry,
  current: Rooms | undefined,
): (Id | null)[] {
  const own = current?.roomId ?? null;
  const suitable = RoomChoices.of(index)
    .suitable(lesson)
    .map(({ roomId }) => roomId);
  return own === null ? suitable : [own, ...suitable];
}

/** The first of the candidates that is free. A combined room keeps the parts that it can. */
export function firstFree(
  index: SchoolIndex,
  candidates: (Id | null)[],
  current: Rooms | undefined,
  isFree: (id: Id) => boolean,
): Rooms | null {
  for (const roomId of candidates) {
    if (roomId === null) return { roomId, partIds: [] };
    if (!isFree(roomId)) continue;
    const parts = (index.rooms.get(roomId)?.parts ?? []).map((ids, part) => {
      const isOwn = (id: Id): number => Number(id === current?.partIds[part]);
      return ids.filter(isFree).sort((a, b) => isOwn(b) - isOwn(a));
    });
    const partIds = oneOfEach(parts);
    if (partIds) return { roomId, partIds };
  }
  return null;
}

/** The rooms that one lesson gets when it is moved alone. */
export class FreeRooms {
  private readonly taken: Set<Id>[];
  private readonly current: Placement | undefined;
  private readonly candidates: (Id | null)[];

  constructor(
    private readonly index: SchoolIndex,
    placements: Placements,
    private readonly lesson: LessonEntry,
  ) {
    this.taken = takenRooms(index, placements, lesson);
    this.current = placements[lesson.id];
    this.candidates = roomsToTry(index, lesson, this.current);
  }

  /** The lesson's own room if it is free there, else the best free suitable one, else null. */
  at({ day, period }: Start): Rooms | null {
    const slot = this.index.slot(day, period);
    const during = this.taken.slice(slot, slot + this.lesson.length);
    return this.first((id) => during.every((rooms) => !rooms.has(id)));
  }

  /** As `at`, but with no room free it takes one that clashes. */
  pick(start: Start): Rooms {
    return this.at(start) ?? this.first(() => true) ?? { roomId: null, partIds: [] };
  }

  private first(isFree: (id: Id) => boolean): Rooms | null {
    return firstFree(this.index, this.candidates, this.current, isFree);
  }
}
