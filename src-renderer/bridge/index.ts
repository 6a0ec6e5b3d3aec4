import type {
  AppEvent,
  Bridge,
  CallArgument,
  CallName,
  CallResult,
  Outcome,
  ProjectState,
} from '@shared/api';
import type { School } from '@shared/model/school';
import { patchedSchool } from '@shared/model/school-patch';
import { ref } from 'vue';
import { httpBridge } from './http';

declare global {
  interface Window {
    chalkline?: Bridge;
  }
}

/** Only the browser host's connection can be anything but open. */
export const connection = ref<'opening' | 'open' | 'lost'>(window.chalkline ? 'open' : 'opening');

const bridge: Bridge =
  window.chalkline ??
  httpBridge(new URLSearchParams(location.search).get('token') ?? '', (connected) => {
    connection.value = connected ? 'open' : 'lost';
  });

const listeners: ((event: AppEvent) => void)[] = [];
/** The school as last received, which the next patch is about. */
let school: School | undefined;

function withWholeSchool(event: AppEvent): AppEvent {
  if (event.name === 'project/opened') school = event.project?.school;
  if (event.name !== 'project/changed' || !event.patch || !school) return event;
  school = patchedSchool(school, event.patch);
  return { name: event.name, changes: { ...event.changes, school } };
}

bridge.listen((received) => {
  const event = withWholeSchool(received);
  for (const listener of listeners) listener(event);
});

/** Calls the application. It never throws, and the argument may hold Vue proxies. */
export async function call<Name extends CallName>(
  name: Name,
  argument: CallArgument<Name>,
): Promise<Outcome<CallResult<Name>>> {
  try {
    // Proxies cannot cross the context bridge, and toRaw misses nested ones.
    const outcome = await bridge.call(
      name,
      JSON.parse(JSON.stringify(argument)) as CallArgument<Name>,
    );
    if (name === 'project/get' && outcome.ok)
      school = (outcome.value as ProjectState | null)?.school;
    return outcome;
  } catch {
    return { ok: false, problems: ['Chalkline did not answer. Check that it is still running.'] };
  }
}

export function listen(listener: (event: AppEvent) => void): void {
  listeners.push(listener);
}
