import { isRaised, type StopFlag } from '../stop-flag';

/** What a search may spend. Either bound may be Infinity. */
export interface Budget {
  /** Counted, not timed, so that a run can be repeated. A unit is about a microsecond. */
  work: number;
  /** A Date.now() time. */
  deadline: number;
  stop: StopFlag;
}

/** The part of a budget that starts now. */
export function shareOf({ work, deadline, stop }: Budget, share: number): Budget {
  const now = Date.now();
  return { work: work * share, deadline: now + (deadline - now) * share, stop };
}

export function isInterrupted({ deadline, stop }: Budget): boolean {
  return isRaised(stop) || (deadline !== Infinity && Date.now() >= deadline);
}
