import { CommanderError } from 'commander';
import { InputError } from '@shared/model/input-error';
import { problemsOf } from '../app/problems';
import { createProgram } from './program';
import { EXIT, tell } from './terminal';

// A reader such as `head` may leave early, which is no reason to abandon the timetable.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

createProgram((code) => (process.exitCode = code))
  .parseAsync()
  .catch((error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
      return;
    }
    tell(problemsOf(error));
    if (!(error instanceof InputError)) console.error(error);
    process.exitCode = EXIT.badInput;
  });
