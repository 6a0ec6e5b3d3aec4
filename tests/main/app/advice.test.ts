import { describe, expect, test } from 'vitest';
import { SchoolIndex } from '@shared/model/school-index';
import { evaluate } from '@shared/rules/evaluate';
import { ALL_WEEK, MONDAY, projectWithTimeOff } from '../../support/day-off';
import { appWithProject } from './running-app';

const isValid = ({ school, timetable }) =>
  evaluate(new SchoolIndex(school), timetable.placements).valid;

describe('a repair', () => {
  test('changes nothing until it is accepted, and is then one undo step', async () => {
    const { call, state, placements } = await appWithProject(projectWithTimeOff(...MONDAY));
    const before = await placements();
    const proposal = await call('advice/repair', { freedom: 0 });
    expect([proposal.brokenMusts, await placements()]).toEqual([[], before]);
    expect(await call('advice/accept', {})).toEqual({
      moved: 2,
      keptAs: 'Before repair',
      staffed: [],
    });
    expect(await placements()).toEqual(proposal.placements);
    expect(isValid(await state())).toBe(true);
    await call('history/undo', {});
    expect(await placements()).toEqual(before);
  });

  test('cannot be accepted once the project has changed', async () => {
    const { call, placements } = await appWithProject(projectWithTimeOff(...MONDAY));
    await call('advice/repair', { freedom: 0 });
    await call('lesson/unplace', { lessonId: 5 });
    await expect(call('advice/accept', {})).rejects.toThrow('Repair it again');
    expect((await placements())[5]).toBeUndefined();
  });
});

describe('a relaxation', () => {
  test('eases the must and mends the timetable, in one undo step', async () => {
    const { call, state } = await appWithProject(projectWithTimeOff(...ALL_WEEK));
    const before = await state();
    expect(await call('advice/check', {})).toMatchObject([
      { proved: true, musts: [{ place: { at: 'rule', id: 2 } }] },
    ]);
    await call('advice/explain', {});
    await expect(call('advice/relax', { choice: 9 })).rejects.toThrow('did not find that');
    await call('advice/relax', { choice: 0 });
    expect([isValid(await state()), await call('advice/check', {})]).toEqual([true, []]);
    await call('history/undo', {});
    expect(await state()).toMatchObject({ school: before.school, timetable: before.timetable });
  });

  test('is refused before any search', async () => {
    const { call } = await appWithProject(projectWithTimeOff(...ALL_WEEK));
    await expect(call('advice/relax', { choice: 0 })).rejects.toThrow('Find the cause again');
  });
});
