import type { RowEdit } from '@shared/calls/school';
import { byId, type Id } from '@shared/model/basics';
import { listed } from '@shared/model/names';
import { canTeach, type School } from '@shared/model/school';
import { findUnits } from '@shared/model/units';
import type { TableName } from '@shared/tables/columns';
import type { GridName } from '@shared/tables/grids';
import { Report } from '../../formats/spreadsheet/sheet';
import { currentTimetable, type Project } from '../../store/project';
import { lostPlaces } from './consequences';
import { editCourses } from './edit-courses';
import { editEnrolments } from './edit-enrolments';
import { editGroups, editRooms, editTeachers } from './edit-named';
import { editWeek } from './edit-week';
import { followRenames } from './follow-renames';
import { gridRows, type GridRow } from './grid-rows';
import { keepRoomRules } from './room-upkeep';
import { SchoolDraft } from './school-draft';
import { settle } from './settle';

const EDITORS = {
  Courses: editCourses,
  Teachers: editTeachers,
  Groups: editGroups,
  Rooms: editRooms,
  Enrolments: editEnrolments,
};

/** A name that came into being is welcome, but may be a slip. */
function noteNewNames(before: School, after: School, grid: GridName, report: Report): void {
  const lists = { Teachers: 'teachers', Groups: 'groups', Rooms: 'rooms' } as const;
  for (const [table, list] of Object.entries(lists)) {
    const added = after[list].slice(before[list].length).map(({ name }) => name);
    if (table !== grid && added.length > 0) report.note(`Added ${listed(added)} to ${table}.`);
  }
}

function ineligible({ courses, teachers }: School): Set<string> {
  const known = byId(teachers);
  const complaint = (id: Id, subject: string): string[] => {
    const teacher = known.get(id);
    return teacher && !canTeach(teacher, subject) ? [`${teacher.name} has ${subject}`] : [];
  };
  return new Set(
    courses.flatMap(({ teacherIds, subject }) =>
      teacherIds.flatMap((id) => complaint(id, subject)),
    ),
  );
}

/** Applies the rows of any grid but the week's, or throws with every bad cell. */
export function applyRows(
  project: Project,
  grid: keyof typeof EDITORS,
  rows: GridRow<TableName>[],
  report: Report,
): Project {
  const before = project.school;
  const { placements } = currentTimetable(project);
  const draft = new SchoolDraft(before, report);
  EDITORS[grid](rows, draft, placements);
  report.throwIfAny();
  // Throws for divisions that combine in too many ways, which no screen could show.
  if (grid === 'Groups') findUnits(draft.school);
  noteNewNames(before, draft.school, grid, report);
  const school = keepRoomRules(before, followRenames(before, draft.school), placements, report);
  const complaints = [...ineligible(school).difference(ineligible(before))];
  if (complaints.length > 0) report.note(`Not allowed by Can teach: ${listed(complaints)}.`);
  return settle(project, school);
}

/** Applies typed or pasted cells, or throws with every bad one. The notes say what else happened. */
export function editRows(
  project: Project,
  grid: GridName,
  edits: RowEdit[],
): { project: Project; notes: string[] } {
  const report = new Report();
  const rows = gridRows(project.school, grid, edits, report);
  let result: Project;
  if (grid === 'Week' || grid === 'Days') {
    const { school, shape } = editWeek(project.school, grid === 'Week' ? 'periods' : 'days', rows);
    report.throwIfAny();
    result = settle(project, school, shape);
  } else result = applyRows(project, grid, rows, report);
  return { project: result, notes: [...report.notes, ...lostPlaces(project, result)] };
}
