import type { Repair } from '@shared/advice';
import type { Accepted } from '@shared/calls/advice';
import { changesBetween, countMoved } from '@shared/compare/changes';
import { DEFAULT_GENERATE_OPTIONS, type Progress } from '@shared/generation';
import { byId, nextId } from '@shared/model/basics';
import { counted, courseName } from '@shared/model/names';
import type { School } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { generate, type Generated, type GenerateRequest } from '../solver/generate';
import { currentTimetable, withPlacements, type Project } from '../store/project';
import { advise, Pending, type Advising } from './advising';
import type { Scheduled } from './carry-over';
import { restaffed } from './restaffing';
import type { Workspace } from './workspace';

const OPTIONS = { ...DEFAULT_GENERATE_OPTIONS, keepCurrent: true };

export const proposals = new Pending<Scheduled>(
  'The project has changed since that repair was worked out. Repair it again.',
);

export function searchNear(
  { school, placements }: Scheduled,
  repair: GenerateRequest['repair'],
  { runner, signal, report }: Advising,
): Promise<Generated> {
  const onProgress = (progress: Progress): void => {
    if (progress.stage !== 'refine') return;
    const { clashes } = progress;
    report(
      clashes > 0
        ? `${counted(clashes, 'clash', 'clashes')} left`
        : 'Valid: looking for a smaller change',
    );
  };
  return generate({ school, placements, options: OPTIONS, repair, runner, signal, onProgress });
}

/** The names of the courses whose `?` has another teacher than it had. */
function newlyStaffed(before: School, after: School): string[] {
  const [old, index] = [byId(before.courses), new SchoolIndex(after)];
  return after.courses
    .filter(({ id, teacherIds }) => teacherIds.join() !== old.get(id)?.teacherIds.join())
    .map((course) => courseName(course, index));
}

export async function proposeRepair(workspace: Workspace, freedom: number): Promise<Repair> {
  const { project } = workspace.file;
  const current = workspace.placements;
  const school = restaffed(project.school, current);
  const { placements, evaluation } = await advise(workspace, (advising) =>
    searchNear({ school, placements: current }, { freedom }, advising),
  );
  proposals.hold(project, { school, placements });
  return {
    placements,
    brokenMusts: evaluation.brokenMusts.map(({ message }) => message),
    cost: evaluation.cost,
    staffed: newlyStaffed(project.school, school),
  };
}

function unusedName({ timetables }: Project): string {
  const taken = new Set(timetables.map(({ name }) => name.toLowerCase()));
  for (let count = 1; ; count++) {
    const name = count === 1 ? 'Before repair' : `Before repair ${count}`;
    if (!taken.has(name.toLowerCase())) return name;
  }
}

/** One undo step. The old timetable is kept beside the new, so that the changes can be printed later. */
export function saveRepaired(
  workspace: Workspace,
  label: string,
  project: Project,
  placements: Placements,
): Accepted {
  const current = currentTimetable(project);
  const changes = changesBetween(new SchoolIndex(project.school), current.placements, placements);
  const moved = countMoved(changes);
  const kept = { ...current, id: nextId(project.timetables), name: unusedName(project) };
  const timetables = project.timetables.flatMap((it) =>
    it === current && moved > 0 ? [kept, current] : it,
  );
  const staffed = newlyStaffed(workspace.file.project.school, project.school);
  const currentTimetableId = current.id;
  workspace.edit(label, () =>
    withPlacements({ ...project, timetables, currentTimetableId }, placements),
  );
  return { moved, keptAs: moved > 0 ? kept.name : null, staffed };
}

export function acceptRepair(workspace: Workspace): Accepted {
  const { school, placements } = proposals.get(workspace);
  return saveRepaired(workspace, 'Repair', { ...workspace.file.project, school }, placements);
}
