import type { LessonEntry } from '@shared/model/school-index';
import { onBeforeUnmount } from 'vue';
import { onWindowEvent } from '../components/window-event';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { lessonAt, roomAt } from './cards';
import { useHand, type Spot } from './hand';
import { makeRoomForHeld } from './room-making';

/** How far the pointer goes, in pixels, before a press becomes a drag. */
const DRAG_THRESHOLD = 4;

/** Cards are passed over, since a double's card covers a cell that is not its own. */
function targetAt(x: number, y: number): Spot | 'tray' | null {
  for (const element of document.elementsFromPoint(x, y)) {
    if (element.hasAttribute('data-tray')) return 'tray';
    // A heading that stays put hides the cells that have scrolled under it.
    if (element.matches('[role=columnheader], [role=rowheader]')) return null;
    const slot = element.getAttribute('data-slot')?.split(':').map(Number);
    if (slot) return { day: slot[0], period: slot[1], roomId: roomAt(element) };
  }
  return null;
}

/** A lesson from the tray needs a week to go to. Any room's will do. */
export function showWeekFor(lesson: LessonEntry): void {
  const board = useBoard();
  if (!useProject().placements[lesson.id] && board.main.by !== 'room') board.turnTo([lesson.id]);
}

/** Follows a drag over the whole window, for as long as the timetable is on screen. */
export function followDrags(): void {
  const [hand, board] = [useHand(), useBoard()];
  onWindowEvent('pointerdown', ({ button, target, clientX: x, clientY: y }) => {
    hand.letGo();
    const lesson = button === 0 && lessonAt(target);
    if (!lesson) return;
    board.selectedId = lesson.id;
    if (hand.pickUp(lesson, 'pressed')) hand.pointer = { x, y };
  });
  onWindowEvent('pointermove', ({ clientX: x, clientY: y }) => {
    const travelled = Math.hypot(x - hand.pointer.x, y - hand.pointer.y);
    if (hand.lesson && hand.grip === 'pressed' && travelled > DRAG_THRESHOLD) {
      hand.grip = 'pointer';
      showWeekFor(hand.lesson);
    }
    if (hand.grip !== 'pointer') return;
    hand.pointer = { x, y };
    hand.aim(targetAt(x, y));
  });
  onWindowEvent('pointerup', ({ clientX, clientY, shiftKey }) => {
    if (hand.grip === 'keyboard') return;
    // The week may have scrolled since the pointer last moved.
    if (hand.grip === 'pointer') hand.aim(targetAt(clientX, clientY));
    if (!(shiftKey && makeRoomForHeld())) hand.drop();
  });
  onWindowEvent('pointercancel', () => hand.letGo());
  onWindowEvent('blur', () => hand.letGo());
  onBeforeUnmount(() => hand.letGo());
}
