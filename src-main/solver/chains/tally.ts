import { loadCriteria, type Criterion } from '../criteria/catalogue';
import { Watch } from '../criteria/criterion';
import { holders, listAt } from '../problem/lists';
import { Measure, measureDay } from '../problem/measures';
import { UNPLACED, type Term } from '../problem/problem';
import { placementCost } from '../refine/costs';
import { Standing, type Layout } from './layout';

/** A term or a criterion: one rule on one person or one set of lessons. */
export interface Entry {
  must: boolean;
  weight: number;
  lessons: ArrayLike<number> & Iterable<number>;
  term: (Term & { track: number }) | null;
  criterion: Criterion | null;
  /** Its amount in the user's timetable. */
  atHome: number;
  /** The most that a chain may leave. */
  allowed: number;
  /** The last look at the layout that met it, and the periods of its lessons then lifted. */
  metIn: number;
  liftedPeriods: number;
}

/** Measures that only grow as lessons are added. */
function onlyGrows({ measure, extra }: Term): boolean {
  if (measure === Measure.LongRuns) return extra === 0;
  return measure === Measure.Used || measure === Measure.Over || measure === Measure.Span;
}

/** Holds a layout against the musts and wishes that go beyond one lesson's start and venue. */
export class Tally {
  readonly musts: Entry[];
  /** By lesson. */
  readonly mustsOf: Entry[][];
  /** Entries that a chain has to bring down, so they count even when it has not touched them. */
  demanded: Entry[] = [];
  private readonly wishesOf: Entry[][];
  private looks = 0;

  constructor(private readonly layout: Layout) {
    const { problem } = layout;
    const { terms, lessonCount, trackCount } = problem;
    const tracksOf = Array.from({ length: lessonCount }, (_, at) => listAt(problem.tracks, at));
    const entries: Entry[] = [];
    const add = (
      { must, weight }: Term | Criterion,
      { lessons, term, criterion }: Pick<Entry, 'lessons' | 'term' | 'criterion'>,
    ): void => {
      const marks = { atHome: 0, allowed: 0, metIn: 0, liftedPeriods: 0 };
      const entry = { must, weight, lessons, term, criterion, ...marks };
      entry.atHome = entry.allowed = this.amountOf(entry);
      entries.push(entry);
    };
    holders(tracksOf, trackCount).forEach((lessons, track) => {
      for (let at = terms.offsets[track]; at < terms.offsets[track + 1]; at++) {
        const term = {
          track,
          measure: terms.measure[at],
          limit: terms.limit[at],
          extra: terms.extra[at],
          allowance: terms.allowance[at],
          must: terms.must[at] === 1,
          weight: terms.weight[at],
        };
        add(term, { lessons, term, criterion: null });
      }
    });
    for (const criterion of loadCriteria(problem, () => true).all)
      add(criterion, { lessons: criterion.lessons, term: null, criterion });

    const byLesson = (some: Entry[]): Entry[][] =>
      holders(
        some.map(({ lessons }) => lessons),
        lessonCount,
      ).map((numbers) => numbers.map((number) => some[number]));
    this.musts = entries.filter(({ must }) => must);
    this.mustsOf = byLesson(this.musts);
    this.wishesOf = byLesson(entries.filter(({ must }) => !must));
  }

  /** Whether a must tells the lesson's free rooms apart, as one on buildings does. */
  mindsRoom(lesson: number): boolean {
    return this.mustsOf[lesson].some(({ criterion }) => (criterion?.watches ?? 0) & Watch.Room);
  }

  amountOf({ term, criterion }: Entry): number {
    if (!term) return criterion?.amount(this.layout, criterion) ?? 0;
    let total = 0;
    for (let day = 0; day < this.layout.problem.days; day++) total += this.measureOn(term, day);
    return Math.max(0, total - term.allowance);
  }

  /** The musts that are over what is allowed wherever the lifted lessons go. */
  faults(): Entry[] {
    return this.meet(this.mustsOf, this.demanded).filter(
      (entry) => this.leastOf(entry) > entry.allowed,
    );
  }

  /** The lessons of which one more has to move if the fault is to go. */
  suspects({ lessons, term }: Entry): number[] {
    const { layout } = this;
    const anyDay = !term || !onlyGrows(term);
    return Array.from(lessons).filter(
      (lesson) =>
        layout.isMovable(lesson) &&
        layout.start[lesson] !== UNPLACED &&
        (anyDay || this.measureOn(term, layout.start[lesson] >> layout.dayShift) > 0),
    );
  }

  /** What a finished chain adds to the amount by which musts are broken; never above 0. */
  brokenChange(): number {
    return this.changeOver(this.mustsOf);
  }

  /** What a finished chain adds to the cost of the wishes. */
  costChange(): number {
    const { problem, home, start, venue, touched } = this.layout;
    let change = this.changeOver(this.wishesOf);
    for (const lesson of touched) {
      // A room that breaks a must has no price.
      const old = placementCost(problem, lesson, home.start[lesson], home.venue[lesson]);
      change += placementCost(problem, lesson, start[lesson], venue[lesson]);
      if (old < Infinity) change -= old;
    }
    return change;
  }

  private changeOver(entriesOf: Entry[][]): number {
    return this.meet(entriesOf, []).reduce(
      (change, entry) => change + entry.weight * (this.amountOf(entry) - entry.atHome),
      0,
    );
  }

  private measureOn(
    { track, measure, limit, extra }: Term & { track: number },
    day: number,
  ): number {
    const { busy, problem } = this.layout;
    const at = track * problem.days + day;
    return measureDay(measure, busy[at], problem.open[at], limit, extra);
  }

  /** These entries and those of the touched lessons, each once. */
  private meet(entriesOf: Entry[][], also: Entry[]): Entry[] {
    const { touched, standing, problem } = this.layout;
    const look = ++this.looks;
    const met: Entry[] = [];
    const note = (entry: Entry, liftedPeriods: number): void => {
      if (entry.metIn !== look) {
        entry.metIn = look;
        entry.liftedPeriods = 0;
        met.push(entry);
      }
      entry.liftedPeriods += liftedPeriods;
    };
    for (const entry of also) note(entry, 0);
    for (const lesson of touched) {
      const periods = standing[lesson] === Standing.Lifted ? problem.length[lesson] : 0;
      for (const entry of entriesOf[lesson]) note(entry, periods);
    }
    return met;
  }

  /** The least that placing the lifted lessons can leave of an entry that has just been met. */
  private leastOf(entry: Entry): number {
    const { term, criterion, liftedPeriods } = entry;
    if (liftedPeriods === 0 || (term && onlyGrows(term))) return this.amountOf(entry);
    if (criterion) return criterion.bound(this.layout, criterion);
    const oneForOne = term?.measure === Measure.Gaps || term?.measure === Measure.Under;
    return oneForOne ? this.amountOf(entry) - liftedPeriods : 0;
  }
}
