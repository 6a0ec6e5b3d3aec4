import type { Baseline, LessonChange } from '@shared/compare/changes';
import { namesOf } from '@shared/model/names';
import type { Course } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { pairLessons, type Scheduled } from './carry-over';

/**
 * What to measure changes from when the school itself differs. `start` has the old places, carried
 * over. A lesson that has changed hands is withdrawn from one teacher and new to the other.
 */
export function baselineOf(old: Scheduled, start: Scheduled): Baseline {
  const [index, { teachers }] = [new SchoolIndex(old.school), new SchoolIndex(start.school)];
  const staffOf = ({ teacherIds }: Course, staff: typeof teachers): string =>
    JSON.stringify(namesOf(teacherIds, staff).sort());
  const placements: Placements = {};
  const gone = new Map(index.lessons);
  for (const [{ id, course }, earlier] of pairLessons(old.school, start.school)) {
    const isKept = staffOf(course, teachers) === staffOf(earlier.course, index.teachers);
    if (!isKept || !start.placements[id]) continue;
    placements[id] = start.placements[id];
    gone.delete(earlier.id);
  }
  const changes = [...gone.values()].flatMap((lesson): LessonChange[] => {
    const from = old.placements[lesson.id];
    return from ? [{ kind: 'unplaced', lesson, from, to: undefined }] : [];
  });
  return { placements, withdrawn: { index, changes } };
}
