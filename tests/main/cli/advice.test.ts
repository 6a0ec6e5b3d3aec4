import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runCli } from '../../support/built-app';
import { ALL_WEEK, MONDAY, projectWithTimeOff } from '../../support/day-off';
import { examplesFolder, officialExamples } from '../../support/fet-tools';
import { temporaryFolder } from '../../support/temporary-folder';

const QUICK = ['--threads', '1', '--seed', '1'];
const CAUSE = 'AB has 1 period of lessons but only 0 free periods in the week.';

describe('an impossible school', () => {
  test('makes check exit 1, and --explain adds the ways out', async () => {
    const project = projectWithTimeOff(...ALL_WEEK);
    expect(await runCli(['check', project])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(CAUSE),
    });
    const { code, stdout } = await runCli(['check', project, '--explain', '--json', ...QUICK]);
    const { verdict, problems, relaxations } = JSON.parse(stdout);
    expect([code, verdict]).toEqual([1, 'impossible']);
    expect(problems[0]).toMatchObject({ message: CAUSE, proved: true, musts: [{ ruleId: 2 }] });
    expect(relaxations[0]).toEqual({ steps: [expect.stringMatching(/^Free AB on /)] });
  });

  test('makes solve say the cause before it searches, and still write its best', async () => {
    const out = join(temporaryFolder(), 'best.csv');
    const args = ['solve', projectWithTimeOff(...ALL_WEEK), '--seconds', '0.5', '--out', out];
    const { code, stderr } = await runCli([...args, ...QUICK]);
    expect(code).toBe(1);
    expect(stderr.split('\n').slice(0, 3).join('\n')).toContain(CAUSE);
    expect(readFileSync(out, 'utf8').match(/^(Mon|Tue),/gm)).toHaveLength(4);
  });

  test.skipIf(!examplesFolder)('ACHILES-MANHA is stopped by one teacher and one rule', async () => {
    const example = officialExamples().find((path) => path.endsWith('ACHILES-MANHA.fet'))!;
    const { code, stdout } = await runCli(['check', join(examplesFolder, example)]);
    expect(code).toBe(1);
    expect(stdout).toMatch(/Jacilene.* lessons to spread/);
  });
});

test('check --explain exits 0 on a school that has a timetable', async () => {
  const { code, stdout } = await runCli(['check', projectWithTimeOff(), '--explain', ...QUICK]);
  expect([code, stdout]).toEqual([0, expect.stringContaining('A valid timetable exists')]);
});

describe('solve --from', () => {
  test('says what moved and whom that touches, and writes only their pages', async () => {
    const out = join(temporaryFolder(), 'changes.html');
    const from = ['--from', projectWithTimeOff(), '--changed-pages', '--out', out, '--json'];
    const { code, stdout } = await runCli([
      'solve',
      projectWithTimeOff(...MONDAY),
      ...from,
      ...QUICK,
    ]);
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      moved: 2,
      touched: { teachers: ['AB', 'GH'], groups: ['7A'] },
    });
    const page = readFileSync(out, 'utf8');
    expect(page).toContain('CHANGED');
    expect(page).not.toContain('7B');
  });

  test('moves nothing when nothing has changed', async () => {
    const project = projectWithTimeOff();
    const { code, stdout } = await runCli(['solve', project, '--from', project, ...QUICK]);
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^0 lessons moved/)]);
  });

  test('is needed by --freedom', async () => {
    const out = join(temporaryFolder(), 'out.csv');
    const { code, stderr } = await runCli([
      'solve',
      projectWithTimeOff(),
      '--freedom',
      '3',
      '--out',
      out,
    ]);
    expect([code, existsSync(out)]).toEqual([2, false]);
    expect(stderr).toContain('need --from');
  });
});
