import type { Borders, Cell, RichText, Workbook, Worksheet } from 'exceljs';
import { courseName } from '@shared/model/names';
import { isBreakAllWeek } from '@shared/model/week';
import {
  detailsOf,
  hasDaysDown,
  headingOf,
  isRightToLeft,
  periodLabel,
  periodsPhrase,
  shownBells,
  shownText,
  validity,
  type Handout,
} from '@shared/printing/handout';
import { range, sum } from '@shared/rules/rule-kind';
import { subjectColours, toHex } from '@shared/views/colours';
import { clustersOf, layOutWeek, spanOf, type LaidLesson } from '@shared/views/layout';
import type { Owner } from '@shared/views/owners';
import { lessonRows } from './timetable-csv';

const PAPER_CODES = { Letter: 1, A3: 8, A4: 9 };
const FONT = { name: 'Calibri', size: 11 };
const GREY = { heading: 'E6E6E6', light: 'F2F2F2', closed: 'DEDEDE', line: 'FF9AA19D' };
/** Widths are in letters, and heights in points. */
const SIZES = { side: 14, cell: 27, line: 15, leastRow: 52, breakRow: 30, mostRow: 409 };
const LONGEST_SHEET_NAME = 31;
const LIST_NAME = 'All lessons';
/** The row and the column of the grid's first slot, from 1. */
const [TOP, LEFT] = [4, 2];

const LINE = { style: 'thin', color: { argb: GREY.line } } as const;
const BORDER: Partial<Borders> = { top: LINE, left: LINE, bottom: LINE, right: LINE };

/** Within Excel's rules, and unlike those taken. */
function sheetName(name: string, taken: Set<string>): string {
  const plain = name.replace(/[\\/?*[\]:\p{Cc}]+/gu, ' ').trim();
  for (let copy = 1; ; copy++) {
    const ending = copy > 1 ? ` ${copy}` : '';
    const stem =
      plain.slice(0, LONGEST_SHEET_NAME - ending.length).replace(/^'+|['\ud800-\udbff]+$/g, '') ||
      'Sheet';
    if (taken.size < taken.add((stem + ending).toLowerCase()).size) return stem + ending;
  }
}

function paint(cell: Cell, value: Cell['value'], colour?: string, bold = false): void {
  Object.assign(cell, {
    value,
    border: BORDER,
    font: { ...FONT, bold },
    alignment: { horizontal: 'center', vertical: 'middle', wrapText: true },
  });
  if (colour) cell.fill = { type: 'pattern', pattern: 'solid', fgColor: { argb: `FF${colour}` } };
}

/** Neither a merged cell nor rich text makes its row grow by itself. */
function heightOf(text: string, width: number): number {
  const widthOf = (line: string): number =>
    sum([...line].map((letter) => (letter > '\u2e7f' ? 2 : 1.1)));
  return (
    6 +
    SIZES.line * sum(text.split('\n').map((line) => Math.max(1, Math.ceil(widthOf(line) / width))))
  );
}

/** A lesson alone has its details below its subject; parallel ones have a line each. */
function clusterText(
  cluster: LaidLesson[],
  span: number,
  owner: Owner,
  handout: Handout,
): RichText[] {
  return cluster.flatMap((laid, at) => {
    const shown = shownText(handout, laid.lesson, laid.placement, owner);
    const when =
      laid.span < span ? [periodsPhrase(handout.index.school.week, laid.period, laid.span)] : [];
    const details = [...detailsOf(shown), ...when].join(' · ');
    const subject =
      (at > 0 ? '\n' : '') +
      (handout.clashing.has(laid.lesson.id) ? 'CLASH: ' : '') +
      shown.subject;
    const rest = details
      ? [{ text: (cluster.length > 1 ? ' ' : '\n') + details, font: { ...FONT, size: 10 } }]
      : [];
    return [{ text: subject, font: { ...FONT, bold: true } }, ...rest];
  });
}

function fillWeek(sheet: Worksheet, owner: Owner, handout: Handout): void {
  const { index, placements, options } = handout;
  const { week } = index.school;
  const daysDown = hasDaysDown(handout);
  const place = (day: number, period: number): [number, number] =>
    daysDown ? [TOP + day, LEFT + period] : [TOP + period, LEFT + day];
  const [lastRow, lastColumn] = place(index.days - 1, index.periods - 1);
  const heights = range(TOP, lastRow + 1).map((row) =>
    !daysDown && isBreakAllWeek(week, row - TOP) ? SIZES.breakRow : SIZES.leastRow,
  );
  sheet.columns = range(0, lastColumn).map((at) => ({ width: at === 0 ? SIZES.side : SIZES.cell }));
  function banner(row: number, text: string, size: number): void {
    sheet.mergeCells(row, 1, row, lastColumn);
    Object.assign(sheet.getCell(row, 1), {
      value: text,
      font: { ...FONT, size, bold: row === 1 },
      alignment: { vertical: 'middle', wrapText: true },
    });
    sheet.getRow(row).height = Math.min(
      SIZES.mostRow,
      (heightOf(text, (SIZES.cell * (lastColumn - 1) * FONT.size) / size) * size) / FONT.size,
    );
  }
  banner(1, owner.name, 20);
  banner(2, [headingOf(handout), validity(options)].filter(Boolean).join(' · '), FONT.size);

  for (const [day, name] of week.days.entries())
    paint(sheet.getCell(...place(day, -1)), name, GREY.heading, true);
  for (const period of week.periods.keys()) {
    const times = shownBells(handout, period);
    paint(
      sheet.getCell(...place(-1, period)),
      `${periodLabel(week, period)}\n${times}`.trim(),
      GREY.light,
      true,
    );
    for (const day of week.days.keys()) paint(sheet.getCell(...place(day, period)), null);
  }
  for (const { day, period, label } of week.breaks)
    paint(sheet.getCell(...place(day, period)), label || null, label ? GREY.light : GREY.closed);

  const { placed, unplaced } = layOutWeek(index, placements, owner.lessons);
  const colourOf = subjectColours(index.school);
  for (const cluster of clustersOf(placed)) {
    const [{ day, period, lesson }] = cluster;
    const span = spanOf(cluster);
    const [from, to] = [place(day, period), place(day, period + span - 1)];
    const richText = clusterText(cluster, span, owner, handout);
    const isOneSubject = cluster.every(
      (laid) => laid.lesson.course.subject === lesson.course.subject,
    );
    paint(
      sheet.getCell(...from),
      { richText },
      options.colour && isOneSubject ? toHex(colourOf(lesson.course.subject).fill) : undefined,
    );
    if (span > 1) sheet.mergeCells(...from, ...to);
    const rows = range(from[0], to[0] + 1);
    const column = sheet.getColumn(from[1]);
    const neededAt = (width: number): number =>
      heightOf(richText.map(({ text }) => text).join(''), width * (to[1] - from[1] + 1)) /
      rows.length;
    // A row can only be so tall. A wider column saves the wrapped lines, and then the text shrinks.
    if (neededAt(column.width ?? SIZES.cell) > SIZES.mostRow) column.width = 2 * SIZES.cell;
    const needed = neededAt(column.width ?? SIZES.cell);
    const size = Math.max(1, Math.floor((FONT.size * SIZES.mostRow) / needed));
    if (needed > SIZES.mostRow) for (const part of richText) part.font = { ...part.font, size };
    for (const row of rows) heights[row - TOP] = Math.max(heights[row - TOP], needed);
  }
  sheet.getRow(TOP - 1).height = daysDown ? 34 : 22;
  heights.forEach(
    (height, at) => (sheet.getRow(TOP + at).height = Math.min(SIZES.mostRow, height)),
  );
  if (unplaced.length > 0)
    banner(
      lastRow + 2,
      `NOT PLACED: ${unplaced.map(({ course }) => courseName(course, index)).join('; ')}`,
      FONT.size,
    );
}

function addLessonList(workbook: Workbook, { index, placements }: Handout): void {
  const sheet = workbook.addWorksheet(LIST_NAME, {
    views: [{ state: 'frozen', ySplit: 1 }],
    pageSetup: { fitToPage: true, fitToHeight: 0, printTitlesRow: '1:1' },
  });
  const [header, ...rows] = lessonRows(index, placements);
  sheet.columns = header.map((name, at) => ({ header: name, width: at < 3 ? 10 : 26 }));
  sheet.addRows(
    rows.map((row) =>
      row.map((text, at) => (text && (at === 1 || at === 2) ? Number(text) : text || null)),
    ),
  );
  sheet.getRow(1).font = { ...FONT, bold: true };
  sheet.autoFilter = { from: { row: 1, column: 1 }, to: { row: 1, column: header.length } };
}

/** A sheet for each owner, set to print on one page. Unless a few were chosen, the last lists every lesson. */
export async function timetableWorkbook(handout: Handout): Promise<Uint8Array> {
  const { default: excel } = await import('exceljs');
  const { index, owners, options, selection } = handout;
  const workbook = new excel.Workbook();
  workbook.creator = 'Chalkline';
  // Excel keeps the name History for itself.
  const taken = new Set(['history', LIST_NAME.toLowerCase()]);
  for (const owner of owners) {
    const sheet = workbook.addWorksheet(sheetName(owner.name, taken), {
      views: [{ showGridLines: false, rightToLeft: isRightToLeft(index.school.week) }],
      pageSetup: {
        paperSize: PAPER_CODES[options.paper],
        orientation: options.orientation,
        ...{ fitToPage: true, fitToWidth: 1, fitToHeight: 1, horizontalCentered: true },
        margins: { left: 0.4, right: 0.4, top: 0.4, bottom: 0.4, header: 0, footer: 0 },
      },
    });
    fillWeek(sheet, owner, handout);
  }
  if (!selection.only) addLessonList(workbook, handout);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}
