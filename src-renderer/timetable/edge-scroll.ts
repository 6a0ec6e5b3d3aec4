import { watch, type Ref } from 'vue';
import { useHand } from './hand';

const EDGE = 20;
const STEP = 10;

function push(at: number, from: number, to: number): number {
  return (Number(at > to - EDGE) - Number(at < from + EDGE)) * STEP;
}

/** Scrolls a week that is larger than the window while a lesson is dragged along its edge. */
export function scrollAtEdges(grid: Readonly<Ref<HTMLElement | null>>): void {
  const hand = useHand();

  function scroll(): void {
    if (hand.grip !== 'pointer' || !grid.value) return;
    const { x, y } = hand.pointer;
    const { left, right, top, bottom } = grid.value.getBoundingClientRect();
    if (x >= left && x <= right && y >= top && y <= bottom)
      grid.value.scrollBy(push(x, left, right), push(y, top, bottom));
    requestAnimationFrame(scroll);
  }

  watch(() => hand.grip, scroll);
}
