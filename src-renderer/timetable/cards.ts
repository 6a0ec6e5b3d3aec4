import type { Id } from '@shared/model/basics';
import type { LessonEntry } from '@shared/model/school-index';
import { useProject } from '../stores/project';

/** Finding lesson cards on the page. One listener for the screen serves hundreds of them. */

export function lessonAt(target: EventTarget | null): LessonEntry | undefined {
  const card = target instanceof Element ? target.closest<HTMLElement>('[data-lesson]') : null;
  return card ? useProject().index.lessons.get(Number(card.dataset.lesson)) : undefined;
}

/** The room whose week holds the element, if any. */
export function roomAt(element: Element | null): Id | undefined {
  const id = element?.closest<HTMLElement>('[data-room]')?.dataset.room;
  return id === undefined ? undefined : Number(id);
}

/** Two weeks side by side can both show a lesson, so its card is looked for `within` one first. */
export function focusCard(id: Id | null, within: Element | null = null): boolean {
  const selector = `[data-lesson="${id}"]`;
  const card =
    within?.querySelector<HTMLElement>(selector) ?? document.querySelector<HTMLElement>(selector);
  card?.focus();
  return card !== null;
}

/** Moves the focus to the nearest card of the same grid or tray in that direction. */
export function focusNeighbour(from: Element, step: { across: number; down: number }): void {
  const cards = from.closest('[data-cards]')?.querySelectorAll<HTMLElement>('[data-lesson]') ?? [];
  if (!from.matches('[data-lesson]')) return cards[0]?.focus();
  const here = from.getBoundingClientRect();
  let best: { card?: HTMLElement; distance: number } = { distance: Infinity };
  for (const card of cards) {
    const there = card.getBoundingClientRect();
    const [x, y] = [there.left - here.left, there.top - here.top];
    const gapX = Math.max(0, there.left - here.right + 1, here.left - there.right + 1);
    const gapY = Math.max(0, there.top - here.bottom + 1, here.top - there.bottom + 1);
    const [ahead, beyond, aside, offset] = step.across
      ? [x * step.across, gapX, gapY, y]
      : [y * step.down, gapY, gapX, x];
    // Anything in line comes before anything that is not.
    const distance = ahead + aside * 1000 + Math.abs(offset) / 10;
    if (ahead > 0 && beyond > 0 && distance < best.distance) best = { card, distance };
  }
  best.card?.focus();
}
