import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { importFiles, loadPaths } from '@main/app/importing';
import { temporaryFolder } from '../../support/temporary-folder';

const COURSES = 'Subject,Groups,Teachers,Periods\nMaths,7A,AB,2';
const ANY_WEEK = { days: null, periods: null };

test.each([
  ['Hill School/courses.csv', 'Hill School'],
  ['Downloads/courses.csv', 'My school'],
  ['Chalkline/Chalkline template.csv', 'My school'],
  ['Autumn/Vale School.csv', 'Vale School'],
])('the school in %s is called %s', async (file, name) => {
  const path = join(temporaryFolder(), file);
  mkdirSync(dirname(path));
  writeFileSync(path, COURSES);
  expect((await loadPaths([path], ANY_WEEK)).school.name).toBe(name);
});

test('courses.csv with no folder is My school', async () => {
  const files = [{ name: 'courses.csv', bytes: Buffer.from(COURSES) }];
  expect((await importFiles(files, ANY_WEEK)).school.name).toBe('My school');
});
