import { changePhrase, type LessonChange } from '@shared/compare/changes';
import { occupiedRoomIds } from '@shared/model/timetable';
import type { Handout } from '@shared/printing/handout';
import type { Owner } from '@shared/views/owners';
import type { Line } from './markup';

const MOST_CHANGES_NAMED = 16;

/** Says where each marked lesson was, which the grid cannot show. */
export function changeNote(
  { key, name, lessons }: Owner,
  { changes, withdrawals, index }: Handout,
): Line[] {
  const own = new Set(lessons);
  const hasLeft = ({ from }: LessonChange): boolean =>
    from !== undefined && occupiedRoomIds(from).some((id) => key === `room:${id}`);
  const phrases = [...(changes?.values() ?? [])]
    .filter((change) => own.has(change.lesson) || hasLeft(change))
    .map((change) => changePhrase(change, index))
    .concat(withdrawals.get(name) ?? []);
  if (phrases.length === 0) return [];
  const more = phrases.splice(MOST_CHANGES_NAMED).length;
  const parts = phrases.flatMap((phrase, at) => [at === 0 ? 'CHANGED: ' : '; ', phrase]);
  return [{ role: 'detail', parts: [...parts, more > 0 ? `; and ${more} more.` : '.'] }];
}
