import { spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { placeAt } from '@shared/model/timetable';
import { LAUNCHER, runCli, whenEnded } from '../../support/built-app';
import { constraint, fetText } from '../../support/fet-file';
import { storedSchool, storeSchool } from '../../support/stored-school';
import { temporaryFolder } from '../../support/temporary-folder';

const COURSES = 'Subject,Groups,Teachers,Periods\nMaths,7A,AB,3\nArt,7A,CD,2\nMaths,7B,AB,3\n';
const WEEK = '--days 2 --periods 4';
const QUICK = '--until feasible --threads 1 --seed 1';

/** A folder that holds courses.csv, and a way to run a command there. */
function office(courses = COURSES) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'courses.csv'), courses);
  return {
    cwd,
    run: (words: string, ...more: string[]) => runCli([...words.split(' '), ...more], { cwd }),
    read: (name: string) => readFileSync(join(cwd, name), 'utf8'),
  };
}

describe('reading spreadsheets', () => {
  test('an ambiguous file names the option that settles it, and nothing is written', async () => {
    const { run, read, cwd } = office(',Red,Blue\nKiln,Dr Abc 1,Dr. Abc 2\n');
    const asked = await run(`solve courses.csv ${QUICK} --out a.csv`);
    expect([asked.code, readdirSync(cwd)]).toEqual([2, ['courses.csv']]);
    expect(asked.stderr).toContain('--layout "courses.csv=groups-across"');
    const settled = `solve courses.csv ${QUICK} --out a.csv --layout courses.csv=groups-across`;
    expect((await run(settled)).stderr).toContain('--merge "Dr. Abc=Dr Abc"');
    await run(settled, '--merge', 'Dr. Abc=Dr Abc');
    expect(read('a.csv')).toContain('Kiln,Blue,Dr Abc');
  });

  test("the school's data exports as a workbook that imports", async () => {
    const { run } = office();
    await run(`solve courses.csv ${WEEK} ${QUICK} --out a.chalk`);
    expect((await run('export a.chalk --data --out a.xlsx')).code).toBe(0);
    expect((await run('check a.xlsx')).stdout).toContain(
      '8 lessons, 2 teachers, 2 groups, 0 rooms, 2 days of 4',
    );
  });
});

describe('a file for each', () => {
  test('replaces no earlier ones unasked, and a calendar that cannot be is refused first', async () => {
    const { run, cwd } = office();
    const solve = `solve courses.csv ${QUICK} --by teacher --each --out term.ics`;
    expect((await run(solve)).code).toBe(0);
    expect(readdirSync(join(cwd, 'term')).sort()).toEqual(['AB.ics', 'CD.ics']);
    expect(await run(solve)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--overwrite'),
    });
    const rota = await run(`${solve} --overwrite --days 8`);
    expect([rota.code, rota.stderr.includes('Solving')]).toEqual([2, false]);
  });
});

describe('solve', () => {
  test('writes every output, which check and export agree with', async () => {
    const { run, read } = office();
    const solved = await run(`solve courses.csv ${WEEK} ${QUICK} --out a.csv --out a.chalk --json`);
    const result = JSON.parse(solved.stdout);
    expect(solved.code).toBe(0);
    expect(result).toMatchObject({
      valid: true,
      lessons: 8,
      placed: 8,
      brokenMusts: [],
      unsupported: [],
      summary: { seed: 1, threads: 1 },
    });

    const checked = await run('check a.chalk --json');
    expect(JSON.parse(checked.stdout)).toMatchObject({
      valid: true,
      placed: 8,
      cost: result.cost,
      problems: [],
    });
    expect((await run('export a.chalk --out b.csv --out b.html --by teacher')).code).toBe(0);
    expect(read('b.csv')).toBe(read('a.csv'));
    expect(read('b.html')).toContain('CD');
  });

  test('exits 1 on an impossible school, lists the broken musts and still writes', async () => {
    const { run, read } = office();
    const { code, stderr } = await run(
      'solve courses.csv --days 1 --periods 4 --moves 2000 --threads 1 --out a.csv',
    );
    expect(code).toBe(1);
    expect(stderr).toMatch(/Broken musts:\n {2}.*\(7[AB], /);
    expect(read('a.csv')).toContain('Maths');
  });

  test('says a repeated broken must once, and keeps each in the JSON', async () => {
    const { run } = office('Subject,Groups,Teachers,Periods\nMaths,7A,AB,5\n');
    const { stdout, stderr } = await run(
      'solve courses.csv --days 1 --periods 2 --moves 2000 --threads 1 --json',
    );
    expect(stderr.match(/is not placed.*/g)).toEqual(['is not placed (3 times)']);
    expect(JSON.parse(stdout).brokenMusts).toHaveLength(3);
  });

  test('is not valid while the school has an unsupported demand', async () => {
    const path = storeSchool({ ...storedSchool(), unsupported: [{ type: 'Odd', count: 2 }] });
    const { code, stdout } = await office().run(`solve ${QUICK} --json`, path);
    expect([code, JSON.parse(stdout)]).toMatchObject([
      1,
      { valid: false, brokenMusts: [], unsupported: ['Odd'] },
    ]);
  });

  test('repeats itself for one seed and number of moves', async () => {
    const { run, read } = office();
    for (const name of ['a', 'b'])
      await run(`solve courses.csv ${WEEK} --moves 5000 --threads 1 --seed 7 --out ${name}.csv`);
    expect(read('a.csv')).toBe(read('b.csv'));
  });

  test('--from starts from the old timetable', async () => {
    const { run, read } = office();
    await run(`solve courses.csv ${WEEK} ${QUICK} --out old.chalk --out old.csv`);
    await run(
      `solve courses.csv ${WEEK} --until feasible --seed 99 --from old.chalk --out new.csv`,
    );
    expect(read('new.csv')).toBe(read('old.csv'));
  });

  test.skipIf(process.platform === 'win32')('Ctrl+C writes the best so far', async () => {
    const { cwd, read } = office();
    const words =
      'solve courses.csv --days 1 --periods 4 --seconds 600 --threads 1 --out a.csv --json';
    const child = spawn(process.execPath, [LAUNCHER, ...words.split(' ')], { cwd });
    const ended = whenEnded(child);
    child.stderr.on('data', (text: string) => /\d s: /.test(text) && child.kill('SIGINT'));
    expect(JSON.parse((await ended).stdout).summary.ended).toBe('stopped');
    expect(read('a.csv')).toContain('Maths');
  });

  test('replaces a project only when asked to', async () => {
    const { run } = office();
    const path = storeSchool();
    const before = readFileSync(path);
    const refused = await run(`solve courses.csv ${QUICK} --out`, path);
    expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('--overwrite') });
    expect(
      (await run(`solve courses.csv ${QUICK} --overwrite --out`, path, '--from', path)).code,
    ).toBe(2);
    expect(readFileSync(path).equals(before)).toBe(true);
    expect((await run(`solve courses.csv ${QUICK} --overwrite --out`, path)).code).toBe(0);
    expect(readFileSync(path).equals(before)).toBe(false);
  });
});

test.each([
  [
    'solve courses.csv --out a.csv --out a.doc',
    /does not write \.doc files\. The formats are \.chalk, \.csv/,
  ],
  ['solve courses.csv --out nowhere/a.csv', /there is no folder/],
  ['solve courses.csv --out ./courses.csv', /also an input/],
  ['solve courses.csv --out folder.csv', /it is a folder/],
  ['solve courses.csv --out a.csv --out ./a.csv', /twice/],
  ['solve missing.csv --out a.csv', /Cannot read missing\.csv/],
  ['solve folder.csv --out a.csv', /it is a folder/],
  ['solve courses.csv --out a.csv --from courses.csv', /not a Chalkline project/],
  ['solve courses.csv --out a.csv --seconds soon', /--seconds/],
  ['solve courses.csv --out a.csv --threads 0', /from 1 to 256/],
  ['check courses.csv other.chalk', /together with other files/],
  ['export courses.csv', /--out/],
  ['unknown', /unknown command/],
])('"%s" exits 2 and writes nothing', async (words, message) => {
  const { run, cwd, read } = office();
  mkdirSync(join(cwd, 'folder.csv'));
  expect(await run(words)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(readdirSync(cwd).sort()).toEqual(['courses.csv', 'folder.csv']);
  expect(read('courses.csv')).toBe(COURSES);
});

describe('check', () => {
  const checked = async (path: string) => {
    const { code, stdout } = await runCli(['check', path, '--json']);
    return { code, ...JSON.parse(stdout) };
  };

  test('passes a sound school, and names who cannot fit in a short week', async () => {
    const { run } = office();
    expect(await run(`check courses.csv ${WEEK}`)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('No problem found'),
    });
    expect(await run('check courses.csv --days 1 --periods 5')).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('AB'),
    });
  });

  test('does not count a break among the periods of a day', async () => {
    const { cwd, run } = office();
    writeFileSync(join(cwd, 'week.csv'), 'Period,Break\n1,\n2,\nLunch,yes\n3,\n');
    const { stdout, stderr } = await run('check courses.csv week.csv --periods 3');
    expect(stdout).toContain('5 days of 3 periods');
    expect(stderr).not.toContain('asked for');
  });

  test('reports a teacher who cannot teach a course, and unsupported types', async () => {
    const school = { ...storedSchool(), unsupported: [{ type: 'Odd', count: 2 }] };
    school.teachers[0].canTeach = ['Art'];
    expect(await checked(storeSchool(school))).toMatchObject({
      code: 1,
      lessons: 5,
      unsupported: ['Odd'],
      unsupportedCounts: { Odd: 2 },
      problems: [{ message: expect.stringContaining('cannot teach Maths') }],
      notes: [],
      skipped: [],
    });
  });

  test('judges a .fet with every start locked only once its rooms are chosen', async () => {
    const starts = ['Mon', 'Tue', 'Wed'].map((Preferred_Day, at) =>
      constraint('ActivityPreferredStartingTime', {
        Activity_Id: at + 1,
        Preferred_Day,
        Preferred_Hour: '1',
      }),
    );
    const choice = constraint('SubjectPreferredRooms', {
      Subject: 'Maths',
      Preferred_Room: ['Hall', 'Gym'],
    });
    const rooms = [1, 2, 3].map((Activity_Id) =>
      constraint('ActivityPreferredRoom', { Activity_Id, Room: 'Hall' }),
    );
    const path = join(temporaryFolder(), 'hill.fet');

    writeFileSync(path, fetText([...starts, choice]));
    const { code, problems, valid } = await checked(path);
    expect([code, problems, valid]).toEqual([0, [], undefined]);

    writeFileSync(path, fetText([...starts, choice, ...rooms]));
    expect(await checked(path)).toMatchObject({ code: 0, placed: 3, valid: true });
  });

  test('of a few locks reports their clashes, and not the lessons still to place', async () => {
    const lock = { ...placeAt(0, 0), locked: true };
    expect(await checked(storeSchool(storedSchool(), { 1: lock }))).toMatchObject({
      code: 0,
      problems: [],
    });
    const { code, problems, valid } = await checked(
      storeSchool(storedSchool(), { 1: lock, 2: lock }),
    );
    expect([code, valid, problems]).toMatchObject([
      1,
      undefined,
      [{ message: expect.stringContaining('at once') }],
    ]);
  });
});
