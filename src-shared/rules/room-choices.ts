import type { Id } from '../model/basics';
import type { LessonEntry, SchoolIndex } from '../model/school-index';
import type { Rule } from './catalogue';
import { seatsFor } from './kinds/capacity';
import { departmentsWithRooms } from './kinds/department-rooms';
import { homeLessons } from './kinds/home-room';
import { roomsGiven } from './kinds/ordinary-rooms';

/** What holding a lesson in a room, or in none, comes to at any time of the week. */
export interface RoomChoice {
  roomId: Id | null;
  /** The amount by which musts are broken. */
  broken: number;
  cost: number;
}

interface Demand {
  rule: Rule;
  /** Null for a demand on seats. */
  roomIds: Id[] | null;
}

/** The rooms that each lesson can take, from the rules that do not depend on time. */
export class RoomChoices {
  private readonly demands = new Map<Id, Demand[]>();

  constructor(private readonly index: SchoolIndex) {
    for (const id of index.lessons.keys()) this.demands.set(id, []);
    for (const rule of index.school.rules.filter(({ active }) => active)) {
      for (const [{ id }, roomIds] of this.demandsOf(rule))
        this.demands.get(id)?.push({ rule, roomIds });
    }
  }

  price(lesson: LessonEntry, roomId: Id | null): RoomChoice {
    const choice = { roomId, broken: 0, cost: 0 };
    for (const { rule, roomIds } of this.demands.get(lesson.id) ?? []) {
      const amount = roomIds
        ? Number(roomId === null || !roomIds.includes(roomId))
        : Math.max(0, lesson.size - seatsFor(choice, this.index));
      if (rule.must) choice.broken += amount;
      else choice.cost += amount * rule.weight;
    }
    return choice;
  }

  /** The choices that break no must, cheapest first. Failing any, the one room that breaks least. */
  suitable(lesson: LessonEntry): RoomChoice[] {
    const named = new Set(
      (this.demands.get(lesson.id) ?? []).flatMap(({ roomIds }) => roomIds ?? []),
    );
    const choices = [...named, null].map((roomId) => this.price(lesson, roomId));
    const lacksRoom = (choice: RoomChoice): number => Number(choice.roomId === null);
    const sound = choices.filter(({ broken }) => broken === 0);
    if (sound.length > 0)
      return sound.sort((a, b) => a.cost - b.cost || lacksRoom(a) - lacksRoom(b));
    return choices.sort((a, b) => lacksRoom(a) - lacksRoom(b) || a.broken - b.broken).slice(0, 1);
  }

  private demandsOf(rule: Rule): [LessonEntry, Id[] | null][] {
    const { index } = this;
    switch (rule.kind) {
      case 'rooms':
        return index.selectLessons(rule.lessons).map((lesson) => [lesson, rule.roomIds]);
      case 'homeRoom':
        return homeLessons(rule.who, index).map((lesson) => [lesson, rule.roomIds]);
      case 'capacity':
        return index.selectLessons(rule.lessons).map((lesson) => [lesson, null]);
      case 'ordinaryRooms': {
        const given = roomsGiven(index);
        return index
          .selectLessons(rule.lessons)
          .map((lesson) => [lesson, [...rule.roomIds, ...(given.get(lesson.id) ?? [])]]);
      }
      case 'departmentRooms': {
        const departments = departmentsWithRooms(index);
        const roomsOf = (name: string): Id[] =>
          index.school.rooms.filter(({ department }) => department === name).map(({ id }) => id);
        return index
          .selectLessons(rule.lessons)
          .filter(({ course }) => departments.has(course.department))
          .map((lesson) => [lesson, roomsOf(lesson.course.department)]);
      }
      default:
        return [];
    }
  }
}
