import { InputError } from '@shared/model/input-error';
import { counted } from '@shared/model/names';

const MOST_SHOWN = 50;
const LONGEST_QUOTE = 60;

/** The user's own text, short enough for a message. */
export function quoted(text: string): string {
  const line = text.replace(/\p{Cc}+/gu, ' ');
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}…` : line}"`;
}

/** Gathers what is wrong with the input, so that the user can mend it all in one go. */
export class Problems {
  private readonly found = new Set<string>();

  add(place: string, cause: string): void {
    this.found.add(`${place}: ${cause}`);
  }

  throwIfAny(): void {
    if (this.found.size === 0) return;
    const shown = [...this.found].slice(0, MOST_SHOWN);
    const hidden = this.found.size - shown.length;
    throw new InputError(
      hidden > 0 ? [...shown, `And ${counted(hidden, 'more problem')}.`] : shown,
    );
  }
}
