import type { Slot } from '@shared/model/basics';
import type { LessonEntry } from '@shared/model/school-index';
import { onBeforeUnmount } from 'vue';
import { ARROW_STEPS, clamp } from '../components/arrows';
import { onWindowEvent } from '../components/window-event';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { useHand } from './hand';

/** How far the pointer goes, in pixels, before a press becomes a drag. */
const DRAG_THRESHOLD = 4;

/** Cards are passed over, since a double's card covers a cell that is not its own. */
function targetAt(x: number, y: number): Slot | 'tray' | null {
  for (const element of document.elementsFromPoint(x, y)) {
    if (element.hasAttribute('data-tray')) return 'tray';
    const slot = element.getAttribute('data-slot')?.split(':').map(Number);
    if (slot) return [slot[0], slot[1]];
  }
  return null;
}

/** Follows a drag over the whole window, for as long as the timetable is on screen. */
export function followDrags(): void {
  const [hand, board] = [useHand(), useBoard()];
  onWindowEvent('pointermove', ({ clientX: x, clientY: y }) => {
    const travelled = Math.hypot(x - hand.pointer.x, y - hand.pointer.y);
    if (hand.lesson && hand.grip === 'pressed' && travelled > DRAG_THRESHOLD) {
      hand.grip = 'pointer';
      board.turnTo([hand.lesson.id]);
    }
    if (hand.grip !== 'pointer') return;
    hand.pointer = { x, y };
    const target = targetAt(x, y);
    if (String(target) !== String(hand.target)) hand.target = target;
  });
  onWindowEvent('pointerup', ({ clientX, clientY }) => {
    // The week may have scrolled since the pointer last moved.
    if (hand.grip === 'pointer') hand.target = targetAt(clientX, clientY);
    if (hand.grip !== 'keyboard') hand.drop();
  });
  onWindowEvent('pointercancel', () => hand.letGo());
  onWindowEvent('blur', () => hand.letGo());
  onWindowEvent('keydown', ({ key }) => {
    if (key === 'Escape') hand.letGo();
  });
  onBeforeUnmount(() => hand.letGo());
}

export function pressCard(event: PointerEvent, lesson: LessonEntry): void {
  const hand = useHand();
  if (event.button !== 0) return;
  hand.letGo();
  useBoard().selectedId = lesson.id;
  if (hand.pickUp(lesson, 'pressed')) hand.pointer = { x: event.clientX, y: event.clientY };
}

export function keyOnCard(event: KeyboardEvent, lesson: LessonEntry): void {
  const [hand, board, { index, placements, generating }] = [useHand(), useBoard(), useProject()];
  if (event.ctrlKey || event.metaKey || event.altKey || generating) return;
  const placement = placements[lesson.id];
  const arrow = ARROW_STEPS[event.key];
  const confirms = event.key === 'Enter' || event.key === ' ';

  if (hand.grip === 'keyboard' && Array.isArray(hand.target) && arrow) {
    const [day, period] = hand.target;
    hand.target = [
      clamp(day + arrow.across, index.days - 1),
      clamp(period + arrow.down, index.periods - lesson.length),
    ];
  } else if (hand.lesson) {
    if (!confirms) return;
    hand.drop();
  } else if (confirms) {
    if (hand.pickUp(lesson, 'keyboard')) {
      board.turnTo([lesson.id]);
      hand.target = [placement?.day ?? 0, placement?.period ?? 0];
    }
  } else if (placement && event.key.toLowerCase() === 'l') {
    board.setLocked([lesson], !placement.locked);
  } else if (placement && (event.key === 'Delete' || event.key === 'Backspace')) {
    board.unplace(lesson);
  } else {
    return;
  }
  event.preventDefault();
}
