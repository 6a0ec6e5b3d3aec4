import { readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, resolve } from 'node:path';
import { InputError } from '@shared/model/input-error';
import { integrityProblems } from '@shared/model/integrity';
import { LIMITS } from '@shared/model/limits';
import { counted } from '@shared/model/names';
import { findUnits } from '@shared/model/units';
import { extensionOf, readFiles } from '../formats';
import type { Imported, ImportOptions, InputFile } from '../formats/imported';
import type { Report } from '../formats/spreadsheet/sheet';
import { chooseTeachers } from '../solver/blocks/teachers';
import { currentTimetable } from '../store/project';
import { accessing, PROJECT_EXTENSION } from './files';

const MOST_PROBLEMS_SHOWN = 20;
const UNNAMED_SCHOOL = 'My school';
const EVERYDAY_FOLDER = /^(chalkline|desktop|documents|downloads|te?mp|)$/i;

function checkSize(name: string, bytes: number): void {
  if (bytes > LIMITS.fileMegabytes * 2 ** 20) {
    throw new InputError(
      `${name} is larger than ${LIMITS.fileMegabytes} MB, the most that Chalkline reads.`,
    );
  }
}

function isProject(name: string): boolean {
  return extensionOf(name) === PROJECT_EXTENSION;
}

/** Checks what a reader made, and gives each course with the teacher `?` a teacher. */
export function acceptImport(imported: Imported, source: string): Imported {
  const { school, placements } = imported;
  const problems = integrityProblems(school, placements).map((problem) => `${source}: ${problem}`);
  const hidden = problems.splice(MOST_PROBLEMS_SHOWN).length;
  if (hidden > 0) problems.push(`And ${counted(hidden, 'more problem')}.`);
  if (problems.length > 0) throw new InputError(problems);
  // Throws for divisions that combine in too many ways, which no screen could show.
  findUnits(school);
  return { ...imported, school: chooseTeachers(school, placements) };
}

/** The name of the file's folder, unless that is one that every computer has. */
function nameFromFolder(path: string): string {
  const folder = dirname(resolve(path));
  const name = basename(folder);
  return folder === homedir() || EVERYDAY_FOLDER.test(name) ? UNNAMED_SCHOOL : name;
}

export function checkFiles(files: InputFile[]): void {
  for (const { name, bytes } of files) {
    if (isProject(name))
      throw new InputError(`${name} is a Chalkline project. Open it instead of importing it.`);
    checkSize(name, bytes.length);
  }
}

/** `otherName` is for a school that its files do not name, as `courses.csv` does not. */
export async function importFiles(
  files: InputFile[],
  options: ImportOptions,
  report?: Report,
  otherName = UNNAMED_SCHOOL,
): Promise<Imported> {
  checkFiles(files);
  const imported = await readFiles(files, options, report);
  const school = { ...imported.school, name: imported.school.name || otherName };
  return acceptImport({ ...imported, school }, files.map(({ name }) => name).join(', '));
}

/** A project's school and current timetable. Its file is not changed. */
export async function loadProject(path: string): Promise<Imported> {
  const { readProjectFile } = await import('../store/project-file');
  const project = accessing(path, 'read', () => readProjectFile(path));
  return { school: project.school, placements: currentTimetable(project).placements, notes: [] };
}

/** Reads one project, or imports any other files. */
export async function loadPaths(paths: string[], options: ImportOptions): Promise<Imported> {
  const project = paths.find(isProject);
  if (project === undefined) {
    const files = paths.map((path) =>
      accessing(path, 'read', () => {
        checkSize(path, statSync(path).size);
        return { name: basename(path), bytes: readFileSync(path) };
      }),
    );
    return importFiles(files, options, undefined, nameFromFolder(paths[0]));
  }
  if (paths.length > 1) {
    throw new InputError(
      `${project} holds a whole school, so it cannot be read together with other files.`,
    );
  }
  const loaded = await loadProject(project);
  if (options.days !== null || options.periods !== null) {
    loaded.notes.push(`${project} has its own week, which is the one used.`);
  }
  return loaded;
}
