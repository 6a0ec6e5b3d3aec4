import { useProject } from '../stores/project';
import { useBoard } from './board';
import { useHand } from './hand';
import { useMakeRoom } from './make-room/store';

/** Whether the held lesson is over a slot where room could be made for it. */
export function isHeldOverClash(): boolean {
  const { landing } = useHand();
  return landing?.verdict === 'clash' && landing.moves !== null;
}

/** Puts the held lesson back and asks how to make room where it was held. False if there is no need. */
export function makeRoomForHeld(): boolean {
  const hand = useHand();
  const { lesson, spot } = hand;
  if (!lesson || !spot || !isHeldOverClash()) return false;
  hand.letGo();
  useMakeRoom().forSlot(lesson.id, { day: spot.day, period: spot.period });
  return true;
}

/** The must that the selected lesson breaks where it is, or broke by being dropped there. */
export function selectedClash(): string | undefined {
  const [{ selectedId, faults }, { lastClash }, project] = [useBoard(), useHand(), useProject()];
  const now = selectedId === null ? undefined : project.placements[selectedId];
  if (selectedId === null || !now) return undefined;
  const stillThere =
    lastClash?.lessonId === selectedId &&
    lastClash.day === now.day &&
    lastClash.period === now.period &&
    project.evaluation.brokenMusts.some(({ message }) => message === lastClash.reason);
  return faults.get(selectedId) ?? (stillThere ? lastClash.reason : undefined);
}

export function makeRoomForSelected(): void {
  const { selected } = useBoard();
  const now = selected && useProject().placements[selected.id];
  if (now && selectedClash())
    useMakeRoom().forSlot(selected.id, { day: now.day, period: now.period });
}
