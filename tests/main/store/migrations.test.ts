import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS, type Migration } from '@main/store/migrations';
import { withPlacements } from '@main/store/project';
import { ProjectFile, readProjectFile } from '@main/store/project-file';
import { generateOptionsSchema } from '@shared/generation';
import { placeAt } from '@shared/model/timetable';
import { RULE_KIND_NAMES } from '@shared/rules/catalogue';
import { storeSchool } from '../../support/stored-school';
import { temporaryFolder } from '../../support/temporary-folder';

const FIXTURES = join(import.meta.dirname, 'fixtures');

const renaming =
  (suffix: string): Migration =>
  (database) =>
    database
      .prepare(`UPDATE teachers SET data = json_set(data, '$.name', (data ->> 'name') || ?)`)
      .run(suffix);

test('runs each pending migration once, in order, and drops the old history', () => {
  const path = storeSchool();
  const old = ProjectFile.open(path);
  old.change('Move', withPlacements(old.project, { 1: placeAt(0, 0) }));
  old.close();

  const later = [...MIGRATIONS, renaming('2'), renaming('3')];
  ProjectFile.open(path, later).close();
  const file = ProjectFile.open(path, later);
  expect(file.project.school.teachers[0].name).toBe('AB23');
  expect(file.project.timetables).toEqual(old.project.timetables);
  expect(file.history.undo).toBeNull();
  file.close();
  expect(() => ProjectFile.open(path)).toThrow(/newer version/);
});

test.each<[string, Migration]>([
  ['fails', (database) => database.exec('DROP TABLE nothing_here')],
  ['gives an unreadable project', (database) => database.exec('DELETE FROM properties')],
])('a migration that %s leaves the file as it was', (_what, faulty) => {
  const path = storeSchool();
  const bytes = readFileSync(path);
  expect(() => ProjectFile.open(path, [...MIGRATIONS, renaming('2'), faulty])).toThrow(
    /not been changed/,
  );
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test('only reading an older format does not change the file', () => {
  const path = storeSchool();
  const bytes = readFileSync(path);
  expect(readProjectFile(path, [...MIGRATIONS, renaming('2')]).school.teachers[0].name).toBe('AB2');
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

/** The .chalk files stand for users' files, and are never made again. */
function openKept(version: number) {
  const path = join(temporaryFolder(), 'kept.chalk');
  copyFileSync(join(FIXTURES, `format-${version}.chalk`), path);
  const file = ProjectFile.open(path);
  onTestFinished(() => file.close());
  return file;
}

test.each(MIGRATIONS.map((_, at) => at + 1))(
  'a project saved in format %i opens whole',
  (version) => {
    const file = openKept(version);
    expect(file.project).toMatchObject(
      JSON.parse(readFileSync(join(FIXTURES, `format-${version}.json`), 'utf8')),
    );
    expect(file.setting('generateOptions', generateOptionsSchema, null)?.until).toBe('time');
  },
);

test('the history in the kept file of the newest format undoes and redoes', () => {
  const file = openKept(MIGRATIONS.length);
  const { project } = file;
  file.travel('undo');
  expect(file.project.timetables).toEqual(project.timetables.slice(0, -1));
  file.travel('redo');
  expect(file.project).toEqual(project);
});

// An earlier release would take a file with a kind that it does not know for damaged.
test('every kind of rule is in that file, so a new kind needs a new format', () => {
  const { rules } = openKept(MIGRATIONS.length).project.school;
  expect(new Set(rules.map(({ kind }) => kind))).toEqual(new Set(RULE_KIND_NAMES));
});
