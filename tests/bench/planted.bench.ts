import { basename } from 'node:path';
import { expect, test, vi } from 'vitest';
import { explain } from '@main/solver/diagnosis/explain';
import { locksOf } from '@main/solver/generate';
import { createPool } from '@main/solver/pool';
import { Random } from '@main/solver/random';
import { EXPLAINING_SECONDS } from '@shared/advice';
import { SchoolIndex } from '@shared/model/school-index';
import { evaluate } from '@shared/rules/evaluate';
import { examplesFolder } from '../support/fet-tools';
import { HOURS, median, say, setting, solve } from '../support/measure';
import { plant, PLANTS } from '../support/plant';
import { solvedSchools } from '../support/solved-schools';
import { storeSchool } from '../support/stored-school';

// The command line does not give a relaxation's school, so this runs in process, on the built worker.
vi.mock('@main/solver/worker?modulePath', async () => {
  const { globSync } = await import('node:fs');
  return { default: globSync(`${import.meta.dirname}/../../out/main/worker-*.js`)[0] };
});

const SCHOOLS = setting('SCHOOLS', 40);
const AFRESH_SECONDS = 10;
const [threads, seed] = [setting('THREADS', 2), setting('SEED', 1)];

async function findCause(school, placements) {
  const started = performance.now();
  const runner = createPool(threads);
  const request = { school, placements, runner, seconds: EXPLAINING_SECONDS, seed };
  const explained = await explain(request).finally(() => runner.close());
  return { ...explained, seconds: (performance.now() - started) / 1000 };
}

/** Whether the plain rules accept the timetable that came with a relaxation, and whether a new search finds one too. */
async function verify({ school, placements }) {
  const flags = { until: 'feasible', seconds: AFRESH_SECONDS, threads };
  return {
    isValid: evaluate(new SchoolIndex(school), placements).valid,
    solvesAfresh: (await solve([storeSchool(school, locksOf(placements))], flags)).valid,
  };
}

/** The kind that has been planted least, of those that suit the school. */
function plantIn({ school, placements }, rows, random) {
  const uses = (kind) => rows.filter((row) => row.kind === kind).length;
  for (const kind of Object.keys(PLANTS).sort((a, b) => uses(a) - uses(b))) {
    const planted = plant(kind, school, placements, random);
    if (planted) return { kind, ...planted };
  }
}

// CHALKLINE_FET_EXAMPLES=… npm run bench -- planted
test.skipIf(!examplesFolder)('planted contradictions', { timeout: HOURS }, async () => {
  const [rows, random] = [[], new Random(seed)];
  say('school', 'planted', 'verdict', 'rank', 's', 'relaxations', 'solved afresh', 'the first');
  for await (const solved of solvedSchools('feasible')) {
    const planted = plantIn(solved, rows, random);
    if (!planted) continue;
    const { kind, school, locks, culprits } = planted;
    const { explanation, relaxed, seconds } = await findCause(school, locks);
    const named = explanation.causes.flatMap(({ musts }) => musts.map(({ place }) => place));
    const isPlanted = (place) => culprits.some(({ at, id }) => at === place.at && id === place.id);
    const rank = named.findIndex(isPlanted) + 1;
    const offers = [];
    for (const relaxation of relaxed) offers.push(await verify(relaxation));
    rows.push({ kind, rank, seconds, offers, verdict: explanation.verdict });
    say(
      basename(solved.name),
      kind,
      explanation.verdict,
      rank || '-',
      seconds.toFixed(1),
      offers.length,
      offers.filter((it) => it.solvesAfresh).length,
      relaxed[0]?.steps.join('; ').slice(0, 120) ?? '-',
    );
    if (rows.length === SCHOOLS) break;
  }
  const count = (holds) => rows.filter(holds).length;
  const [times, offers] = [rows.map((row) => row.seconds), rows.flatMap((row) => row.offers)];
  say(`${rows.length} schools, ${new Set(rows.map(({ kind }) => kind)).size} kinds.`);
  say(`Among the first three in ${count(({ rank }) => rank >= 1 && rank <= 3)}.`);
  say(`First in ${count(({ rank }) => rank === 1)}.`);
  say(`Proved in ${count(({ verdict }) => verdict === 'impossible')}.`);
  say(`Median ${median(times).toFixed(1)} s, slowest ${Math.max(...times).toFixed(1)} s.`);
  say(
    `${offers.length} relaxations in ${count((row) => row.offers.length > 0)} schools:`,
    `${offers.filter((it) => it.isValid).length} valid, ${offers.filter((it) => it.solvesAfresh).length} solved afresh.`,
  );
  expect(offers.filter((it) => !it.isValid)).toEqual([]);
  expect(count(({ verdict }) => verdict === 'possible')).toBe(0);
});
