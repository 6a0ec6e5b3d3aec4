import type { Id } from '@shared/model/basics';
import { computed, onUpdated, watch, type Ref } from 'vue';
import { useProject } from '../stores/project';
import { useHand } from './hand';
import './cell-hints.css';

/**
 * Keeps `data-fit` and `data-swap` on the cells of one week while a lesson is held; the style sheet
 * draws them. They are set directly, since rendering a thousand cells again would delay the hints.
 */
export function showHints(
  week: Readonly<Ref<HTMLElement | null>>,
  roomId: Readonly<Ref<Id | undefined>>,
): void {
  const [hand, project] = [useHand(), useProject()];
  const drops = computed(() => hand.dropsIn(roomId.value));

  function label(): void {
    const [{ index }, found] = [project, drops.value];
    for (const cell of week.value?.querySelectorAll('[data-slot]') ?? []) {
      const [day, period] = (cell.getAttribute('data-slot') ?? '').split(':');
      const drop = found.at(index.slot(Number(day), Number(period)));
      if (!drop) cell.removeAttribute('data-fit');
      else if (cell.getAttribute('data-fit') !== drop.verdict)
        cell.setAttribute('data-fit', drop.verdict);
      cell.toggleAttribute('data-swap', drop !== undefined && drop.swapped.length > 0);
    }
  }

  watch([drops, week], label);
  onUpdated(() => hand.lesson && label());
}
