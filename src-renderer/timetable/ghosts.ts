import type { Move } from '@shared/calls/lessons';
import type { LessonEntry } from '@shared/model/school-index';
import type { Owner } from '@shared/views/owners';
import { useProject } from '../stores/project';
import { roomOf } from './pane';
import { usePreview } from './preview';

/** A proposed move as a grid draws it. */
export interface Ghost {
  /** Its place among the moves, from 1. */
  step: number;
  move: Move;
  lesson: LessonEntry;
  /** Whether the lesson would be in this owner's week. */
  own: boolean;
}

export function ghostsFor(owner: Owner | undefined): Ghost[] {
  const roomId = roomOf(owner);
  return (usePreview().moves ?? []).flatMap((move, at) => {
    const lesson = useProject().index.lessons.get(move.lessonId);
    if (!lesson) return [];
    const own =
      roomId === undefined
        ? (owner?.lessons.includes(lesson) ?? false)
        : move.roomId === roomId || move.partIds.includes(roomId);
    return { step: at + 1, move, lesson, own };
  });
}
