import { dirname, join } from 'node:path';
import { loadProject } from '@main/app/importing';
import { Random } from '@main/solver/random';
import { examplesFolder, officialExamples } from './fet-tools';
import { setting, solve } from './measure';
import { temporaryFolder } from './temporary-folder';

const MOST_SECONDS = 5;

/** FET's examples in a seeded order, one from each folder, with a timetable. Those that get none are passed over. */
export async function* solvedSchools(until: 'feasible' | 'settled') {
  const shuffled = new Random(setting('SEED', 1)).shuffle(officialExamples());
  for (const [name] of Map.groupBy(shuffled, dirname).values()) {
    const path = join(temporaryFolder(), 'solved.chalk');
    const flags = { until, seconds: MOST_SECONDS, threads: setting('THREADS', 2), out: path };
    const { valid } = await solve([join(examplesFolder, name)], flags);
    if (valid) yield { name, path, ...(await loadProject(path)) };
  }
}
