import { existsSync } from 'node:fs';
import { InputError } from '@shared/model/input-error';
import { problemsOf } from '../problems';
import type { Backups } from './backups';
import { ProjectLock } from './project-lock';

export function refuseIfOpen(path: string): void {
  const elsewhere = existsSync(path) && new ProjectLock(path).elsewhere;
  if (elsewhere) throw new InputError(`Cannot write ${path}: that project is open ${elsewhere}.`);
}

/**
 * A project that the user has agreed to replace is kept as a backup all the same, where that can be
 * done. Answers with the reason if it cannot.
 */
export function prepareToReplace(path: string, backups: Backups): string[] {
  if (!existsSync(path)) return [];
  refuseIfOpen(path);
  try {
    backups.addFile(path, 'replaced');
    return [];
  } catch (error) {
    return [`No backup was made of the old ${path}.`, ...problemsOf(error)];
  }
}
