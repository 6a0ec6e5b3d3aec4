import { isDeepStrictEqual } from 'node:util';
import type { AppEvent } from '@shared/api';
import type { School } from '@shared/model/school';
import { schoolPatch } from '@shared/model/school-patch';

/** Wraps the way to the window, so that an edit sends a patch and not the whole school. */
export function sendingPatches(send: (event: AppEvent) => void): (event: AppEvent) => void {
  let sent: School | undefined;
  return (event) => {
    if (event.name === 'project/opened') sent = event.project?.school;
    if (event.name !== 'project/changed' || !event.changes.school) return send(event);
    const { school, ...changes } = event.changes;
    const patch = sent && schoolPatch(sent, school, isDeepStrictEqual);
    sent = school;
    send(patch ? { ...event, changes, patch } : event);
  };
}
