import { copyFileSync, existsSync, readdirSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import Database from 'better-sqlite3';
import { expect, onTestFinished } from 'vitest';
import { Random } from '@main/solver/random';
import { readProjectFile } from '@main/store/project-file';
import { DEFAULT_GENERATE_OPTIONS } from '@shared/generation';
import type { Placements } from '@shared/model/timetable';
import { editsOf, importOfCourses, type Command } from './any-command';
import { callApp, startApp, type RunningApp } from './built-app';
import { temporaryFolder } from './temporary-folder';

const ACTIVITIES = ['edits', 'import', 'generation', 'new project'] as const;
type Activity = (typeof ACTIVITIES)[number];
/** The project starts afresh this often, before random deletions have emptied the school. */
const ROUNDS_TO_A_PROJECT = 8;

/** Judges the restarted program by what the killed one had said. */
type Verdict = (restarted: RunningApp) => Promise<void>;

interface Work {
  /** Goes on until the program is killed. */
  running: Promise<unknown>;
  verdict: Verdict;
  acknowledged(): number;
}

const isLostConnection = (error: unknown) => error instanceof TypeError;

/** A refusal is an answer too. */
async function send({ url }: RunningApp, { name, argument }: Command) {
  try {
    await callApp(url, name, argument);
    return true;
  } catch (error) {
    if (isLostConnection(error)) throw error;
    return false;
  }
}

async function contentOf({ url }: RunningApp) {
  const { school, timetable, history } = await callApp(url, 'project/get');
  return { school, timetable, undo: history.undo, list: await callApp(url, 'timetable/list') };
}
type Content = Awaited<ReturnType<typeof contentOf>>;

/** Every command that was answered must be there. The one in flight is there whole, or not at all. */
function commands(app: RunningApp, start: Content, next: (content: Content) => Command): Work {
  let [before, count] = [start, 0];
  let last: { command: Command; isAnswered: boolean } | null = null;
  async function run() {
    for (;;) {
      last = { command: next(before), isAnswered: false };
      if (await send(app, last.command)) count++;
      last.isAnswered = true;
      before = await contentOf(app);
    }
  }
  const verdict: Verdict = async (restarted) => {
    const { command, isAnswered } = last!;
    const found = await contentOf(restarted);
    const isUnchanged = isDeepStrictEqual(found, before);
    if (isUnchanged && !isAnswered) return;
    if (!isUnchanged) {
      await callApp(
        restarted.url,
        command.name === 'history/undo' ? 'history/redo' : 'history/undo',
      );
      expect(await contentOf(restarted)).toEqual(before);
    }
    await send(restarted, command);
    expect(found).toEqual(await contentOf(restarted));
  };
  return { running: run(), verdict, acknowledged: () => count };
}

/** The last timetable that the window was shown must be there, or one newer than all it was shown. */
function generation(app: RunningApp, start: Content, seed: number): Work {
  const shown: Placements[] = [start.timetable.placements];
  async function run() {
    const events = await fetch(app.url.replace('/?', '/api/events?'));
    const options = { ...DEFAULT_GENERATE_OPTIONS, until: 'time', seconds: 600, threads: 1, seed };
    await callApp(app.url, 'generation/start', options);
    for await (const line of createInterface(Readable.fromWeb(events.body!))) {
      const timetable = line.startsWith('data: ') && JSON.parse(line.slice(6)).changes?.timetable;
      if (timetable) shown.push(timetable.placements);
    }
  }
  const verdict: Verdict = async (restarted) => {
    const { timetable, undo } = await contentOf(restarted);
    const at = shown.findLastIndex((each) => isDeepStrictEqual(each, timetable.placements));
    expect([shown.length - 1, -1]).toContain(at);
    if (at === 0) return;
    expect(undo).toBe('Generate');
    await callApp(restarted.url, 'history/undo');
    expect((await contentOf(restarted)).timetable).toEqual(start.timetable);
    await callApp(restarted.url, 'history/redo');
  };
  return { running: run(), verdict, acknowledged: () => shown.length - 1 };
}

/** Each import that was answered has its project, and no project is there in part. */
function newProjects(app: RunningApp, start: Content, rows: number): Work {
  const projects = () => readdirSync(app.projectsFolder).filter((name) => name.endsWith('.chalk'));
  const earlier = projects();
  let count = 0;
  async function run() {
    for (; ; count++)
      await callApp(app.url, 'project/import', {
        ...importOfCourses(count, rows),
        days: 5,
        periods: 8,
      });
  }
  const verdict: Verdict = async (restarted) => {
    expect(await contentOf(restarted)).toEqual(start);
    const made = projects().filter((name) => !earlier.includes(name));
    expect([count, count + 1]).toContain(made.length);
    for (const path of made.map((name) => join(app.projectsFolder, name))) {
      expect(readProjectFile(path).school.courses).toHaveLength(rows);
      expectSound(path);
      for (const ending of ['', '-lock', '-journal']) rmSync(path + ending, { force: true });
    }
  };
  return { running: run(), verdict, acknowledged: () => count };
}

function expectSound(path: string) {
  const database = new Database(path, { readonly: true });
  const result = database.pragma('integrity_check', { simple: true });
  database.close();
  expect(result).toBe('ok');
}

/** Answers as soon as a file is being written in the folder. */
function nextWrite(folder: string) {
  return new Promise<void>((done) => {
    const watcher = watch(folder, (_event, name) => {
      if (!/(-journal|\.tmp)$/.test(name ?? '')) return;
      watcher.close();
      done();
    });
  });
}

export interface KillPlan {
  rounds: number;
  seed: number;
  /** The kill comes at a random moment up to this long after the work began. */
  longestMs: Record<Activity, number>;
  importedRows: number;
  /** These rounds wait, after that moment and an acknowledged change, for the next write to begin. */
  isAimed(round: number, activity: Activity): boolean;
}

/** Kills the built program again and again, and checks the project after each time. */
export async function runKillRounds(plan: KillPlan) {
  const home = temporaryFolder();
  let app = await startApp(undefined, { home });
  onTestFinished(async () => void (await app.stop()));
  await callApp(app.url, 'project/example');
  const { path } = await callApp(app.url, 'project/get');
  const pristine = join(home, 'pristine.chalk');
  copyFileSync(path, pristine);
  const tally = Object.fromEntries(
    ACTIVITIES.map((activity) => [activity, { kills: 0, midWrite: 0, acknowledged: 0 }]),
  );

  for (let round = 0; round < plan.rounds; round++) {
    if (round > 0 && round % ROUNDS_TO_A_PROJECT === 0) {
      await callApp(app.url, 'project/close');
      copyFileSync(pristine, path);
      await callApp(app.url, 'project/open', { path });
    }
    const random = new Random(plan.seed, round);
    const activity = ACTIVITIES[round % ACTIVITIES.length];
    const delay = random.below(plan.longestMs[activity]);
    const start = await contentOf(app);
    const anyEdit = ({ school, list }: Content) => {
      const travels = (['history/undo', 'history/redo'] as const).map((name) => ({
        name,
        argument: {},
      }));
      return random.shuffle([...editsOf(school, list, random), ...travels])[0];
    };
    const anyImport = (): Command => ({
      name: 'project/import',
      argument: {
        ...importOfCourses(random.below(50), plan.importedRows),
        replace: true,
        keepMissing: true,
      },
    });
    const work = {
      edits: () => commands(app, start, anyEdit),
      import: () => commands(app, start, anyImport),
      generation: () => generation(app, start, round),
      'new project': () => newProjects(app, start, plan.importedRows),
    }[activity]();
    const ended = work.running.catch((error) => {
      if (!isLostConnection(error)) throw error;
    });

    const moment = async () => {
      await sleep(delay);
      if (!plan.isAimed(round, activity)) return;
      await expect.poll(work.acknowledged, { timeout: 30_000, interval: 5 }).toBeGreaterThan(0);
      // A generation that has stopped improving writes no more.
      await Promise.race([nextWrite(app.projectsFolder), sleep(plan.longestMs[activity])]);
    };
    await Promise.race([moment(), ended]);
    app.process.kill('SIGKILL');
    expect((await app.ended).signal).toBe('SIGKILL');
    await ended;
    const leftOver = readdirSync(app.projectsFolder).filter((name) =>
      /(-journal|\.tmp)$/.test(name),
    );
    for (const name of leftOver.filter((each) => each.endsWith('.tmp')))
      rmSync(join(app.projectsFolder, name));
    expect(existsSync(`${path}-lock`) || activity === 'new project').toBe(true);

    app = await startApp(path, { home });
    expect((await callApp(app.url, 'project/get')).fault).toBeNull();
    expectSound(path);
    await work.verdict(app).catch((cause) => {
      throw new Error(`Round ${round} (${activity}, seed ${plan.seed}) lost work.`, { cause });
    });
    tally[activity].kills++;
    tally[activity].midWrite += Number(leftOver.length > 0);
    tally[activity].acknowledged += work.acknowledged();
  }

  const { backups } = await callApp(app.url, 'backup/list', { projectPath: path });
  for (const backup of backups) expectSound(backup.path);
  await app.stop();
  return { tally, files: readdirSync(app.projectsFolder) };
}
