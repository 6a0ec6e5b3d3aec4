import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { ProjectFile, readProjectFile } from '@main/store/project-file';
import { storeSchool } from '../../support/stored-school';

const running = (sql: string) => (path: string) => new Database(path).exec(sql).close();

function foreignDatabase(path: string) {
  rmSync(path);
  running('PRAGMA journal_mode = WAL; CREATE TABLE notes (text)')(path);
}

test.each<[string, (path: string) => unknown, RegExp]>([
  ['a newer format', running('PRAGMA user_version = 99'), /newer version of Chalkline/],
  ["another program's database", foreignDatabase, /another program's database/],
  ['a text file', (path) => writeFileSync(path, 'Subject,Groups'), /not a Chalkline project/],
  ['an empty file', (path) => writeFileSync(path, ''), /not a Chalkline project/],
  ['half a header', (path) => truncateSync(path, 50), /is damaged/],
  ['a file cut short', (path) => truncateSync(path, 10_000), /is damaged/],
  [
    'overwritten pages',
    (path) => writeFileSync(path, readFileSync(path).fill(7, 8192, 20_000)),
    /is damaged/,
  ],
  ['a row that is not JSON', running(`UPDATE rules SET data = '{'`), /is damaged/],
  ['a row of the wrong shape', running("UPDATE courses SET data = '{}'"), /is damaged/],
  ['a missing table', running('DROP TABLE placements'), /is damaged/],
  ['no timetable', running('DELETE FROM timetables'), /is damaged/],
])('refuses %s and leaves it untouched', (_what, spoil, message) => {
  const path = storeSchool();
  spoil(path);
  const bytes = readFileSync(path);
  expect(() => ProjectFile.open(path)).toThrow(message);
  expect(() => readProjectFile(path)).toThrow(message);
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(['school.chalk']);
});
