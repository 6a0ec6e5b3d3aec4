import type { ImportRequest } from '@shared/calls/importing';
import type { ImportChoices } from '@shared/importing/choices';
import type { ImportPreview } from '@shared/importing/preview';
import { InputError } from '@shared/model/input-error';
import { counted } from '@shared/model/names';
import type { School } from '@shared/model/school';
import { taughtPeriods } from '@shared/model/week';
import { holdsWholeSchool } from '../../formats';
import type { Imported, InputFile } from '../../formats/imported';
import { nothingFound, readContent, withCourses } from '../../formats/spreadsheet/content';
import { nearMatches } from '../../formats/spreadsheet/near-matches';

import { OpenQuestions, Report } from '../../formats/spreadsheet/sheet';
import { currentTimetable, newProject, type Project } from '../../store/project';
import { carryOver } from '../carry-over';
import { checkFiles, importFiles } from '../importing';
import { lostPlaces } from '../school/consequences';
import { lostRules, movedLessons, schoolChanges } from './changes';
import { updateProject } from './update';

export interface TrialJob extends ImportRequest {
  choices: ImportChoices;
  /** The project to change. Null makes a new one. */
  into: Project | null;
}

/** An import that has been worked out, and not yet made. */
export interface Trial {
  preview: ImportPreview;
  /** Null while there are problems or questions. */
  project: Project | null;
}

function countsOf(project: Project): string[] {
  const { courses, teachers, groups, rooms, students, week }: School = project.school;
  const sizes = {
    course: courses.length,
    lesson: courses.flatMap(({ lessons }) => lessons).length,
    teacher: teachers.length,
    group: groups.length,
    room: rooms.length,
    student: students.length,
    'placed lesson': Object.values(currentTimetable(project).placements).filter(Boolean).length,
  };
  return [
    ...Object.entries(sizes).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : [])),
    `${counted(week.days.length, 'day')} of ${counted(taughtPeriods(week).length, 'period')}`,
  ];
}

/** A file that holds a whole school brings its own rules. Each timetable keeps the places of the lessons that are still there. */
function replaced(project: Project, imported: Imported): Project {
  const carried = project.timetables.map(({ placements }) =>
    carryOver({ school: project.school, placements }, imported),
  );
  const { school } = carried[project.timetables.indexOf(currentTimetable(project))];
  const timetables = project.timetables.map((timetable, at) => ({
    ...timetable,
    placements: carried[at].placements,
  }));
  return { ...project, school: { ...school, name: project.school.name }, timetables };
}

async function updated(
  into: Project,
  files: InputFile[],
  job: TrialJob,
  report: Report,
): Promise<Project> {
  checkFiles(files);
  const read = await readContent(files, job, report);
  report.throwIfAny();
  if (read.lessons.length + Object.values(read.tables).flat().length === 0)
    throw nothingFound(files, report);
  const needsCourses = job.choices.lessonsMakeCourses || into.school.courses.length === 0;
  const project = updateProject(into, needsCourses ? withCourses(read, report) : read, job, report);
  report.notes.push(...lostPlaces(into, project));
  return project;
}

/** Changes nothing, and throws only for a fault of the program's own. */
export async function tryImport(job: TrialJob): Promise<Trial> {
  const { into } = job;
  const files = job.files.map(({ name, base64 }) => ({
    name,
    bytes: Buffer.from(base64, 'base64'),
  }));
  const isWhole = files.some(holdsWholeSchool);
  const report = new Report();
  let [project, problems, notes]: [Project | null, string[], string[]] = [null, [], report.notes];
  try {
    if (into && !isWhole) project = await updated(into, files, job, report);
    else {
      const imported = await importFiles(files, job, report);
      project = into ? replaced(into, imported) : newProject(imported.school, imported.placements);
      notes = imported.notes;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!(error instanceof OpenQuestions))
      problems = error.problems.filter((line) => !notes.includes(line));
  }
  const changes = into && project ? schoolChanges(into.school, project.school) : [];
  const gone = into && project ? lostRules(into.school, project.school, !isWhole) : [];
  if (gone.length > 0) changes.push({ table: 'Rules', added: [], changed: [], gone });
  const { sheets, encoding, questions, skipped } = report;
  const layouts = sheets.map(({ layout }) => layout);
  const hasCourses = layouts.some((layout) => layout === 'courses' || layout.endsWith('-across'));
  const lessonsMakeCourses =
    !hasCourses && (into ? job.choices.lessonsMakeCourses : layouts.includes('timetable'));
  const choices = { ...job.choices, lessonsMakeCourses };
  const moved = into && project && layouts.includes('timetable') ? movedLessons(into, project) : [];
  if (moved.length > 0) changes.push({ table: 'Timetable', added: [], changed: moved, gone: [] });
  return {
    project,
    preview: {
      ...{ choices, sheets, encoding, questions, problems, notes, skipped, changes },
      nearMatches: project && !isWhole ? nearMatches(project.school, into?.school) : [],
      counts: project ? countsOf(project) : [],
    },
  };
}
