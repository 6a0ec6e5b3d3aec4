import { randomInt } from 'node:crypto';
import { EXPLAINING_SECONDS, type Cause, type Explanation } from '@shared/advice';
import type { Accepted } from '@shared/calls/advice';
import { InputError } from '@shared/model/input-error';
import { SchoolIndex } from '@shared/model/school-index';
import { amendedPlacements } from '../solver/diagnosis/amend';
import { provedCauses } from '../solver/diagnosis/checks';
import { explain, type Explained } from '../solver/diagnosis/explain';
import { currentTimetable, withPlacements } from '../store/project';
import { advise, Pending } from './advising';
import type { Scheduled } from './carry-over';
import { saveRepaired, searchNear } from './repairing';
import { restaffed } from './restaffing';
import { settle } from './school/settle';
import { staffed } from './solving';
import type { Workspace } from './workspace';

const STALE = 'The project has changed since the cause was looked for. Find the cause again.';
const explanations = new Pending<Explained & Pick<Scheduled, 'school'>>(STALE);

export function checkSchool(workspace: Workspace): Cause[] {
  const school = staffed(workspace.index.school, workspace.placements, { keepCurrent: false });
  const index = school === workspace.index.school ? workspace.index : new SchoolIndex(school);
  return provedCauses(index, workspace.placements);
}

export async function findCause(workspace: Workspace): Promise<Explanation> {
  const { file, placements, state } = workspace;
  const { project } = file;
  const school = restaffed(project.school, placements);
  const seed = state?.generateOptions.seed ?? randomInt(1_000_000);
  const explained = await advise(workspace, (advising) =>
    explain({ school, placements, seconds: EXPLAINING_SECONDS, seed, ...advising }),
  );
  explanations.hold(project, { ...explained, school });
  return explained.explanation;
}

/** The valid timetable that was found is the fallback: a repair first looks for one nearer the current. */
export async function applyRelaxation(
  workspace: Workspace,
  choice: number | null,
): Promise<Accepted> {
  const { relaxed, found, school: asItIs } = explanations.get(workspace);
  const chosen = choice === null ? undefined : relaxed.at(choice);
  const known = choice === null ? found : chosen?.placements;
  if (!known) throw new InputError('The last search did not find that.');
  const { project } = workspace.file;
  const opened = chosen && amendedPlacements(workspace.placements, chosen.amendment);
  const eased = settle(
    opened ? withPlacements(project, opened) : project,
    chosen?.school ?? asItIs,
  );
  const start = { school: eased.school, placements: currentTimetable(eased).placements };
  const repaired = await advise(workspace, (advising) =>
    searchNear(start, { freedom: 0, known }, advising),
  );
  if (workspace.file.project !== project) throw new InputError(STALE);
  const placements = repaired.evaluation.brokenMusts.length === 0 ? repaired.placements : known;
  return saveRepaired(workspace, chosen ? 'Ease the musts' : 'Repair', eased, placements);
}
