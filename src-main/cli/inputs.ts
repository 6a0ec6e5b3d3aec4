import { InputError } from '@shared/model/input-error';
import { taughtPeriods, type Week } from '@shared/model/week';
import { loadPaths } from '../app/importing';
import type { Imported } from '../formats/imported';
import { OpenQuestions } from '../formats/spreadsheet/sheet';
import { choicesOf, questionLines, type ReadingFlags } from './reading-options';
import { headedList, tell } from './terminal';

export interface InputFlags extends ReadingFlags {
  days?: number;
  periods?: number;
  json?: true;
}

/** `usualWeek` gives the size that neither the input nor the flags do. */
export async function readInputs(
  paths: string[],
  flags: InputFlags,
  usualWeek?: Week,
): Promise<Imported> {
  const options = {
    days: flags.days ?? null,
    periods: flags.periods ?? null,
    usual: usualWeek && { days: usualWeek.days.length, periods: taughtPeriods(usualWeek).length },
    choices: choicesOf(flags),
  };
  const imported = await loadPaths(paths, options).catch((error: unknown) => {
    throw error instanceof OpenQuestions
      ? new InputError(error.questions.flatMap(questionLines))
      : error;
  });
  const { notes, skipped, school } = imported;
  const alike = skipped
    ? (await import('../formats/spreadsheet/near-matches')).nearMatches(school)
    : [];
  const merges = alike.map(({ from, to }) => `--merge ${JSON.stringify(`${from}=${to}`)}`);
  tell([
    ...headedList('Notes on the input', notes),
    ...headedList(
      'Rows skipped',
      skipped?.map(({ place, reason }) => `${place}: ${reason}.`) ?? [],
    ),
    ...headedList('Names that are alike, and were kept apart. To make them one, add', merges),
  ]);
  return imported;
}
