import type { CallArgument } from '@shared/api';
import type { ChainAnswer, ChainGoal } from '@shared/editing/chains/chain';
import { isSameViolation, reevaluate } from '@shared/editing/chains/verify';
import { InputError } from '@shared/model/input-error';
import { courseName } from '@shared/model/names';
import { makeRoom } from '../solver/chains/make-room';
import type { Workspace } from './workspace';

/** The window shows one request's offers, so a new request ends the search for the last. */
const searches = new WeakMap<Workspace, AbortController>();

function search(workspace: Workspace, goal: ChainGoal, patient?: boolean): Promise<ChainAnswer> {
  workspace.refuseWhileGenerating();
  searches.get(workspace)?.abort();
  const controller = new AbortController();
  searches.set(workspace, controller);
  return makeRoom(workspace.index, workspace.placements, goal, {
    signal: controller.signal,
    patient,
  });
}

function refusal(obstacle: string): ChainAnswer {
  return { chains: [], complete: true, obstacles: [obstacle] };
}

export async function offerRoom(
  workspace: Workspace,
  { patient, ...slot }: CallArgument<'timetable/makeRoom'>,
): Promise<ChainAnswer> {
  const { index, placements } = workspace;
  const lesson = index.lessons.get(slot.lessonId);
  if (!lesson) throw new InputError('That lesson is no longer in the timetable.');
  if (slot.day >= index.days || slot.period >= index.periods)
    throw new InputError('That slot is outside the week.');
  if (placements[lesson.id]?.locked)
    return refusal(`${courseName(lesson.course, index)} is locked. Unlock it to move it.`);
  return search(workspace, { kind: 'slot', ...slot }, patient);
}

export async function offerFix(
  workspace: Workspace,
  asked: CallArgument<'timetable/fix'>,
): Promise<ChainAnswer> {
  const violation = reevaluate(workspace.index, workspace.placements).brokenMusts.find((one) =>
    isSameViolation(asked, one),
  );
  if (!violation) return refusal('This is no longer among the broken musts.');
  return search(workspace, { kind: 'violation', violation }, asked.patient);
}
