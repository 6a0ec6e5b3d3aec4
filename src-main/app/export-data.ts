import { InputError } from '@shared/model/input-error';
import { counted, listed } from '@shared/model/names';
import type { School } from '@shared/model/school';
import { dataWorkbook } from '../formats/spreadsheet/data-workbook';
import { readSpreadsheets } from '../formats/spreadsheet/read';
import { writeWhole } from './files';
import { lostRules, schoolChanges } from './import/changes';

/** Reads the workbook back, so that the notes say what it really lacks. */
async function lossesIn(bytes: Uint8Array, school: School): Promise<string[]> {
  try {
    const back = await readSpreadsheets([{ name: 'The workbook', bytes }], {
      days: null,
      periods: null,
    });
    const rows = schoolChanges(school, back.school).flatMap(({ added, changed, gone }) => [
      ...changed,
      ...gone,
      ...added,
    ]);
    const rules = lostRules(school, back.school, false);
    return [
      ...(rules.length > 0
        ? [
            `The workbook has no column for ${counted(rules.length, 'rule')}, which only the project holds: ${listed(rules)}.`,
          ]
        : []),
      ...(rows.length > 0
        ? [
            `Imported as a new project, it would differ in ${counted(rows.length, 'row')}: ${listed(rows)}.`,
          ]
        : []),
    ];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [`It would not import as a new project. ${error.problems[0]}`];
  }
}

/** Writes the school's data as the plain workbook, and answers with what that cannot hold. */
export async function exportData(path: string, school: School): Promise<string[]> {
  const bytes = await dataWorkbook(school);
  const notes = await lossesIn(bytes, school);
  writeWhole(path, bytes);
  return notes;
}
