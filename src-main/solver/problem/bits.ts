// A day is a mask with bit p set for period p. At most 30 periods keep it a small integer.

export function countBits(mask: number): number {
  const inPairs = mask - ((mask >> 1) & 0x55555555);
  const inNibbles = (inPairs & 0x33333333) + ((inPairs >> 2) & 0x33333333);
  return Math.imul((inNibbles + (inNibbles >> 4)) & 0x0f0f0f0f, 0x01010101) >> 24;
}

export function runMask(period: number, length: number): number {
  return ((1 << length) - 1) << period;
}

export function firstPeriod(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

export function lastPeriod(mask: number): number {
  return 31 - Math.clz32(mask);
}

/** The periods before the first of a mask that is not empty. */
export function before(mask: number): number {
  return (mask & -mask) - 1;
}

/** The periods from the first to the last of a mask that is not empty. */
export function spanOf(mask: number): number {
  return (-1 >>> Math.clz32(mask)) & -(mask & -mask);
}
