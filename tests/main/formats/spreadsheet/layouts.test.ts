import { existsSync, readFileSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { describe, expect, it } from 'vitest';
import { nearMatches } from '@main/formats/spreadsheet/near-matches';
import { filesIn, sharedData } from '../../../support/measure';
import {
  cellsOf,
  choosing,
  coursesOf,
  HEAD,
  load,
  MATHS,
  names,
  problemsOf,
  rowsOf,
  workbookOf,
} from './support';

const SCHOOL = ['Art|7A|CD|2', 'Art|7B|CD|1', 'Maths|7A|AB|4', 'Maths|7B|EF|3'];
const read = async (contents, options = {}) => coursesOf((await load(contents, options)).school);
const book = (sheets) => ({ 'plan.xlsx': workbookOf(sheets) });

describe('one school, kept in many ways', () => {
  it.each([
    [
      'classes written once',
      'Class,Subject,Teacher,Hours\n7A,Maths,AB,4\n,Art,CD,2\n7B,Maths,EF,3\n,Art,CD,1',
    ],
    [
      'subjects written once',
      'Subject,Class,Teacher,Hours\nMaths,7A,AB,4\n,7B,EF,3\nArt,7A,CD,2\n,7B,CD,1',
    ],
    [
      'teachers written once',
      'Teacher,Subject,Class,Hours\nAB,Maths,7A,4\nEF,Maths,7B,3\nCD,Art,7A,2\n,,7B,1',
    ],
    [
      'classes written once, in the second column',
      'Subject,Class,Teacher,Hours\nMaths,7A,AB,4\nArt,,CD,2\nMaths,7B,EF,3\nArt,,CD,1',
    ],
    ['ditto marks', `${HEAD}\nMaths,7A,AB,4\n〃,7B,EF,3\nArt,7A,CD,2\nditto,7B,ditto,1`],
    [
      'a heading for each class',
      'Class,Subject,Teacher,Hours\n7A,,,\n,Maths,AB,4\n,Art,CD,2\n7B,,,\n,Maths,EF,3\n,Art,CD,1',
    ],
    [
      'a block for each class',
      'Class 7A\nSubject,Teacher,Hours\nMaths,AB,4\nArt,CD,2\nTotal,,6\n\nClass 7B\nSubject,Teacher,Hours\nMaths,EF,3\nArt,CD,1',
    ],
    [
      'margins, totals and remarks',
      'Plan for 2027,,,,,\n\n,No.,Subject,Class,Name of teacher,Hours/week,,Notes\n,1,Maths,7A,AB,4h,,new\n,2,Art,7A,CD,2 hrs\n,,Total 7A,,,6\n,3,Maths,7B,EF,3\n,4,Art,7B,CD,1\n,,,,,10\n,Checked in May',
    ],
    [
      'a header of two rows',
      'Class,Subject,Teacher,Periods\n,,name,per week\n7A,Maths,AB,4\n7A,Art,CD,2\n7B,Maths,EF,3\n7B,Art,CD,1',
    ],
    [
      'year and section apart',
      'Class,Section,Subject,Teacher,Periods\n7,A,Maths,AB,4\n7,A,Art,CD,2\n7,B,Maths,EF,3\n7,B,Art,CD,1',
    ],
    [
      'subjects across, in one cell',
      'Class,Maths,Art,Total\n7A,AB 4,CD (2),6\n7B,3 EF,CD/1,4\nTotal,7,3,10',
    ],
    ['groups across, in one cell', 'Subject,7A,7B\nMaths,AB:4,"EF\n3"\nArt,2h CD,CD - 1'],
    ['groups across, with no corner', ',7A,7B\nMaths,AB 4,EF 3\nArt,CD 2,CD 1'],
    ['subjects across, with no corner', 'Class / Subject,Maths,Art\n7A,AB 4,CD 2\n7B,EF 3,CD 1'],
    [
      'subjects across, in pairs',
      'Class,Maths,,Art,\n,Teacher,Periods,Teacher,Periods\n7A,AB,4,CD,2\n7B,EF,3,CD,1',
    ],
    [
      'groups across, in pairs',
      'Allocation\n,7A,,7B,,Total\nSubject,Hours,Teacher,Hours,Teacher,\nMaths,4,AB,3,EF,7\nArt,2,CD,1,CD,3',
    ],
    [
      'pairs under one row',
      'Class,Maths teacher,Maths hours,Art teacher,Art hours\n7A,AB,4,CD,2\n7B,EF,3,CD,1',
    ],
    ['pairs with a bare second column', 'Class,Maths,,Art,\n7A,AB,4,CD,2\n7B,EF,3,CD,1'],
    ['pairs headed Hours', 'Class,Maths,Hours,Art,Hours\n7A,AB,4,CD,2\n7B,EF,3,CD,1'],
    ['sections under their year', 'Subject,7,\n,A,B\nMaths,AB 4,EF 3\nArt,CD 2,CD 1'],
    [
      'teachers down',
      'Teacher,Subject,7A,7B,Total\nAB,Maths,4,,4\nEF,Maths,-,3,3\nCD,Art,2,1,3\nTotal,,6,4,10',
    ],
    [
      'teachers down, with the subject in the cell',
      'Teacher,7A,7B\nAB,Maths 4,\nEF,,Maths (3)\nCD,Art 2,Art 1',
    ],
    ['teachers across', 'Class,AB,CD,EF\n7A,Maths 4,Art 2,\n7B,,Art 1,Maths 3'],
    ['years above their classes', ',Year 7,\nSubject,7A,7B\nMaths,AB 4,EF 3\nArt,CD 2,CD 1'],
    [
      'a matrix kept from right to left',
      'Total,7B,7A,Subject,Teacher\n4,,4,Maths,AB\n3,3,,Maths,EF\n3,1,2,Art,CD',
    ],
    [
      'teachers headed Name, with a code',
      'Name,Code,Subject,7A,7B\nAB,a,Maths,4,\nEF,e,Maths,,3\nCD,c,Art,2,1',
    ],
    [
      'class sizes, a spacer and sums with no name for them',
      'Class,Pupils,Maths,,Art\n7A,28,AB 4,,CD 2\n7B,25,EF 3,,CD 1\nAll,53,7,,3',
    ],
    [
      'a column of levels',
      'Subject,Level,Class,Teacher,Hours\nMaths,High,7A,AB,4\nArt,Low,7A,CD,2\nMaths,Low,7B,EF,3\nArt,Low,7B,CD,1',
    ],
    [
      'a matrix for each year',
      'Subject,7A\nMaths,AB 4\nArt,CD 2\n\nSubject,7B\nMaths,EF 3\nArt,CD 1',
    ],
  ])('%s', async (_, text) => {
    expect(await read({ plan: text })).toEqual(SCHOOL);
    if (!text.includes('"')) expect(await read(book({ Sheet1: cellsOf(text) }))).toEqual(SCHOOL);
  });

  it.each([
    ['French', 'Matière;Classe;Enseignant(e);Nb d’heures par semaine'],
    ['Spanish', 'Asignatura;Curso;Profesor/a;Horas semanales'],
    ['Portuguese', 'Disciplina;Turma;Professor(a);Nº de aulas'],
    ['German', 'Fach;Klasse(n);Lehrer/in;Std./Woche'],
    ['Italian', 'Materia;Classe;Docente;Ore settimanali'],
    ['Russian', 'Предмет;Класс;ФИО учителя;Кол-во часов в неделю'],
    ['Arabic', 'المادة;الصف;اسم المعلم;عدد الحصص'],
    ['Chinese', '科目;班级;任课教师;周课时'],
  ])('with headers in %s', async (_, header) => {
    const rows = SCHOOL.map((row) => row.replaceAll('|', ';'));
    expect(await read({ plan: [header, ...rows].join('\n') })).toEqual(SCHOOL);
  });

  it('a sheet or a file for each group, beside sheets that hold no data', async () => {
    const [a, b] = [
      'Subject,Teacher,Hours\nMaths,AB,4\nArt,CD,2',
      'Subject,Teacher,Hours\nMaths,EF,3\nArt,CD,1',
    ];
    const sheets = {
      'Read me': [['Ask the office']],
      '7A': cellsOf(a),
      'Class 7B': cellsOf(b),
      Spare: [],
    };
    expect(await read(book(sheets))).toEqual(SCHOOL);
    expect(await read({ '7A': a, '7B': b })).toEqual(SCHOOL);
    expect(
      await read(book({ Sheet1: cellsOf(`Class: 7A\n${a}`), Sheet2: cellsOf(`Class,7B\n${b}`) })),
    ).toEqual(SCHOOL);
  });

  it('a summary of the other sheets does not double the courses', async () => {
    const rows = SCHOOL.map((row) => row.split('|'));
    const { school, notes } = await load(
      book({
        Plan: [HEAD.split(','), ...rows],
        Summary: cellsOf('Teacher,Subject,7A,7B\nAB,Maths,4,\nEF,Maths,,3\nCD,Art,2,1'),
      }),
    );
    expect(coursesOf(school)).toEqual(SCHOOL);
    expect(notes).toContain('"Summary" repeats courses');
  });

  it('so does a curriculum, and one that disagrees is asked about', async () => {
    const plan = [HEAD, ...SCHOOL].join('\n').replaceAll('|', ',');
    expect(await read({ plan, hours: 'Subject,7A,7B\nMaths,4,3\nArt,2,1' })).toEqual(SCHOOL);
    expect((await problemsOf({ plan, hours: 'Subject,7A,7B\nMaths,5,3\nArt,2,1' }))[0]).toContain(
      'not all alike',
    );
  });

  it("a sheet's year goes before its sections, and a bare total is no class", async () => {
    expect(await read(book({ 7: cellsOf('Subject,A,B\nMaths,AB 4,EF 3\nArt,CD 2,CD 1') }))).toEqual(
      SCHOOL,
    );
    expect(await read({ '7A': 'Subject,Teacher,Hours\nMaths,AB,4\n,,4\nArt,CD,2' })).toEqual([
      'Art|7A|CD|2',
      'Maths|7A|AB|4',
    ]);
  });

  it('a cell merged sideways counts for each group', async () => {
    const rows = cellsOf('Subject,7A,7B\nMaths,AB 4,EF 3\nArt,CD 2,');
    expect(await read(book({ Plan: { rows, merges: ['B3:C3'] } }))).toContain('Art|7B|CD|2');
  });

  it('a used range that runs to the last column', async () => {
    const rows = cellsOf(MATHS);
    [rows[0][16_383], rows[1][16_000]] = [' ', 'stray'];
    expect(await read(book({ Plan: rows }))).toEqual(['Maths|7A|AB|2']);
  });

  it('a teacher whose name means a sum is no total', async () => {
    expect(await read({ plan: `${HEAD}\nArt,7A,Soma,1\nSoma,,,1` })).toEqual(['Art|7A|Soma|1']);
  });

  it('a second table below the first', async () => {
    const { rooms } = await load({ plan: `${MATHS}\n\nRoom,Capacity\nLab,20` });
    expect(rooms).toMatchObject([{ name: 'Lab', capacity: 20 }]);
  });

  it('each skipped row has its reason', async () => {
    const { skipped } = await load({
      plan: `Our plan\n${MATHS}\nLatin,7A,AB,0\n${HEAD}\nTotal,,,2\nAsk Jo`,
    });
    expect(skipped.map(({ place, reason }) => `${place.slice(-1)} ${reason}`).sort()).toEqual([
      '1 it is above the header',
      '4 Latin has 0 periods',
      '5 it repeats the header',
      '6 it holds totals',
      '7 it holds only "Ask Jo"',
    ]);
  });
});

describe('cells', () => {
  it.each([
    ['4h', '4'],
    ['٤', '4'],
    ['3 Std.', '3'],
    ['2+1', '2+1'],
    ['2x2', '2+2'],
    ['2 × 2 + 1', '2+2+1'],
  ])('read the periods %s', async (typed, periods) => {
    expect(await read({ plan: `${HEAD}\nArt,7A,AB,${typed}` })).toEqual([`Art|7A|AB|${periods}`]);
  });

  it.each(['L,T,P,Credits\nArt,7A,AB,2,1,3,4', 'L-T-P\nArt,7A,AB,2-1-3'])(
    'read lectures, tutorials and practicals (%#)',
    async (rest) => {
      expect(await read({ plan: `Course,Batch,Faculty,${rest}` })).toEqual(['Art|7A|AB|3+1+1+1']);
    },
  );

  it.each([
    [
      ['AB & CD', 'AB/EF'],
      ['AB', 'CD', 'EF'],
    ],
    [['Smith, J. and Jones, K.'], ['Smith, J.', 'Jones, K.']],
    [
      ['Smith, J.', 'Smith'],
      ['Smith, J.', 'Smith'],
    ],
    [
      ['Smith, John', 'Okafor, Ada + Smith, John'],
      ['Smith, John', 'Okafor, Ada'],
    ],
    [
      ['Adler', 'Costa', 'Adler, Costa', 'Adler/Costa', 'Adler and Costa'],
      ['Adler', 'Costa'],
    ],
    [['王老师、李老师'], ['王老师', '李老师']],
  ])('find the teachers in %j', async (cells, expected) => {
    const { teachers } = await load({
      plan: [HEAD, ...cells.map((cell, at) => `Art,${at}A,"${cell}",1`)].join('\n'),
    });
    expect(names(teachers)).toEqual(expected);
  });

  it('carry the year to a bare letter, and keep an H', async () => {
    expect(await read({ plan: `${HEAD}\nArt,"7A, B",AB,1` })).toEqual(['Art|7A, 7B|AB|1']);
    expect(await read({ plan: 'Subject,7-G,7-H\nArt,AB 1,AB 1' })).toEqual([
      'Art|7-G|AB|1',
      'Art|7-H|AB|1',
    ]);
  });

  it.each([
    ['Subject;7A\nArt;AB 1,5', 'Periods is "1,5"'],
    ['Teacher,Subject,7A,7B\nAB,Art,about 2,1\nCD,Art,1,1\nEF,Kiln,1,1', 'Periods is "about 2"'],
  ])('refuse periods that are no whole number (%#)', async (plan, cause) => {
    expect((await problemsOf({ plan }))[0]).toContain(cause);
  });

  it('join numbered columns, and part two courses in a cell', async () => {
    expect(
      await read({ plan: 'Subject,Class,Teacher 1,Teacher 2,Hours\nArt,7A/7B,AB,CD,1' }),
    ).toEqual(['Art|7A, 7B|AB, CD|1']);
    expect(await read({ plan: 'Subject,7A\nArt,AB 2; T04 1' })).toEqual([
      'Art|7A|AB|2',
      'Art|7A|T04|1',
    ]);
  });
});

describe('classes that became dates', () => {
  const dated = (format, ...serials) =>
    book({
      Plan: [HEAD.split(','), ...serials.map((v) => ['Art', { t: 'n', v, z: format }, 'AB', 1])],
    });
  const [JULY_1, JULY_2, JANUARY_7, JANUARY_2, FEBRUARY_1] = [
    46_204, 46_205, 46_029, 46_024, 46_054,
  ];

  it.each([
    [dated('m-d', JULY_1, JULY_2), ['7-1', '7-2']],
    [dated('d/m', JANUARY_7), ['7/1']],
    [dated('d-mmm', JULY_1, JULY_2), ['7-1', '7-2']],
    [dated('d-mmm', JANUARY_7), ['7-1']],
    [{ plan: `${HEAD}\nArt,01. Jul,AB,1\nArt,02. Jul,AB,1` }, ['7-1', '7-2']],
    [{ plan: 'Subject,1-Jul,2-Jul\nArt,AB 1,AB 1' }, ['7-1', '7-2']],
  ])('get their names back (%#)', async (contents, expected) => {
    expect(names((await load(contents)).groups)).toEqual(expected);
  });

  it('are asked about where either order would do', async () => {
    const contents = dated('d-mmm', JANUARY_2 - 1, JANUARY_2, FEBRUARY_1);
    expect((await problemsOf(contents))[0]).toContain('holds the date "1-Jan"');
    expect(names((await load(contents, choosing({ dates: 'day-month' }))).groups)).toEqual([
      '1-1',
      '2-1',
      '1-2',
    ]);
  });
});

describe('a file that can be read in two ways', () => {
  it.each([
    [
      ',Red,Blue\nKiln,AB 1,AB 2',
      'whether Red, Blue are groups or subjects',
      { layout: 'groups-across' },
      ['Kiln|Blue|AB|2', 'Kiln|Red|AB|1'],
    ],
    [
      'Subject,Class,Teacher,Hours\nArt,7A,AB,1\nArt,7B,,1\nArt,7C,,1',
      'Teachers is empty',
      { blanks: 'repeat' },
      ['Art|7A|AB|1', 'Art|7B|AB|1', 'Art|7C|AB|1'],
    ],
    [
      'Subject,Class,Teacher,Hours,Lessons\nArt,7A,AB,36,1',
      'both give Periods',
      { columns: [['Hours', null]] },
      ['Art|7A|AB|1'],
    ],
    [
      'Subject,Class,Hours\nArt,7A,1',
      'no column headed Teachers',
      { sheetNames: 'teacher' },
      ['Art|7A|plan|1'],
    ],
    [
      'Subject,Class,Teacher,Uren\nArt,7A,AB,1',
      'no column headed Periods',
      { columns: [['D', 'Periods']] },
      ['Art|7A|AB|1'],
    ],
    [
      'Art,7A,AB,1',
      'no courses were found',
      {
        layout: 'courses',
        headerRow: 0,
        columns: HEAD.split(',').map((meaning, at) => ['ABCD'[at], meaning]),
      },
      ['Art|7A|AB|1'],
    ],
  ])('is refused until it is settled (%#)', async (plan, cause, corrections, courses) => {
    expect((await problemsOf({ plan }))[0]).toContain(cause);
    expect(await read({ plan }, choosing(corrections))).toEqual(courses);
  });

  it('has names that are alike offered, and merged only when asked', async () => {
    const plan = `${HEAD}\nMaths,7A,Dr Abc,1\nMaths,7B,Dr Abc,1\nMath,7-A,Dr. Abc + Mr Li,1\nArt,1-11,Ms Li,1\nArt,11-1,Ms Li,1`;
    const merges = nearMatches((await load({ plan })).school);
    expect(merges.map(({ from, to }) => `${from}=${to}`)).toEqual([
      'Dr. Abc=Dr Abc',
      '7-A=7A',
      'Math=Maths',
    ]);
    expect(await read({ plan }, { choices: { sheets: [], merges } })).toContain(
      'Maths|7A|Dr Abc, Mr Li|1',
    );
  });
});

describe('students and their options', () => {
  const courses = `${HEAD}\nFrench,,AB,1\nKiln,,CD,1`;

  it.each([
    'Student,Class,French,Kiln,Total\nAl Bo,7A,x,,1\nCy Do,7B,1,✓,2',
    'First name,Surname,Class,Option 1,Option 2\nAl,Bo,7A,French,\nCy,Do,7B,French,Kiln',
    'Student,Course,Group\nAl Bo,French,7A\nCy Do,French,7B\n,Kiln,',
  ])('%j', async (options) => {
    const { school } = await load({ courses, options });
    expect(rowsOf(school, 'Enrolments', ['Student', 'Group', 'Course'])).toEqual([
      'Al Bo|7A|French',
      'Cy Do|7B|French, Kiln',
    ]);
  });
});

it('an option first chosen far down is read, and namesakes stay two', async () => {
  const others = Array.from({ length: 150 }, (_, at) => `S${at},7A,x,`);
  const options = ['Student,Class,French,Kiln', ...others, 'Al,7A,,x', 'Al,7B,x,'].join('\n');
  const { school } = await load({ courses: `${HEAD}\nFrench,,AB,1\nKiln,,CD,1`, options });
  expect(rowsOf(school, 'Enrolments', ['Student', 'Course']).slice(-2)).toEqual([
    'Al (7A)|Kiln',
    'Al (7B)|French',
  ]);
});

describe('availability as a grid', () => {
  const absences = async (contents, options = {}) =>
    rowsOf((await load({ courses: MATHS, ...contents }, options)).school, 'Teachers', [
      'Teacher',
      'Unavailable',
    ]);

  it.each([
    { unavailable: 'Teacher,Mon,,Tue,\n,1,2,1,2\nAB,x,x,,x' },
    { availability: 'Teacher,Mon 1,Mon 2,Tue 1,Tue 2\nAB,0,0,1,0' },
    { grid: 'x = not available\n,Mon P1,Mon P2,Tue P1,Tue P2\nAB,x,x,,x' },
    { grid: '1 = available; 0 = not available\nTeacher,Mon 1,Mon 2,Tue 1,Tue 2\nAB,0,0,1,0' },
    { grid: 'Teacher,Mon 1,Mon 2,Tue 1,Tue 2\nAB,x,x,,x\nblank = free' },
    { grid: 'Teacher,Day,1,2\nAB,Mon,no,no\n,Tue,,no' },
    { grid: 'Teacher,Mon,,Tue,\n,8:00,9:00,8:00,9:00\nAB,✗,✗,✓,x' },
    book({
      AB: cellsOf('Not available\nPeriod,Mon,Tue\n1,x,\n2,x,x'),
      CD: cellsOf('Not available\nPeriod,Mon,Tue\n1,,\n2,,'),
    }),
  ])('%#', async (contents) => {
    expect((await absences(contents))[0]).toBe('AB|Mon; Tue 2');
  });

  it('asks what a bare mark means, and joins the row of the Teachers table', async () => {
    const contents = {
      teachers: 'Teacher,Unavailable\nAB,Fri',
      availability: 'Teacher,Mon,Tue,Wed\nAB,x,,x',
    };
    expect((await problemsOf({ courses: MATHS, ...contents }))[0]).toContain('what the marks mean');
    expect(await absences(contents, choosing({ marks: 'available' }))).toEqual(['AB|Tue; Fri']);
    expect(await absences(contents, choosing({ marks: 'unavailable' }))).toEqual([
      'AB|Mon; Wed; Fri',
    ]);
  });

  it('takes its days from the grid', async () => {
    const { week } = await load({ courses: MATHS, Sperrzeiten: 'Lehrer,Mo,Di,Mi,Do,Fr\nAB,x,,,,' });
    expect(week.days).toEqual(['Mo', 'Di', 'Mi', 'Do', 'Fr']);
  });
});

describe('a timetable as a list', () => {
  const places = ({ index, placements, week }) =>
    [...index.lessons.values()].map(({ id, length, course }) => {
      const at = placements[id];
      return `${course.subject} ${length} ${at ? `${week.days[at.day]} ${at.period} ${index.rooms.get(at.roomId)?.name ?? ''}` : ''}`.trim();
    });

  it('makes its courses and their places', async () => {
    const lessons =
      "Day,Period,Length,Subject,Groups,Teachers,Room\nTue,3,1,Art,7A,AB,R1\nMon,1,2,Art,7A,AB,R2\n,,1,'=Pi,7A+7B,CD,";
    expect(places(await load({ lessons }))).toEqual(['Art 2 Mon 0 R2', 'Art 1 Tue 2 R1', '=Pi 1']);
  });

  it("places this year's courses, and names the rows that fit none", async () => {
    const lessons =
      'Jour,Heure,Classe,Matière,Prof\nLundi,8:00,7A,Art,XY\n,9:00,7A,Art,XY\nMardi,8:00,7A,Latin,XY';
    const loaded = await load({ courses: `${HEAD}\nArt,7A,AB,2+1`, lessons });
    expect(places(loaded)).toEqual(['Art 2 Lundi 0', 'Art 1']);
    expect(loaded.skipped).toEqual([
      { place: 'lessons.csv, row 4', reason: expect.stringContaining('no course') },
    ]);
  });

  it('joins a lesson that is listed for each of its groups', async () => {
    const lessons = 'Day,Period,Class,Subject,Teacher\nSun,1,7A,Sport,AB\nSun,1,7B,Sport,AB';
    const loaded = await load({ lessons });
    expect([coursesOf(loaded.school), loaded.week.days[0]]).toEqual([['Sport|7A, 7B|AB|1'], 'Sun']);
  });

  it("reads all of FET's CSV files at once", async () => {
    const loaded = await load({
      s_activities:
        '"Students Sets","Subject","Teachers","Activity Tags","Total Duration","Split Duration","Min Days","Weight","Consecutive"\n"7A","Art","AB","",3,"2+1",2,100,1',
      s_statistics_activities:
        '"Students Sets","Subject","Teachers","Total Duration"\n"7A","Art","AB","3"',
      s_students:
        '"Year","Number of Students per Year","Group","Number of Students per Group","Subgroup","Number of Students per Subgroup"\n"7",50,,,,\n"7",50,"7A",24,,',
      s_subjects: '"Subject","Comments"\n"Art",""',
      s_rooms_and_buildings: '"Room","Room Capacity","Building"\n"R1",30,"Main"',
      s_timetable:
        '"Activity Id","Day","Hour","Students Sets","Subject","Teachers","Room"\n1,Mon,08:00,7A,Art,AB,R1\n1,Mon,09:00,7A,Art,AB,R1\n2,Wed,09:00,7A,Art,AB,R1',
    });
    expect(places(loaded)).toEqual(['Art 2 Mon 0 R1', 'Art 1 Wed 1 R1']);
    expect(rowsOf(loaded.school, 'Groups', ['Group', 'Students', 'Part of'])).toEqual([
      '7|50|',
      '7A|24|7',
    ]);
    expect(loaded.rules('spread').at(-1)).toMatchObject({ must: true, minDays: 2 });
  });
});

const shapes = sharedData('shapes');
describe.skipIf(!existsSync(shapes))('the sample layouts', () => {
  it.each([...filesIn(shapes, '.csv'), ...filesIn(shapes, '.xlsx')].map((path) => basename(path)))(
    '%s',
    async (name) => {
      const totals = async (contents) =>
        rowsOf((await load(contents)).school, 'Courses', HEAD.split(',')).sort();
      const expected = readFileSync(sharedData('shapes', 'expected', `${parse(name).name}.csv`));
      expect(await totals({ [name]: readFileSync(sharedData('shapes', name)) })).toEqual(
        await totals({ expected }),
      );
    },
  );
});
