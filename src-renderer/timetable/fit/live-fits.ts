import type { LessonEntry } from '@shared/model/school-index';
import { shallowRef, watch, type Ref } from 'vue';
import { useProject } from '../../stores/project';
import { fitFinder, type Fit } from './fits';

/** Most weeks are done within the first slice, and appear at once. */
const SLICE_MS = { first: 100, later: 25 };

/** The held lesson's fits by slot number. A large week fills in by slices, so the drag stays live. */
export function liveFits(held: Ref<LessonEntry | null>): Ref<(Fit | undefined)[]> {
  const project = useProject();
  const fits = shallowRef<Fit[]>([]);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function fill(fitAt: (slot: number) => Fit, milliseconds: number): void {
    const slots = project.index.days * project.index.periods;
    const [found, until] = [[...fits.value], performance.now() + milliseconds];
    while (found.length < slots && performance.now() < until) found.push(fitAt(found.length));
    fits.value = found;
    if (found.length < slots) timer = setTimeout(() => fill(fitAt, SLICE_MS.later));
  }

  watch([held, () => project.school, () => project.placements], () => {
    clearTimeout(timer);
    fits.value = [];
    const lesson = held.value && project.index.lessons.get(held.value.id);
    if (lesson) fill(fitFinder(project.index, project.placements, lesson), SLICE_MS.first);
  });
  return fits;
}
