import { LONGEST_TIMETABLE_NAME } from '@shared/calls/timetables';
import { nextId, type Id } from '@shared/model/basics';
import { InputError } from '@shared/model/input-error';
import type { Timetable } from '@shared/model/timetable';
import { currentTimetable } from '../../store/project';
import { offerFix, offerRoom } from '../offers';
import type { Workspace } from '../workspace';
import type { HandlersOf } from './handler';

export function findTimetable({ file }: Workspace, timetableId: Id): Timetable {
  const found = file.project.timetables.find(({ id }) => id === timetableId);
  if (!found) throw new InputError('That timetable is no longer in the project.');
  return found;
}

function checkedName({ file }: Workspace, typed: string, renamed?: Timetable): string {
  const name = typed.trim().replace(/\s+/g, ' ');
  if (name === '') throw new InputError('A timetable needs a name.');
  if (name.length > LONGEST_TIMETABLE_NAME)
    throw new InputError(`A timetable's name has at most ${LONGEST_TIMETABLE_NAME} characters.`);
  const namesake = file.project.timetables.find(
    (other) => other !== renamed && other.name.toLowerCase() === name.toLowerCase(),
  );
  if (namesake) throw new InputError(`There is already a timetable called “${namesake.name}”.`);
  return name;
}

export const timetableHandlers: HandlersOf<'timetable'> = {
  'timetable/list': ({ file, index }) => {
    const lessonIds = [...index.lessons.keys()];
    return {
      currentId: currentTimetable(file.project).id,
      timetables: file.project.timetables.map(({ id, name, placements }) => ({
        id,
        name,
        placed: lessonIds.filter((lessonId) => placements[lessonId]).length,
      })),
    };
  },

  'timetable/get': (workspace, { timetableId }) => findTimetable(workspace, timetableId),

  'timetable/add': (workspace, { name, copyOf }) => {
    const added = {
      id: nextId(workspace.file.project.timetables),
      name: checkedName(workspace, name),
      placements: copyOf === null ? {} : findTimetable(workspace, copyOf).placements,
    };
    workspace.edit(`Add timetable “${added.name}”`, (project) => ({
      ...project,
      timetables: [...project.timetables, added],
      currentTimetableId: added.id,
    }));
  },

  'timetable/rename': (workspace, { timetableId, name }) => {
    const old = findTimetable(workspace, timetableId);
    const renamed = { ...old, name: checkedName(workspace, name, old) };
    workspace.edit(`Rename timetable “${old.name}”`, (project) => ({
      ...project,
      timetables: project.timetables.map((other) => (other === old ? renamed : other)),
    }));
  },

  'timetable/delete': (workspace, { timetableId }) => {
    const deleted = findTimetable(workspace, timetableId);
    workspace.edit(`Delete timetable “${deleted.name}”`, (project) => {
      const timetables = project.timetables.filter((other) => other !== deleted);
      if (timetables.length === 0)
        throw new InputError(`“${deleted.name}” is the only timetable, so it cannot be deleted.`);
      const current = currentTimetable(project);
      const neighbour = timetables[Math.max(0, project.timetables.indexOf(deleted) - 1)];
      const currentTimetableId = (current === deleted ? neighbour : current).id;
      return { ...project, timetables, currentTimetableId };
    });
  },

  'timetable/switch': (workspace, { timetableId }) => {
    const { id, name } = findTimetable(workspace, timetableId);
    workspace.edit(`Switch to “${name}”`, (project) => ({ ...project, currentTimetableId: id }));
  },

  'timetable/makeRoom': offerRoom,
  'timetable/fix': offerFix,
};
