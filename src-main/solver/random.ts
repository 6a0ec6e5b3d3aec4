/** A small seeded generator (sfc32): the same seed gives the same run on every machine. */
export class Random {
  // In a typed array because 32-bit fields would be boxed on every draw.
  private readonly state = new Int32Array(4);

  /** `stream` tells apart the generators that one seed feeds, such as those of islands. */
  constructor(seed: number, stream = 0) {
    this.state.set([0x9e3779b9, stream, seed, 1]);
    for (let warmUp = 0; warmUp < 16; warmUp++) this.next();
  }

  /** In [0, 1). */
  fraction(): number {
    return (this.next() >>> 0) / 0x100000000;
  }

  /** A whole number in [0, bound). */
  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  shuffle<List extends { length: number; [at: number]: unknown }>(list: List): List {
    for (let at = list.length - 1; at > 0; at--) {
      const other = this.below(at + 1);
      const item = list[at];
      list[at] = list[other];
      list[other] = item;
    }
    return list;
  }

  private next(): number {
    const state = this.state;
    const result = (state[0] + state[1] + state[3]++) | 0;
    const third = state[2];
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = third + (third << 3);
    state[2] = ((third << 21) | (third >>> 11)) + result;
    return result;
  }
}
