import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { expect, test } from 'vitest';
import { compile } from '@main/solver/problem/compile';
import { Grid } from '@main/solver/problem/grid';
import { Random } from '@main/solver/random';
import { SchoolIndex } from '@shared/model/school-index';
import { range } from '@shared/rules/rule-kind';
import { appWithProject } from '../main/app/running-app';
import { runCli } from '../support/built-app';
import { examplesFolder } from '../support/fet-tools';
import { temporaryFolder } from '../support/temporary-folder';

const REQUESTS = 30;
const LONG = { timeout: 600_000 };
/** Thirty lessons that fill a week of 5 × 7. */
const SPLITS = ['2+1+1+1', '2+1+1+1', '2+1+1+1', '2+1+1+1', '2+1+1+1', '1+1+1+1+1', '1+1+1+1+1'];
const BRAZIL = join(process.env.CHALKLINE_SHARED ?? '', 'data', 'sheets', 'brazil');
const FET_SCHOOLS = [
  'FET-5-official/Brazil/1/Brazil.fet',
  'FET-5-official/Namibia/by-Bobby/set-6-2016/ConcordiaY2016T1b.fet',
  'FET-6-official/South-Africa/Western-Cape/Robertson/MHS_July2.fet',
];

/** Every class is busy in every period, and every teacher in 25 of the 35. */
function fullSchool(lessons: number) {
  const classes = Math.ceil(lessons / 30);
  const rows = SPLITS.flatMap((split, subject) =>
    new Random(subject)
      .shuffle(range(0, classes))
      .map((group, at) => `S${subject},C${group},T${subject}.${Math.floor(at / 5)},5,${split}`),
  );
  const file = join(temporaryFolder(), 'courses.csv');
  writeFileSync(file, ['Subject,Groups,Teachers,Periods,Split', ...rows].join('\n'));
  return [file, '--days', '5', '--periods', '7'];
}

/** Asks for room at random slots that clash, save those that a lesson's own times rule out. */
async function measure(name: string, inputs: string[]) {
  const file = join(temporaryFolder(), 'school.chalk');
  const options = ['--until', 'feasible', '--threads', '1', '--seed', '1', '--out', file];
  const { code, stderr } = await runCli(['solve', ...inputs, ...options]);
  expect(code, stderr).toBe(0);
  const { call, state } = await appWithProject(file);
  const { school, timetable } = await state();
  const index = new SchoolIndex(school);
  const ids = [...index.lessons.keys()];
  const grid = new Grid(compile(index, timetable.placements).problem);
  const random = new Random(1);
  const [times, lengths]: number[][] = [[], []];
  const stalls = monitorEventLoopDelay();
  stalls.enable();
  while (times.length < REQUESTS) {
    const [lesson, day, period] = [ids.length, index.days, index.periods].map((count) =>
      random.below(count),
    );
    if (!grid.mayStart(lesson, (day << grid.dayShift) | period)) continue;
    const started = performance.now();
    const { chains } = await call('timetable/makeRoom', { lessonId: ids[lesson], day, period });
    const elapsed = performance.now() - started;
    await new Promise((resume) => setTimeout(resume, 20));
    if (chains[0]?.moves.length < 2) continue;
    times.push(elapsed);
    if (chains.length > 0) lengths.push(chains[0].moves.length);
  }
  stalls.disable();
  const spread = (values: number[]) =>
    `median ${values.toSorted((a, b) => a - b)[values.length >> 1].toFixed(0)}, ` +
    `most ${Math.max(...values).toFixed(0)}`;
  process.stdout.write(
    `${name}, ${ids.length} lessons: a chain for ${lengths.length} of ${REQUESTS} slots; ` +
      `moves ${spread(lengths)}; ms ${spread(times)}; ` +
      `longest stall ${(stalls.max / 1e6).toFixed(0)} ms\n`,
  );
}

// npm run build && CHALKLINE_SHARED=… CHALKLINE_FET_EXAMPLES=… npm run bench -- make-room
test.each([1500, 5000])('make room in a full school of %i lessons', LONG, (lessons) =>
  measure('Full school', fullSchool(lessons)),
);

test.skipIf(!existsSync(BRAZIL))('make room in the Brazilian spreadsheets', LONG, () => {
  const sheets = ['courses.csv', 'teachers.csv'].map((name) => join(BRAZIL, name));
  return measure('Brazil (spreadsheets)', [...sheets, '--days', '5', '--periods', '5']);
});

test.skipIf(!examplesFolder).each(FET_SCHOOLS)('make room in %s', LONG, (path) =>
  measure(basename(path), [join(examplesFolder, path)]),
);
