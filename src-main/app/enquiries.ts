import type { AppEvent } from '@shared/api';

export interface Enquiry {
  signal: AbortSignal;
  report(message: string): void;
}

/** Long searches that change nothing. One runs at a time, and a new one stops the last. */
export class Enquiries {
  private stopper: AbortController | null = null;
  private finished: Promise<unknown> = Promise.resolve();

  constructor(private readonly emit: (event: AppEvent) => void) {}

  run<Answer>(search: (enquiry: Enquiry) => Promise<Answer>): Promise<Answer> {
    const stopped = this.stop();
    const { signal } = (this.stopper = new AbortController());
    const report = (message: string): void => this.emit({ name: 'advice/progress', message });
    const answer = stopped.then(() => search({ signal, report }));
    this.finished = answer.catch(() => undefined);
    return answer;
  }

  /** Answers once the search has given up its threads. */
  async stop(): Promise<void> {
    this.stopper?.abort();
    await this.finished;
  }
}
