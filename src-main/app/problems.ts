import { InputError } from '@shared/model/input-error';

/** Any failure as sentences for the user. */
export function problemsOf(error: unknown): string[] {
  if (error instanceof InputError) return error.problems;
  return [
    `Something went wrong in Chalkline: ${error instanceof Error ? error.message : String(error)}`,
  ];
}
