import type { Id } from '@shared/model/basics';
import type { WhoOrRooms } from '@shared/model/selection';
import { taughtPeriods, type Week } from '@shared/model/week';
import { range } from '@shared/rules/rule-kind';
import { nameKey } from '@shared/tables/names';
import { quoted } from '../../text/problems';
import type { Row, Tables } from '../row';
import { findAllDays, RANGE_MARK } from './days';
import type { Draft } from './draft';

const LONGEST_ITEM = 200;

export interface Absence {
  of: WhoOrRooms['of'];
  id: Id;
  days: number[];
  /** Null for the whole day. */
  periods: number[] | null;
}

type Times = Pick<Absence, 'days' | 'periods'>;

/** By its name in the Week table; where periods have no numbers there, by its place among them. */
export function findPeriod(text: string, week: Week): number {
  const { periods } = week;
  const key = (name: string): string => nameKey(name).replace(/^(periods?|p)?0*(?=\d)/, '');
  const named = periods.findIndex(({ name }) => key(name) === key(text));
  if (named >= 0 || periods.some(({ name }) => /^\d+$/.test(key(name)))) return named;
  return taughtPeriods(week)[Number(key(text)) - 1] ?? -1;
}

function findPeriods(text: string, week: Week): number[] | null {
  const found: number[] = [];
  for (const item of text.split(/[,+&]|\band\b/i)) {
    const whole = findPeriod(item, week);
    const ends =
      whole >= 0 ? [whole, whole] : item.split(RANGE_MARK).map((end) => findPeriod(end, week));
    if (ends.length !== 2 || ends.includes(-1) || ends[0] > ends[1]) return null;
    found.push(...range(ends[0], ends[1] + 1));
  }
  return found;
}

/** Every way to read the text as days and then periods. In a ten-day week `Mon 2` has two. */
function readings(text: string, week: Week): Times[] {
  const cuts = [...text.matchAll(text.includes(':') ? /:/g : / |(?<=\p{L})(?=\d)|$/gu)];
  return cuts.flatMap(({ index }): Times[] => {
    const days = findAllDays(text.slice(0, index), week.days);
    const rest = text.slice(index).replace(/^:/, '').trim();
    if (!days) return [];
    if (/^(all( day)?)?$/i.test(rest)) return [{ days, periods: null }];
    const periods = findPeriods(rest, week);
    if (!periods) return [];
    // `Mon, Thu 1-3` may mean all of Monday, or its first three periods.
    return text.slice(0, index).includes(',')
      ? [
          { days, periods },
          { days, periods: null },
        ]
      : [{ days, periods }];
  });
}

export function readTimes(row: Row<'Teachers' | 'Groups' | 'Rooms'>, week: Week): Times[] {
  const items = row
    .lines('Unavailable')
    .split(/[;\n]|(?<=\d), ?(?=\p{L}{3})(?!period)/iu)
    .map((item) => item.trim());
  return items.filter(Boolean).flatMap((item) => {
    const found = item.length > LONGEST_ITEM ? [] : readings(item, week);
    if (found.length === 1) return found;
    const [first, last] = [week.days[0], week.days.at(-1)];
    const [from, to] = [week.periods[0].name, week.periods.at(-1)?.name];
    row.fail(
      found.length > 1
        ? `Unavailable ${quoted(item)} can be read in two ways. Put ";" between days and ":" before periods, as in "${first}: all; ${last}: ${from}".`
        : `Unavailable ${quoted(item)} is not a time in the week, which has the days ${first} to ${last} and the periods ${from} to ${to}. Write it like "Mon; Thu 1-3; Fri 1,5".`,
    );
    return [];
  });
}

/** The Unavailable columns of teachers, groups and rooms. */
export function readAbsences(tables: Tables, draft: Draft, week: Week): Absence[] {
  const owners = [
    ...tables.Teachers.map((row) => ({ row, of: 'teachers' as const, name: row.text('Teacher') })),
    ...tables.Groups.map((row) => ({ row, of: 'groups' as const, name: row.text('Group') })),
    ...tables.Rooms.map((row) => ({ row, of: 'rooms' as const, name: row.text('Room') })),
  ];
  return owners.flatMap(({ row, of, name }) => {
    const owner = draft[of].find(name);
    return owner ? readTimes(row, week).map((times) => ({ of, id: owner.id, ...times })) : [];
  });
}

export function addAbsences(absences: Absence[], { rules }: Draft, week: Week): void {
  const periodCount = week.periods.length;
  for (const own of Map.groupBy(absences, ({ of, id }) => `${of} ${id}`).values()) {
    const numbers = own.flatMap(({ days, periods }) =>
      days
        .filter((day) => day < week.days.length)
        .flatMap((day) =>
          (periods ?? range(0, periodCount)).map((period) => day * periodCount + period),
        ),
    );
    rules.must({
      kind: 'unavailable',
      who: { of: own[0].of, except: false, ids: [own[0].id] },
      slots: [...new Set(numbers)]
        .sort((a, b) => a - b)
        .map((slot) => [Math.floor(slot / periodCount), slot % periodCount]),
    });
  }
}
