export const ARROW_STEPS: Record<string, { across: number; down: number } | undefined> = {
  ArrowLeft: { across: -1, down: 0 },
  ArrowRight: { across: 1, down: 0 },
  ArrowUp: { across: 0, down: -1 },
  ArrowDown: { across: 0, down: 1 },
};

/** The nearest number from 0 to `highest`. */
export function clamp(value: number, highest: number): number {
  return Math.max(0, Math.min(value, highest));
}
