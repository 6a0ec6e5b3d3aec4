import { loadPaths } from '../app/importing';
import type { Imported } from '../formats/imported';
import { headedList, tell } from './terminal';

export interface InputFlags {
  days?: number;
  periods?: number;
  json?: true;
}

export async function readInputs(
  paths: string[],
  { days, periods }: InputFlags,
): Promise<Imported> {
  const imported = await loadPaths(paths, { days: days ?? null, periods: periods ?? null });
  tell(headedList('Notes on the input', imported.notes));
  return imported;
}
