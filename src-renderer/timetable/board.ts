import type { ViewKind } from '@shared/api';
import type { Id } from '@shared/model/basics';
import type { LessonEntry } from '@shared/model/school-index';
import { subjectColours } from '@shared/views/colours';
import { layOutWeek } from '@shared/views/layout';
import { listOwners, type Owner } from '@shared/views/owners';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useNavigation } from '../stores/navigation';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';

/** Every lesson is in a block, so the last always finds one. */
const FALLBACK_VIEWS: ViewKind[] = ['group', 'teacher', 'room', 'block'];

function printedFirst(a: Owner, b: Owner): number {
  return Number(b.printed) - Number(a.printed);
}

/** Whose week the timetable screen shows, and which of its lessons are picked out. */
export const useBoard = defineStore('board', () => {
  const project = useProject();
  const navigation = useNavigation();
  const notices = useNotices();
  const ownerKey = ref('');
  const selectedId = ref<Id | null>(null);
  /** The lessons of the problem that was last clicked. */
  const spotlight = shallowRef(new Set<Id>());

  /** Classes come before years and sets, and those with no lessons come last. */
  const owners = computed(() =>
    listOwners(project.index, project.placements, navigation.by).toSorted(printedFirst),
  );
  const owner = computed(
    (): Owner | undefined =>
      owners.value.find(({ key }) => key === ownerKey.value) ?? owners.value[0],
  );
  const week = computed(() =>
    layOutWeek(project.index, project.placements, owner.value?.lessons ?? []),
  );
  const colourOf = computed(() => subjectColours(project.school));
  const selected = computed(() =>
    selectedId.value === null ? undefined : project.index.lessons.get(selectedId.value),
  );
  /** By lesson id, the first must that a placed lesson breaks. */
  const faults = computed(() => {
    const found = new Map<Id, string>();
    for (const { kind, lessonIds, message } of project.evaluation.brokenMusts) {
      if (kind === 'unplaced') continue;
      for (const id of lessonIds) if (!found.has(id)) found.set(id, message);
    }
    return found;
  });

  function choose(key: string): void {
    ownerKey.value = key;
    selectedId.value = null;
    spotlight.value = new Set();
  }

  function stay(): void {
    ownerKey.value = owner.value?.key ?? '';
  }

  /** Turns to the week that shows most of these lessons, keeping the present one in a tie. */
  function turnTo(lessonIds: Id[]): void {
    const wanted = new Set(lessonIds);
    const shownBy = ({ lessons }: Owner): number =>
      lessons.filter(({ id }) => wanted.has(id)).length;
    let best = {
      by: navigation.by,
      key: owner.value?.key,
      shown: owner.value ? shownBy(owner.value) : 0,
    };
    for (const by of new Set([navigation.by, ...FALLBACK_VIEWS])) {
      if (best.shown === wanted.size || (by === 'block' && best.shown > 0)) break;
      const candidates = listOwners(project.index, project.placements, by);
      for (const candidate of candidates.toSorted(printedFirst)) {
        const shown = shownBy(candidate);
        if (shown > best.shown) best = { by, key: candidate.key, shown };
      }
    }
    navigation.by = best.by;
    ownerKey.value = best.key ?? '';
  }

  function reveal(lessonIds: Id[]): void {
    turnTo(lessonIds);
    spotlight.value = new Set(lessonIds);
    selectedId.value = null;
  }

  function isLocked({ id }: LessonEntry): boolean {
    return project.placements[id]?.locked ?? false;
  }

  function setLocked(lessons: LessonEntry[], locked: boolean): void {
    void notices.attempt('lesson/lock', { lessonIds: lessons.map(({ id }) => id), locked });
  }

  function unplace({ id }: LessonEntry): void {
    void notices.attempt('lesson/unplace', { lessonId: id }, 'The lesson was not moved');
  }

  watch(
    () => project.path,
    () => choose(''),
  );
  watch(
    () => project.placements,
    () => (spotlight.value = new Set()),
  );

  return {
    selectedId,
    spotlight,
    owners,
    owner,
    week,
    colourOf,
    selected,
    faults,
    choose,
    stay,
    turnTo,
    reveal,
    isLocked,
    setLocked,
    unplace,
  };
});
