import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { only } from '@shared/model/selection';
import { runCli } from '../../support/built-app';
import { MONDAY } from '../../support/day-off';
import { storeSchool } from '../../support/stored-school';
import { temporaryFolder } from '../../support/temporary-folder';
import { TinySchool } from '../../support/tiny-school';

const QUICK = ['--threads', '1', '--seed', '1', '--json'];
const COURSES = 'Subject,Groups,Teachers,Periods\nMaths,7A,AB,3\nArt,7A,?,1\nFrench,7B,CD,2\n';
const TEACHERS = 'Teacher,Can teach,Unavailable\nAB,Maths,\nCD,French,\nEF,Art,\nGH,Art,\n';
const size = (days: number, periods: number) => ['--days', `${days}`, '--periods', `${periods}`];

function sheets({ courses = COURSES, teachers = TEACHERS, ...more }: Record<string, string> = {}) {
  const folder = temporaryFolder();
  return Object.entries({ courses, teachers, ...more }).map(([name, text]) => {
    writeFileSync(join(folder, `${name}.csv`), text);
    return join(folder, `${name}.csv`);
  });
}

/** Solves the school in two days of two periods, which 7A fills, and repairs that for the changed sheets. */
async function repairFor(changed: Record<string, string>, ...flags: string[]) {
  const folder = temporaryFolder();
  const [old, pages] = [join(folder, 'old.chalk'), join(folder, 'pages.html')];
  await runCli([
    'solve',
    ...sheets(),
    ...size(2, 2),
    '--until',
    'feasible',
    '--out',
    old,
    ...QUICK,
  ]);
  const from = ['--from', old, '--changed-pages', '--out', pages];
  const { stdout } = await runCli(['solve', ...sheets(changed), ...from, ...flags, ...QUICK]);
  return { ...JSON.parse(stdout), pages: readFileSync(pages, 'utf8') };
}

describe('solve --from', () => {
  test('gives a ? to another teacher when its own is away', async () => {
    const teachers = TEACHERS.replace('EF,Art,', 'EF,Art,Mon-Tue');
    expect(await repairFor({ teachers })).toMatchObject({
      valid: true,
      moved: 0,
      touched: { teachers: ['GH', 'EF'], groups: ['7A'] },
    });
  });

  test('prints the week that has lost a lesson', async () => {
    const { moved, touched, pages } = await repairFor({ courses: COURSES.replace('CD,2', 'CD,1') });
    expect([moved, touched]).toEqual([0, { teachers: ['CD'], groups: ['7B'] }]);
    expect(pages).toContain('French (7B, CD) is no longer on');
    expect(pages).not.toContain('7A');
  });

  test('counts a lesson from a day that is gone as moved', async () => {
    const { valid, moved } = await repairFor(
      { courses: COURSES.replace('French,7B,CD,2\n', '') },
      ...size(1, 4),
    );
    expect([valid, moved]).toEqual([true, 2]);
  });

  test('keeps the size of the old week, and does not guess a longer one', async () => {
    expect(await repairFor({ courses: `${COURSES}Music,7A,,1` }, '--seconds', '0.3')).toMatchObject(
      {
        valid: false,
        placed: 6,
      },
    );
  });

  test('keeps lessons in their periods when a break is added', async () => {
    const week = 'Period,Break,Days\nAssembly,yes,Mon-Tue\n1,,Mon-Tue\n2,,Mon-Tue';
    expect(await repairFor({ week })).toMatchObject({ valid: true, changes: [] });
  });
});

test('classes that overfill the week alike are one cause, and an offer cuts each once', async () => {
  const rows = ['7A', '7B', '7C'].map((it) => `Maths,${it},M${it},3\nArt,${it},?,2\n`);
  const teachers = 'Teacher,Can teach\nEF,Art\nGH,Art\nIJ,Art';
  const files = sheets({ courses: `Subject,Groups,Teachers,Periods\n${rows.join('')}`, teachers });
  const { stdout } = await runCli(['check', ...files, ...size(2, 2), '--explain', ...QUICK]);
  const { problems, relaxations } = JSON.parse(stdout);
  expect(problems).toMatchObject([
    {
      message: '7A, 7B and 7C each have 5 periods of lessons but only 4 free periods in the week.',
    },
  ]);
  expect(relaxations).toContainEqual({
    steps: ['7A', '7B', '7C'].map((it) => `Give Maths (${it}, M${it}) 1 period fewer`),
  });
});

test('every lesson that is locked on a day off is said to be locked', async () => {
  const tiny = new TinySchool(2, 2)
    .course('Maths/7A/AB', ['Mon 1'])
    .course('Maths/7B/AB', ['Mon 2']);
  const [who, slots] = [only('teachers', tiny.teacher('AB')), MONDAY.map((it) => tiny.slot(it))];
  tiny.rules.must({ kind: 'unavailable', who, slots });
  for (const placement of Object.values(tiny.placements)) placement!.locked = true;
  const { stdout } = await runCli(['check', storeSchool(tiny.school, tiny.placements)]);
  expect(stdout).toContain('Maths (7B, AB) is locked at a time outside AB’s free time.');
});
