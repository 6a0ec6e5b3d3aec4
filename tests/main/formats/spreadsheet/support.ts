import * as xlsx from '@e965/xlsx';
import { readSpreadsheets } from '@main/formats/spreadsheet/read';
import { InputError } from '@shared/model/input-error';
import { schoolSchema } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { gridCells } from '@shared/tables/cells';

export const HEAD = 'Subject,Groups,Teachers,Periods';
export const MATHS = `${HEAD}\nMaths,7A,AB,2`;

/** Imports text or bytes by file name; a name with no extension is a CSV file. */
export async function load(contents, options = {}) {
  const files = Object.entries(contents).map(([name, content]) => ({
    name: name.includes('.') ? name : `${name}.csv`,
    bytes: Buffer.from(content),
  }));
  const { school, notes, skipped, placements } = await readSpreadsheets(files, {
    days: null,
    periods: null,
    ...options,
  });
  schoolSchema.parse(school);
  const rules = (kind) => school.rules.filter((rule) => rule.kind === kind);
  return {
    ...school,
    school,
    index: new SchoolIndex(school),
    rules,
    notes: notes.join('\n'),
    skipped,
    placements,
  };
}

export async function problemsOf(contents, options = {}) {
  try {
    await load(contents, options);
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
}

export const names = (items) => items.map(({ name }) => name);

/** By sheet name, its rows, or its rows and merged ranges. */
export function workbookOf(sheets, bookType = 'xlsx', options = {}) {
  const book = xlsx.utils.book_new();
  for (const [name, content] of Object.entries(sheets)) {
    const { rows, merges = [] } = Array.isArray(content) ? { rows: content } : content;
    const sheet = Object.assign(xlsx.utils.aoa_to_sheet(rows), {
      '!merges': merges.map(xlsx.utils.decode_range),
    });
    xlsx.utils.book_append_sheet(book, sheet, name);
  }
  return xlsx.write(book, { type: 'buffer', bookType, ...options });
}

export const cellsOf = (text: string) =>
  text.split('\n').map((line) => line.split(',').map((cell) => cell || null));

/** Each row of a table as its cells, joined by `|`. */
export function rowsOf(school, table, columns) {
  const cells = gridCells(school, table);
  return cells.ids.map((id) => columns.map((column) => cells.text(id, column)).join('|'));
}

/** Such as `Maths|7A|AB|4`, or with `2+1` for a course that has a double. In order of the alphabet. */
export function coursesOf(school) {
  return rowsOf(school, 'Courses', ['Subject', 'Groups', 'Teachers', 'Periods', 'Split'])
    .map((row) => row.replace(/\|$/, '').replace(/\|\d+(\|[\d+]+)$/, '$1'))
    .sort();
}

/** The options that give one correction for every sheet. */
export const choosing = (corrections) => ({
  choices: { sheets: [{ sheet: '', ...corrections }], merges: [] },
});
