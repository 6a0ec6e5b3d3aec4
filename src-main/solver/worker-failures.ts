type Listener = (error: unknown) => void;

const listeners: Listener[] = [];

/** A search outlives a thread that dies, so its caller never hears of it. The error log listens here. */
export function onWorkerFailure(listener: Listener): void {
  listeners.push(listener);
}

export function reportWorkerFailure(error: unknown): void {
  for (const listener of listeners) listener(error);
}
