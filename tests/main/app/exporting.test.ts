import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as xlsx from '@e965/xlsx';
import { parse } from 'csv-parse/sync';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { exportTimetable } from '@main/app/exporting';
import { readFet } from '@main/formats/fet/read';
import { findChromium } from '@main/print/find-chromium';
import { defaultPrintOptions } from '@shared/printing/options';
import { toHex } from '@shared/views/colours';
import { runCli } from '../../support/built-app';
import { filesIn, sharedData } from '../../support/measure';
import { temporaryFolder } from '../../support/temporary-folder';
import { TinySchool } from '../../support/tiny-school';

const canReadPdf = findChromium() !== null && !spawnSync('pdftotext', ['-v']).error;
const pagesOf = (path: string) =>
  execFileSync('pdftotext', ['-raw', path, '-'], { encoding: 'utf8' }).split('\f').slice(0, -1);

function exporter(given: TinySchool) {
  const folder = temporaryFolder();
  const save = (name: string, more = {}) =>
    exportTimetable(join(folder, name), {
      index: given.index,
      placements: given.placements,
      selection: {},
      options: defaultPrintOptions(),
      ...more,
    });
  return { folder, save, read: (name: string) => readFileSync(join(folder, name)) };
}

function oddNames() {
  const given = new TinySchool()
    .course('Art/A/AB', ['Mon 1-2 in R1'])
    .course('Maths/B/AB', ['Tue 1'])
    .course('Maths/C', ['Tue 2']);
  ['../7/A', '7 a', 'History'].forEach((name, at) => (given.school.groups[at].name = name));
  return given;
}

test('a workbook has a sheet for each, with doubles merged', async () => {
  const { save, read } = exporter(oddNames());
  await save('a.xlsx');
  const book = xlsx.read(read('a.xlsx'));
  expect(book.SheetNames).toEqual(['.. 7 A', '7 a', 'History 2', 'All lessons']);
  const sheet = book.Sheets['.. 7 A'];
  expect([sheet.A1.v, sheet.B3.v, sheet.B4.v.replace('\r', '')]).toEqual([
    '../7/A',
    'Mon',
    'Art\nAB · R1',
  ]);
  expect(sheet['!merges'].map(xlsx.utils.encode_range)).toContain('B4:B5');
  expect(['oklch(1 0 0)', 'oklch(0.628 0.2577 29.23)'].map(toHex)).toEqual(['FFFFFF', 'FF0000']);
});

test('a file for each has a safe name of its own', async () => {
  const { save, folder } = exporter(oddNames());
  expect((await save('term.ics', { each: true })).path).toBe(join(folder, 'term'));
  expect(readdirSync(folder, { recursive: true }).sort()).toEqual([
    'term',
    ...['7 A.ics', '7 a (2).ics', 'History.ics'].map((name) => join('term', name)),
  ]);
});

test.each(['=1+1', '<img src=x onerror=alert(1)>', 'a "b",\nc'])(
  'the subject %j stays text',
  async (subject) => {
    const { save, read } = exporter(new TinySchool().course('Art/7A/AB', ['Mon 1'], { subject }));
    for (const name of ['a.csv', 'a.xlsx', 'a.fet']) await save(name);
    expect(parse(read('a.csv'))[1][3]).toBe(subject.replace(/^=/, "'="));
    const { Sheets } = xlsx.read(read('a.xlsx'));
    for (const cell of [Sheets['7A'].B4, Sheets['All lessons'].D2]) {
      expect(cell).not.toHaveProperty('f');
      expect(cell.v.replaceAll('\r', '')).toContain(subject);
    }
    expect(readFet({ name: 'a.fet', bytes: read('a.fet') }).school.courses[0].subject).toBe(
      subject,
    );
  },
);

test('an export that fails says why, and leaves nothing', async () => {
  const { save, folder } = exporter(oddNames());
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('CHALKLINE_CHROMIUM', join(folder, 'none'));
  await expect(save('a.pdf')).rejects.toThrow('Chrome, Edge or Chromium, and none was found');
  vi.stubEnv('CHALKLINE_CHROMIUM', process.execPath);
  await expect(save('a.pdf', { each: true })).rejects.toThrow('could not make the PDF');
  await expect(save('a.csv', { each: true })).rejects.toThrow('a file for each');
  await expect(save('a.ics', { selection: { by: 'student' } })).rejects.toThrow(
    'no student has lessons',
  );
  expect(readdirSync(folder)).toEqual([]);
  mkdirSync(join(folder, 'a.xlsx'));
  await expect(save('a.xlsx')).rejects.toThrow('it is a folder');
  expect(readdirSync(folder)).toEqual(['a.xlsx']);
});

describe.skipIf(!canReadPdf)('PDF', () => {
  test('comes as one file, or one for each', async () => {
    const { save, folder } = exporter(oddNames());
    await save('all.pdf');
    await save('each.pdf', { each: true });
    const pages = pagesOf(join(folder, 'all.pdf'));
    expect(pages.map((page) => page.split(/ Test School|\n/)[0])).toEqual([
      '../7/A',
      '7 a',
      'History',
    ]);
    expect(pagesOf(join(folder, 'each', 'History.pdf'))).toEqual([pages[2]]);
  });

  const brazil = sharedData('sheets', 'brazil');
  test.skipIf(!existsSync(brazil))(
    "of the Brazilian school has each group's 25 lessons on its page",
    async () => {
      const cwd = temporaryFolder();
      const flags = '--days 5 --periods 5 --until feasible --seed 1 --out a.pdf --out a.csv'.split(
        ' ',
      );
      expect((await runCli(['solve', ...filesIn(brazil, '.csv'), ...flags], { cwd })).code).toBe(0);
      const groups = Map.groupBy(
        parse(readFileSync(join(cwd, 'a.csv')), { columns: true, bom: true }),
        ({ Groups }) => Groups,
      );
      const pages = pagesOf(join(cwd, 'a.pdf'));
      expect([pages.length, groups.size]).toEqual([16, 16]);
      for (const page of pages) {
        const lessons = groups.get(page.split(/\s/)[0]);
        expect(lessons.reduce((periods, { Length }) => periods + Number(Length), 0)).toBe(25);
        expect(page.replace(/\s+/g, ' ')).toContain(
          lessons.map(({ Subject, Teachers }) => `${Subject} ${Teachers}`).join(' '),
        );
      }
    },
  );
});
