import type { Move } from '../calls/lessons';
import type { Id } from '../model/basics';
import type { LessonEntry } from '../model/school-index';
import { occupiedRoomIds, type Placements } from '../model/timetable';
import type { Start } from '../rules/free-rooms';
import type { Ledger } from '../rules/ledger';
import type { TimetableView } from '../rules/timetable-view';
import { samePlace } from './changes';
import { judge, type Judgement } from './judge';
import { obstaclesAt } from './obstacles';
import { giveRooms, type Aim, type Arrangement } from './rooming';
import { withTied } from './ties';

/** What dropping a lesson somewhere does. The hint and the drop both read it, so they agree. */
export interface Drop extends Judgement {
  /** Only those that change something. Null if the drop cannot be made at all. */
  moves: Move[] | null;
  /** The lessons that give way, and go where the dropped one was. */
  swapped: LessonEntry[];
  /** For a clash: why the lessons in the way cannot swap, if that was tried. */
  noSwap?: string;
}

/** Works out the drops of one lesson. It serves until the timetable changes. */
export class Drops {
  /** The lesson, and then those that are tied to it. */
  readonly carried: LessonEntry[];
  private readonly view: TimetableView;

  constructor(
    private readonly ledger: Ledger,
    private readonly placements: Placements,
    readonly lesson: LessonEntry,
  ) {
    this.view = ledger.follow(placements);
    this.carried = withTied(ledger.index, placements, [lesson]);
  }

  /** A swap with what is in the way if that breaks no must, else a plain move, clash or not. */
  at(aim: Aim): Drop {
    const { day, period } = aim;
    const aims = new Map<LessonEntry, Aim>(this.carried.map((one) => [one, { day, period }]));
    aims.set(this.lesson, aim);
    if (!this.areInside(aims)) {
      const reasons = ['It would run past the end of the day'];
      return { verdict: 'clash', reasons, cost: 0, moves: null, swapped: [] };
    }
    const plain = giveRooms(this.view, aims);
    const swap = this.swap(aims, plain, aim);
    if (swap && swap.verdict !== 'clash') return swap;
    return { ...this.outcome(plain, []), noSwap: swap?.reasons[0] };
  }

  /** The lesson alone, at its present start, in another room or in none. */
  inRoom({ day, period }: Start, roomId: Id | null): Drop {
    const aims = new Map([[this.lesson, { day, period, roomId }]]);
    return this.outcome(giveRooms(this.view, aims), []);
  }

  /** The first way of swapping that works, else one that clashes, or null if there is none to try. */
  private swap(aims: Map<LessonEntry, Aim>, plain: Arrangement, target: Aim): Drop | null {
    const origin = this.view.placed.get(this.lesson.id);
    const inTheWay = origin ? this.inTheWay(plain) : [];
    if (!origin || inTheWay.length === 0) return null;
    if (origin.day === target.day && origin.period === target.period && target.roomId === undefined)
      return null;
    if (inTheWay.some(({ id }) => this.placements[id]?.locked)) return null;
    const swapped = withTied(this.ledger.index, this.placements, inTheWay).filter(
      (one) => this.view.placed.has(one.id) && !aims.has(one),
    );
    const [days, periods] = [origin.day - target.day, origin.period - target.period];
    const shifts = new Set([periods]);
    // Neighbours of different lengths trade places by stepping over each other.
    if (days === 0) shifts.add(Math.sign(periods) * this.lesson.length);
    // A longer lesson may start where the dropped one did, rather than keep its distance.
    else
      shifts.add(
        origin.period - Math.min(...this.view.onlyPlaced(inTheWay).map((one) => one.period)),
      );

    let failed: Drop | null = null;
    for (const shift of shifts) {
      const all = new Map(aims);
      for (const one of swapped) {
        const { day, period } = this.view.placed.get(one.id) ?? origin;
        all.set(one, { day: day + days, period: period + shift });
      }
      if (!this.areInside(all)) continue;
      const drop = this.outcome(giveRooms(this.view, all), swapped);
      if (drop.verdict !== 'clash') return drop;
      failed ??= drop;
    }
    return failed;
  }

  private inTheWay(plain: Arrangement): LessonEntry[] {
    const ids = [...plain].flatMap(([lesson, to]) =>
      [...obstaclesAt(this.view, lesson, to, occupiedRoomIds(to)).keys()].map(({ id }) => id),
    );
    return [...new Set(ids)]
      .flatMap((id) => this.ledger.index.lessons.get(id) ?? [])
      .filter((lesson) => !plain.has(lesson));
  }

  private areInside(aims: Map<LessonEntry, Aim>): boolean {
    const { days, periods } = this.ledger.index;
    return [...aims].every(
      ([{ length }, { day, period }]) =>
        day >= 0 && day < days && period >= 0 && period + length <= periods,
    );
  }

  private outcome(arrangement: Arrangement, swapped: LessonEntry[]): Drop {
    const moves = [...arrangement]
      .filter(([{ id }, to]) => !samePlace(this.placements[id], to))
      .map(([{ id }, { day, period, roomId, partIds }]) => ({
        lessonId: id,
        day,
        period,
        roomId,
        partIds,
      }));
    return { ...judge(this.ledger, this.view, arrangement), moves, swapped };
  }
}
