import { spawn } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { callApp, ROOT, whenEnded } from '../support/built-app';
import { temporaryFolder } from '../support/temporary-folder';

type Command = [program: string, ...args: string[]];

const EXAMPLE = join(ROOT, 'resources', 'example');

/** The terminal that `npm test` was typed in: the system's Node, and nothing of this clone. */
function plainEnvironment() {
  const addedByNpm = /^npm_(?!config_)|^npm_config_local_prefix$|^NODE(_ENV|_PATH)?$|^GIT_/;
  const kept = Object.entries(process.env).filter(([name]) => !addedByNpm.test(name));
  const folders = process.env.PATH!.split(delimiter);
  const PATH = folders.filter((folder) => !folder.includes('node_modules')).join(delimiter);
  return { ...Object.fromEntries(kept), PATH };
}

/** An empty folder, and a terminal in it. */
export function newOffice() {
  const [folder, home] = [temporaryFolder(), temporaryFolder()];
  const env = {
    ...plainEnvironment(),
    CHALKLINE_PROJECTS: join(home, 'projects'),
    CHALKLINE_SETTINGS: join(home, 'settings'),
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    // If the install failed, npx must not fetch some other package of the same name.
    npm_config_yes: 'false',
  };

  function start([program, ...args]: Command, cwd = folder) {
    const child = spawn(program, args, { cwd, env, detached: true });
    let running = true;
    const ended = whenEnded(child).finally(() => (running = false));
    const signalAll = (signal: NodeJS.Signals) => running && process.kill(-child.pid!, signal);
    onTestFinished(() => void signalAll('SIGKILL'));
    return { child, ended, pressCtrlC: () => signalAll('SIGINT') };
  }

  async function run(command: Command, cwd = folder) {
    const { code, stdout, stderr } = await start(command, cwd).ended;
    expect(code, `${command.join(' ')}\n${stderr}`).toBe(0);
    return stdout.trim();
  }

  return { folder, start, run };
}

/** Between them, `solve` and `open` load SQLite, both kinds of thread and the workbook libraries. */
export async function expectToSolveAndOpen(
  { folder, start, run }: ReturnType<typeof newOffice>,
  chalkline: Command,
) {
  const sheets = readdirSync(EXAMPLE).map((name) => join(EXAMPLE, name));
  const options = '--until feasible --seconds 120 --seed 1 --json --out a.chalk --out a.xlsx';
  const solved = JSON.parse(await run([...chalkline, 'solve', ...sheets, ...options.split(' ')]));
  expect(solved).toMatchObject({ valid: true, placed: solved.lessons });

  const app = start([...chalkline, 'open', 'a.chalk', '--no-launch']);
  const url = await new Promise<string>((done, fail) => {
    app.child.stdout.once('data', (text: string) => done(text.trim()));
    app.ended.then(({ stderr }) => fail(new Error(stderr)), fail);
  });
  const page = await (await fetch(url)).text();
  const [, script] = /<script[^>]+src="(.+?)"/.exec(page)!;
  expect(await (await fetch(new URL(script, url))).text()).toContain('data-lesson');
  const { timetable } = await callApp(url, 'project/get');
  expect(Object.keys(timetable.placements)).toHaveLength(solved.lessons);

  const files = [{ name: 'a.xlsx', base64: readFileSync(join(folder, 'a.xlsx'), 'base64') }];
  const preview = await callApp(url, 'import/preview', { files, days: null, periods: null });
  expect(preview.sheets.length).toBeGreaterThan(0);

  app.pressCtrlC();
  await app.ended;
  await expect(fetch(url)).rejects.toThrow();
}
