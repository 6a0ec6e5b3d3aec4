import { VIEW_KINDS, type ViewKind } from '@shared/api';
import type { Id } from '@shared/model/basics';
import type { LessonEntry } from '@shared/model/school-index';
import { subjectColours } from '@shared/views/colours';
import { listOwners, type Owner } from '@shared/views/owners';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, toRef, watch, type CSSProperties } from 'vue';
import { useNavigation } from '../stores/navigation';
import { useProject } from '../stores/project';
import { countShown, createPane } from './pane';

export const LAYOUTS = { one: 'One week', two: 'Side by side', school: 'Whole school' };
export type Layout = keyof typeof LAYOUTS;

/** Every lesson is in a block, so the last always finds one. */
const FALLBACK_VIEWS: ViewKind[] = ['group', 'teacher', 'room', 'block'];

/** Whose weeks the timetable screen shows, and which of their lessons are picked out. */
export const useBoard = defineStore('board', () => {
  const project = useProject();
  const layout = ref<Layout>('one');
  const selectedId = ref<Id | null>(null);
  /** The lessons of the problem that was last clicked. */
  const spotlight = shallowRef(new Set<Id>());
  /** The lessons that the whole-school view was last asked to scroll to. */
  const sought = shallowRef(new Set<Id>());
  /** Whether the second week turns to each lesson that is selected in the first. */
  const follows = ref(true);
  const dialog = ref<'room' | 'keys' | null>(null);

  /** Classes come before years and sets, and those with no lessons come last. */
  const ownerLists = VIEW_KINDS.map((by) =>
    computed(() =>
      // Only a room's lessons depend on the timetable, and its row stays put when it falls empty.
      by === 'room'
        ? listOwners(project.index, project.placements, by)
        : listOwners(project.index, {}, by).sort((a, b) => Number(b.printed) - Number(a.printed)),
    ),
  );
  const ownersBy = (by: ViewKind): Owner[] => ownerLists[VIEW_KINDS.indexOf(by)].value;
  const main = createPane(toRef(useNavigation(), 'by'), ownersBy);
  const second = createPane(ref('teacher'), ownersBy);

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

  /** The custom properties that give a card its subject's colour. */
  function paintOf({ course }: LessonEntry): CSSProperties {
    const { fill, darkFill, edge } = colourOf.value(course.subject);
    return { '--fill': `light-dark(${fill}, ${darkFill})`, '--edge': edge };
  }

  function countFaulty({ lessons }: Owner): number {
    return faults.value.size === 0 ? 0 : lessons.filter(({ id }) => faults.value.has(id)).length;
  }

  function choose(key: string): void {
    main.ownerKey = key;
    selectedId.value = null;
    spotlight.value = new Set();
  }

  /** Turns to the week that shows most of these lessons, keeping the present one in a tie. */
  function turnTo(lessonIds: Id[]): void {
    const wanted = new Set(lessonIds);
    let best = { by: main.by, key: main.owner?.key, shown: countShown(main.owner, wanted) };
    for (const by of new Set([main.by, ...FALLBACK_VIEWS])) {
      if (best.shown === wanted.size || (by === 'block' && best.shown > 0)) break;
      for (const candidate of ownersBy(by)) {
        const shown = countShown(candidate, wanted);
        if (shown > best.shown) best = { by, key: candidate.key, shown };
      }
    }
    main.by = best.by;
    main.ownerKey = best.key ?? '';
    sought.value = wanted;
  }

  function reveal(lessonIds: Id[]): void {
    turnTo(lessonIds);
    spotlight.value = new Set(lessonIds);
    selectedId.value = null;
  }

  watch([selected, follows, layout, () => second.by], ([lesson]) => {
    if (!lesson || !follows.value || layout.value !== 'two') return;
    const has = (owner?: Owner): boolean => owner?.lessons.includes(lesson) ?? false;
    if (!has(second.owner)) second.ownerKey = second.owners.find(has)?.key ?? second.ownerKey;
  });
  watch(
    () => project.path,
    () => choose(''),
  );
  watch(
    () => project.placements,
    () => {
      if (spotlight.value.size > 0) spotlight.value = new Set();
    },
  );

  return {
    layout,
    selectedId,
    spotlight,
    sought,
    follows,
    dialog,
    main,
    second,
    selected,
    faults,
    paintOf,
    countFaulty,
    choose,
    turnTo,
    reveal,
  };
});
