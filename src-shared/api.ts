import { z } from 'zod';
import { adviceCalls, type AdviceEvent, type AdviceResults } from './calls/advice';
import { importCalls } from './calls/importing';
import { lessonCalls } from './calls/lessons';
import { outputCalls, pathSchema as path } from './calls/output';
import { safetyCalls, type Backup, type Fault, type SafetyResults } from './calls/safety';
import { schoolCalls, type SchoolResults } from './calls/school';
import { timetableCalls, type TimetableList } from './calls/timetables';
import type { Command } from './commands';
import type { ChainAnswer } from './editing/chains/chain';
import {
  generateOptionsSchema,
  type GenerateOptions,
  type GenerationSummary,
  type Progress,
} from './generation';
import type { ImportPreview } from './importing/preview';
import { idSchema, type Id } from './model/basics';
import { LIMITS } from './model/limits';
import type { School } from './model/school';
import type { SchoolPatch } from './model/school-patch';
import type { Timetable } from './model/timetable';
import type { PrintOptions } from './printing/options';
import { ruleSchema } from './rules/catalogue';

export { VIEW_KINDS, type ViewKind } from './calls/output';

const nothing = z.object({});

const fileKind = z.enum(['chalk', 'csv', 'html', 'xlsx', 'fet', 'sol', 'pdf', 'ics']);
export type FileKind = z.infer<typeof fileKind>;

/** Every call the window can make, with the schema that its argument must pass. */
export const callSchemas = {
  'host/info': nothing,
  /** The system's own file dialog, where `HostInfo.nativeDialogs` says there is one. */
  'dialog/choose': z.object({
    purpose: z.enum(['open', 'save']),
    kind: fileKind,
    name: z.string(),
  }),
  /** Feeds the page's own file dialog. Null starts in the projects folder. */
  'folder/list': z.object({ path: path.nullable(), kind: fileKind }),

  'project/get': nothing,
  /** Of a backup, this opens a copy, which it makes in the projects folder. */
  'project/open': z.object({ path }),
  ...importCalls,
  /** A new project for a school with nothing in it but its week and the starting wishes. */
  'project/new': z.object({
    name: z.string().trim().min(1).max(200),
    days: z.number().int().min(1).max(LIMITS.days),
    periods: z.number().int().min(1).max(LIMITS.periods),
  }),
  'project/example': nothing,
  'project/saveCopy': z.object({ path }),
  'project/close': nothing,
  'template/save': z.object({ path }),

  ...schoolCalls,
  ...lessonCalls,
  ...timetableCalls,
  /** The rule's own id is ignored; the answer is the one it was given. */
  'rule/add': z.object({ rule: ruleSchema }),
  'rule/update': z.object({ rule: ruleSchema }),
  'rule/delete': z.object({ ruleIds: z.array(idSchema) }),
  'history/undo': nothing,
  'history/redo': nothing,

  /** Answers at once; `generation/*` events follow. */
  'generation/start': generateOptionsSchema,
  /** Answers when the best timetable so far has been saved. */
  'generation/stop': nothing,

  ...adviceCalls,
  ...outputCalls,
  ...safetyCalls,
};

export interface HostInfo {
  nativeDialogs: boolean;
  nativePrint: boolean;
  cores: number;
  recentProjects: string[];
}

export interface FolderListing {
  path: string;
  parent: string | null;
  separator: string;
  entries: { name: string; path: string; isFolder: boolean }[];
}

/** What Undo and Redo would do, in words, or null when there is nothing. */
export interface History {
  undo: string | null;
  redo: string | null;
}

export interface ProjectState {
  path: string;
  school: School;
  timetable: Timetable;
  history: History;
  /** Those of the last generation, or the defaults. */
  generateOptions: GenerateOptions;
  generating: boolean;
  fault: Fault | null;
}

interface Results extends SchoolResults, AdviceResults, SafetyResults {
  'host/info': HostInfo;
  'dialog/choose': string | null;
  'folder/list': FolderListing;
  'project/get': ProjectState | null;
  'import/preview': ImportPreview;
  'project/import': { notes: string[] };
  'timetable/list': TimetableList;
  'timetable/get': Timetable;
  'timetable/makeRoom': ChainAnswer;
  'timetable/fix': ChainAnswer;
  'rule/add': Id;
  'print/html': string;
  'print/options': PrintOptions;
  /** The file or folder that was written. */
  'export/save': { path: string; notes: string[] };
  'export/data': { notes: string[] };
}

export type CallName = keyof typeof callSchemas;
export type CallArgument<Name extends CallName> = z.infer<(typeof callSchemas)[Name]>;
export type CallResult<Name extends CallName> = Name extends keyof Results ? Results[Name] : null;

export interface Failure {
  problems: string[];
  /** The last good backup of a project that could not be opened. */
  backup?: Backup;
}

/** Failures travel as values, because an error that crosses IPC keeps only its message. */
export type Outcome<Value> = { ok: true; value: Value } | ({ ok: false } & Failure);

export type AppEvent =
  /** Null when the project was closed. */
  | { name: 'project/opened'; project: ProjectState | null }
  /** Only the parts that changed. The school comes as a patch, which the window's bridge applies. */
  | { name: 'project/changed'; changes: Partial<ProjectState>; patch?: SchoolPatch }
  | { name: 'generation/progress'; progress: Progress[] }
  | { name: 'generation/finished'; outcome: Outcome<GenerationSummary> }
  | AdviceEvent
  /** An item of the native menu was chosen. */
  | { name: 'menu/chosen'; command: Command }
  /** Something that the window did not ask for went wrong, such as opening a double-clicked file. */
  | ({ name: 'app/failed' } & Failure);

/** Electron's preload puts this at `window.chalkline`; in a browser the page makes it over HTTP. */
export interface Bridge {
  call<Name extends CallName>(
    name: Name,
    argument: CallArgument<Name>,
  ): Promise<Outcome<CallResult<Name>>>;
  /** Returns a function that stops listening. */
  listen(listener: (event: AppEvent) => void): () => void;
}
