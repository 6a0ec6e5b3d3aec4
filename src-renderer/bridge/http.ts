import type { AppEvent, Bridge, CallArgument, CallName, CallResult, Outcome } from '@shared/api';

/** The bridge over the browser host's loopback port. */
export function httpBridge(token: string, onConnection: (connected: boolean) => void): Bridge {
  const listeners = new Set<(event: AppEvent) => void>();
  const events = new EventSource(`/api/events?token=${encodeURIComponent(token)}`);
  events.onopen = (): void => onConnection(true);
  events.onerror = (): void => onConnection(false);
  events.onmessage = ({ data }: MessageEvent<string>): void => {
    const event = JSON.parse(data) as AppEvent;
    for (const listener of listeners) listener(event);
  };

  return {
    async call<Name extends CallName>(
      name: Name,
      argument: CallArgument<Name>,
    ): Promise<Outcome<CallResult<Name>>> {
      const response = await fetch('/api/call', {
        method: 'POST',
        headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
        body: JSON.stringify({ name, argument }),
      });
      if (response.headers.get('Content-Type')?.includes('json')) {
        return (await response.json()) as Outcome<CallResult<Name>>;
      }
      return { ok: false, problems: [(await response.text()) || response.statusText] };
    },
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
