/** The starts from which a lesson of this length would touch one of the periods. */
export function startsTouching(periods: number, length: number): number {
  let starts = periods;
  for (let step = 1; step < length; step++) starts |= periods >>> step;
  return starts;
}

/** When each of some people or rooms is taken. They can be taken twice at once. */
export class Diaries {
  /** By owner and day, a bit for each period whose count is above 0. */
  private readonly masks: Int32Array;
  private readonly counts: Uint16Array;

  constructor(
    owners: number,
    private readonly days: number,
    private readonly periods: number,
  ) {
    this.masks = new Int32Array(owners * days);
    this.counts = new Uint16Array(owners * days * periods);
  }

  book(owner: number, day: number, period: number, length: number, change: 1 | -1): void {
    const page = owner * this.days + day;
    for (let at = period; at < Math.min(period + length, this.periods); at++) {
      const count = (this.counts[page * this.periods + at] += change);
      if (count > 0) this.masks[page] |= 1 << at;
      else this.masks[page] &= ~(1 << at);
    }
  }

  taken(owner: number, day: number): number {
    return this.masks[owner * this.days + day];
  }

  takenByAny(owners: number[], day: number): number {
    let taken = 0;
    for (let at = 0; at < owners.length; at++) taken |= this.masks[owners[at] * this.days + day];
    return taken;
  }
}
