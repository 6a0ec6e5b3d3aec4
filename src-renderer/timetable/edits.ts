import type { Drop } from '@shared/editing/drops';
import { withTied } from '@shared/editing/ties';
import type { LessonEntry } from '@shared/model/school-index';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

const NOT_MOVED = 'The lesson was not moved';

export type LockState = 'none' | 'some' | 'all' | 'empty';

/** How many of those lessons that are placed are locked. `empty` if none is placed. */
export function lockState(lessons: Iterable<LessonEntry>): LockState {
  const { placements } = useProject();
  let [placed, locked] = [0, 0];
  for (const { id } of lessons) {
    if (placements[id]) placed++;
    if (placements[id]?.locked) locked++;
  }
  if (placed === 0) return 'empty';
  if (locked === 0) return 'none';
  return locked === placed ? 'all' : 'some';
}

export function setLocked(lessons: Iterable<LessonEntry>, locked: boolean): void {
  const lessonIds = [...lessons].map(({ id }) => id);
  void useNotices().attempt('lesson/lock', { lessonIds, locked });
}

/** Locks the lessons, or unlocks them if all are locked already. */
export function toggleLock(lessons: LessonEntry[]): void {
  const state = lockState(lessons);
  if (state !== 'empty') setLocked(lessons, state !== 'all');
}

export function lessonsOn(day: number): LessonEntry[] {
  const { index, placements } = useProject();
  return [...index.lessons.values()].filter(({ id }) => placements[id]?.day === day);
}

/** The lessons that are tied to it go to the tray too. */
export function unplace(lesson: LessonEntry): void {
  const { index, placements } = useProject();
  const tiedIds = withTied(index, placements, [lesson])
    .slice(1)
    .map(({ id }) => id);
  void useNotices().attempt('lesson/unplace', { lessonId: lesson.id, tiedIds }, NOT_MOVED);
}

/** Makes the drop's moves as one undo step. */
export function makeDrop({ moves, reasons }: Drop, label: string): void {
  const notices = useNotices();
  if (!moves) notices.fail(NOT_MOVED, reasons);
  else if (moves.length > 0)
    void notices.attempt('lesson/arrange', { label, placements: moves }, NOT_MOVED);
}
