import type { Id } from '@shared/model/basics';
import type { School } from '@shared/model/school';
import type { Placements, Timetable } from '@shared/model/timetable';

/** All that undo covers. Never changed in place: an edit shares the parts that it leaves alone. */
export interface Project {
  school: School;
  timetables: Timetable[];
  currentTimetableId: Id;
}

export function newProject(school: School, placements: Placements): Project {
  return { school, timetables: [{ id: 1, name: 'Timetable', placements }], currentTimetableId: 1 };
}

export function currentTimetable({ timetables, currentTimetableId }: Project): Timetable {
  return timetables.find(({ id }) => id === currentTimetableId) ?? timetables[0];
}

export function withPlacements(project: Project, placements: Placements): Project {
  const current = currentTimetable(project);
  const timetables = project.timetables.map((timetable) =>
    timetable === current ? { ...timetable, placements } : timetable,
  );
  return { ...project, timetables };
}
