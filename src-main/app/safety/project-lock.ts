import { randomUUID } from 'node:crypto';
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { z } from 'zod';
import { realPath } from '../files';
import { isRunning } from './processes';

const RENEW_AFTER_MS = 30_000;
/** A lock that has not been renewed for this long was left by a crash or a power cut. */
const STALE_AFTER_MS = 180_000;

const holderSchema = z.object({
  token: z.string(),
  user: z.string().max(200),
  computer: z.string().max(300),
  pid: z.number().int().positive(),
});
type Lock = z.infer<typeof holderSchema> & { age: number };

function isLive({ computer, pid, age }: Lock): boolean {
  return Math.abs(age) < STALE_AFTER_MS && (computer !== hostname() || isRunning(pid));
}

/**
 * `NAME.chalk-lock` tells others that the project is open, and who has it. It only warns: what keeps
 * two windows from overwriting each other is the check that `ProjectFile` makes in every write.
 */
export class ProjectLock {
  private readonly path: string;
  private readonly token = randomUUID();

  constructor(projectPath: string) {
    this.path = `${realPath(projectPath)}-lock`;
  }

  /** Where else the project is open, as in "in another window", or null. */
  get elsewhere(): string | null {
    const lock = this.read();
    if (!lock || lock.token === this.token || !isLive(lock)) return null;
    if (lock.computer === hostname()) return 'in another window on this computer';
    return `on the computer ${lock.computer}${lock.user && ` (${lock.user})`}`;
  }

  /** Takes or renews the lock, whoever has it. */
  hold(): void {
    const lock = this.read();
    try {
      if (lock?.token !== this.token) this.write();
      else if (Math.abs(lock.age) > RENEW_AFTER_MS) utimesSync(this.path, new Date(), new Date());
    } catch {
      // Where no lock can be written, the write that follows finds the cause and names it.
    }
  }

  release(): void {
    try {
      if (this.elsewhere === null) rmSync(this.path, { force: true });
    } catch {
      // It goes stale.
    }
  }

  private write(): void {
    const { env, pid } = process;
    const user = env.USERNAME ?? env.USER ?? '';
    const holder = { token: this.token, user, computer: hostname(), pid };
    rmSync(this.path, { force: true });
    writeFileSync(this.path, JSON.stringify(holder), { flag: 'wx' });
  }

  /** One that cannot be read, as after a power cut, is none. */
  private read(): Lock | null {
    try {
      const holder = holderSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')));
      return { ...holder, age: Date.now() - statSync(this.path).mtimeMs };
    } catch {
      return null;
    }
  }
}
