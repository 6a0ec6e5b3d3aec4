import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { LONGEST_LOG_ENTRY } from '@shared/calls/safety';
import { onWorkerFailure } from '../../solver/worker-failures';

const MOST_BYTES = 128 * 1024;

/** Unexpected errors, in two files: when the newer is full, it takes the older one's place. */
export class ErrorLog {
  readonly path: string;
  private readonly olderPath: string;

  constructor(settingsFolder: string) {
    this.path = join(settingsFolder, 'errors.log');
    this.olderPath = join(settingsFolder, 'errors.old.log');
  }

  /** Never throws: there is nowhere left to report that. */
  write(source: string, error: unknown): void {
    const text = (typeof error === 'string' ? error : inspect(error)).slice(0, LONGEST_LOG_ENTRY);
    // Indented, so that no text can pass for an entry of its own.
    const lines = text.split('\n').map((line) => `  ${line.replace(/\p{Cc}/gu, ' ')}\n`);
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      if (existsSync(this.path) && statSync(this.path).size > MOST_BYTES)
        renameSync(this.path, this.olderPath);
      appendFileSync(this.path, `${new Date().toISOString()} ${source}\n${lines.join('')}`);
    } catch {
      console.error(error);
    }
  }

  /** Oldest first. */
  read(): string {
    return [this.olderPath, this.path]
      .filter((path) => existsSync(path))
      .map((path) => readFileSync(path, 'utf8'))
      .join('');
  }

  /** Takes down what no caller catches. It changes nothing of what the process then does. */
  watchProcess(): void {
    process.on('uncaughtExceptionMonitor', (error) => this.write('main process', error));
    onWorkerFailure((error) => this.write('worker', error));
  }
}
