const QUOTED_CELL = /"((?:[^"]|"")*)"(?=[\t\r\n]|$)/y;
const PLAIN_CELL = /[^\t\r\n]*/y;

/** Reads a range as spreadsheets copy it: tabs between cells, and quotes round one with a tab or line break. */
export function parseRange(text: string): string[][] {
  const rows: string[][] = [[]];
  for (let at = 0; ; at++) {
    QUOTED_CELL.lastIndex = PLAIN_CELL.lastIndex = at;
    const [whole = '', inside] = QUOTED_CELL.exec(text) ?? PLAIN_CELL.exec(text) ?? [];
    rows[rows.length - 1].push(inside?.replaceAll('""', '"') ?? whole);
    at += whole.length;
    if (text.startsWith('\r\n', at)) at++;
    // The line break after the last row starts no further one.
    if (at >= text.length || (at === text.length - 1 && text[at] !== '\t')) return rows;
    if (text[at] !== '\t') rows.push([]);
  }
}

export function formatRange(rows: string[][]): string {
  const cell = (text: string): string =>
    /["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  return rows.map((cells) => cells.map(cell).join('\t')).join('\n');
}
