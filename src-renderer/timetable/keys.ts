import type { LessonEntry } from '@shared/model/school-index';
import { ARROW_STEPS, clamp } from '../components/arrows';
import { onWindowEvent } from '../components/window-event';
import { useProject } from '../stores/project';
import { useBoard, type Layout } from './board';
import { focusCard, focusNeighbour, lessonAt, roomAt } from './cards';
import { lessonsOn, toggleLock, unplace } from './edits';
import { showWeekFor } from './gestures';
import { useHand, type Spot } from './hand';
import { roomOf } from './pane';
import { makeRoomForHeld, makeRoomForSelected } from './room-making';

/** Where the keys belong to the text being typed, to a list of options, or to a dialog. */
const OWN_KEYS = 'dialog, textarea, select, input:not([type=checkbox])';
const LAYOUT_KEYS: Record<string, Layout | undefined> = { 1: 'one', 2: 'two', 3: 'school' };
const JUMPS: Record<string, string | undefined> = {
  g: '[role=table] [data-lesson]',
  p: '[data-problems] button',
  u: '[data-tray] [data-lesson]',
};

/** Periods run down one week and across the whole school, where a room's row is a step too. */
function stepped(from: Spot, lesson: LessonEntry, step: { across: number; down: number }): Spot {
  const [{ index }, board] = [useProject(), useBoard()];
  if (board.layout !== 'school') {
    const day = clamp(from.day + step.across, index.days - 1);
    return { ...from, day, period: clamp(from.period + step.down, index.periods - lesson.length) };
  }
  const starts = index.periods - lesson.length + 1;
  const at = clamp(from.day * starts + from.period + step.across, index.days * starts - 1);
  const rooms = board.main.owners.map(roomOf);
  const roomId = rooms[clamp(rooms.indexOf(from.roomId) + step.down, rooms.length - 1)];
  return { day: Math.floor(at / starts), period: at % starts, roomId };
}

/** The next slot, round the week, where the held lesson would not clash. */
function nextFitting(from: Spot, direction: number): Spot {
  const [{ index }, hand] = [useProject(), useHand()];
  const slots = index.days * index.periods;
  const drops = hand.dropsIn(from.roomId);
  for (let steps = 1; steps < slots; steps++) {
    const slot = (index.slot(from.day, from.period) + direction * steps + slots) % slots;
    if (slot < drops.length && drops[slot].verdict !== 'clash')
      return { ...from, day: Math.floor(slot / index.periods), period: slot % index.periods };
  }
  return from;
}

function keyWhileHolding(key: string, shift: boolean, lesson: LessonEntry): boolean {
  const hand = useHand();
  const [from, step] = [hand.grip === 'keyboard' && hand.spot, ARROW_STEPS[key]];
  if (key === 'Escape' || key === 'Tab') hand.letGo();
  else if (key === 'm') makeRoomForHeld();
  else if (!from) return false;
  else if (step) hand.aim(stepped(from, lesson, step));
  else if (key === 'n') hand.aim(nextFitting(from, shift ? -1 : 1));
  else if (key === 'Enter' || key === ' ') hand.drop();
  else return false;
  return key !== 'Tab';
}

function keyOnCard(key: string, card: Element, lesson: LessonEntry): boolean {
  const [hand, board, { placements, generating, school }] = [useHand(), useBoard(), useProject()];
  const placement = placements[lesson.id];
  if (generating) return false;
  if (key === 'Enter' || key === ' ') {
    if (!hand.pickUp(lesson, 'keyboard')) return true;
    showWeekFor(lesson);
    const roomId = placement ? roomAt(card) : roomOf(board.main.owner);
    hand.aim({ day: placement?.day ?? 0, period: placement?.period ?? 0, roomId });
  } else if (!placement) return false;
  else if (key === 'l') toggleLock([lesson]);
  else if (key === 'd') toggleLock(lessonsOn(placement.day));
  else if (key === 'w')
    card.closest('[data-owner]')?.querySelector<HTMLElement>('[data-lock-owner]')?.click();
  else if (key === 'r' && !placement.locked && school.rooms.length > 0) board.dialog = 'room';
  else if (key === 'm') makeRoomForSelected();
  else if (key === 'Delete' || key === 'Backspace') unplace(lesson);
  else return false;
  return true;
}

function keyAnywhere(key: string, target: Element): boolean {
  const board = useBoard();
  const [step, layout, jump] = [ARROW_STEPS[key], LAYOUT_KEYS[key], JUMPS[key]];
  if (step && target.matches('[data-lesson], [data-cards]')) focusNeighbour(target, step);
  else if (layout) board.layout = layout;
  else if (key === '?') board.dialog = 'keys';
  else if (!jump) return false;
  else if (key !== 'g' || !focusCard(board.selectedId))
    document.querySelector<HTMLElement>(jump)?.focus();
  return true;
}

/** The keys of the timetable screen. `KeysDialog` lists them. */
export function followKeys(): void {
  const hand = useHand();
  onWindowEvent('keydown', (event) => {
    const { target, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || event.defaultPrevented) return;
    if (!(target instanceof Element) || target.closest(OWN_KEYS)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const lesson = lessonAt(target);
    const handled = hand.lesson
      ? keyWhileHolding(key, shiftKey, hand.lesson)
      : (lesson && keyOnCard(key, target, lesson)) || keyAnywhere(key, target);
    if (handled) event.preventDefault();
  });
}
