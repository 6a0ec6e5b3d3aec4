/** Many lists in two flat arrays: list `n` is `items[offsets[n]]` up to `items[offsets[n + 1]]`. */
export interface Lists {
  offsets: Int32Array;
  items: Int32Array;
}

export function packLists(lists: readonly (readonly number[])[]): Lists {
  const offsets = new Int32Array(lists.length + 1);
  lists.forEach((list, at) => (offsets[at + 1] = offsets[at] + list.length));
  const items = new Int32Array(offsets[lists.length]);
  lists.forEach((list, at) => items.set(list, offsets[at]));
  return { offsets, items };
}

/** Allocates a view, so not for hot loops. */
export function listAt({ offsets, items }: Lists, at: number): Int32Array {
  return items.subarray(offsets[at], offsets[at + 1]);
}

/** For each of `count` items, the lists that hold it. */
export function holders(lists: readonly Iterable<number>[], count: number): number[][] {
  const found = Array.from({ length: count }, (): number[] => []);
  lists.forEach((list, at) => {
    for (const item of list) found[item].push(at);
  });
  return found;
}
