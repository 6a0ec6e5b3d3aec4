import type { Id } from '../model/basics';
import { remember } from '../model/remember';
import type { LessonEntry, SchoolIndex } from '../model/school-index';
import type { Rule } from './catalogue';
import { seatsFor } from './kinds/capacity';
import { departmentsWithRooms } from './kinds/department-rooms';
import { fallbackLessons, homeLessons } from './kinds/home-room';
import { roomsGiven } from './kinds/ordinary-rooms';

/** What holding a lesson in a room, or in none, comes to at any time of the week. */
export interface RoomChoice {
  roomId: Id | null;
  /** The amount by which musts are broken. */
  broken: number;
  cost: number;
}

/** Rules that ask the same of their lessons share one demand. */
interface Demand {
  number: number;
  must: boolean;
  weight: number;
  /** Null for a demand on seats. */
  roomIds: Set<Id> | null;
  /** The rooms are only offered: any room meets it as a must, and as a wish it costs nothing. */
  orAny: boolean;
}

const choicesByIndex = new WeakMap<SchoolIndex, RoomChoices>();

/** The rooms that each lesson can take, from the rules that do not depend on time. */
export class RoomChoices {
  private readonly demands = new Map<Id, Demand[]>();
  private readonly suitableLists = new Map<string, RoomChoice[]>();

  /** One for each index, so that its callers share what has been worked out. */
  static of(index: SchoolIndex): RoomChoices {
    return remember(choicesByIndex, index, () => new RoomChoices(index));
  }

  constructor(private readonly index: SchoolIndex) {
    const distinct = new Map<string, Demand>();
    for (const rule of index.school.rules.filter(({ active }) => active)) {
      const { must, weight } = rule;
      for (const [lessons, roomIds, orAny = false] of this.demandsOf(rule)) {
        const demand = remember(distinct, `${must} ${weight} ${orAny} ${roomIds?.join()}`, () => ({
          number: distinct.size,
          must,
          weight,
          roomIds: roomIds && new Set(roomIds),
          orAny,
        }));
        for (const { id } of lessons) remember(this.demands, id, () => []).push(demand);
      }
    }
  }

  price(lesson: LessonEntry, roomId: Id | null): RoomChoice {
    const choice = { roomId, broken: 0, cost: 0 };
    for (const { must, weight, roomIds, orAny } of this.demands.get(lesson.id) ?? []) {
      const amount = roomIds
        ? Number(roomId === null || !(orAny || roomIds.has(roomId)))
        : Math.max(0, lesson.size - seatsFor(choice, this.index));
      if (must) choice.broken += amount;
      else if (!orAny) choice.cost += amount * weight;
    }
    return choice;
  }

  /**
   * The choices that break no must, cheapest first. Failing any, the one room that breaks least.
   * Lessons of one size under the same demands share one list.
   */
  suitable(lesson: LessonEntry): readonly RoomChoice[] {
    const demands = this.demands.get(lesson.id) ?? [];
    const key = `${lesson.size} ${demands.map(({ number }) => number).join()}`;
    return remember(this.suitableLists, key, () => this.rank(lesson, demands));
  }

  private rank(lesson: LessonEntry, demands: Demand[]): RoomChoice[] {
    const named = new Set(demands.flatMap(({ roomIds }) => [...(roomIds ?? [])]));
    const choices = [...named, null].map((roomId) => this.price(lesson, roomId));
    const lacksRoom = (choice: RoomChoice): number => Number(choice.roomId === null);
    const sound = choices.filter(({ broken }) => broken === 0);
    if (sound.length > 0)
      return sound.sort((a, b) => a.cost - b.cost || lacksRoom(a) - lacksRoom(b));
    return choices.sort((a, b) => lacksRoom(a) - lacksRoom(b) || a.broken - b.broken).slice(0, 1);
  }

  /** Sets of lessons, each with the rooms that the rule asks for them. */
  private demandsOf(rule: Rule): [lessons: LessonEntry[], roomIds: Id[] | null, orAny?: true][] {
    const { index } = this;
    switch (rule.kind) {
      case 'rooms':
        return [[index.selectLessons(rule.lessons), rule.roomIds]];
      case 'homeRoom':
        return [
          [homeLessons(rule.who, index), rule.roomIds],
          [fallbackLessons(rule.who, index), rule.roomIds, true],
        ];
      case 'capacity':
        return [[index.selectLessons(rule.lessons), null]];
      case 'ordinaryRooms': {
        const given = roomsGiven(index);
        const extraRooms = ({ id }: LessonEntry): Id[] => given.get(id) ?? [];
        const alike = Map.groupBy(index.selectLessons(rule.lessons), (lesson) =>
          extraRooms(lesson).join(),
        );
        return [...alike.values()].map((lessons) => [
          lessons,
          [...rule.roomIds, ...extraRooms(lessons[0])],
        ]);
      }
      case 'departmentRooms':
        return [...departmentsWithRooms(index)].map((name) => [
          index.selectLessons(rule.lessons).filter(({ course }) => course.department === name),
          index.school.rooms.filter(({ department }) => department === name).map(({ id }) => id),
        ]);
      default:
        return [];
    }
  }
}
