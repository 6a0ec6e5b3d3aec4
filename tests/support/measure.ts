import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { runCli } from './built-app';

/** Long enough for any benchmark. */
export const HOURS = 6 * 3_600_000;

export const setting = (name: string, usual: number) =>
  Number(process.env[`CHALKLINE_BENCH_${name}`] ?? usual);

/** Every Nth, for a quick look. */
export const sampleOf = <T>(items: T[]) => items.filter((_, at) => at % setting('EVERY', 1) === 0);

export const say = (...cells: unknown[]) => void process.stdout.write(`${cells.join('\t')}\n`);

export const mean = (values: number[]) =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const sharedData = (...path: string[]) =>
  join(process.env.CHALKLINE_SHARED ?? '', 'data', ...path);

/** The files of one kind in a folder, if there is such a folder. */
export function filesIn(folder: string, extension: string) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => join(folder, name));
}

const REPORT_MEMORY =
  "--import=data:text/javascript,process.on('exit',()=>process.stderr.write('maxRSS='+process.resourceUsage().maxRSS))";

/** Runs the built `chalkline solve`. `seconds` is the whole process. */
export async function solve(
  inputs: string[],
  flags: Record<string, string | number>,
  { withMemory = false } = {},
) {
  const named = Object.entries({ seed: setting('SEED', 1), ...flags }).flatMap(([name, value]) => [
    `--${name}`,
    String(value),
  ]);
  const started = performance.now();
  const { stdout, stderr, code } = await runCli(['solve', ...inputs, ...named, '--json'], {
    env: withMemory ? { NODE_OPTIONS: REPORT_MEMORY } : {},
  });
  const seconds = (performance.now() - started) / 1000;
  if (code !== 0 && code !== 1) throw new Error(stderr);
  const megabytes = Math.max(
    ...[...stderr.matchAll(/maxRSS=(\d+)/g)].map(([, size]) => Number(size) / 1024),
  );
  return { ...JSON.parse(stdout), seconds, megabytes };
}
