import type { CallArgument, CallName, CallResult, Failure, Outcome } from '@shared/api';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { call, listen } from '../bridge';

interface Notice {
  tone: 'good' | 'bad';
  title: string;
  lines: string[];
}

const BRIEF_NOTICE_MS = 5000;
const MOST_NOTICES = 3;

/** Messages in the corner. Failures, and anything with lines to read, stay until dismissed. */
export const useNotices = defineStore('notices', () => {
  const shown = shallowRef<Notice[]>([]);

  /** A project that could not be opened, and the backup that is offered in its place. */
  const refusal = shallowRef<Required<Failure> | null>(null);

  function dismiss(notice: Notice): void {
    shown.value = shown.value.filter((other) => other !== notice);
  }

  function show(notice: Notice): void {
    const others = shown.value.filter(({ title }) => title !== notice.title);
    shown.value = [...others, notice].slice(-MOST_NOTICES);
  }

  function tell(title: string, lines: string[] = []): void {
    const notice: Notice = { tone: 'good', title, lines };
    show(notice);
    if (lines.length === 0) setTimeout(() => dismiss(notice), BRIEF_NOTICE_MS);
  }

  function fail(title: string, lines: string[]): void {
    show({ tone: 'bad', title, lines });
  }

  function report(title: string, { problems, backup }: Failure): void {
    if (backup) refusal.value = { problems, backup };
    else fail(title, problems);
  }

  /** Takes down the failures that only repeat a problem which has passed, or have it as their title. */
  function withdraw(problem: string): void {
    shown.value = shown.value.filter(({ title, lines }) => ![title, ...lines].includes(problem));
  }

  /** Makes a call, and shows its problems under `failureTitle` if it fails. */
  async function attempt<Name extends CallName>(
    name: Name,
    argument: CallArgument<Name>,
    failureTitle = 'That could not be done',
  ): Promise<Outcome<CallResult<Name>>> {
    const outcome = await call(name, argument);
    if (!outcome.ok) report(failureTitle, outcome);
    return outcome;
  }

  listen((event) => {
    if (event.name === 'app/failed') report('Something went wrong', event);
  });

  return { shown, refusal, dismiss, withdraw, tell, fail, attempt };
});
