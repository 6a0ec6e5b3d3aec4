import type { Id } from '@shared/model/basics';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import type { Placement, Placements } from '@shared/model/timetable';
import { RoomChoices } from '@shared/rules/room-choices';
import { Random } from '../random';
import type { Draft } from './draft';
import { packLists } from './lists';
import type { Problem } from './problem';

export type Venue = Pick<Placement, 'roomId' | 'partIds'>;

type VenueTables = Pick<
  Problem,
  | 'venueCount'
  | 'venueTracks'
  | 'venueRoom'
  | 'venueBuilding'
  | 'venueClosed'
  | 'venueSlotCost'
  | 'profile'
  | 'profileVenues'
  | 'venueCost'
>;

/** Past this many ways to fill a combined room, the search is given a sample of them. */
const MOST_COMBINATIONS = 400;

function combinations(parts: Id[][]): Id[][] {
  const random = new Random(parts.length);
  let picks: Id[][] = [[]];
  for (const choices of parts.toSorted((a, b) => a.length - b.length)) {
    const longer = picks.flatMap((pick) =>
      choices.filter((id) => !pick.includes(id)).map((id) => [...pick, id]),
    );
    const distinct = [...new Map(longer.map((pick) => [pick.toSorted().join(), pick])).values()];
    picks =
      distinct.length > MOST_COMBINATIONS
        ? random.shuffle(distinct).slice(0, MOST_COMBINATIONS)
        : distinct;
  }
  // The smallest parts were filled first; put the picks back in the room's own order.
  const order = parts.toSorted((a, b) => a.length - b.length);
  return picks.map((pick) => parts.map((part) => pick[order.indexOf(part)]));
}

/** Numbers the venues, and works out which of them each lesson can have. */
export class Venues {
  readonly list: Venue[] = [];
  /** By lesson, its venues with their costs, cheapest first. */
  private readonly choices: Map<number, number>[];
  private readonly numbers = new Map<string, number>();
  private readonly ofRoom = new Map<Id | null, number[]>();

  constructor(
    private readonly index: SchoolIndex,
    lessons: LessonEntry[],
    placements: Placements,
  ) {
    this.ofRoom.set(null, [this.add({ roomId: null, partIds: [] })]);
    for (const { id, parts } of index.school.rooms) {
      this.ofRoom.set(
        id,
        combinations(parts).map((partIds) => this.add({ roomId: id, partIds })),
      );
    }
    const rooms = RoomChoices.of(index);
    this.choices = lessons.map((lesson) => {
      const now = placements[lesson.id];
      const inRoom = now !== undefined && now.roomId !== null && this.ofRoom.has(now.roomId);
      const held = inRoom ? rooms.price(lesson, now.roomId) : undefined;
      const wanted = held && now?.locked ? [held] : rooms.suitable(lesson);
      const costs = new Map(
        wanted.flatMap(({ roomId, cost }) => this.venuesOf(roomId).map((venue) => [venue, cost])),
      );
      if (!held || !now || !this.hasAllParts(now)) return costs;
      // A room that the user chose stays a choice, even if no rule names it.
      if (now.locked) costs.clear();
      if (now.locked || held.broken === 0) costs.set(this.add(now), held.cost);
      return new Map([...costs].sort((a, b) => a[1] - b[1]));
    });
  }

  numberOf({ roomId, partIds }: Venue): number | undefined {
    return this.numbers.get(`${roomId}/${partIds.toSorted().join()}`);
  }

  /** The real rooms' tracks follow the draft's own. */
  tables({ index, tracks, days, slots, dayShift, periods, roomClosures }: Draft): VenueTables {
    const roomNumbers = new Map(index.school.rooms.map(({ id }, number) => [id, number]));
    const numberOf = (id: Id | null): number => (id === null ? -1 : (roomNumbers.get(id) ?? -1));
    const buildings = [...new Set(index.school.rooms.map(({ building }) => building))].filter(
      Boolean,
    );
    const venueCount = this.list.length;

    const venueClosed = new Int32Array(venueCount * days);
    const anyWish = roomClosures.some(({ strength }) => !strength.must);
    const venueSlotCost = new Float64Array(anyWish ? venueCount * slots : 0);
    for (const { roomId, masks, strength } of roomClosures) {
      this.list.forEach((venue, number) => {
        if (venue.roomId !== roomId && !venue.partIds.includes(roomId)) return;
        masks.forEach((mask, day) => {
          if (strength.must) venueClosed[number * days + day] |= mask;
          for (let period = 0; period < periods && !strength.must; period++) {
            if ((mask >> period) & 1)
              venueSlotCost[number * slots + (day << dayShift) + period] += strength.weight;
          }
        });
      });
    }
    const realRooms = ({ roomId, partIds }: Venue): Id[] =>
      partIds.length > 0 || roomId === null ? partIds : [roomId];
    return {
      venueCount,
      venueTracks: packLists(
        this.list.map((venue) => realRooms(venue).map((id) => tracks.length + numberOf(id))),
      ),
      venueRoom: Int32Array.from(this.list, ({ roomId }) => numberOf(roomId)),
      venueBuilding: Int32Array.from(this.list, ({ roomId }) =>
        buildings.indexOf(index.school.rooms[numberOf(roomId)]?.building),
      ),
      venueClosed,
      venueSlotCost,
      ...this.profiles(),
    };
  }

  private profiles(): Pick<Problem, 'profile' | 'profileVenues' | 'venueCost'> {
    const numbers = new Map<string, number>();
    const distinct: Map<number, number>[] = [];
    const profile = Int32Array.from(this.choices, (costs) => {
      const key = `${[...costs.keys()].join()}/${[...costs.values()].join()}`;
      const number = numbers.get(key) ?? distinct.push(costs) - 1;
      numbers.set(key, number);
      return number;
    });
    const venueCost = new Float64Array(distinct.length * this.list.length).fill(Infinity);
    distinct.forEach((costs, number) => {
      for (const [venue, cost] of costs) venueCost[number * this.list.length + venue] = cost;
    });
    return {
      profile,
      profileVenues: packLists(distinct.map((costs) => [...costs.keys()])),
      venueCost,
    };
  }

  private venuesOf(roomId: Id | null): number[] {
    return this.ofRoom.get(roomId) ?? [];
  }

  private hasAllParts({ roomId, partIds }: Venue): boolean {
    const parts = (roomId === null ? undefined : this.index.rooms.get(roomId))?.parts ?? [];
    return (
      new Set(partIds).size === parts.length &&
      parts.every((part, at) => part.includes(partIds[at]))
    );
  }

  private add({ roomId, partIds }: Venue): number {
    const number = this.numberOf({ roomId, partIds }) ?? this.list.push({ roomId, partIds }) - 1;
    this.numbers.set(`${roomId}/${partIds.toSorted().join()}`, number);
    return number;
  }
}
