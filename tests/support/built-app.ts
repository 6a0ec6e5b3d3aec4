import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../..');
export const LAUNCHER = join(ROOT, 'bin', 'chalkline.cjs');

export interface Ended {
  code: number | null;
  signal: NodeJS.Signals | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string>;
  /** The Node that starts the launcher. By default the one that runs the tests. */
  node?: string;
  /** Holds `projects` and `settings`, and is left in place. By default a temporary folder. */
  home?: string;
}

export interface RunningApp {
  url: string;
  projectsFolder: string;
  process: ChildProcessWithoutNullStreams;
  ended: Promise<Ended>;
  stop(): Promise<Ended>;
}

/** Collects what a process prints until it, and all that share its output, have ended. */
export function whenEnded(child: ChildProcessWithoutNullStreams): Promise<Ended> {
  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  return new Promise((done, fail) => {
    child.on('error', fail).on('close', (code, signal) => done({ code, signal, stdout, stderr }));
  });
}

function launch(args: string[], options: RunOptions) {
  const home = options.home ?? mkdtempSync(join(tmpdir(), 'chalkline-test-'));
  const [projectsFolder, settingsFolder] = [join(home, 'projects'), join(home, 'settings')];
  for (const folder of [projectsFolder, settingsFolder]) mkdirSync(folder, { recursive: true });
  const child = spawn(options.node ?? process.execPath, [LAUNCHER, ...args], {
    cwd: options.cwd,
    env: {
      ...process.env,
      CHALKLINE_PROJECTS: projectsFolder,
      CHALKLINE_SETTINGS: settingsFolder,
      ...options.env,
    },
  });
  const ended = whenEnded(child).finally(() => {
    if (!options.home) rmSync(home, { recursive: true, force: true });
  });
  return { child, ended, projectsFolder };
}

/** Runs the built `chalkline` command to its end. */
export function runCli(args: string[], options: RunOptions = {}): Promise<Ended> {
  return launch(args, options).ended;
}

/** Starts `chalkline open [FILE] --browser --no-launch` and waits for its address. */
export async function startApp(file?: string, options: RunOptions = {}): Promise<RunningApp> {
  const args = ['open', ...(file ? [file] : []), '--browser', '--no-launch'];
  const { child, ended, projectsFolder } = launch(args, options);
  const url = await new Promise<string>((done, fail) => {
    child.stdout.once('data', (text: string) => done(text.trim()));
    ended.then(({ code, stderr }) => fail(new Error(`Exit code ${code}: ${stderr}`)), fail);
  });
  const stop = () => {
    child.kill();
    return ended;
  };
  return { url, projectsFolder, process: child, ended, stop };
}

/** Makes one of the window's calls to a running app, and throws if it fails. */
export async function callApp(url: string, name: string, argument: unknown = {}) {
  const response = await fetch(new URL('/api/call', url), {
    method: 'POST',
    headers: { Authorization: `Bearer ${new URL(url).searchParams.get('token')}` },
    body: JSON.stringify({ name, argument }),
  });
  const outcome = JSON.parse(await response.text());
  if (!outcome.ok) throw new Error(outcome.problems.join('\n'));
  return outcome.value;
}
