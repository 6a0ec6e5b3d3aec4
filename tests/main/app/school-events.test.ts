import { expect, test } from 'vitest';
import { patchedSchool } from '@shared/model/school-patch';
import { schoolApp } from './school/support';

test('an edit sends only the records that changed, and they rebuild the school', async () => {
  const app = await schoolApp();
  let mirror = await app.school();
  for (const [act, sent] of [
    [() => app.edit('Teachers', 2, { Teacher: 'Dee' }), 1],
    [() => app.call('school/delete', { grid: 'Courses', ids: [1] }), 0],
    [() => app.call('history/undo', {}), 1],
  ] as const) {
    await act();
    const event = app.events.at(-1);
    if (event?.name !== 'project/changed' || !event.patch) throw new Error('No patch was sent');
    expect(event.changes.school).toBeUndefined();
    expect(Object.values(event.patch.lists).flatMap(({ changed }) => changed)).toHaveLength(sent);
    mirror = patchedSchool(mirror, event.patch);
    expect(mirror).toEqual(await app.school());
    expect(patchedSchool(mirror, event.patch)).toEqual(mirror);
  }
});
