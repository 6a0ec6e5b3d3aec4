import type { Slot } from '@shared/model/basics';
import type { LessonEntry } from '@shared/model/school-index';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { useNotices } from '../stores/notices';
import { useProject } from '../stores/project';
import { useBoard } from './board';
import { liveFits } from './fit/live-fits';

/** The lesson being moved, by pointer or by keyboard, and where it would land. */
export const useHand = defineStore('hand', () => {
  const project = useProject();
  const notices = useNotices();
  const board = useBoard();
  const lesson = shallowRef<LessonEntry | null>(null);
  /** `pressed` is a pointer that is down and has not moved yet: it may still be a click. */
  const grip = ref<'pressed' | 'pointer' | 'keyboard' | null>(null);
  const target = shallowRef<Slot | 'tray' | null>(null);
  const pointer = shallowRef({ x: 0, y: 0 });

  const lifted = computed(() => grip.value === 'pointer' || grip.value === 'keyboard');
  const fits = liveFits(lesson);

  /** False if the lesson may not be moved now. */
  function pickUp(picked: LessonEntry, how: 'pressed' | 'keyboard'): boolean {
    if (project.generating || board.isLocked(picked)) return false;
    // The move can reorder the list of owners, and the week on show must stay.
    board.stay();
    lesson.value = picked;
    grip.value = how;
    return true;
  }

  function letGo(): void {
    lesson.value = null;
    grip.value = null;
    target.value = null;
  }

  function drop(): void {
    const [held, where] = [lesson.value, target.value];
    letGo();
    if (!held || !where) return;
    const from = project.placements[held.id];
    if (where === 'tray') {
      if (from) board.unplace(held);
      return;
    }
    const [day, period] = where;
    if (from?.day === day && from.period === period) return;
    void notices.attempt(
      'lesson/move',
      { lessonId: held.id, day, period },
      'The lesson was not moved',
    );
  }

  return { lesson, grip, target, pointer, lifted, fits, pickUp, letGo, drop };
});
