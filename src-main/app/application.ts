import {
  callSchemas,
  type AppEvent,
  type CallArgument,
  type CallName,
  type Outcome,
} from '@shared/api';
import { InputError } from '@shared/model/input-error';
import { UnreadableFile } from '../store/file-errors';
import { adviceHandlers } from './handlers/advice';
import { generationHandlers } from './handlers/generation';
import type { Handlers } from './handlers/handler';
import { historyHandlers } from './handlers/history';
import { hostHandlers } from './handlers/host';
import { importHandlers } from './handlers/importing';
import { lessonHandlers } from './handlers/lessons';
import { outputHandlers } from './handlers/output';
import { projectHandlers } from './handlers/project';
import { ruleHandlers } from './handlers/rules';
import { safetyHandlers } from './handlers/safety';
import { schoolHandlers } from './handlers/school';
import { timetableHandlers } from './handlers/timetables';
import type { Host } from './host';
import { problemsOf } from './problems';
import { sendingPatches } from './school-events';
import { Workspace } from './workspace';

export interface Application {
  /** Checks the name and the argument, and never throws. */
  call(name: unknown, argument: unknown): Promise<Outcome<unknown>>;
  /** Returns a function that stops listening. */
  listen(listener: (event: AppEvent) => void): () => void;
  /** Stops a generation, saves its best and closes the project. */
  close(): Promise<void>;
}

const HANDLERS: Handlers = {
  ...hostHandlers,
  ...projectHandlers,
  ...importHandlers,
  ...schoolHandlers,
  ...lessonHandlers,
  ...timetableHandlers,
  ...ruleHandlers,
  ...historyHandlers,
  ...generationHandlers,
  ...adviceHandlers,
  ...outputHandlers,
  ...safetyHandlers,
};

function isCallName(name: unknown): name is CallName {
  return typeof name === 'string' && Object.hasOwn(callSchemas, name);
}

function dispatch<Name extends CallName>(
  workspace: Workspace,
  name: Name,
  argument: unknown,
): unknown {
  const parsed = callSchemas[name].safeParse(argument);
  if (!parsed.success) {
    throw new InputError(
      parsed.error.issues.map(
        ({ path, message }) => `${[name, ...path.map(String)].join(' > ')}: ${message}.`,
      ),
    );
  }
  return HANDLERS[name](workspace, parsed.data as CallArgument<Name>);
}

export function createApplication(host: Host): Application {
  const listeners = new Set<(event: AppEvent) => void>();
  const workspace: Workspace = new Workspace(
    host,
    sendingPatches((event) => {
      for (const listener of listeners) {
        try {
          listener(event);
        } catch (error) {
          // A window that has gone must not make a saved change look failed.
          workspace.log.write('event', error);
        }
      }
    }),
  );

  return {
    async call(name, argument) {
      if (!isCallName(name)) return { ok: false, problems: ['Chalkline has no such call.'] };
      try {
        return { ok: true, value: (await dispatch(workspace, name, argument)) ?? null };
      } catch (error) {
        if (!(error instanceof InputError)) workspace.log.write(name, error);
        const isRefusal = name === 'project/open' && error instanceof UnreadableFile;
        const backup = isRefusal && workspace.backups.lastGood(error.path);
        return { ok: false, problems: problemsOf(error), ...(backup && { backup }) };
      }
    },
    listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: () => workspace.close(),
  };
}
