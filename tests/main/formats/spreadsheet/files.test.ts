import * as xlsx from '@e965/xlsx';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it, vi } from 'vitest';
import { HEAD, load, MATHS, names, problemsOf, workbookOf } from './support';

const workbook = (rows, bookType = 'xlsx', merges = []) =>
  workbookOf({ Plan: { rows, merges } }, bookType);
const HEADER = HEAD.split(',');

describe('text files', () => {
  const plain = `${HEAD},Code\nFrançais,007,Müller,2,\nArt,1-2,AB,1,A`;

  it.each([
    ['a byte-order mark', `\ufeff${plain}`],
    ['UTF-16', iconv.encode(plain, 'utf16le', { addBOM: true })],
    ['unmarked UTF-16', iconv.encode(plain, 'utf16be')],
    ['old Mac line ends', plain.replaceAll('\n', '\r')],
    ['tabs', plain.replaceAll(',', '\t')],
    ['semicolons and a decimal comma', plain.replaceAll(',', ';').replace(';2;', ';2,0;')],
    ['a declared separator', `sep=~\n${plain.replaceAll(',', '~')}`],
    ['a title and empty rows', `Courses, autumn; draft\n\n${plain.replaceAll('\n', '\n,,,\n')}`],
    ['loose headers', plain.replace(HEAD, ' SUBJECT ,class,Teacher(s),periods')],
    ['a repeated header and a total', `${plain}\n${HEAD},Code\nTotal,,,3`],
    ['spaces round quotes', plain.replace(',Müller,', ', "Müller" ,')],
  ])('read the same with %s', async (_, content) => {
    const { school, groups } = await load({ courses: content });
    expect(school).toEqual((await load({ courses: plain })).school);
    expect(names(groups)).toEqual(['007', '1-2']);
  });

  it.each([
    ['windows-1252', ['Müller', 'José', 'Søren']],
    ['windows-1250', ['Dvořák', 'Černý', 'Němcová']],
    ['windows-1250', ['Wałęsa', 'Żółć']],
    ['windows-1254', ['Yılmaz', 'Şahin', 'Doğan']],
    ['macintosh', ['Müller', 'Schäfer']],
    ['cp850', ['Müller', 'Schäfer', 'Weiß']],
    ['windows-1251', ['Иванова', 'Петров', 'Смирнова']],
    ['windows-1253', ['Παπαδόπουλος', 'Νικολάου', 'Γεωργίου']],
    ['windows-1256', ['محمد العلي', 'فاطمة الزهراء', 'عبد الله']],
    ['cp949', ['김선생', '이영희', '박철수']],
    ['windows-1252', ['Þórðardóttir', 'Guðrún']],
    ['big5', ['王老師', '陳老師', '林老師']],
    ['gbk', ['王老师', '李老师', '张老师']],
    ['shift_jis', ['田中先生', 'さとう', '鈴木先生']],
  ])('read %s and own up to the guess', async (encoding, people) => {
    const text = [HEAD, ...people.map((name) => `Maths,7A,${name},1`)].join('\r\n');
    const { teachers, notes } = await load({ courses: iconv.encode(text, encoding) });
    expect(names(teachers)).toEqual(people);
    expect(notes).toContain('does not say its encoding');
  });

  it('keep a comma in a file of one column', async () => {
    const { teachers } = await load({
      teachers: 'Teacher\nSmith, John',
      courses: `${HEAD}\nArt,7A,"Smith, John",1`,
    });
    expect(names(teachers)).toEqual(['Smith, John']);
  });

  it('note the columns and files that go unread', async () => {
    const { notes } = await load({
      courses: `${HEAD},Colour\nArt,7A,AB,1,red`,
      menu: 'Dish,Price\nSoup,2',
    });
    expect(notes).toContain('courses.csv: "Colour" went unread');
    expect(notes).toContain('menu.csv has the headers of no known table');
  });

  it.each([
    [`${MATHS}\n\n"Art,7A,AB,1\nMusic,7A,AB,1`, 'courses.csv, row 4: a quotation mark'],
    [`${MATHS}\nArt,7A,7B,AB,1`, 'row 3: "1" lies beyond the last column'],
    [
      'Subject,Groups,Teachers\nArt,7A,AB',
      'row 1: this looks like the Courses table, but it has no column headed Periods',
    ],
    [`${HEAD},Class\nArt,7A,AB,1,7B`, 'columns B and E both give Groups'],

    [
      Buffer.concat([
        Buffer.from(`${MATHS}\nArt,7A,Zoë,1\n`),
        Buffer.from('Art,7B,Zoë,1', 'latin1'),
      ]),
      'mixes UTF-8',
    ],
    [Buffer.from([0x89, 0x50, 0, 0, 1, 2]), 'neither a workbook nor a text file'],
    ['', 'no courses were found'],
  ])('are refused with the cause (%#)', async (courses, message) => {
    expect((await problemsOf({ courses }))[0]).toContain(message);
  });

  it('report many problems at once, up to a limit', async () => {
    const problems = await problemsOf({ courses: HEAD + '\nArt,7A,AB,many'.repeat(80) });
    expect(problems).toHaveLength(51);
    expect(problems.at(-1)).toBe('And 30 more problems.');
  });
});

describe('workbooks', () => {
  it.each(['xlsx', 'xls', 'ods'])('read as %s', async (type) => {
    const { school } = await load({
      [`Hill.${type}`]: workbook([['Our plan'], [], HEADER, ['Maths', '7A', 'AB', 2]], type),
    });
    expect(school).toEqual({ ...(await load({ courses: MATHS })).school, name: 'Hill' });
  });

  it('give padded numbers, the results of formulas and merged cells', async () => {
    const rows = [
      HEADER,
      ['Maths', { t: 'n', v: 7, z: '000' }, 'AB', { t: 'n', v: 3, f: '1+2' }],
      ['Art', null, 'CD', 1],
    ];
    const { groups, courses } = await load({
      'a.xlsx': workbook(rows, 'xlsx', ['B2:B3']),
    });
    expect(names(groups)).toEqual(['007']);
    expect(courses.map(({ groupIds, lessons }) => [groupIds, lessons.length])).toEqual([
      [[1], 3],
      [[1], 1],
    ]);
  });

  it('give times of day', async () => {
    const { week } = await load({
      courses: MATHS,
      'a.xlsx': workbook([
        ['Period', 'Start'],
        [1, { t: 'n', v: 13.5 / 24, z: 'h:mm AM/PM' }],
      ]),
    });
    expect(week.periods[0].start).toBe('13:30');
  });

  it.each([
    [{ t: 'n', v: 45_000, z: 'd-mmm' }, 'holds the date'],
    [{ t: 'e', v: 0x17 }, 'holds the error #REF!'],
    [{ t: 'n', f: 'A1' }, 'holds a formula with no result'],
  ])('refuse a cell that is not what was typed (%#)', async (cell, cause) => {
    const [problem] = await problemsOf({ 'a.xlsx': workbook([HEADER, ['Art', cell, 'AB', 1]]) });
    expect(problem).toContain(`a.xlsx, sheet "Plan", row 2: Groups ${cause}`);
  });

  it.each([
    [
      'a.xlsx',
      'cfb',
      { EncryptionInfo: '\x04\0\x04\0\x40\0\0\0<encryption/>', EncryptedPackage: 'x'.repeat(64) },
    ],
    [
      'a.ods',
      'zip',
      { 'META-INF/manifest.xml': '<manifest:encryption-data/>', 'content.xml': 'x' },
    ],
  ])('are refused when %s has a password', async (name, fileType, parts) => {
    const container = xlsx.CFB.utils.cfb_new();
    for (const [path, text] of Object.entries(parts))
      xlsx.CFB.utils.cfb_add(container, `/${path}`, Buffer.from(text));
    const [problem] = await problemsOf({
      [name]: xlsx.CFB.write(container, { type: 'buffer', fileType }),
    });
    expect(problem).toContain('protected by a password');
  });

  it('are refused when cut short', async () => {
    const [problem] = await problemsOf({ 'a.xlsx': workbook([HEADER]).subarray(0, 900) });
    expect(problem).toContain('a.xlsx: the file is damaged');
  });
});

it('gives a sound school or named problems however the tables are mangled', async () => {
  const tables = {
    courses: `${HEAD},Split,Room,Same time as\nFrench,F,AB,3,2+1,Lab,\nGerman,G,?,3,2+1,,French`,
    teachers: 'Teacher,Unavailable,Max per day\nAB,Mon; Tue 1-2,4\nCD,,',
    groups: 'Group,Part of,Division\nF,7,L\nG,7,L',
    rooms: 'Room,Capacity,Type\nL1,20,Lab\nR1,30,',
    enrolments: 'Student,Course\nAl,French',
    week: 'Period,Start,Break,Days\n1,8:00,,\nTea,9:00,yes,\n2,9:30,,Mon-Thu',
  };
  const junk = fc.string({ unit: fc.constantFrom(...',;"\n+-?: 019FG'), maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...Object.keys(tables)),
      fc.nat(120),
      fc.nat(6),
      junk,
      async (name, place, cut, put) => {
        const at = place % tables[name].length;
        const problems = await problemsOf({
          ...tables,
          [name]: tables[name].slice(0, at) + put + tables[name].slice(at + cut),
        });
        for (const problem of problems) expect(problem).toContain('.csv');
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});

describe('the unpacked size of a workbook', () => {
  /** A sound workbook whose directory gives its first entry this size. */
  function stating(size) {
    const bytes = workbook([HEADER, ['Maths', '7A', 'AB', 2]], 'xlsx');
    const packed = xlsx.write(xlsx.read(bytes), { type: 'buffer', compression: true });
    packed.writeUInt32LE(size, packed.indexOf('PK\x01\x02') + 24);
    return { 'Hill.xlsx': packed };
  }

  it('is refused above 300 MB, from the directory alone', async () => {
    expect(await problemsOf(stating(301 * 2 ** 20))).toEqual([
      expect.stringMatching(/^Hill.xlsx.*unpacks to more than 300 MB/),
    ]);
  });

  it('cannot be understated', async () => {
    expect(await problemsOf(stating(10))).toEqual([expect.stringContaining('damaged')]);
  });
});

it('reads an ODS file with a conditional number format in silence', async () => {
  const zip = xlsx.CFB.read(workbook([HEADER, ['Maths', '7A', 'AB', 2]], 'ods'), {
    type: 'buffer',
  });
  const entry = xlsx.CFB.find(zip, 'content.xml');
  const format =
    '<number:number-style style:name="N9"><style:map style:condition="value()&gt;0" style:apply-style-name="N0"/></number:number-style>';
  entry.content = Buffer.from(
    Buffer.from(entry.content).toString().replace('<office:automatic-styles>', `$&${format}`),
  );
  const bytes = xlsx.CFB.write(zip, { type: 'buffer', fileType: 'zip' });
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  expect((await load({ 'Hill.ods': bytes })).courses).toHaveLength(1);
  expect(printed).not.toHaveBeenCalled();
  xlsx.read(bytes);
  expect(printed).toHaveBeenCalledWith(expect.stringContaining('ODS number format'));
  printed.mockRestore();
});
