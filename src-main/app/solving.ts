import { availableParallelism } from 'node:os';
import type { GenerateOptions } from '@shared/generation';
import type { School } from '@shared/model/school';
import type { Placements } from '@shared/model/timetable';
import { chooseTeachers } from '../solver/blocks/teachers';

export function threadsFor({ threads }: Pick<GenerateOptions, 'threads'>): number {
  return threads ?? availableParallelism();
}

/** The school with a teacher for each `?`. A timetable that is carried on keeps its teachers. */
export function staffed(
  school: School,
  placements: Placements,
  { keepCurrent }: Pick<GenerateOptions, 'keepCurrent'>,
): School {
  if (!keepCurrent) return chooseTeachers(school, placements);
  const asIfLocked = Object.entries(placements).map(([id, placement]) => [
    id,
    placement && { ...placement, locked: true },
  ]);
  return chooseTeachers(school, Object.fromEntries(asIfLocked));
}
