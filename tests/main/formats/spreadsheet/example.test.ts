import { expect, it } from 'vitest';
import { exampleSchool } from '@main/formats/spreadsheet/example';
import { templateWorkbook } from '@main/formats/spreadsheet/template';
import { findImpossibilities } from '@main/solver/diagnosis/checks';
import { chooseTeachers } from '@main/solver/blocks/teachers';
import { schoolSchema } from '@shared/model/school';
import { SchoolIndex } from '@shared/model/school-index';
import { load } from './support';

const impossibilities = (school) =>
  findImpossibilities(new SchoolIndex(chooseTeachers(school, {})), {});
const SLIPS = /unread|spelling|Repeats|no group|no teacher/;

it('has an example school that says it is invented and passes the checks', async () => {
  const { school, notes } = await exampleSchool();
  expect(schoolSchema.parse(school).teachers).toHaveLength(35);
  expect(notes[0]).toContain('invented');
  expect(notes.join()).not.toMatch(SLIPS);
  expect(impossibilities(school)).toEqual([]);
});

it('has a template that imports as it is', async () => {
  const { school, notes } = await load({ 'template.xlsx': await templateWorkbook() });
  expect(
    [
      school.courses,
      school.teachers,
      school.groups,
      school.rooms,
      school.students,
      school.week.periods,
    ].map(({ length }) => length),
  ).toEqual([8, 4, 5, 4, 2, 8]);
  expect(notes).not.toMatch(SLIPS);
  expect(impossibilities(school)).toEqual([]);
});
