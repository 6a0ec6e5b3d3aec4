import type { School } from '@shared/model/school';
import { defaultDayNames, type Week } from '@shared/model/week';
import { gridCells } from '@shared/tables/cells';
import { COLUMNS, TABLE_NAMES, type Column, type TableName } from '@shared/tables/columns';
import { daysText, daysWith } from '@shared/tables/times-text';
import { breakLabel, USUAL_DAYS } from './build/week-table';
import { Row } from './row';
import { Report } from './sheet';
import { NUMBER_COLUMNS, plainWorkbook, type TableRows } from './template';

/** An empty one of these could be taken for the one above. */
const NEVER_EMPTY: Column[] = ['Groups', 'Teachers'];

/** A row for each use that a period has in the week. */
function weekRows(week: Week): TableRows {
  const isUsual = week.days.join() === defaultDayNames(USUAL_DAYS).join();
  return week.periods.flatMap(({ name, start, end }, period) => {
    const labelOn = (day: number): string =>
      week.breaks.find((slot) => slot.day === day && slot.period === period)?.label ?? '';
    const uses = Map.groupBy(daysWith(period, week), labelOn);
    const Period = name || `${period + 1}`;
    const soundsLikeBreak = breakLabel(new Row('', { Period }, new Report())) !== '';
    if (uses.size === 0) return [{ Period, Start: start, End: end, Break: 'yes' }];
    return [...uses].map(([label, days]) => ({
      Period,
      Start: start,
      End: end,
      Break: label || (soundsLikeBreak ? 'no' : ''),
      Days:
        days.length < week.days.length ? daysText(days, week) : isUsual ? '' : week.days.join('; '),
    }));
  });
}

function rowsOf(school: School, table: TableName): TableRows {
  if (table === 'Week') return weekRows(school.week);
  const cells = gridCells(school, table);
  const rows: TableRows = cells.ids.map((id) =>
    Object.fromEntries(
      COLUMNS[table].flatMap((column) => {
        const text = cells.text(id, column) || (NEVER_EMPTY.includes(column) ? '-' : '');
        return text ? [[column, NUMBER_COLUMNS.includes(column) ? Number(text) : text]] : [];
      }),
    ),
  );
  // Listing rooms that only courses name would make every lesson need one.
  const isUnlisted =
    table === 'Rooms' &&
    !school.rules.some(({ kind }) => kind === 'ordinaryRooms') &&
    rows.every((row) => Object.keys(row).length === 1);
  return isUnlisted ? [] : rows;
}

/** The school as the plain workbook. */
export function dataWorkbook(school: School): Promise<Uint8Array> {
  const tables = TABLE_NAMES.map((table) => [table, rowsOf(school, table)]);
  return plainWorkbook(Object.fromEntries(tables) as Record<TableName, TableRows>);
}
