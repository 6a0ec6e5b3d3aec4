import { Drops, type Drop } from '@shared/editing/drops';
import type { Id } from '@shared/model/basics';
import { courseName } from '@shared/model/names';
import type { LessonEntry } from '@shared/model/school-index';
import type { Start } from '@shared/rules/free-rooms';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { useProject } from '../stores/project';
import { makeDrop, unplace } from './edits';
import { Hints } from './hints';

/** A slot, with the room whose week it is in, if any. */
export interface Spot extends Start {
  roomId: Id | undefined;
}

const NO_DROPS: Drop[] = [];

/** The lesson being moved, by pointer or by keyboard, and where it would land. */
export const useHand = defineStore('hand', () => {
  const project = useProject();
  const lesson = shallowRef<LessonEntry | null>(null);
  /** `pressed` is a pointer that is down and has not moved yet: it may still be a click. */
  const grip = ref<'pressed' | 'pointer' | 'keyboard' | null>(null);
  const target = shallowRef<Spot | 'tray' | null>(null);
  const pointer = shallowRef({ x: 0, y: 0 });
  /** The latest drop, if it clashed. */
  const lastClash = shallowRef<(Start & { lessonId: Id; reason: string }) | null>(null);

  const lifted = computed(() => grip.value === 'pointer' || grip.value === 'keyboard');
  const spot = computed(() => (target.value === 'tray' ? null : target.value));
  const drops = computed(
    () => lesson.value && new Drops(project.ledger, project.placements, lesson.value),
  );
  const hints = computed(
    () =>
      drops.value &&
      new Hints(drops.value, project.index, project.placements[drops.value.lesson.id]),
  );
  /** The held lesson and those tied to it, once it is off the ground. */
  const carried = computed(() => (lifted.value ? (drops.value?.carried ?? null) : null));
  /** What letting go now would do. */
  const landing = computed(() => {
    if (!spot.value || !hints.value) return null;
    const { day, period, roomId } = spot.value;
    return hints.value.at(project.index.slot(day, period), roomId);
  });

  /** The lessons that would give way. Apart from `landing`, so that most steps disturb no card. */
  const displaced = computed(() => (landing.value?.swapped.length ? landing.value.swapped : null));

  function dropsIn(roomId: Id | undefined): Drop[] {
    return hints.value?.week(roomId) ?? NO_DROPS;
  }

  /** False if the lesson may not be moved now. */
  function pickUp(picked: LessonEntry, how: 'pressed' | 'keyboard'): boolean {
    if (project.generating || project.placements[picked.id]?.locked) return false;
    lesson.value = picked;
    grip.value = how;
    return true;
  }

  function aim(at: Spot | 'tray' | null): void {
    if (JSON.stringify(at) !== JSON.stringify(target.value)) target.value = at;
  }

  function letGo(): void {
    lesson.value = null;
    grip.value = null;
    target.value = null;
  }

  function drop(): void {
    const [held, where, made] = [lesson.value, target.value, landing.value];
    letGo();
    if (!held || !where) return;
    const from = project.placements[held.id];
    if (where === 'tray') {
      if (from) unplace(held);
    } else if (made) {
      const [lessonId, reason] = [held.id, made.reasons[0]];
      lastClash.value = made.verdict === 'clash' ? { ...where, lessonId, reason } : null;
      const verb = made.swapped.length > 0 ? 'Swap' : from ? 'Move' : 'Place';
      makeDrop(made, `${verb} ${courseName(held.course, project.index)}`);
    }
  }

  // An undo or a generation can take the lesson out of the school, or lock it, while it is held.
  watch([() => project.index, () => project.generating], letGo, { flush: 'sync' });
  watch(
    () => project.history,
    () => {
      if (lesson.value && project.placements[lesson.value.id]?.locked) letGo();
    },
  );

  return {
    lesson,
    grip,
    target,
    pointer,
    lastClash,
    lifted,
    spot,
    carried,
    landing,
    displaced,
    dropsIn,
    pickUp,
    aim,
    letGo,
    drop,
  };
});
