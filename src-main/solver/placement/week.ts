import { Diaries, startsTouching } from './diaries';
import { RoomBook, type Sitting } from './room-book';
import type { WeekProblem } from './week-problem';

/** What a start costs. Any clash outweighs all the wishes of a band. */
export const CLASH = 100_000;
const UNAVAILABLE = 2 * CLASH;
const OUTSIDE_TEACHING = 1000 * CLASH;
const SAME_DAY = 20;
const NO_PREFERRED_ROOM = 30;
const EACH_PERIOD_LATER = 1;

/** The week as the merge fills it. */
export class Week {
  readonly sittings: Sitting[];
  readonly rooms: RoomBook;
  private readonly people: Diaries;
  /** By lesson and day, the starts that a must about its people or its times bars. */
  private readonly barred: Int32Array;
  /** By course and day, how many of its lessons are there. */
  private readonly lessonsOnDay: Int32Array;

  constructor(private readonly problem: WeekProblem) {
    const { days, periods, lengths, courses, courseOf } = problem;
    this.sittings = Array.from(lengths, (length) => ({ day: 0, period: 0, length }));
    this.rooms = new RoomBook(problem);
    this.people = new Diaries(problem.peopleCount, days, periods);
    this.lessonsOnDay = new Int32Array(courses.length * days);
    this.barred = new Int32Array(lengths.length * days);
    const bar = (lesson: number, masks: number[], length: number): void => {
      for (let day = 0; day < days; day++)
        this.barred[lesson * days + day] |= startsTouching(masks[day], length);
    };
    lengths.forEach((length, lesson) => bar(lesson, courses[courseOf[lesson]].away, length));
    for (const { lessons, allowed, eachPeriod } of problem.times) {
      const outside = allowed.map((mask) => ~mask);
      for (const lesson of lessons) bar(lesson, outside, eachPeriod ? lengths[lesson] : 1);
    }
  }

  /** Gives the lesson a time. Its room is taken apart, through `rooms`. */
  put(lesson: number, day: number, period: number): void {
    this.sittings[lesson].day = day;
    this.sittings[lesson].period = period;
    this.book(lesson, 1);
  }

  lift(lesson: number): void {
    this.book(lesson, -1);
    this.rooms.release(lesson, this.sittings[lesson]);
  }

  /** Adds to each start of a day in `prices` what a lifted lesson costs `offset` periods after it. */
  addPrices(lesson: number, offset: number, day: number, prices: Float64Array): void {
    const { days, periods, lengths, courseOf, courses, roomLists, roomListOf } = this.problem;
    const length = lengths[lesson];
    const { teachers, units } = courses[courseOf[lesson]];
    const { rooms, preferred, optional } = roomLists[roomListOf[lesson]];
    const outside = startsTouching(this.problem.breaks[day] | (-1 << periods), length) >> offset;
    const barred = this.barred[lesson * days + day] >> offset;
    const teachersBusy = startsTouching(this.people.takenByAny(teachers, day), length) >> offset;
    const unitsBusy = startsTouching(this.people.takenByAny(units, day), length) >> offset;
    const preferredFull =
      rooms.length === 0 ? 0 : this.rooms.fullStarts(preferred, day, length) >> offset;
    let roomsFull = optional ? 0 : preferredFull;
    if (roomsFull !== 0 && rooms.length > preferred.length)
      roomsFull = this.rooms.fullStarts(rooms, day, length) >> offset;
    const crowding = SAME_DAY * this.lessonsOnDay[courseOf[lesson] * days + day];
    for (let start = 0; start < periods; start++) {
      const clashes =
        ((teachersBusy >> start) & 1) + ((unitsBusy >> start) & 1) + ((roomsFull >> start) & 1);
      prices[day * periods + start] +=
        OUTSIDE_TEACHING * ((outside >> start) & 1) +
        UNAVAILABLE * ((barred >> start) & 1) +
        CLASH * clashes +
        NO_PREFERRED_ROOM * ((preferredFull >> start) & 1) +
        crowding +
        EACH_PERIOD_LATER * start;
    }
  }

  private book(lesson: number, change: 1 | -1): void {
    const { courses, courseOf, days } = this.problem;
    const { day, period, length } = this.sittings[lesson];
    const { teachers, units } = courses[courseOf[lesson]];
    for (const teacher of teachers) this.people.book(teacher, day, period, length, change);
    for (const unit of units) this.people.book(unit, day, period, length, change);
    this.lessonsOnDay[courseOf[lesson] * days + day] += change;
  }
}
