import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

interface Process {
  /** The first word of its title. */
  name: string;
  parent: number;
  /** It has ended, and its parent has not yet taken note. */
  isZombie: boolean;
}

function statusLine(pid: number): string {
  if (process.platform === 'linux')
    return readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/^\d+ \((.*)\) (\S \d+) .*/s, '$2 $1');
  const columns = ['-o', 'state=', '-o', 'ppid=', '-o', 'command='];
  return execFileSync('ps', [...columns, '-p', `${pid}`], { encoding: 'utf8' });
}

/** Null where the system does not tell, as on Windows. */
export function describeProcess(pid: number): Process | null {
  if (process.platform === 'win32') return null;
  try {
    const [state, parent, name] = statusLine(pid).trim().split(/\s+/);
    return { name, parent: Number(parent), isZombie: state.startsWith('Z') };
  } catch {
    return null;
  }
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    // Another user's process refuses the question.
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
  // Zombies linger in containers. Elsewhere the question would cost a process each time.
  return process.platform !== 'linux' || !describeProcess(pid)?.isZombie;
}
