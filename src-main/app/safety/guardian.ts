import { basename } from 'node:path';
import type { BackupReason } from '@shared/calls/safety';
import { InputError } from '@shared/model/input-error';
import { SaveFault } from '../../store/file-errors';
import { MIGRATIONS } from '../../store/migrations';
import { ProjectFile, type Keeper } from '../../store/project-file';
import { accessing } from '../files';
import { problemsOf } from '../problems';
import type { Backups } from './backups';
import { ProjectLock } from './project-lock';

const BACKUP_AFTER_MS = 5 * 60_000;
/** The window draws the project first. */
const FIRST_BACKUP_AFTER_MS = 2000;
const LOOK_EVERY_MS = 5000;

interface Observer {
  onFaultChanged(): void;
  onBackupFailed(error: unknown): void;
}

/** A file in an older format is updated only once it has a backup. */
function openFile(path: string, backups: Backups): ProjectFile {
  return ProjectFile.open(path, MIGRATIONS, (bytes) => {
    try {
      backups.add(path, bytes, 'migration');
    } catch (error) {
      throw new InputError([
        `${basename(path)} is in an older format, and the backup that must come before its update failed. The file has not been changed.`,
        ...problemsOf(error),
      ]);
    }
  });
}

/** Looks after an open project: holds its lock, makes its backups, and knows if it can be saved. */
export class Guardian implements Keeper {
  readonly file: ProjectFile;
  fault: SaveFault | null = null;
  private readonly lock: ProjectLock;
  private lookTimer: NodeJS.Timeout | undefined;
  /** Set while there are changes that no backup has. */
  private backupTimer: NodeJS.Timeout | undefined;
  /** Set until the project, as it was opened, has a backup. */
  private firstBackupTimer: NodeJS.Timeout | undefined;
  private isBackupFailing = false;

  constructor(
    path: string,
    private readonly backups: Backups,
    private readonly observer: Observer,
  ) {
    this.lock = accessing(path, 'read', () => new ProjectLock(path));
    this.file = accessing(path, 'read', () => openFile(path, backups));
    this.file.keeper = this;
  }

  /** Apart from opening, so that the last project, which may be this one, can let go in between. */
  begin(takeOver: boolean): void {
    if (takeOver) this.lock.hold();
    this.fault = this.file.trySaving();
    this.lookTimer = setInterval(() => this.look(), LOOK_EVERY_MS).unref();
    this.firstBackupTimer = setTimeout(() => this.makeFirstBackup(), FIRST_BACKUP_AFTER_MS).unref();
  }

  /** Does nothing the second time. */
  makeFirstBackup(): void {
    if (this.firstBackupTimer) this.backUp('routine');
  }

  /** A backup that fails is reported, once, and stops no work. */
  backUp(reason: BackupReason, project = this.file.project): void {
    try {
      this.backups.add(this.file.path, this.file.bytes(project), reason);
      this.isBackupFailing = false;
    } catch (error) {
      if (!this.isBackupFailing) this.observer.onBackupFailed(error);
      this.isBackupFailing = true;
    }
    clearTimeout(this.backupTimer);
    clearTimeout(this.firstBackupTimer);
    this.backupTimer = this.firstBackupTimer = undefined;
    if (this.isBackupFailing) this.backUpSoon();
  }

  close(): void {
    if (this.backupTimer || this.firstBackupTimer) this.backUp('routine');
    clearTimeout(this.backupTimer);
    clearInterval(this.lookTimer);
    this.file.close();
    this.lock.release();
  }

  beforeWrite(): void {
    this.makeFirstBackup();
    const { elsewhere } = this.lock;
    if (elsewhere)
      throw new SaveFault(
        'elsewhere',
        `${basename(this.file.path)} is open ${elsewhere}, so it cannot be changed here.`,
      );
    this.lock.hold();
  }

  onWritten(): void {
    this.backUpSoon();
    this.onFault(null);
  }

  onFault(fault: SaveFault | null): void {
    if (fault?.message === this.fault?.message) return;
    this.fault = fault;
    this.observer.onFaultChanged();
  }

  private backUpSoon(): void {
    this.backupTimer ??= setTimeout(() => this.backUp('routine'), BACKUP_AFTER_MS).unref();
  }

  /** Notices a pulled stick or another window before the user's next change, and their end. */
  private look(): void {
    const isOurs = this.file.isInPlace && this.lock.elsewhere === null;
    const wasOurs = this.fault?.cause !== 'gone' && this.fault?.cause !== 'elsewhere';
    if (isOurs && wasOurs) return this.lock.hold();
    // This may be the last of the project, so its backup does not wait.
    if (this.backupTimer && !this.isBackupFailing) this.backUp('routine');
    this.onFault(this.file.trySaving());
  }
}
