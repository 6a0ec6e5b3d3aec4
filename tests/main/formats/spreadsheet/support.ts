import { readSpreadsheets } from '@main/formats/spreadsheet/read';
import { InputError } from '@shared/model/input-error';
import { schoolSchema } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';

export const HEAD = 'Subject,Groups,Teachers,Periods';
export const MATHS = `${HEAD}\nMaths,7A,AB,2`;

/** Imports text or bytes by file name; a name with no extension is a CSV file. */
export async function load(contents, options = {}) {
  const files = Object.entries(contents).map(([name, content]) => ({
    name: name.includes('.') ? name : `${name}.csv`,
    bytes: Buffer.from(content),
  }));
  const { school, notes } = await readSpreadsheets(files, {
    days: null,
    periods: null,
    ...options,
  });
  schoolSchema.parse(school);
  const rules = (kind) => school.rules.filter((rule) => rule.kind === kind);
  return { ...school, school, index: new SchoolIndex(school), rules, notes: notes.join('\n') };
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
