import { watch } from 'vue';

/** Waits for a reactive condition. A call's answer may overtake the event that it caused. */
export function until(condition: () => boolean): Promise<void> {
  if (condition()) return Promise.resolve();
  return new Promise((resolve) => {
    const stop = watch(condition, () => {
      stop();
      resolve();
    });
  });
}
