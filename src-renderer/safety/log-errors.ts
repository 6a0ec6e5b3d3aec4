import { LONGEST_LOG_ENTRY } from '@shared/calls/safety';
import type { App } from 'vue';
import { call } from '../bridge';
import { useNotices } from '../stores/notices';

/** A fault in drawing can repeat at every frame, and once says it all. */
const logged = new Set<string>();

function report(error: unknown): void {
  const stack = (error instanceof Error && error.stack) || '';
  // Firefox and Safari leave the message out of the stack.
  const whole = stack.startsWith(String(error)) ? stack : `${String(error)}\n${stack}`;
  // The page's address holds the token, and a log is made to be passed on.
  const text = whole
    .replace(/token=\w+/g, 'token=…')
    .trim()
    .slice(0, LONGEST_LOG_ENTRY);
  if (logged.size < logged.add(text).size) void call('log/write', { text });
  useNotices().fail('Something went wrong in the window', [
    'Check that your last change was made. Earlier ones are saved.',
    'The details are in the error log, under Help and shortcuts (F1).',
  ]);
}

/** Shows every error that nothing in the window catches, and sends it to the error log. */
export function logErrors(app: App): void {
  app.config.errorHandler = (error): void => {
    console.error(error);
    report(error);
  };
  // An event without an error is a browser's remark, as on a ResizeObserver that lags a frame.
  window.addEventListener('error', ({ error }) => error && report(error));
  window.addEventListener('unhandledrejection', ({ reason }) => report(reason));
}
