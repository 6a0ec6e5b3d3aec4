import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadPaths } from '@main/app/importing';
import { editRows } from '@main/app/school/edit-rows';
import { newProject } from '@main/store/project';
import { integrityProblems } from '@shared/model/integrity';
import type { InputError } from '@shared/model/input-error';
import type { School } from '@shared/model/school';
import { placeAt } from '@shared/model/timetable';
import { RULE_KIND_NAMES } from '@shared/rules/catalogue';
import { GRID_COLUMNS, GRID_NAMES, type GridColumn } from '@shared/tables/grids';
import { examplesFolder, officialExamples, readFetAt } from '../../../support/fet-tools';
import { randomSchool } from '../../../support/random-school';
import { schoolApp, shownRows } from './support';

const COUNTS = ['', '0', '1', '3', '5'];
const GROUPS = ['', 'G1', 'G4', 'G2 + G5', 'G9'];
const ROOMS = ['', 'R1', 'R2, R3', 'Hall'];
const COURSES = ['', 'Art', 'C1', 'C2, C3', 'X'];
const TEXTS: Partial<Record<GridColumn, string[]>> = {
  Subject: ['Art', 'C1', 'C2'],
  Groups: GROUPS,
  Group: GROUPS,
  'Part of': GROUPS,
  Teachers: ['', 'T1', 'T2, ?', 'T9'],
  Split: ['', '2+1', '3', '1+2+2'],
  Room: ROOMS,
  'Preferred room': ROOMS,
  'Home room': ROOMS,
  Course: COURSES,
  'Same time as': COURSES,
  Unavailable: ['', 'Mon', 'Tue 1-2', 'Daily 1'],
  Break: ['', 'Lunch', 'Assembly (Mon)'],
  Days: ['', 'Mon', 'Mon-Tue'],
  Start: ['', '9:00'],
  End: ['', '9:45'],
};

const step = fc.record({
  verb: fc.constantFrom('edit', 'edit', 'edit', 'add', 'delete', 'insert'),
  grid: fc.constantFrom(...GRID_NAMES, 'Courses' as const, 'Courses' as const),
  picks: fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }),
});

test('any run of edits leaves a sound school, and undo gives back the first', async () => {
  let accepted = 0;
  const run = fc.asyncProperty(
    fc.nat(9999),
    fc.array(step, { minLength: 15, maxLength: 25 }),
    async (seed, steps) => {
      const start = randomSchool(seed, RULE_KIND_NAMES);
      const { days, periods } = start.week;
      const places = start.courses
        .flatMap(({ lessons }) => lessons)
        .map(({ id }) => [id, placeAt(id % days.length, (id * 7) % periods.length, 1 + (id % 5))]);
      const app = await schoolApp(start, Object.fromEntries(places));
      await app.call('timetable/add', { name: 'Second', copyOf: 1 });
      const snapshot = async () => ({
        school: await app.school(),
        timetables: await Promise.all(
          [1, 2].map((timetableId) => app.call('timetable/get', { timetableId })),
        ),
      });
      const first = await snapshot();
      const { undo: firstStep } = (await app.state()).history;

      for (const { verb, grid, picks } of steps) {
        const pick = <Item>(items: readonly Item[], at: number) => items[picks[at] % items.length];
        const id = pick(shownRows(await app.school(), grid), 0)?.id ?? null;
        const column = pick<GridColumn>(GRID_COLUMNS[grid], 1);
        const cells = { [column]: pick(TEXTS[column] ?? COUNTS, 2) };
        try {
          if (verb === 'edit') await app.edit(grid, id, cells);
          else if (verb === 'delete') await app.call('school/delete', { grid, ids: [id ?? 1] });
          else if (verb === 'insert' && (grid === 'Week' || grid === 'Days'))
            await app.call('school/insert', { grid, at: id ?? 0 });
          else await app.edit(grid, null, { ...cells, [GRID_COLUMNS[grid][0]]: `New ${picks[0]}` });
          accepted++;
        } catch (error) {
          // A refusal names a row or a limit; anything else is a crash that the application caught.
          expect((error as InputError).problems[0]).toMatch(
            /, row 1: |must have from|no longer exists/,
          );
        }
        const { school, timetables } = await snapshot();
        for (const { placements } of timetables)
          expect(integrityProblems(school, placements)).toEqual([]);
      }
      while ((await app.state()).history.undo !== firstStep) await app.call('history/undo', {});
      expect(await snapshot()).toEqual(first);
    },
  );
  await fc.assert(run, { seed: 5, numRuns: 12 });
  expect(accepted).toBeGreaterThan(150);
});

/** Types each shown cell again with a spare separator, so that it is really read. */
function expectRetypingKeeps(school: School) {
  const lists = [
    'Groups',
    'Teachers',
    'Room',
    'Preferred room',
    'Tags',
    'Unavailable',
    'Part of',
    'Home room',
    'Can teach',
    'Course',
  ];
  for (const grid of GRID_NAMES) {
    const shown = shownRows(school, grid);
    if (shown.length === 0) continue;
    const project = newProject(school, {});
    const same = shown.map((row, at) => ({ ...row, number: at + 1 }));
    expect(editRows(project, grid, same).project).toBe(project);
    const retyped = same.map((row) => ({
      ...row,
      cells: Object.fromEntries(
        Object.entries(row.cells)
          .slice(1)
          .filter(([column]) => lists.includes(column))
          .map(([column, text]) => [column, text && `${text};`]),
      ),
    }));
    const after = editRows(project, grid, retyped).project.school;
    expect(shownRows(after, grid)).toEqual(shown);
    expect({ ...after, rules: [] }).toEqual({ ...school, rules: [] });
  }
}

describe('a cell typed again as it is shown means the same', () => {
  test('in random schools', () => {
    for (let seed = 1; seed <= 20; seed++) expectRetypingKeeps(randomSchool(seed, RULE_KIND_NAMES));
  });

  const competition = join(process.env.CHALKLINE_SHARED ?? '', 'data/ctt/comp01.ctt');
  test.skipIf(!existsSync(competition))('in an ITC-2007 school', async () => {
    expectRetypingKeeps((await loadPaths([competition], { days: null, periods: null })).school);
  });

  test.skipIf(!examplesFolder)("in every twentieth of FET's examples", () => {
    for (const path of officialExamples().filter((_, at) => at % 20 === 0))
      expectRetypingKeeps(readFetAt(join(examplesFolder, path)).school);
  });
});
