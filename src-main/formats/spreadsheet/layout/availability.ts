import type { Corrections } from '@shared/importing/choices';
import { likeliest } from '@shared/importing/layouts';
import { remember } from '@shared/model/remember';
import { isWord } from '@shared/tables/vocabulary';
import { quoted } from '../../text/problems';
import { isWeekday } from '../build/days';
import { periodNumber } from '../build/frame';
import type { Report } from '../sheet';
import type { Line } from './body';
import type { Entries, Entry } from './entry';
import type { Header, Reading } from './header';
import { markOf, mayBeTotal, mostly, share, type Mark } from './likeness';
import { absenceMarks } from './marks';
import { meaningsByHeader } from './tables';

const OWNERS = { Teacher: 'Teachers', Group: 'Groups', Room: 'Rooms' } as const;
type Owner = keyof typeof OWNERS;
const OWNER_COLUMNS = Object.keys(OWNERS) as Owner[];

const CLOCK = /^\d\d?[:.h]\d\d/;
const PERIOD_LIST = /^\d[\d ,–-]*$/;

/** `Mon` over `1`, or `Mon 1`, or just the one or the other. */
function slotOf(header: Header, column: number): { day: string; period: string } {
  if (header.depth === 2) return { day: header.over(column), period: header.lower(column) };
  const text = header.upper(column);
  const [, day = text, period = ''] = /^([\p{L}.-]*[\p{L}.])[ _:-]*(.*\d.*)$/u.exec(text) ?? [];
  return isWeekday(day) ? { day, period } : { day: '', period: text };
}

function isPeriodLike(text: string): boolean {
  return periodNumber(text) !== null || CLOCK.test(text);
}

export function readAsAvailability(header: Header): Reading {
  const meanings = meaningsByHeader(header, [...OWNER_COLUMNS, 'Day', 'Period']);
  const holds = (column: number, test: (text: string) => boolean): boolean =>
    mostly(header.values(column), test);
  for (const column of header.columns) {
    const { day, period } = slotOf(header, column);
    const hasDays = meanings.includes('Day');
    if (mayBeTotal(header.text(column))) meanings[column] = null;
    else if (isWeekday(day) || (hasDays && isPeriodLike(period))) meanings[column] = 'Marks';
    else if (meanings[column] || meanings.includes('Marks') || header.values(column).length === 0)
      continue;
    else if (holds(column, isWeekday)) meanings[column] = 'Day';
    else if (
      holds(column, (text) => /^\d/.test(text) && isPeriodLike(text)) &&
      !isWord(header.text(column), 'remark')
    )
      meanings[column] = 'Period';
    else if (column === 0 || isWord(header.text(column), 'name')) {
      const named = OWNER_COLUMNS.find((owner) =>
        header.sheet.name.split(' ').some((word) => likeliest(word, [owner])),
      );
      if (!OWNER_COLUMNS.some((owner) => meanings.includes(owner)))
        meanings[column] = named ?? 'Teacher';
    }
  }
  return { layout: 'availability', header, meanings };
}

/** A sheet with days or periods across. One whose cells are no marks is a printed timetable, or the like. */
export function bestGrid(header: Header): Reading | undefined {
  const reading = readAsAvailability(header);
  const columns = header.columns.filter((column) => reading.meanings[column] === 'Marks');
  if (columns.length < 2) return undefined;
  const spreads = columns.some((column) => header.upper(column) === '');
  const isRepeated = new Set(columns.map((column) => header.upper(column))).size < columns.length;
  if (header.depth === 2 && !spreads && !isRepeated) return undefined;
  const cells = columns.flatMap((column) => header.values(column));
  const areMarks =
    cells.length === 0 ||
    share(cells, (text) => markOf(text) !== null || PERIOD_LIST.test(text)) > 0.7;
  return areMarks ? reading : { layout: 'none', header, meanings: [] };
}

/** Bell times count the periods in their order. */
function periodNamer(): (day: string, label: string) => string {
  const clocks = new Map<string, string[]>();
  return (day, label) => {
    if (!CLOCK.test(label)) return String(periodNumber(label) ?? label);
    const own = remember(clocks, day, () => []);
    return String(own.includes(label) ? own.indexOf(label) + 1 : own.push(label));
  };
}

/** Each row becomes an Unavailable cell, to join the owner's own row. `Marks` shows where it came from. */
export function readAvailability(
  reading: Reading,
  lines: Line[],
  corrections: Corrections,
  report: Report,
): Partial<Entries> {
  const { header, meanings } = reading;
  const columns = header.columns.filter((column) => meanings[column] === 'Marks');
  const textsOf = ({ row }: Line): string[] => columns.map((column) => row.cells[column] ?? '');
  const slots = columns.map((column) => slotOf(header, column));
  const hasPeriods = meanings.includes('Period') || slots.some(({ period }) => period);
  const listsPeriods = !hasPeriods && lines.flatMap(textsOf).some((text) => markOf(text) === null);
  const kindOf = (text: string): Mark | null =>
    listsPeriods && PERIOD_LIST.test(text) ? 'plain' : markOf(text);
  const absent = absenceMarks(
    reading.header,
    new Set(lines.flatMap(textsOf).map(kindOf)),
    corrections.marks,
  );
  if (!absent) {
    report.ask(header.sheet, `${header.sheet.place}: nothing says what the marks mean.`, [
      { label: 'A mark is a time that cannot be used', corrections: { marks: 'unavailable' } },
      { label: 'A mark is a time that can be used', corrections: { marks: 'available' } },
    ]);
    return {};
  }

  const nameOf = periodNamer();
  const seen = new Map<string, Entry>();
  const found = { Teachers: [], Groups: [], Rooms: [] } as Pick<Entries, (typeof OWNERS)[Owner]>;
  for (const line of lines) {
    const { place, cells } = line;
    const owner = OWNER_COLUMNS.find((column) => cells[column] !== undefined) ?? 'Teacher';
    const texts = textsOf(line);
    if (isWord(cells.Period ?? '', 'break')) continue;
    if (
      absent.includes('empty') &&
      hasPeriods === !cells.Period &&
      !cells.Day &&
      !texts.some(Boolean)
    ) {
      report.skip(place, 'it has no marks, which cannot mean that no time will do');
      continue;
    }
    const items = texts.flatMap((text, at) => {
      const day = cells.Day ?? slots[at].day;
      const label = cells.Period ?? slots[at].period;
      const mark = kindOf(text);
      if (isWord(label, 'break') || /^lunch$/i.test(label)) return [];
      const period = nameOf(day, label);
      seen.set(`${day} ${period}`, { place, cells: { Day: day, Period: period } });
      const isList = listsPeriods && PERIOD_LIST.test(text);
      if (!mark || (isList && !absent.includes(mark)))
        report.add(
          place,
          `${quoted(text)} under ${header.over(columns[at])} is not a mark, such as x.`,
        );
      return mark && absent.includes(mark) ? [`${day}: ${isList ? text : period || 'all'}`] : [];
    });
    found[OWNERS[owner]].push({
      place,
      cells: { [owner]: cells[owner] ?? '', Unavailable: items.join(';'), Marks: '' },
    });
  }
  report.note(
    `${header.sheet.place}: ${absent.includes('plain') ? 'the marks' : absent.includes('no') ? 'the cells that say no' : 'the cells with no mark'} were read as times that cannot be used.`,
  );
  return { ...found, Slots: [...seen.values()] };
}
