import { isHeader } from '@shared/importing/layouts';
import { TEMPLATE_NAME } from '@shared/importing/template-name';
import { InputError } from '@shared/model/input-error';
import type { Imported, ImportOptions, InputFile } from '../imported';
import { placeLessons } from './build/lesson-list';
import { buildSchool } from './build/school';
import { isWorkbook, nothingFound, readContent, withCourses } from './content';
import { isClassLike, isGenericName } from './layout/likeness';
import { fileStem, Report } from './sheet';

/** A file named for its table or its group, such as courses.csv, says nothing of the school. */
function schoolName(files: InputFile[]): string {
  const stem = fileStem((files.find(isWorkbook) ?? files[0]).name);
  if (stem.startsWith(TEMPLATE_NAME)) return '';
  return isHeader(stem) || isGenericName(stem) || (files.length > 1 && isClassLike(stem))
    ? ''
    : stem;
}

/** Makes a new school. The report keeps what was learnt of the sheets even if that fails. */
export async function readSpreadsheets(
  files: InputFile[],
  options: ImportOptions,
  report = new Report(),
): Promise<Imported> {
  if (files.length === 0) throw new InputError('Choose at least one file.');
  const content = withCourses(await readContent(files, options, report), report);
  if (content.tables.Courses.length === 0) {
    report.throwIfAny();
    throw nothingFound(files, report);
  }
  const school = buildSchool(schoolName(files), content, options, report);
  const placements =
    content.lessons.length > 0 ? placeLessons(school, content.lessons, report) : {};
  return { school, placements, notes: report.notes, skipped: report.skipped };
}
