import type { Random } from '../random';

const ABSENT = -1;

/** A set of small numbers that can add, remove and draw one at once. */
export class Roster {
  count = 0;
  /** The first `count` are the members. */
  readonly items: Int32Array;
  private readonly place: Int32Array;

  constructor(size: number) {
    this.items = new Int32Array(size);
    this.place = new Int32Array(size).fill(ABSENT);
  }

  set(item: number, isMember: boolean): void {
    const { items, place } = this;
    const at = place[item];
    if (isMember === (at !== ABSENT)) return;
    if (isMember) {
      items[(place[item] = this.count++)] = item;
    } else {
      place[(items[at] = items[--this.count])] = at;
      place[item] = ABSENT;
    }
  }

  draw(random: Random): number {
    return this.items[random.below(this.count)];
  }
}
