import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { readFet } from '@main/formats/fet/read';

export const examplesFolder = process.env.CHALKLINE_FET_EXAMPLES ?? '';
export const hasFet = !spawnSync('fet-cl', ['--version']).error;

/** The official-mode examples, as paths inside their folder. */
export function officialExamples() {
  const paths = readdirSync(examplesFolder, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => /-official[\\/].*\.fet$/.test(path)).sort();
}

export const readFetAt = (path: string) =>
  readFet({ name: basename(path), bytes: readFileSync(path) });

export function inTemporaryFolder<T>(work: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'chalkline-fet-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const VIEWS =
  'statistics dayshorizontal daysvertical timehorizontal timevertical subgroups groups years ' +
  'teachers teachersfreeperiods rooms subjects activitytags';

/** Has fet-cl place a file. `made` is null when it refuses the file or runs out of time. */
export function runFet(contents: string | Uint8Array, seconds = 2) {
  return inTemporaryFolder((folder) => {
    writeFileSync(join(folder, 'school.fet'), contents);
    const options = [
      `--inputfile=${join(folder, 'school.fet')}`,
      `--outputdir=${folder}`,
      `--timelimitseconds=${seconds}`,
      '--htmllevel=0',
      ...VIEWS.split(' ').map((view) => `--writetimetables${view}=false`),
    ];
    const { stdout: said } = spawnSync('fet-cl', options, {
      encoding: 'utf8',
      timeout: (seconds + 4) * 1000,
      killSignal: 'SIGKILL',
    });
    if (!said.includes('Simulation successful')) return { said, made: null };
    const output = (name: string) =>
      readFileSync(join(folder, 'timetables', 'school', `school_${name}`), 'utf8');
    const total = /Total soft conflicts: ([\d.,]+)/.exec(output('soft_conflicts.txt'))![1];
    const soft = Number(total.replaceAll(',', ''));
    return { said, made: { soft, text: output('data_and_timetable.fet') } };
  });
}
