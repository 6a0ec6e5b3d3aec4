import { runInNewContext } from 'node:vm';

/** A sound file takes about a tenth of this. */
const FIRST_MS = 1200;
const MS_PER_MEGABYTE = 3000;
/** With less of the processor than this, the computer was busy and the file may not be at fault. */
const FAIR_SHARE = 0.7;

/** Some damage sends SheetJS round in a circle. Only `vm` can interrupt code that never yields. */
export function withinTime<Value>(bytes: number, work: () => Value): Value {
  const allowed = Math.ceil(FIRST_MS + (MS_PER_MEGABYTE * bytes) / 2 ** 20);
  for (let timeout = allowed; ; timeout *= 2) {
    const before = process.cpuUsage();
    try {
      return runInNewContext('work()', { work }, { timeout }) as Value;
    } catch (error) {
      const { user, system } = process.cpuUsage(before);
      const ranOut =
        (error as NodeJS.ErrnoException | null)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      if (!ranOut || (user + system) / 1000 >= FAIR_SHARE * allowed) throw error;
    }
  }
}
