import fc from 'fast-check';
import { expect, it } from 'vitest';
import { tryImport } from '@main/app/import/trial';
import { NO_CHOICES } from '@shared/importing/choices';
import { integrityProblems } from '@shared/model/integrity';
import { constraint, fetText } from '../../../support/fet-file';
import { cellsOf, MATHS, workbookOf } from './support';

const SHEETS = {
  Plan: 'Class,Maths,,Art,\n,Teacher,Periods,Teacher,Periods\n7A,AB,2+1,CD,2\n7B,EF,3,CD,1',
  '8A': 'Subject,Teacher,L,T,P\nMaths,AB,2,1,0\nChess,CD,1,,2',
  Unavailable: 'Teacher,Mon,,Tue,\n,1,2,1,2\nAB,x,x,,x',
  Options: 'Student,Class,Chess\nAl,8A,x',
  Lessons:
    'Day,Period,Length,Subject,Class,Teacher,Room\nWed,1,2,Maths,7A,AB,R1\nThu,3,1,Art,7B,CD,',
};
const TERM =
  'Name: T\nCourses: 1\nRooms: 1\nDays: 2\nPeriods_per_day: 3\nCurricula: 1\nConstraints: 1\n\nCOURSES:\nA T1 2 2 30\n\nROOMS:\nHall 40\n\nCURRICULA:\nY 1 A\n\nUNAVAILABILITY_CONSTRAINTS:\nA 0 0\n\nEND.\n';
const grids = Object.fromEntries(
  Object.entries(SHEETS).map(([name, text]) => [name, cellsOf(text)]),
);
const RUNS = Number(process.env.CHALKLINE_MANGLED_RUNS ?? 60);

/** Whatever the files, the answer is a sound school or something to tell the user. */
async function outcomeOf(contents, into = null) {
  const files = Object.entries(contents).map(([name, content]) => ({
    name,
    base64: Buffer.from(content).toString('base64'),
  }));
  const { project, preview } = await tryImport({
    files,
    days: null,
    periods: null,
    choices: NO_CHOICES,
    into,
  });
  if (project)
    expect(integrityProblems(project.school, project.timetables[0].placements)).toEqual([]);
  else expect([...preview.problems, ...preview.questions]).not.toEqual([]);
  return project;
}

it.each([
  ['a.xlsx', workbookOf(grids)],
  ['a.xls', workbookOf(grids, 'xls')],
  ['a.ods', workbookOf(grids, 'ods')],
  ['a.csv', MATHS],
  ['a.fet', fetText([constraint('TeacherMaxGapsPerWeek', { Teacher_Name: 'AB', Max_Gaps: 1 })])],
  ['a.ctt', TERM],
])('%s, with bytes changed or cut off', async (name, content) => {
  expect(await outcomeOf({ [name]: content })).not.toBeNull();
  const changes = fc.array(
    fc.tuple(
      fc.noBias(fc.nat(content.length - 1)),
      fc.constantFrom(0, 1, 0x22, 0x39, 0x3c, 0x7f, 0xff),
    ),
    { maxLength: 8 },
  );
  await fc.assert(
    fc.asyncProperty(
      changes,
      fc.option(fc.nat(content.length), { freq: 2 }),
      async (bytes, cut) => {
        const mangled = Buffer.from(content);
        for (const [at, value] of bytes) mangled[at] = value;
        await outcomeOf({
          [name]: mangled.subarray(0, bytes.length > 2 ? undefined : (cut ?? undefined)),
        });
      },
    ),
    { seed: 6, numRuns: RUNS },
  );
});

it('every layout with its cells changed, as a new school and as an update', async () => {
  const textsOf = (all) =>
    Object.fromEntries(
      Object.entries(all).map(([name, rows]) => [
        `${name}.csv`,
        rows.map((row) => row.join()).join('\n'),
      ]),
    );
  const sound = await outcomeOf(textsOf(grids));
  expect(sound).not.toBeNull();
  const junk = fc.constantFrom(
    '',
    'x',
    '0',
    '99',
    '9999x9999',
    '-',
    '?',
    'Total',
    'Teacher',
    'Mon',
    'Sun',
    '1-Jul',
    '8:00',
    '3-1',
    'AB 2',
    '__proto__',
    '7A',
  );
  const change = fc.tuple(fc.constantFrom(...Object.keys(grids)), fc.nat(3), fc.nat(6), junk);
  await fc.assert(
    fc.asyncProperty(
      fc.array(change, { minLength: 1, maxLength: 4 }),
      fc.boolean(),
      async (changes, isUpdate) => {
        const mangled = structuredClone(grids);
        for (const [name, row, column, text] of changes) (mangled[name][row] ??= [])[column] = text;
        const dense = Object.fromEntries(
          Object.entries(mangled).map(([name, rows]) => [
            name,
            Array.from(rows, (row) => row ?? []),
          ]),
        );
        await outcomeOf(textsOf(dense), isUpdate ? sound : null);
      },
    ),
    { seed: 6, numRuns: 4 * RUNS },
  );
});
