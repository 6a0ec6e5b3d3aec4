import { onBeforeUnmount } from 'vue';

/** Listens on the window for as long as the calling component lives. */
export function onWindowEvent<Name extends keyof WindowEventMap>(
  name: Name,
  listener: (event: WindowEventMap[Name]) => void,
): void {
  window.addEventListener(name, listener);
  onBeforeUnmount(() => window.removeEventListener(name, listener));
}
