import type { Backup } from '@shared/calls/safety';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/**
 * The newest backup stays in each of the last `count` spans that have one. Spans without work do
 * not count, so a holiday costs no backup.
 */
const TIERS = [
  { span: 1, count: 6 },
  { span: HOUR, count: 6 },
  { span: DAY, count: 7 },
  { span: 7 * DAY, count: 4 },
  { span: 30 * DAY, count: 6 },
];
/** Of each reason but the routine, so that a busy hour does not push these out. */
const KEPT_OF_EACH_REASON = 2;

/** Those of one project's backups that are worth keeping. They come, and go, newest first. */
export function worthKeeping(backups: Backup[]): Backup[] {
  const bySpan = TIERS.flatMap(({ span, count }) =>
    [...Map.groupBy(backups, ({ madeAt }) => Math.floor(madeAt / span)).values()]
      .slice(0, count)
      .map(([newest]) => newest),
  );
  const special = backups.filter(({ reason }) => reason !== 'routine');
  const byReason = [...Map.groupBy(special, ({ reason }) => reason).values()].flatMap((alike) =>
    alike.slice(0, KEPT_OF_EACH_REASON),
  );
  const kept = new Set([...bySpan, ...byReason]);
  return backups.filter((backup) => kept.has(backup));
}
