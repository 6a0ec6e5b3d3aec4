import { CsvError, parse, type Options } from 'csv-parse/sync';
import { isHeader } from '@shared/importing/layouts';
import type { InputFile } from '../imported';
import { quoted } from '../text/problems';
import { decodeUnicode, tidyText } from '../text/unicode';
import { cleanCell, fileStem, type Report, type Sheet } from './sheet';

/** Tab is first so that it wins a tie, which keeps `Smith, J.` whole in a file of one column. */
const SEPARATORS = ['\t', ',', ';', '|'];
const SAMPLE_LINES = 50;
const SAVE_AS_UTF8 = 'save it as "CSV UTF-8" or as a workbook';

/** The first bad line of a file that is largely UTF-8, which no code page would read rightly; else 0. */
function damagedUtf8Line(bytes: Uint8Array): number {
  const text = tidyText(new TextDecoder().decode(bytes));
  // Double-byte code pages pass for UTF-8 here and there, by chance.
  const [sound, bad] = [/[^\p{ASCII}\ufffd]/gu, /\ufffd/g].map(
    (kind) => text.match(kind)?.length ?? 0,
  );
  return sound >= bad ? text.slice(0, text.indexOf('\ufffd')).split('\n').length : 0;
}

async function decode(
  { name, bytes }: InputFile,
  report: Report,
  chosen?: string,
): Promise<string | null> {
  const unicode = decodeUnicode(bytes);
  const { text, encoding } =
    unicode === null
      ? (await import('../text/code-pages')).decodeCodePage(bytes, chosen)
      : { text: unicode, encoding: null };
  if (text.includes('\0') || text.startsWith('%PDF')) {
    report.add(name, 'this is neither a workbook nor a text file. Save it as .xlsx or .csv.');
    return null;
  }
  report.encoding ??= encoding;
  if (encoding && !chosen) {
    const line = damagedUtf8Line(bytes);
    if (line > 0) {
      report.add(
        `${name}, line ${line}`,
        `the file mixes UTF-8 with another encoding. Mend the accents here and ${SAVE_AS_UTF8}.`,
      );
      return null;
    }
    const [word] = /[^\s,;"]{0,30}\P{ASCII}[^\s,;"]*/u.exec(text) ?? [''];
    report.note(
      `${name} does not say its encoding and was read as ${encoding}. If ${quoted(word)} is misspelt, choose another encoding, or ${SAVE_AS_UTF8}.`,
    );
  }
  return tidyText(text);
}

/** The separator that makes the best header of some early line, or else cuts the lines most alike. */
function findSeparator(text: string): string {
  const lines = text
    .split('\n')
    .filter((line) => /[\p{L}\p{N}]/u.test(line))
    .slice(0, SAMPLE_LINES);
  const scores = SEPARATORS.map((separator) => {
    const rows = lines.map((line) => line.split(separator, 200));
    const known = rows.map((cells) => cells.filter(isHeader).length);
    const most = Math.max(0, ...known);
    const header = most > 0 ? rows[known.indexOf(most)] : undefined;
    const widths = Map.groupBy(
      rows.filter(({ length }) => length === (header?.length ?? length)),
      ({ length }) => length,
    );
    const evenness = [...widths].map(([width, alike]) => (width - 1) * alike.length ** 2);
    return (most > 1 ? most * 1e7 : 0) + (most > 0 ? 1e6 : 0) + Math.max(0, ...evenness);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

function parseRecords(text: string, delimiter: string): string[][] {
  const options: Options = { delimiter, record_delimiter: '\n', relax_column_count: true };
  // Spaces round a quoted cell are dropped here, as the parser's own trimming would eat tabs.
  const trim = delimiter !== '\t';
  try {
    return parse(text, { ...options, trim });
  } catch (error) {
    // A quotation mark inside an unquoted cell is only a character.
    if (!(error instanceof CsvError) || error.code !== 'INVALID_OPENING_QUOTE') throw error;
    return parse(text, { ...options, trim, relax_quotes: true });
  }
}

/** Reads separated text. Every cell stays as it was typed: `007` is no number and `1-2` no date. */
export async function readCsv(
  file: InputFile,
  report: Report,
  encoding?: string,
): Promise<Sheet[]> {
  const decoded = await decode(file, report, encoding);
  if (decoded === null) return [];
  const declared = /^"?sep=(.)"?\n/i.exec(decoded);
  const text = decoded.slice(declared?.[0].length ?? 0);
  const separator = declared?.[1] ?? findSeparator(text);
  try {
    const rows = parseRecords(text, separator)
      .map((cells, at) => ({ number: at + 1, cells: cells.map(cleanCell) }))
      .filter(({ cells }) => cells.some(Boolean));
    return [{ place: file.name, name: fileStem(file.name), file: file.name, separator, rows }];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    report.add(
      `${file.name}, row ${Number(error.records) + 1}`,
      'a quotation mark opens a cell but does not close it. Remove it, or add the closing one.',
    );
    return [];
  }
}
