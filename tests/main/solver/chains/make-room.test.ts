import { makeRoom } from '@main/solver/chains/make-room';
import type { ChainGoal } from '@shared/editing/chains/chain';
import { describeMove } from '@shared/editing/chains/sentences';
import { evaluate } from '@shared/rules/evaluate';
import { describe, expect, test } from 'vitest';
import { TinySchool } from '../../../support/tiny-school';

async function ask(tiny: TinySchool, goal: ChainGoal) {
  const { index, placements } = tiny;
  const answer = await makeRoom(index, placements, goal, { turns: Infinity });
  const offers = answer.chains.map(({ moves }) =>
    moves.map((move) => Object.values(describeMove(index, placements, move)).join(' ')),
  );
  return { ...answer, offers };
}

function roomAt(tiny: TinySchool, lessonId: number, slot: string) {
  const [day, period] = tiny.slot(slot);
  return ask(tiny, { kind: 'slot', lessonId, day, period });
}

function fix(tiny: TinySchool, nth = 0) {
  const violation = evaluate(tiny.index, tiny.placements).brokenMusts[nth];
  return ask(tiny, { kind: 'violation', violation });
}

const teacher = (tiny: TinySchool, name: string) => ({
  of: 'teachers' as const,
  except: false,
  ids: [tiny.teacher(name)],
});

const mathsAndArt = (days = 1, periods = 2) =>
  new TinySchool(days, periods).course('Maths/7A/AB', ['Mon 1']).course('Art/7A/CD', ['Mon 2']);

describe('make room', () => {
  test('swaps where the class has no free period', async () => {
    expect((await roomAt(mathsAndArt(), 1, 'Mon 2')).offers).toEqual([
      [
        'Maths (7A, AB) moves from Mon period 1 to period 2',
        'Art (7A, CD) moves from Mon period 2 to period 1',
      ],
    ]);
  });

  test('follows a Kempe chain through twelve full classes', async () => {
    const tiny = new TinySchool(1, 2);
    for (let at = 0; at < 12; at++)
      tiny.course(`X/G${at}/T${at}`, ['Mon 1']).course(`Y/G${at}/T${(at + 1) % 12}`, ['Mon 2']);
    expect((await roomAt(tiny, 1, 'Mon 2')).offers.map(({ length }) => length)).toEqual([24]);
  });

  test('moves a lesson to another room where that is enough', async () => {
    const tiny = new TinySchool(1, 2)
      .course('Physics/7A/AB', ['Mon 1 in Lab'])
      .course('Maths/7B/CD', ['Mon 2 in Lab']);
    const roomIds = [tiny.room('Lab'), tiny.room('R1')];
    tiny.rules.must({ kind: 'rooms', lessons: { by: 'lessons', ids: [1] }, roomIds: [roomIds[0]] });
    tiny.rules.must({ kind: 'rooms', lessons: { by: 'lessons', ids: [2] }, roomIds });
    tiny.rules.must({ kind: 'unavailable', who: teacher(tiny, 'CD'), slots: [[0, 0]] });
    const { offers } = await roomAt(tiny, 1, 'Mon 2');
    expect(offers[0][1]).toBe('Maths (7B, CD) stays on Mon period 2, in R1 instead of Lab');
  });

  test('moves tied lessons together', async () => {
    const tiny = mathsAndArt().course('Music/7B/EF', ['Mon 2']);
    const lessons = { by: 'lessons' as const, ids: [2, 3] };
    tiny.rules.must({ kind: 'together', same: 'start', lessons, perCourse: false });
    const { offers } = await roomAt(tiny, 1, 'Mon 2');
    expect(offers[0][2]).toBe('Music (7B, EF) moves from Mon period 2 to period 1');
  });

  test('of chains as short, puts the one that wishes like first, and offers other days', async () => {
    const tiny = mathsAndArt(3, 2);
    const slots: [number, number][] = [tiny.slot('Mon 1'), tiny.slot('Tue 1'), tiny.slot('Tue 2')];
    tiny.rules.wish(3, { kind: 'unavailable', who: teacher(tiny, 'CD'), slots });
    const { chains } = await roomAt(tiny, 1, 'Mon 2');
    expect(chains.map(({ costChange }) => costChange)).toEqual([0, 3, 3]);
    expect(chains[0].moves[1].day).toBe(2);
    expect(new Set(chains.map(({ moves }) => moves[1].day)).size).toBe(3);
  });

  test('offers a longer chain beside a swap only if it costs less', async () => {
    const tiny = mathsAndArt(1, 3).course('Music/7A/EF', ['Mon 3']);
    const lengths = async () => (await roomAt(tiny, 1, 'Mon 2')).offers.map(({ length }) => length);
    expect(await lengths()).toEqual([2]);
    tiny.rules.wish(1, { kind: 'unavailable', who: teacher(tiny, 'CD'), slots: [[0, 0]] });
    expect(await lengths()).toEqual([2, 3]);
  });

  test('closes the gap that a lesson made by being dropped where it is', async () => {
    const tiny = new TinySchool(1, 3)
      .course('Maths/7A/AB', ['Mon 3'])
      .course('Art/7B/AB', ['Mon 1']);
    tiny.rules.must({ kind: 'gaps', who: teacher(tiny, 'AB'), per: 'day', limit: 0 });
    expect((await roomAt(tiny, 1, 'Mon 3')).offers).toEqual([
      ['Art (7B, AB) moves from Mon period 1 to period 2'],
    ]);
  });

  test('names a lock that is in the way', async () => {
    const tiny = mathsAndArt();
    tiny.placements[2]!.locked = true;
    const { chains, obstacles } = await roomAt(tiny, 1, 'Mon 2');
    expect(chains).toEqual([]);
    expect(obstacles).toEqual([expect.stringMatching(/at once.*Art \(7A, CD\) is locked\.$/)]);
  });

  test('names an unavailable time', async () => {
    const tiny = mathsAndArt();
    tiny.rules.must({ kind: 'unavailable', who: teacher(tiny, 'AB'), slots: [[0, 1]] });
    expect((await roomAt(tiny, 1, 'Mon 2')).obstacles).toEqual([
      'AB is unavailable for Maths (7A, AB) on Mon period 2.',
    ]);
  });

  test('stops when it is told to', async () => {
    const { index, placements } = mathsAndArt();
    const goal = { kind: 'slot', lessonId: 1, day: 0, period: 1 } as const;
    const answer = await makeRoom(index, placements, goal, { signal: AbortSignal.abort() });
    expect(answer).toMatchObject({ chains: [], complete: false });
  });
});

describe('fix this clash', () => {
  test('moves either lesson of a clash, unless it is locked', async () => {
    const tiny = new TinySchool(1, 2).course('Maths/7A/AB', ['Mon 1']).course('Art/7A', ['Mon 1']);
    expect((await fix(tiny)).offers).toHaveLength(2);
    tiny.placements[1]!.locked = true;
    expect((await fix(tiny)).offers).toEqual([['Art (7A) moves from Mon period 1 to period 2']]);
    tiny.placements[2]!.locked = true;
    expect((await fix(tiny)).obstacles).toEqual(['Maths (7A, AB) and Art (7A) are locked.']);
  });

  test('places a lesson from the tray', async () => {
    const tiny = new TinySchool(1, 2)
      .course('Maths/7A/AB', ['Mon 1'])
      .course('Art/7A/CD', ['unplaced']);
    tiny.rules.must({ kind: 'unavailable', who: teacher(tiny, 'CD'), slots: [[0, 1]] });
    expect((await fix(tiny)).offers).toEqual([
      ['Art (7A, CD) goes to Mon period 1', 'Maths (7A, AB) moves from Mon period 1 to period 2'],
    ]);
  });

  test('says when a class has more lessons than periods', async () => {
    const { obstacles } = await fix(mathsAndArt().course('Music/7A', ['unplaced']));
    expect(obstacles).toEqual(['7A has 3 periods of lessons, and is available for 2.']);
  });

  test('mends the day that was asked about, when a rule is broken on two', async () => {
    const tiny = new TinySchool(3, 2).course('Maths/7A/AB', ['Mon 1', 'Mon 2', 'Tue 1', 'Tue 2']);
    tiny.rules.must({ kind: 'maxPerDay', who: teacher(tiny, 'AB'), limit: 1 });
    const { offers } = await fix(tiny, 1);
    expect(offers[0]).toEqual([expect.stringMatching(/from Tue .* to Wed/)]);
  });

  test('fills a day that has no lesson to point at', async () => {
    const tiny = new TinySchool(2, 2).course('Maths/7A/AB', ['Mon 1', 'Mon 2']);
    const who = teacher(tiny, 'AB');
    tiny.rules.must({ kind: 'minPerDay', who, limit: 1, allowEmptyDays: false });
    expect((await fix(tiny)).offers[0]).toEqual([expect.stringMatching(/to Tue/)]);
  });
});
