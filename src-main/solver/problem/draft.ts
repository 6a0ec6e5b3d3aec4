import type { Id, Slot } from '@shared/model/basics';
import { remember } from '@shared/model/remember';
import type { LessonEntry, Person, SchoolIndex } from '@shared/model/school-index';
import type { Rule } from '@shared/rules/catalogue';
import type { CriterionName } from '../criteria/catalogue';
import { runMask } from './bits';
import type { Strength, Term } from './problem';

export interface DraftTrack {
  lessons: number[];
  /** By day. */
  open: Int32Array;
  terms: Term[];
}

export interface DraftCriterion extends Strength {
  name: CriterionName;
  lessons: readonly number[];
  limit: number;
  data: readonly number[];
}

export function strengthOf({ must, weight }: Pick<Rule, 'must' | 'weight'>, copies = 1): Strength {
  return { must, weight: (must ? 1 : weight) * copies };
}

/** A problem while the rules are being translated into it. */
export class Draft {
  readonly days: number;
  readonly periods: number;
  readonly dayShift: number;
  readonly slots: number;
  readonly lessons: LessonEntry[];
  readonly breaks: Int32Array;
  readonly allowedStarts: Int32Array;
  /** By lesson, for those that have any: the cost of each start. */
  readonly startCosts = new Map<number, Float64Array>();
  readonly tracks: DraftTrack[] = [];
  /** The tracks that a criterion reads. */
  readonly watched = new Set<number>();
  /** Criteria that differ only in weight are one. */
  readonly criteria = new Map<string, DraftCriterion>();
  /** Sets of lessons that must start together. */
  readonly ties: { rule: Rule; lessons: number[] }[] = [];
  readonly roomClosures: { roomId: Id; masks: Int32Array; strength: Strength }[] = [];
  private readonly numbers: Map<Id, number>;
  private readonly trackByKey = new Map<string, number>();
  private readonly trackByPerson = new Map<Person, number>();

  constructor(readonly index: SchoolIndex) {
    this.days = index.days;
    this.periods = index.periods;
    this.dayShift = Math.ceil(Math.log2(index.periods));
    this.slots = this.days << this.dayShift;
    this.lessons = [...index.lessons.values()];
    this.numbers = new Map(this.lessons.map(({ id }, number) => [id, number]));
    this.breaks = this.masksOfNumbers(index.breaks);
    this.allowedStarts = new Int32Array(this.lessons.length * this.days);
    this.lessons.forEach(({ length }, lesson) => {
      const fits = runMask(0, Math.max(0, this.periods - length + 1));
      this.allowedStarts.fill(fits, lesson * this.days, (lesson + 1) * this.days);
      this.avoid(lesson, this.breaks, { must: true, weight: 1 });
    });
    for (const person of index.people) this.trackByPerson.set(person, this.addPersonTrack(person));
  }

  numbersOf(lessons: LessonEntry[]): number[] {
    return lessons.flatMap(({ id }) => this.numbers.get(id) ?? []);
  }

  /** By day. */
  masksOf(slots: Slot[]): Int32Array {
    return this.masksOfNumbers(this.index.slotSet(slots));
  }

  /** The tracks of these people, each with how many of them it stands for. */
  tracksOf(people: Person[], tag?: string): Map<number, number> {
    const copies = new Map<number, number>();
    for (const person of people) {
      const whole = tag === undefined ? this.trackByPerson.get(person) : undefined;
      const track = whole ?? this.addPersonTrack(person, tag);
      copies.set(track, (copies.get(track) ?? 0) + 1);
    }
    return copies;
  }

  /** People with the same lessons and the same open periods have the same week, so share a track. */
  addTrack(lessons: number[], open: Int32Array = new Int32Array(this.days)): number {
    const key = `${lessons.join()}/${open.join()}`;
    let track = this.trackByKey.get(key);
    if (track === undefined) {
      track = this.tracks.push({ lessons, open, terms: [] }) - 1;
      this.trackByKey.set(key, track);
    }
    return track;
  }

  addCriterion(
    name: CriterionName,
    strength: Strength,
    lessons: number[],
    limit = 0,
    data: readonly number[] = [],
  ): void {
    if (lessons.length === 0) return;
    const { must, weight } = strength;
    const key = `${name} ${must} ${limit} ${data.join()} ${lessons.join()}`;
    remember(this.criteria, key, () => ({ name, must, weight: 0, lessons, limit, data })).weight +=
      weight;
  }

  /** Forbids, or charges for, each of the lesson's first `reach` periods that falls in the masks. */
  avoid(
    lesson: number,
    masks: Int32Array,
    strength: Strength,
    reach = this.lessons[lesson].length,
  ): void {
    for (let day = 0; day < this.days; day++) {
      for (let step = 0; step < reach; step++) {
        const starts = masks[day] >> step;
        if (strength.must) this.allowedStarts[lesson * this.days + day] &= ~starts;
        else this.charge(lesson, day, starts, strength.weight);
      }
    }
  }

  private charge(lesson: number, day: number, starts: number, cost: number): void {
    const costs = this.startCosts.get(lesson) ?? new Float64Array(this.slots);
    this.startCosts.set(lesson, costs);
    for (let period = 0; period < this.periods; period++) {
      if ((starts >> period) & 1) costs[(day << this.dayShift) | period] += cost;
    }
  }

  private addPersonTrack({ lessons, closed }: Person, tag?: string): number {
    const taken =
      tag === undefined ? lessons : lessons.filter(({ course }) => course.tags.includes(tag));
    const open = this.masksOfNumbers(closed).map((mask) => ~mask & runMask(0, this.periods));
    return this.addTrack(this.numbersOf(taken), open);
  }

  private masksOfNumbers(slots: Set<number>): Int32Array {
    const masks = new Int32Array(this.days);
    for (const slot of slots) masks[Math.floor(slot / this.periods)] |= 1 << (slot % this.periods);
    return masks;
  }
}
