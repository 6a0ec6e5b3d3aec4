import { remember } from '@shared/model/remember';
import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';
import { range } from '@shared/rules/rule-kind';
import { periodsIn } from '../../blocks/free-time';
import type { Options } from '../options';
import { spotsOf, type PairTest, type Spot } from '../pairs';
import { Program, type Columns } from './program';

export interface Choice extends Spot {
  column: number;
}

/** By day and period, a sum that is 1 when something is under way. */
export type Week = Columns[][];

/** Some of a school's lessons as a program, with a choice for each start of each. */
export class Formulation {
  readonly program = new Program();
  readonly index: SchoolIndex;
  private readonly choices = new Map<LessonEntry, Choice[]>();
  private readonly weeks = new Map<Person, Week>();

  constructor(
    lessons: LessonEntry[],
    readonly options: Options,
  ) {
    this.index = options.index;
    for (const lesson of lessons) {
      const own = spotsOf(lesson, options).map((spot) => ({
        ...spot,
        column: this.program.choice(),
      }));
      this.choices.set(lesson, own);
      this.program.between(1, 1, [1, this.starting([lesson], () => true)]);
    }
  }

  has = (lesson: LessonEntry): boolean => this.choices.has(lesson);

  choicesOf(lesson: LessonEntry): Choice[] {
    return this.choices.get(lesson) ?? [];
  }

  starting(lessons: LessonEntry[], accepts: (spot: Spot) => boolean): Columns {
    return lessons.flatMap((it) => this.choicesOf(it).filter(accepts)).map(({ column }) => column);
  }

  /** How many of the lessons are under way in each slot. */
  running(lessons: LessonEntry[]): Week {
    const { days, periods } = this.index;
    const week = range(0, days).map(() => range(0, periods).map((): number[] => []));
    for (const lesson of lessons)
      for (const { day, period, end, column } of this.choicesOf(lesson))
        for (let at = period; at < end; at++) week[day][at].push(column);
    return week;
  }

  /** When a person is busy. Their lessons that are left out still take as many periods, at any free time. */
  weekOf(person: Person): Week {
    return remember(this.weeks, person, () => {
      const { program, options } = this;
      const running = this.running(person.lessons);
      const isWhole = person.lessons.every(this.has);
      const free = options.freeUnder(options.on(person));
      const week = running.map((periods, day) =>
        periods.map((columns, period) => {
          if (((free[day] >> period) & 1) === 0) return [];
          const busy = [program.choice()];
          program.between(0, isWhole ? 0 : Infinity, [1, busy], [-1, columns]);
          return busy;
        }),
      );
      const load = periodsIn(person.lessons);
      program.between(load, load, [1, week.flat(2)]);
      return week;
    });
  }

  /** A column that is 1 exactly when any of the sums is. None of them may exceed 1. */
  anyOf(sums: Columns[]): Columns {
    const any = [this.program.share()];
    for (const columns of sums) this.program.atLeast(0, [1, any], [-1, columns]);
    this.program.atMost(0, [1, any], [-1, sums.flat()]);
    return any;
  }

  /** Lets two lessons have only those starts that the test allows together. */
  pair(a: LessonEntry, b: LessonEntry, allows: PairTest): void {
    const sides: [LessonEntry, LessonEntry, PairTest][] = [
      [a, b, allows],
      [b, a, (second, first) => allows(first, second)],
    ];
    for (const [one, other, test] of sides) {
      const barredBy = (choice: Spot): Columns =>
        this.starting([other], (spot) => !test(choice, spot));
      // Starts that bar the same ones share a row, which is both smaller and tighter.
      for (const alike of Map.groupBy(this.choicesOf(one), (it) => barredBy(it).join()).values()) {
        const own = alike.map(({ column }) => column);
        const [barred, fitting] = [
          barredBy(alike[0]),
          this.starting([other], (it) => test(alike[0], it)),
        ];
        // Either row says the same, so the shorter is taken.
        if (barred.length <= fitting.length) this.program.atMost(1, [1, own], [1, barred]);
        else this.program.atMost(0, [1, own], [-1, fitting]);
      }
    }
  }
}
