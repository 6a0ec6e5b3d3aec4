import type { AppEvent, ProjectState } from '@shared/api';
import {
  DEFAULT_GENERATE_OPTIONS,
  generateOptionsSchema,
  type GenerateOptions,
} from '@shared/generation';
import { InputError } from '@shared/model/input-error';
import { SchoolIndex } from '@shared/model/school-index';
import type { Placements } from '@shared/model/timetable';
import type { Direction } from '../store/history';
import { currentTimetable, type Project } from '../store/project';
import { ProjectFile } from '../store/project-file';
import { Enquiries } from './enquiries';
import { accessing } from './files';
import { startGeneration, type Generation } from './generation';
import type { Host } from './host';
import { rememberProject } from './recent-projects';

const OPTIONS_SETTING = 'generateOptions';

/** The open project and its generation. Every edit passes here, to be saved and announced. */
export class Workspace {
  readonly enquiries: Enquiries;
  private openFile: ProjectFile | null = null;
  /** What the window was last told. */
  private announced: ProjectState | null = null;
  private generation: Generation | null = null;
  private lastIndex: SchoolIndex | null = null;

  constructor(
    readonly host: Host,
    private readonly emit: (event: AppEvent) => void,
  ) {
    this.enquiries = new Enquiries(emit);
  }

  get state(): ProjectState | null {
    return this.announced;
  }

  get file(): ProjectFile {
    if (!this.openFile) throw new InputError('No project is open.');
    return this.openFile;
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
  open(path: string): void {
    this.refuseWhileGenerating();
    const file = accessing(path, 'read', () => ProjectFile.open(path));
    void this.enquiries.stop();
    this.openFile?.close();
    this.openFile = file;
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
    };
    this.emit({ name: 'project/opened', project: this.announced });
  }

  async close(): Promise<void> {
    await this.enquiries.stop();
    while (this.generation) await this.generation.stop();
    if (!this.openFile) return;
    this.openFile.close();
    this.openFile = this.announced = this.lastIndex = null;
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
