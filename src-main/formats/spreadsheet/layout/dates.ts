import type { Corrections } from '@shared/importing/choices';
import type { Meaning } from '@shared/importing/layouts';
import { quoted } from '../../text/problems';
import { rowPlace, type MonthAndDay, type Report, type SheetRow } from '../sheet';
import { Header, type Reading } from './header';
import { isCellMeaning } from './matrix';

type Order = NonNullable<Corrections['dates']>;

const NAMES: (Meaning | null)[] = [
  'Groups',
  'Group',
  'Part of',
  'Room',
  'Home room',
  'Preferred room',
];
const MONTHS = 'jan feb mar|mär|mrz apr may|mai jun jul aug sep oct|okt nov dec|dez'.split(' ');

/** As a spreadsheet writes a date into a CSV file: `1-Jul`, `01. Jul`, or `2026-07-01`. */
function dateInText(text: string): MonthAndDay | undefined {
  const [, month, day] = /^20\d\d-([01]\d)-([0-3]\d)(?:[ T]00:00(?::00)?)?$/.exec(text) ?? [];
  if (month) return { month: Number(month), day: Number(day) };
  const [, number, name] = /^(\d\d?)(?:-|\. ?)(\p{L}{3})$/u.exec(text) ?? [];
  const at = name ? MONTHS.findIndex((names) => names.split('|').includes(name.toLowerCase())) : -1;
  return at < 0 ? undefined : { month: at + 1, day: Number(number) };
}

function numbersOf({ month, day }: MonthAndDay, order: Order): number[] {
  return order === 'month-day' ? [month, day] : [day, month];
}

/** Each year's classes count from 1, which as a rule holds in only one order. */
function orderOf(dates: MonthAndDay[]): Order | undefined {
  const fitting = (['month-day', 'day-month'] as const).filter((order) => {
    const years = Map.groupBy(
      dates.map((date) => numbersOf(date, order)),
      ([year]) => year,
    );
    return [...years.values()].every((own) => {
      const classes = new Set(own.map(([, number]) => number));
      return Math.max(...classes) === classes.size;
    });
  });
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** Gives back the names, such as `7-1`, that a spreadsheet took for dates. */
export function withoutDates(reading: Reading, chosen: Order | undefined, report: Report): Reading {
  const { header, meanings, layout } = reading;
  const { sheet } = header;
  const named = header.columns.filter((column) => NAMES.includes(meanings[column]));
  const across =
    layout === 'groups-across'
      ? header.columns.filter((column) => isCellMeaning(meanings[column]))
      : [];
  const found = sheet.rows.flatMap((row, at) =>
    (at >= header.end ? named : at >= header.at ? across : []).flatMap((column) => {
      const date = row.dates?.get(column) ?? dateInText(row.cells[column] ?? '');
      return date ? [{ row, column, date }] : [];
    }),
  );
  if (found.length === 0) return reading;
  const [first] = found;
  const nameOf = (date: MonthAndDay, order: Order): string => numbersOf(date, order).join('-');
  const cause = `${rowPlace(sheet, first.row)}: ${named.includes(first.column) ? meanings[first.column] : 'a header'} holds the date ${quoted(first.row.cells[first.column])}`;
  const order = chosen ?? orderOf(found.map(({ date }) => date));
  if (order) report.note(`${cause}, which was read as the name ${nameOf(first.date, order)}.`);
  else {
    const answers = (['month-day', 'day-month'] as const).map((dates) => ({
      label: `It is ${nameOf(first.date, dates)}`,
      corrections: { dates },
    }));
    report.ask(sheet, `${cause}, which a spreadsheet may have made of a name.`, answers);
  }
  const own = Map.groupBy(found, ({ row }) => row);
  const rows = sheet.rows.map((row): SheetRow => {
    if (!own.has(row)) return row;
    const [cells, dates] = [[...row.cells], new Map(row.dates)];
    for (const { column, date } of own.get(row) ?? []) {
      cells[column] = nameOf(date, order ?? 'month-day');
      dates.delete(column);
    }
    return { ...row, cells, dates };
  });
  return { ...reading, header: new Header({ ...sheet, rows }, header.at, header.depth) };
}
