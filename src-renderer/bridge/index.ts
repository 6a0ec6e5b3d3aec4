import type { AppEvent, Bridge, CallArgument, CallName, CallResult, Outcome } from '@shared/api';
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

/** Calls the application. It never throws, and the argument may hold Vue proxies. */
export async function call<Name extends CallName>(
  name: Name,
  argument: CallArgument<Name>,
): Promise<Outcome<CallResult<Name>>> {
  try {
    // Proxies cannot cross the context bridge, and toRaw misses nested ones.
    return await bridge.call(name, JSON.parse(JSON.stringify(argument)) as CallArgument<Name>);
  } catch {
    return { ok: false, problems: ['Chalkline did not answer. Check that it is still running.'] };
  }
}

export function listen(listener: (event: AppEvent) => void): void {
  bridge.listen(listener);
}
