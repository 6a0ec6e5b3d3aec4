import { isDeepStrictEqual } from 'node:util';
import type { AppEvent, ProjectState } from '@shared/api';
import type { BackupReason, Fault } from '@shared/calls/safety';
import {
  DEFAULT_GENERATE_OPTIONS,
  generateOptionsSchema,
  type GenerateOptions,
} from '@shared/generation';
import { InputError } from '@shared/model/input-error';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import { SaveFault } from '../store/file-errors';
import type { Direction } from '../store/history';
import { currentTimetable, type Project } from '../store/project';
import type { ProjectFile } from '../store/project-file';
import { Enquiries } from './enquiries';
import { GENERATION_STEP, startGeneration, type Generation, type Unsaved } from './generation';
import type { Host } from './host';
import { problemsOf } from './problems';
import { rememberProject } from './recent-projects';
import { Backups } from './safety/backups';
import { ErrorLog } from './safety/error-log';
import { Guardian } from './safety/guardian';

const OPTIONS_SETTING = 'generateOptions';

/** The open project and its generation. Every edit passes here, to be saved and announced. */
export class Workspace {
  readonly enquiries: Enquiries;
  readonly backups: Backups;
  readonly log: ErrorLog;
  private guardian: Guardian | null = null;
  private unsaved: Unsaved | null = null;
  /** What the window was last told. */
  private announced: ProjectState | null = null;
  private generation: Generation | null = null;
  private lastIndex: SchoolIndex | null = null;

  constructor(
    readonly host: Host,
    private readonly emit: (event: AppEvent) => void,
  ) {
    this.enquiries = new Enquiries(emit);
    this.backups = new Backups(host.settingsFolder);
    this.log = new ErrorLog(host.settingsFolder);
  }

  get state(): ProjectState | null {
    return this.announced;
  }

  get file(): ProjectFile {
    if (!this.guardian) throw new InputError('No project is open.');
    return this.guardian.file;
  }

  get index(): SchoolIndex {
    const { school } = this.file.project;
    if (this.lastIndex?.school !== school) this.lastIndex = new SchoolIndex(school);
    return this.lastIndex;
  }

  get placements(): Placements {
    return currentTimetable(this.file.project).placements;
  }

  refuseWhileGenerating(): void {
    if (this.generation) {
      throw new InputError(
        'A timetable is being generated. Stop it, or let it finish, and try again.',
      );
    }
  }

  /** The project that was open stays open if this one cannot be. */
  open(path: string, { takeOver = false } = {}): void {
    this.refuseWhileGenerating();
    const guardian = new Guardian(path, this.backups, {
      onFaultChanged: () => this.onFaultChanged(),
      onBackupFailed: (error) => {
        this.log.write('backup', error);
        this.emit({
          name: 'app/failed',
          problems: ['No backup could be made.', ...problemsOf(error)],
        });
      },
    });
    const { file } = guardian;
    void this.enquiries.stop();
    this.guardian?.close();
    this.guardian = guardian;
    this.unsaved = null;
    guardian.begin(takeOver);
    rememberProject(this.host.settingsFolder, path);
    this.announced = {
      path,
      school: file.project.school,
      timetable: currentTimetable(file.project),
      history: file.history,
      generateOptions: file.setting(
        OPTIONS_SETTING,
        generateOptionsSchema,
        DEFAULT_GENERATE_OPTIONS,
      ),
      generating: false,
      fault: this.fault,
    };
    this.emit({ name: 'project/opened', project: this.announced });
  }

  /** Opens the project's own file again, or a copy of it, and saves there what is waiting. */
  carryOnIn(path: string, { takeOver = false } = {}): void {
    const { unsaved } = this;
    const before = this.file.project;
    this.open(path, { takeOver });
    // A project that has changed meanwhile is not overwritten: the timetable is in a backup.
    if (!unsaved || !isDeepStrictEqual(before, this.file.project)) return;
    this.unsaved = { ...unsaved, from: this.file.project };
    this.saveWhatWaits();
    this.announceFault();
  }

  /** A project that was opened a moment ago may have no backup yet. */
  makeFirstBackup(): void {
    this.guardian?.makeFirstBackup();
  }

  backUp(reason: BackupReason): void {
    this.guardian?.backUp(reason);
  }

  async close(): Promise<void> {
    await this.enquiries.stop();
    while (this.generation) await this.generation.stop();
    if (!this.guardian) return;
    this.guardian.close();
    this.guardian = this.unsaved = this.announced = this.lastIndex = null;
    this.emit({ name: 'project/opened', project: null });
  }

  /** One command: one transaction, and one undo step that `label` names. */
  edit(label: string, change: (project: Project) => Project): void {
    this.refuseWhileGenerating();
    this.file.change(label, change(this.file.project));
    this.announce();
  }

  travel(direction: Direction): void {
    this.refuseWhileGenerating();
    this.file.travel(direction);
    this.announce();
  }

  generate(options: GenerateOptions): void {
    this.refuseWhileGenerating();
    void this.enquiries.stop();
    this.file.saveSetting(OPTIONS_SETTING, options);
    this.generation = startGeneration(this.file, this.host, options, {
      onProgress: (progress) => this.emit({ name: 'generation/progress', progress }),
      onSaved: () => this.announce(),
      onUnsaved: (unsaved) => {
        this.unsaved = unsaved;
        this.guardian?.backUp('unsaved', unsaved.project);
        this.announceFault();
      },
      onError: (error) => this.log.write('generation', error),
      onFinished: (outcome) => {
        this.generation = null;
        this.announce({ generating: false });
        this.emit({ name: 'generation/finished', outcome });
      },
    });
    this.announce({ generating: true, generateOptions: options });
  }

  async stopGenerating(): Promise<void> {
    await this.generation?.stop();
  }

  private get fault(): Fault | null {
    const fault = this.guardian?.fault;
    return fault
      ? { cause: fault.cause, message: fault.message, hasUnsaved: this.unsaved !== null }
      : null;
  }

  private onFaultChanged(): void {
    if (!this.guardian?.fault) this.saveWhatWaits();
    this.announceFault();
  }

  /** A change made since then has the last word, and leaves the timetable to its backup. */
  private saveWhatWaits(): void {
    const { unsaved, file } = this;
    this.unsaved = null;
    if (unsaved?.from !== file.project) return;
    try {
      file.change(GENERATION_STEP, unsaved.project);
      this.announce();
      this.emit({ name: 'generation/finished', outcome: { ok: true, value: unsaved.summary } });
    } catch (error) {
      if (!(error instanceof SaveFault)) throw error;
      this.unsaved = unsaved;
    }
  }

  private announceFault(): void {
    this.announce({ fault: this.fault });
  }

  /** Edits share what they leave alone, so identity tells what changed. */
  private announce(known: Partial<ProjectState> = {}): void {
    if (!this.announced) return;
    const { project, history } = this.file;
    const timetable = currentTimetable(project);
    const changes = {
      ...known,
      ...(project.school !== this.announced.school && { school: project.school }),
      ...(timetable !== this.announced.timetable && { timetable }),
      history,
    };
    this.announced = { ...this.announced, ...changes };
    this.emit({ name: 'project/changed', changes });
  }
}
