/** Equation 3.5, Blickle and Thiele's estimate. A tournament of one selects nothing. */
export function selectionPressure(size: number): number {
  if (size < 2) return 0;
  return Math.sqrt(2 * (Math.log(size) - Math.log(Math.sqrt(4.14 * Math.log(size)))));
}

/** The size whose pressure has risen evenly, from a pair's at progress 0 to `fullSize`'s at 1. */
export function adaptedSize(fullSize: number, progress: number): number {
  let size = Math.min(2, fullSize);
  const gentlest = selectionPressure(size);
  const wanted = gentlest + (selectionPressure(fullSize) - gentlest) * progress;
  while (size < fullSize && selectionPressure(size + 0.5) < wanted) size++;
  return size;
}
