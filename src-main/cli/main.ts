import { CommanderError } from 'commander';
import { InputError } from '@shared/model/input-error';
import { defaultFolders } from '../app/folders';
import { problemsOf } from '../app/problems';
import { ErrorLog } from '../app/safety/error-log';
import { UnreadableFile } from '../store/file-errors';
import { createProgram } from './program';
import { backupOffer, EXIT, tell } from './terminal';

// A reader such as `head` may leave early, which is no reason to abandon the timetable.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

const { settingsFolder } = defaultFolders();
const log = new ErrorLog(settingsFolder);
log.watchProcess();

async function backupLines({ path }: UnreadableFile): Promise<string[]> {
  const { Backups } = await import('../app/safety/backups');
  const backup = new Backups(settingsFolder).lastGood(path);
  return backup ? backupOffer(backup) : [];
}

createProgram((code) => (process.exitCode = code))
  .parseAsync()
  .catch(async (error: unknown) => {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
      return;
    }
    tell(problemsOf(error));
    if (error instanceof UnreadableFile) tell(await backupLines(error));
    if (!(error instanceof InputError)) {
      log.write('command line', error);
      tell([`The details are in ${log.path}`]);
    }
    process.exitCode = EXIT.badInput;
  });
