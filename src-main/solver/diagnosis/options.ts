import type { Id, Slot } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { Course } from '@shared/model/school';
import type { LessonEntry, SchoolIndex } from '@shared/model/school-index';
import { countBits, firstPeriod, runMask } from '../problem/bits';
import type { Demand, Demands } from './demands';
import { isAboutRooms, roomsUnder } from './rooms';

/** By day, a mask of periods. */
export type WeekMask = number[];

export function slotCount(week: WeekMask): number {
  return week.reduce((count, mask) => count + countBits(mask), 0);
}

export function slotsIn(week: WeekMask): Slot[] {
  const slots: Slot[] = [];
  week.forEach((mask, day) => {
    for (let left = mask; left !== 0; left &= left - 1) slots.push([day, firstPeriod(left)]);
  });
  return slots;
}

/** The slots that are in any of the masks. */
export function unite(weeks: WeekMask[]): WeekMask {
  return weeks[0].map((_, day) => weeks.reduce((mask, week) => mask | week[day], 0));
}

/** The periods that a lesson of this length can reach from these starts. */
function coverOf(starts: WeekMask, length: number): WeekMask {
  return starts.map((mask) => {
    let cover = mask;
    for (let step = 1; step < length; step++) cover |= mask << step;
    return cover;
  });
}

/** When and where each lesson can be, whatever the others do: under all the demands, or under some. */
export class Options {
  readonly index: SchoolIndex;
  private readonly breaks: WeekMask;
  private readonly masks = new WeakMap<Slot[], WeekMask>();
  private readonly absences = new Map<Course, Demand[]>();
  private readonly knownStarts = new Map<LessonEntry, WeekMask>();
  private readonly knownRooms = new Map<LessonEntry, Id[] | null>();

  constructor(
    readonly demands: Demands,
    private readonly heeded: ReadonlySet<Demand> | null = null,
  ) {
    this.index = demands.index;
    this.breaks = this.maskOf(
      this.index.school.week.breaks.map(({ day, period }) => [day, period]),
    );
  }

  /** As if the school had only these demands. */
  under(demands: Demand[]): Options {
    return new Options(this.demands, new Set(demands));
  }

  on(target: Parameters<Demands['on']>[0]): Demand[] {
    const all = this.demands.on(target);
    return this.heeded ? all.filter((demand) => this.heeded?.has(demand)) : all;
  }

  /** Null if the lesson needs none. */
  rooms(lesson: LessonEntry): Id[] | null {
    return remember(this.knownRooms, lesson, () => roomsUnder(this.on(lesson), lesson, this.index));
  }

  starts(lesson: LessonEntry): WeekMask {
    return remember(this.knownStarts, lesson, () => this.findStarts(lesson));
  }

  cover(lesson: LessonEntry): WeekMask {
    return coverOf(this.starts(lesson), lesson.length);
  }

  /** The slots that are neither a break nor closed by one of these demands. */
  freeUnder(demands: Demand[]): WeekMask {
    const free = this.breaks.map((mask) => ~mask & runMask(0, this.index.periods));
    for (const { part } of demands) {
      if (part.kind !== 'unavailable') continue;
      this.maskOf(part.slots).forEach((mask, day) => (free[day] &= ~mask));
    }
    return free;
  }

  /** The demands that decide a lesson's rooms. */
  behindRooms(lesson: LessonEntry): Demand[] {
    return this.on(lesson).filter((demand) => isAboutRooms(demand, lesson, this.index));
  }

  /** The demands that decide a lesson's starts. */
  behindStarts(lesson: LessonEntry): Demand[] {
    const own = this.on(lesson).filter(({ part }) => part.kind === 'times' || part.kind === 'lock');
    const closures = (this.rooms(lesson) ?? []).flatMap((id) => this.on(id));
    const rooms = closures.length > 0 ? [...closures, ...this.behindRooms(lesson)] : [];
    return [...new Set([...own, ...this.absencesFrom(lesson), ...rooms])];
  }

  private absencesFrom({ course, people }: LessonEntry): Demand[] {
    return remember(this.absences, course, () => {
      const found = new Set<Demand>();
      for (const person of people)
        for (const demand of this.on(person))
          if (demand.part.kind === 'unavailable') found.add(demand);
      return [...found];
    });
  }

  private maskOf(slots: Slot[]): WeekMask {
    return remember(this.masks, slots, () => {
      const { days, periods } = this.index;
      const week = Array<number>(days).fill(0);
      for (const [day, period] of slots)
        if (day < days && period < periods) week[day] |= 1 << period;
      return week;
    });
  }

  private findStarts(lesson: LessonEntry): WeekMask {
    const within = (week: WeekMask): WeekMask =>
      week.map((mask) => {
        let starts = mask;
        for (let step = 1; step < lesson.length; step++) starts &= mask >> step;
        return starts;
      });
    const starts = within(this.freeUnder(this.absencesFrom(lesson)));
    const keep = (week: WeekMask): void => week.forEach((mask, day) => (starts[day] &= mask));
    for (const { part } of this.on(lesson)) {
      if (part.kind === 'lock') keep(this.maskOf([[part.placement.day, part.placement.period]]));
      if (part.kind !== 'times') continue;
      keep(part.applies === 'start' ? this.maskOf(part.slots) : within(this.maskOf(part.slots)));
    }
    const rooms = this.rooms(lesson);
    if (rooms?.length && rooms.every((id) => this.on(id).length > 0))
      keep(unite(rooms.map((id) => within(this.freeUnder(this.on(id))))));
    return starts;
  }
}
