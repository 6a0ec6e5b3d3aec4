import type { Backup } from '@shared/calls/safety';

export const EXIT = { done: 0, notValid: 1, badInput: 2 } as const;

const MOST_LISTED = 50;

/** Names come from users' files, and a control character in one must not steer the terminal. */
function asText(lines: string[]): string {
  return lines.map((line) => `${line.replace(/\p{Cc}+/gu, ' ')}\n`).join('');
}

/** Progress, notes and problems go to standard error. */
export function tell(lines: string[]): void {
  process.stderr.write(asText(lines));
}

/** A command's result goes to standard output. */
export function answer(lines: string[]): void {
  process.stdout.write(asText(lines));
}

export function answerJson(result: object): void {
  process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
}

/** Nothing for an empty list. */
export function headedList(heading: string, items: string[], most = MOST_LISTED): string[] {
  if (items.length === 0) return [];
  const rest = items.length > most ? [`and ${items.length - most} more`] : [];
  return [`${heading}:`, ...[...items.slice(0, most), ...rest].map((item) => `  ${item}`)];
}

export function backupOffer({ path, projectPath, madeAt }: Backup): string[] {
  const when = new Date(madeAt).toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
  return [
    `The last good backup of ${projectPath} is from ${when}. To carry on in a copy of it:`,
    `  chalkline open "${path}"`,
  ];
}

/** Says each line once, with its count if it came more often. */
export function withoutRepeats(lines: string[]): string[] {
  return [...Map.groupBy(lines, (line) => line)].map(([line, { length }]) =>
    length > 1 ? `${line} (${length} times)` : line,
  );
}
