import { InputError } from '@shared/model/input-error';

// Times are milliseconds. A wall time is the one that UTC would have if its clock read the same.

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

/** `20270104T084000`. */
export function stamp(time: number): string {
  return new Date(time).toISOString().replace(/[-:]|\.\d+Z$/g, '');
}

function offsetText(offset: number): string {
  return (offset < 0 ? '-' : '+') + stamp(Math.abs(offset)).slice(9, 13);
}

/** A time zone, as this computer's own tables know it. */
export class Zone {
  readonly name: string;
  private readonly format: Intl.DateTimeFormat;

  constructor(name: string | null) {
    try {
      this.format = new Intl.DateTimeFormat('en', {
        timeZone: name ?? undefined,
        timeZoneName: 'longOffset',
      });
    } catch {
      throw new InputError(`There is no time zone "${name}". Give one such as Europe/London.`);
    }
    this.name = this.format.resolvedOptions().timeZone;
    if (/^[+-]/.test(this.name))
      throw new InputError(
        `Give the time zone by its name, such as Europe/London, and not as ${name}.`,
      );
  }

  offsetAt(time: number): number {
    const [, sign = '+', hours = '0', minutes = '0'] =
      /GMT([+-])(\d\d):(\d\d)/.exec(this.format.format(time)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
  }

  /** A VTIMEZONE with each change of the clocks between two times. */
  lines(from: number, to: number): string[] {
    const part = (time: number, before: number, after: number): string[] => {
      const kind = after > before ? 'DAYLIGHT' : 'STANDARD';
      return [
        `BEGIN:${kind}`,
        `DTSTART:${stamp(time + before)}`,
        `TZOFFSETFROM:${offsetText(before)}`,
        `TZOFFSETTO:${offsetText(after)}`,
        `END:${kind}`,
      ];
    };
    const lines = part(from, this.offsetAt(from), this.offsetAt(from));
    for (let day = from; day < to; day += DAY) {
      const before = this.offsetAt(day);
      if (this.offsetAt(day + DAY) === before) continue;
      let change = day;
      while (this.offsetAt(change) === before) change += 15 * MINUTE;
      lines.push(...part(change, before, this.offsetAt(change)));
    }
    return ['BEGIN:VTIMEZONE', `TZID:${this.name}`, ...lines, 'END:VTIMEZONE'];
  }
}
