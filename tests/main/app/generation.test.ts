import { expect, test, vi } from 'vitest';
import { generate, type Generated, type GenerateRequest } from '@main/solver/generate';
import { readProjectFile } from '@main/store/project-file';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import { SchoolIndex } from '@shared/model/school-index';
import { placeAt, type Placements } from '@shared/model/timetable';
import { evaluate } from '@shared/rules/evaluate';
import { storedSchool, storeSchool } from '../../support/stored-school';
import { appWithProject } from './running-app';

vi.mock('@main/solver/generate', { spy: true });

const OPTIONS = { ...DEFAULT_GENERATE_OPTIONS, threads: 1, seed: 1, until: 'feasible' as const };
const SUMMARY = {
  ended: 'stopped' as const,
  seed: 1,
  threads: 1,
  seconds: 1,
  secondsToValid: null,
  moves: 0,
  notes: [],
};
const FINAL = { 1: placeAt(1, 1), 2: placeAt(0, 2) };

const saved = (path: string): Placements => readProjectFile(path).timetables[0].placements;

/** A generation whose solver the test plays. When stopped it answers with FINAL. */
async function playedGeneration(path = storeSchool()) {
  const app = await appWithProject(path);
  const started = Promise.withResolvers<GenerateRequest>();
  const result = Promise.withResolvers<Generated>();
  vi.mocked(generate).mockImplementationOnce((request) => {
    request.signal?.addEventListener('abort', () =>
      setTimeout(() => result.resolve({ placements: FINAL, summary: SUMMARY })),
    );
    started.resolve(request);
    return result.promise;
  });
  await app.call('generation/start', OPTIONS);
  return { ...app, request: await started.promise, fail: result.reject };
}

test('generates a valid timetable round a lock, and remembers the options', async () => {
  const lock = { ...placeAt(1, 3), locked: true };
  const { call, events, state, path } = await appWithProject(
    storeSchool(storedSchool(), { 1: lock }),
  );
  await call('generation/start', OPTIONS);
  await vi.waitUntil(() => events.at(-1)?.name === 'generation/finished', 30_000);
  expect(events.at(-1)).toMatchObject({ outcome: { ok: true } });
  expect(evaluate(new SchoolIndex(storedSchool()), saved(path)).brokenMusts).toEqual([]);
  expect(saved(path)[1]).toEqual(lock);
  await call('project/open', { path });
  expect((await state()).generateOptions).toEqual(OPTIONS);
});

test('saves and shows each best, and the whole run with its teachers is one undo step', async () => {
  const school = storedSchool();
  school.courses[3].autoTeacher = 'wanted';
  const { call, state, placements, request, path } = await playedGeneration(storeSchool(school));
  request.onBest?.({ 1: placeAt(0, 0) });
  expect(await placements()).toEqual({ 1: placeAt(0, 0) });
  expect(saved(path)).toEqual({ 1: placeAt(0, 0) });
  await call('generation/stop', {});
  expect(saved(path)).toEqual(FINAL);
  expect((await state()).school.courses[3].autoTeacher).toBe('chosen');
  await call('history/undo', {});
  expect(await state()).toMatchObject({
    school,
    generating: false,
    history: { undo: null, redo: 'Generate' },
  });
  expect(await placements()).toEqual({});
});

test('refuses edits while it runs', async () => {
  const { call, path } = await playedGeneration();
  const refusal = /being generated/;
  await expect(call('lesson/move', { lessonId: 1, day: 0, period: 0 })).rejects.toThrow(refusal);
  await expect(call('rule/delete', { ruleIds: [1] })).rejects.toThrow(refusal);
  await expect(call('history/undo', {})).rejects.toThrow(refusal);
  await expect(call('generation/start', OPTIONS)).rejects.toThrow(refusal);
  await expect(call('project/open', { path })).rejects.toThrow(refusal);
});

test('sends progress in batches, all of it before the end', async () => {
  const { call, events, request } = await playedGeneration();
  const progress = Array.from({ length: 200 }, (_, at) => ({
    stage: 'note' as const,
    message: `${at}`,
  }));
  progress.forEach((each) => request.onProgress?.(each));
  await call('generation/stop', {});
  expect(events.filter(({ name }) => name.startsWith('generation/'))).toEqual([
    { name: 'generation/progress', progress },
    { name: 'generation/finished', outcome: { ok: true, value: SUMMARY } },
  ]);
});

test('quitting saves the best so far', async () => {
  const { application, path } = await playedGeneration();
  await application.close();
  expect(saved(path)).toEqual(FINAL);
});

test('a solver that fails is reported, and what it had saved stays', async () => {
  const { call, events, state, request, fail, path } = await playedGeneration();
  request.onBest?.({ 1: placeAt(0, 0) });
  fail(new Error('out of memory'));
  await call('generation/stop', {});
  expect(events.at(-1)).toMatchObject({
    outcome: { ok: false, problems: [expect.stringContaining('out of memory')] },
  });
  expect([(await state()).generating, saved(path)]).toEqual([false, { 1: placeAt(0, 0) }]);
});

test('stops and says why when its best cannot be saved', async () => {
  const { events, request, path } = await playedGeneration();
  await (await appWithProject(path)).call('project/reopen', { takeOver: true });
  request.onBest?.({ 1: placeAt(0, 0) });
  await vi.waitUntil(() => events.at(-1)?.name === 'generation/finished');
  expect(events.at(-1)).toMatchObject({
    outcome: { problems: [expect.stringContaining('another window')] },
  });
});
