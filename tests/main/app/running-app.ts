import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createApplication } from '@main/app/application';
import type { Host } from '@main/app/host';
import { tryImport } from '@main/app/import/trial';
import type { AppEvent, CallArgument, CallName, CallResult } from '@shared/api';
import { InputError } from '@shared/model/input-error';
import { inlineRunner } from '../../support/inline-runner';
import { storeSchool } from '../../support/stored-school';
import { temporaryFolder } from '../../support/temporary-folder';

/** The application in a temporary folder, where a refused call throws. */
export function runningApp(overrides: Partial<Host> = {}) {
  const folder = temporaryFolder();
  const host = {
    projectsFolder: join(folder, 'projects'),
    settingsFolder: join(folder, 'settings'),
    createRunner: inlineRunner,
    tryImport,
    ...overrides,
  };
  const application = createApplication(host);
  onTestFinished(() => application.close());
  const events: AppEvent[] = [];
  application.listen((event) => events.push(structuredClone(event)));

  async function call<Name extends CallName>(name: Name, argument: CallArgument<Name>) {
    const outcome = await application.call(name, argument);
    if (!outcome.ok) throw new InputError(outcome.problems);
    return outcome.value as CallResult<Name>;
  }
  const state = async () => (await call('project/get', {}))!;
  const placements = async () => (await state()).timetable.placements;
  return { application, host, folder, events, call, state, placements };
}

export async function appWithProject(path = storeSchool()) {
  const app = runningApp();
  await app.call('project/open', { path });
  return { ...app, path };
}
