import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { loadProject } from '@main/app/importing';
import { findImpossibilities } from '@main/solver/diagnosis/checks';
import { locksOf } from '@main/solver/generate';
import { Random } from '@main/solver/random';
import { changesBetween } from '@shared/compare/changes';
import { nextId } from '@shared/model/basics';
import { SchoolIndex } from '@shared/model/school-index';
import { only } from '@shared/model/selection';
import { range } from '@shared/rules/rule-kind';
import { examplesFolder } from '../support/fet-tools';
import { HOURS, median, say, setting, solve } from '../support/measure';
import { solvedSchools } from '../support/solved-schools';
import { storeSchool } from '../support/stored-school';
import { temporaryFolder } from '../support/temporary-folder';

const SCHOOLS = setting('SCHOOLS', 20);
const DAYS_TRIED = 3;
const AFRESH_SECONDS = 5;
const threads = setting('THREADS', 2);

/** Each day on which a teacher teaches, in random order, as the school in which they have it off. */
function* daysOff({ school, placements }, random) {
  const { people, days, periods } = new SchoolIndex(school);
  const teachers = people.filter(({ teacherId }) => teacherId !== null);
  const pairs = teachers.flatMap((teacher) => range(0, days).map((day) => ({ teacher, day })));
  for (const { teacher, day } of random.shuffle(pairs)) {
    const displaced = teacher.lessons.filter(({ id }) => placements[id].day === day).length;
    const away = {
      ...{ id: nextId(school.rules), must: true, weight: 1, active: true },
      kind: 'unavailable',
      who: only('teachers', teacher.teacherId),
      slots: range(0, periods).map((period) => [day, period]),
    };
    if (displaced > 0) yield { displaced, changed: { ...school, rules: [...school.rules, away] } };
  }
}

/** A day off that generating afresh can give. Repair has no part in the choice. */
async function solvableDayOff(solved, random) {
  const locks = locksOf(solved.placements);
  let tried = 0;
  for (const { displaced, changed } of daysOff(solved, random)) {
    const index = new SchoolIndex(changed);
    if (findImpossibilities(index, locks).length > 0) continue;
    const [path, out] = [storeSchool(changed, locks), join(temporaryFolder(), 'afresh.chalk')];
    const { valid } = await solve([path], {
      until: 'feasible',
      seconds: AFRESH_SECONDS,
      threads,
      out,
    });
    const afresh = changesBetween(index, solved.placements, (await loadProject(out)).placements);
    if (valid) return { path, displaced, afresh: afresh.length, lessons: index.lessons.size };
    if (++tried === DAYS_TRIED) return;
  }
}

// CHALKLINE_FET_EXAMPLES=… npm run bench -- bench/repair
test.skipIf(!examplesFolder)('a teacher loses a day', { timeout: HOURS }, async () => {
  const [rows, random] = [[], new Random(setting('SEED', 1))];
  say('school', 'lessons', 'displaced', 'moved', 'afresh', 'valid after', 'whole s');
  for await (const solved of solvedSchools('settled')) {
    const dayOff = await solvableDayOff(solved, random);
    if (!dayOff) continue;
    const flags = { from: solved.path, threads };
    expect(await solve([solved.path], flags)).toMatchObject({ valid: true, changes: [] });
    const { valid, moved, seconds, summary } = await solve([dayOff.path], flags);
    // Starting and ending the process count too.
    const toValid = valid ? seconds - summary.seconds + summary.secondsToValid : Infinity;
    rows.push({ ...dayOff, moved: valid ? moved : Infinity, toValid, seconds });
    const { lessons, displaced, afresh } = dayOff;
    const times = [toValid, seconds].map((it) => it.toFixed(1));
    say(basename(solved.name), lessons, displaced, moved, afresh, ...times);
    if (rows.length === SCHOOLS) break;
  }
  const figure = (name, of) => {
    const values = rows.map(of);
    say(name, `median ${median(values).toFixed(1)}`, `most ${Math.max(...values).toFixed(1)}`);
  };
  say(
    `Valid within 5 s in ${rows.filter(({ toValid }) => toValid <= 5).length} of ${rows.length}.`,
  );
  figure('Displaced', (row) => row.displaced);
  figure('Moved by repair', (row) => row.moved);
  figure('Moved afresh', (row) => row.afresh);
  figure('Repair, for each displaced', (row) => row.moved / row.displaced);
  figure('Afresh, for each displaced', (row) => row.afresh / row.displaced);
  figure('Seconds to valid', (row) => row.toValid);
  figure('Seconds in all', (row) => row.seconds);
});
