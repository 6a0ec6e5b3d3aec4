import { onBeforeUnmount, onMounted, reactive, type Ref } from 'vue';

export interface Viewport {
  left: number;
  top: number;
  width: number;
  height: number;
  /** To be called when the element scrolls. */
  measure: () => void;
}

/** The part of a scrolling element that is in sight. */
export function useViewport(element: Readonly<Ref<HTMLElement | null>>): Viewport {
  const viewport = reactive({ left: 0, top: 0, width: 0, height: 0, measure });
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));

  function measure(): void {
    if (!element.value) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = element.value;
    Object.assign(viewport, {
      left: scrollLeft,
      top: scrollTop,
      width: clientWidth,
      height: clientHeight,
    });
  }

  onMounted(() => {
    measure();
    if (element.value) observer.observe(element.value);
  });
  onBeforeUnmount(() => observer.disconnect());
  return viewport;
}
