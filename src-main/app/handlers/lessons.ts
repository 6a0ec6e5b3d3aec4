import type { Move } from '@shared/calls/lessons';
import type { Id } from '@shared/model/basics';
import { InputError } from '@shared/model/input-error';
import { counted, courseName } from '@shared/model/names';
import type { LessonEntry } from '@shared/model/school-index';
import { slotName } from '@shared/model/week';
import { FreeRooms } from '@shared/rules/free-rooms';
import { withPlacements } from '../../store/project';
import type { Workspace } from '../workspace';
import type { HandlersOf } from './handler';

interface NamedLesson {
  lesson: LessonEntry;
  name: string;
}

function findLesson({ index }: Workspace, id: Id): NamedLesson {
  const lesson = index.lessons.get(id);
  if (!lesson) throw new InputError('That lesson is no longer in the timetable.');
  return { lesson, name: courseName(lesson.course, index) };
}

function findUnlocked(workspace: Workspace, id: Id): NamedLesson {
  const found = findLesson(workspace, id);
  if (workspace.placements[id]?.locked)
    throw new InputError(`${found.name} is locked. Unlock it to move it.`);
  return found;
}

function findMovable(workspace: Workspace, id: Id, day: number, period: number): NamedLesson {
  const { index } = workspace;
  const { lesson, name } = findUnlocked(workspace, id);
  if (day >= index.days || period >= index.periods)
    throw new InputError('That slot is outside the week.');
  if (period + lesson.length > index.periods) {
    throw new InputError(
      `${name} lasts ${counted(lesson.length, 'period')}, so from ` +
        `${slotName(index.school.week, day, period)} it would run past the end of the day.`,
    );
  }
  return { lesson, name };
}

function checkRooms({ index }: Workspace, name: string, { roomId, partIds }: Move): void {
  const room = roomId === null ? null : index.rooms.get(roomId);
  if (room === undefined || partIds.some((id) => !index.rooms.has(id)))
    throw new InputError(`The room chosen for ${name} is no longer in the school.`);
  if (partIds.length > (room?.parts.length ?? 0))
    throw new InputError(`${name} was given more real rooms than its room has parts.`);
}

export const lessonHandlers: HandlersOf<'lesson'> = {
  'lesson/move': (workspace, { lessonId, day, period }) => {
    const { index, placements } = workspace;
    const { lesson, name } = findMovable(workspace, lessonId, day, period);
    const rooms = new FreeRooms(index, placements, lesson).pick({ day, period });
    const placement = { day, period, ...rooms, locked: false };
    workspace.edit(`${placements[lessonId] ? 'Move' : 'Place'} ${name}`, (project) =>
      withPlacements(project, { ...placements, [lessonId]: placement }),
    );
  },

  'lesson/arrange': (workspace, { label, placements: moves }) => {
    const placements = { ...workspace.placements };
    const moved = new Set<Id>();
    for (const move of moves) {
      const { lessonId, ...placement } = move;
      const { name } = findMovable(workspace, lessonId, move.day, move.period);
      if (moved.has(lessonId)) throw new InputError(`${name} cannot go to two places at once.`);
      checkRooms(workspace, name, move);
      moved.add(lessonId);
      placements[lessonId] = { ...placement, locked: false };
    }
    workspace.edit(label, (project) => withPlacements(project, placements));
  },

  'lesson/unplace': (workspace, { lessonId, tiedIds = [] }) => {
    const { name } = findUnlocked(workspace, lessonId);
    const placements = { ...workspace.placements };
    for (const id of tiedIds) findUnlocked(workspace, id);
    for (const id of [lessonId, ...tiedIds]) delete placements[id];
    workspace.edit(`Unplace ${name}`, (project) => withPlacements(project, placements));
  },

  'lesson/lock': (workspace, { lessonIds, locked }) => {
    const placements = { ...workspace.placements };
    const names: string[] = [];
    for (const id of new Set(lessonIds)) {
      const { name } = findLesson(workspace, id);
      const placement = placements[id];
      if (!placement) continue;
      placements[id] = { ...placement, locked };
      names.push(name);
    }
    if (locked && lessonIds.length > 0 && names.length === 0) {
      throw new InputError('A lesson has to be placed before it can be locked.');
    }
    const what = names.length === 1 ? names[0] : counted(names.length, 'lesson');
    workspace.edit(`${locked ? 'Lock' : 'Unlock'} ${what}`, (project) =>
      withPlacements(project, placements),
    );
  },
};
