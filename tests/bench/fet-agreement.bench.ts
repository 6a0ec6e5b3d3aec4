import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFet } from '@main/formats/fet/read';
import { writeFet } from '@main/formats/fet/write';
import { Random } from '@main/solver/random';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { evaluate } from '@shared/rules/evaluate';
import { RoomChoices } from '@shared/rules/room-choices';
import { examplesFolder, hasFet, inTemporaryFolder, readFetAt, runFet } from '../support/fet-tools';

const shared = process.env.CHALKLINE_SHARED ?? '';
/** Optional: a folder that keeps FET's timetables from one run to the next. */
const kept = process.env.CHALKLINE_FET_MADE;
const ROUNDS = 4;
const TRIES_A_ROUND = 12;
/** FET takes its whole time limit to reject a timetable, so few broken ones are shown to it. */
const BROKEN_CASES_A_KIND = 2;
/** FET rounds its total to three decimals. */
const ROUNDING = 0.002;

function solvedExamples() {
  const rows = readFileSync(join(shared, 'data', 'fet-baseline.tsv'), 'utf8').split('\n');
  return rows.map((row) => row.split('\t')).flatMap((row) => (row[3] === 'solved' ? row[0] : []));
}

function fetsTimetable(example: string) {
  const stem = `${example.slice(0, -4).replace(/[^\w.-]/g, '_')}_data_and_timetable`;
  const [timetable, total] = ['fet', 'txt'].map((ending) => join(kept ?? '', `${stem}.${ending}`));
  if (kept && existsSync(total)) {
    const soft = /Total soft conflicts: ([\d.,]+)/.exec(readFileSync(total, 'utf8'))![1];
    return { text: readFileSync(timetable, 'utf8'), soft: Number(soft.replaceAll(',', '')) };
  }
  const { made } = runFet(readFileSync(join(examplesFolder, example)), 30);
  if (kept && made) {
    writeFileSync(timetable, made.text);
    writeFileSync(total, `Total soft conflicts: ${made.soft}\n`);
  }
  return made;
}

function judge(example: string, index: SchoolIndex, placements: Placements) {
  return inTemporaryFolder((folder) => {
    writeFileSync(join(folder, 'ours.fet'), writeFet(index, placements).text);
    const files = [join(examplesFolder, example), join(folder, 'ours.fet')];
    const { stdout } = spawnSync(join(shared, 'tools', 'fet-judge'), files, { encoding: 'utf8' });
    return JSON.parse(stdout) as { valid: boolean; soft: number; reason: string };
  });
}

/** Draws a move, a swap or a change of room that makes no clash of people and undoes no lock. */
function changer(index: SchoolIndex, locked: Placements, random: Random) {
  const pick = <T>(items: T[]) => items[random.below(items.length)];
  const lessons = [...index.lessons.values()];
  const rooms = new RoomChoices(index);
  const clashes = (id: number, placements: Placements) => {
    const { people, length } = index.lessons.get(id)!;
    const { day, period } = placements[id]!;
    const overlaps = (other: { id: number; length: number }) => {
      const at = placements[other.id]!;
      return at.day === day && at.period < period + length && period < at.period + other.length;
    };
    return people.some((person) => person.lessons.some((it) => it.id !== id && overlaps(it)));
  };
  const draw = (now: Placements): Placements => {
    const lesson = pick(lessons);
    const at = now[lesson.id]!;
    const way = random.below(5);
    if (way === 0) {
      const { roomId } = pick(rooms.suitable(lesson));
      if (roomId === at.roomId || locked[lesson.id]?.roomId) return {};
      const partIds = index.rooms.get(roomId ?? -1)?.parts.map(pick) ?? [];
      return { [lesson.id]: { ...at, roomId, partIds } };
    }
    const other = pick(pick(lesson.people)?.lessons ?? lessons);
    if (locked[lesson.id] || locked[other.id] || other === lesson) return {};
    const period = random.below(index.periods - lesson.length + 1);
    if (way < 3) return { [lesson.id]: { ...at, day: random.below(index.days), period } };
    const there = now[other.id]!;
    return {
      [lesson.id]: { ...at, day: there.day, period: there.period },
      [other.id]: { ...there, day: at.day, period: at.period },
    };
  };
  return (now: Placements) => {
    for (let tries = 0; tries < 200; tries++) {
      const change = draw(now);
      const ids = Object.keys(change).map(Number);
      if (ids.length === 0) continue;
      const next = { ...now, ...change };
      if (!ids.some((id) => clashes(id, next))) return next;
    }
    return null;
  };
}

// CHALKLINE_SHARED=… CHALKLINE_FET_EXAMPLES=… npm run bench -- fet-agreement
test.skipIf(!shared || !examplesFolder || !hasFet)(
  'Chalkline and FET judge timetables alike',
  () => {
    const counts = { timetables: 0, validCases: 0, validChanges: 0, brokenCases: 0 };
    const brokenCases = new Map<string, number>();
    const disagreements: string[] = [];
    const say = (line: string) => process.stderr.write(`${line}\n`);

    for (const [seed, example] of solvedExamples().entries()) {
      const disagree = (what: string) => {
        disagreements.push(`${example}: ${what}`);
        say(`${example}: ${what}`);
      };
      const made = fetsTimetable(example);
      if (!made) {
        say(`${example}: FET found no timetable this time`);
        continue;
      }
      counts.timetables++;
      const imported = readFet({ name: example, bytes: Buffer.from(made.text) });
      const own = evaluate(new SchoolIndex(imported.school), imported.placements);
      if (!own.valid || Math.abs(own.cost - made.soft) > ROUNDING)
        disagree(
          `FET's own costs ${made.soft}, here ${own.cost}; ${own.brokenMusts.length} broken`,
        );

      const problem = readFetAt(join(examplesFolder, example));
      const index = new SchoolIndex(problem.school);
      const change = changer(index, problem.placements, new Random(seed + 1));
      let placements = imported.placements;
      for (let round = 0; round < ROUNDS; round++) {
        let cost: number | null = null;
        for (let tries = 0; tries < TRIES_A_ROUND; tries++) {
          const next = change(placements);
          if (!next) break;
          const { valid, brokenMusts, ...found } = evaluate(index, next);
          if (valid) {
            [placements, cost] = [next, found.cost];
            counts.validChanges++;
            continue;
          }
          const [{ kind, message }] = brokenMusts;
          const shown = brokenCases.get(kind) ?? 0;
          if (shown >= BROKEN_CASES_A_KIND || brokenMusts.some((it) => it.kind !== kind)) continue;
          brokenCases.set(kind, shown + 1);
          counts.brokenCases++;
          if (judge(example, index, next).valid) disagree(`FET accepts "${message}"`);
        }
        if (cost === null) continue;
        counts.validCases++;
        const verdict = judge(example, index, placements);
        if (!verdict.valid || Math.abs(verdict.soft - cost) > ROUNDING)
          disagree(`round ${round} costs ${cost} here; FET says ${JSON.stringify(verdict)}`);
      }
    }
    say(JSON.stringify({ ...counts, brokenKinds: [...brokenCases.keys()] }));
    expect(disagreements).toEqual([]);
  },
  3_600_000,
);
